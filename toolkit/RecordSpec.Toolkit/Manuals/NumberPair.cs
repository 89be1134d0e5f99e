namespace RecordSpec.Toolkit.Manuals;

/// <summary>A cell's number, or its two with a sign between them: a range of positions, a width and its repeats, or digits and decimals.</summary>
internal readonly record struct NumberPair(int? First, int? Second)
{
    public const string RangeSigns = "-~";
    public const string TimesSigns = "×x";
    public const string DecimalSigns = ",.、";

    public static NumberPair Of(Phrase cell, string signs)
    {
        if (cell.Number is not null || cell.Key.Trim('(', ')').Split(signs.AsSpan()) is not [var left, var right])
        {
            return new NumberPair(cell.Number, null);
        }

        var second = new Phrase(right).Number;
        return second is null ? default : new NumberPair(new Phrase(left).Number, second);
    }
}
