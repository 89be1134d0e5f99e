namespace RecordSpec.Toolkit.Migration;

/// <summary>Converts between two kinds of date. Only a day and its midnight are the same in both.</summary>
internal sealed class DateToDate(ValueKind old, FieldType revised) : ValueConversion
{
    public override Converted Convert(string value)
    {
        var date = IsoDates.Parse(old, value)!.Value;
        var lost = PartsOf(old) & ~PartsOf(revised.Kind);
        var missing = PartsOf(revised.Kind) & ~PartsOf(old);
        var isDayAndItsMidnight = (lost | missing) == Parts.Time && date.TimeOfDay == TimeSpan.Zero;
        if (isDayAndItsMidnight)
        {
            return new(IsoDates.Text(revised.Kind, date));
        }

        var format = revised.DateFormat!;
        return Converted.Refused(
            lost != 0
                ? ConversionErrors.LosesPart(value, NameOfFirst(lost), format)
                : ConversionErrors.LacksPart(value, NameOfFirst(missing), format)
        );
    }

    private static Parts PartsOf(ValueKind kind) =>
        kind switch
        {
            ValueKind.Date => Parts.Year | Parts.Month | Parts.Day,
            ValueKind.YearMonth => Parts.Year | Parts.Month,
            ValueKind.MonthDay => Parts.Month | Parts.Day,
            ValueKind.Time => Parts.Time,
            _ => Parts.Year | Parts.Month | Parts.Day | Parts.Time,
        };

    private static LocalizedText NameOfFirst(Parts parts) =>
        parts switch
        {
            _ when parts.HasFlag(Parts.Year) => new("year", "年"),
            _ when parts.HasFlag(Parts.Month) => new("month", "月"),
            _ when parts.HasFlag(Parts.Day) => new("day", "日"),
            _ => new("time", "時刻"),
        };

    [Flags]
    private enum Parts
    {
        Year = 1,
        Month = 2,
        Day = 4,
        Time = 8,
    }
}
