using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Modes;

/// <summary>A format such as <c>yyyyMMdd</c>. The parts that it has decide the type of its values.</summary>
internal sealed class DateFormat
{
    public static readonly string[] Tokens = ["yyyy", "yy", "C", "ee", "g", "G", "MM", "dd", "DDD", "HH", "mm", "ss"];

    private const string Separators = "-/.: 0";
    private const string PartOrder = "yMdDHms";
    private const string MonthAndDay = "MM-dd";

    private readonly List<string> tokens;

    // How a spec writes a value.
    private readonly string isoForm;

    private DateFormat(string text, List<string> tokens, ValueKind kind, string valueType, string isoForm)
    {
        Text = text;
        Kind = kind;
        ValueType = new RuntimeType(valueType);
        this.tokens = tokens;
        this.isoForm = isoForm;
    }

    public string Text { get; }

    public ValueKind Kind { get; }

    public RuntimeType ValueType { get; }

    public bool HasFullYear => tokens.Contains("yyyy");

    public bool HasTwoDigitYear => tokens.Contains("yy") && !tokens.Contains("C");

    /// <summary>Whether it has a day of the year or a literal zero, which .NET's own formats lack.</summary>
    public bool IsForHosts => Text.Any(character => character is 'D' or '0');

    public bool IsAllDigits => Text.All(character => char.IsLetterOrDigit(character) && character is not ('g' or 'T'));

    public bool HasEraYearWithoutEra => tokens.Contains("ee") && !tokens.Exists(IsEra);

    /// <summary>Null if the text is no format.</summary>
    public static DateFormat? Parse(string text)
    {
        var tokens = Regex
            .Matches(text, @"([A-Za-z])\1*")
            .Cast<Match>()
            .Select(match => match.Value)
            .Where(token => token != "T")
            .ToList();
        var maxEras = tokens.Contains("ee") ? 1 : 0;
        if (
            !tokens.All(Tokens.Contains)
            || !text.All(IsAllowed)
            || text.Trim() != text
            || tokens.Count(IsEra) > maxEras
            || tokens.Count(token => token == "C") > (tokens.Contains("yy") ? 1 : 0)
        )
        {
            return null;
        }

        var parts = tokens
            .Where(token => !IsEra(token) && token != "C")
            .Select(token => token == "ee" ? 'y' : token[0])
            .OrderBy(PartOrder.IndexOf);
        return string.Concat(parts) switch
        {
            "yMd" or "yD" => new(text, tokens, ValueKind.Date, "DateOnly", "yyyy-MM-dd"),
            "Md" => new(text, tokens, ValueKind.MonthDay, "MonthDay", MonthAndDay),
            "yM" => new(text, tokens, ValueKind.YearMonth, "YearMonth", "yyyy-MM"),
            "Hm" or "Hms" => new(text, tokens, ValueKind.Time, "TimeOnly", "HH:mm:ss"),
            "yMdHm" or "yMdHms" or "yDHm" or "yDHms" => new(
                text,
                tokens,
                ValueKind.DateTime,
                "DateTime",
                "yyyy-MM-ddTHH:mm:ss"
            ),
            _ => null,
        };
    }

    /// <summary>The format that a manual means by YYYYMMDD or HHMM. Here the case tells months from minutes.</summary>
    public static DateFormat? ParseAnyCase(string text)
    {
        var lower = text.ToLowerInvariant().Replace("ddd", "DDD").Replace('c', 'C');
        var timeStart = lower.Contains('h') ? lower.IndexOf('h') : lower.Length;
        return Parse(lower[..timeStart].Replace('m', 'M') + lower[timeStart..].Replace('h', 'H'));
    }

    /// <inheritdoc cref="ValueCheck"/>
    public Message? CheckValue(string text)
    {
        // In a leap year, 29 February is a real day.
        var isReal = isoForm == MonthAndDay ? IsDate($"2000-{text}", $"yyyy-{isoForm}") : IsDate(text, isoForm);
        return isReal
            ? null
            : new Message(
                $"it is not a real date of the form {isoForm}. Write it so",
                $"{isoForm} の形の実在する日付ではありません。この形で書いてください"
            );
    }

    private static bool IsDate(string text, string form) =>
        DateTime.TryParseExact(text, form, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    private static bool IsEra(string token) => token is "g" or "G";

    private static bool IsAllowed(char character) =>
        character is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') || Separators.Contains(character);
}
