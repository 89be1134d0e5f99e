namespace RecordSpec.Toolkit.Audit;

/// <summary>What a table of the manual was compared with, and how many of its rows.</summary>
internal sealed record TableMatch(string Target, int Rows)
{
    /// <summary>The kind of table, if only the comparison showed it.</summary>
    public string? Kind { get; init; }

    /// <summary>The headings of the columns that were not compared.</summary>
    public IReadOnlyList<string> OtherColumns { get; init; } = [];
}
