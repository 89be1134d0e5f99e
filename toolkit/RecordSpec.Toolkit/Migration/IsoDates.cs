using System.Globalization;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Dates and times as values spell them.</summary>
internal static class IsoDates
{
    /// <summary>The year of a date that has none. It is a leap year, so that 29 February exists.</summary>
    public const int LeapYear = 2000;

    private static readonly string[] Times = ["HH:mm:ss", "HH:mm"];
    private static readonly string[] DateTimes = ["yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd'T'HH:mm"];

    public static string Text(ValueKind kind, DateTime date) => Value.FromDateTime(kind, date).ToString();

    /// <summary>Null if the text is no value of that kind. The parts that the kind lacks mean nothing.</summary>
    public static DateTime? Parse(ValueKind kind, string text) =>
        kind switch
        {
            ValueKind.Date => Parse(text, "yyyy-MM-dd"),
            ValueKind.YearMonth => Parse(text, "yyyy-MM"),
            ValueKind.MonthDay => Parse(ValueKind.Date, $"{LeapYear}-{text}"),
            ValueKind.Time => Parse(text, Times),
            _ => Parse(text, DateTimes),
        };

    private static DateTime? Parse(string text, params string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;
}
