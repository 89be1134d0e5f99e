namespace RecordSpec;

/// <summary>A month of a year, for a date format that has no day.</summary>
/// <param name="Year">The Western year.</param>
/// <param name="Month">The month, from 1 to 12.</param>
public readonly record struct YearMonth(int Year, int Month)
{
    /// <summary>The month as <c>yyyy-MM</c>.</summary>
    public override string ToString() => $"{Year:0000}-{Month:00}";
}
