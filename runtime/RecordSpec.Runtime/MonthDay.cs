namespace RecordSpec;

/// <summary>A day of the year, for a date format that has no year.</summary>
/// <param name="Month">The month, from 1 to 12.</param>
/// <param name="Day">The day of the month, from 1.</param>
public readonly record struct MonthDay(int Month, int Day)
{
    /// <summary>The day as <c>MM-dd</c>.</summary>
    public override string ToString() => $"{Month:00}-{Day:00}";
}
