using RecordSpec.Toolkit.Audit;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit;

/// <summary>A table of the manual, and what it was compared with.</summary>
public sealed class AuditedTable
{
    internal AuditedTable(ManualPlace place, ManualTable table, TableMatch? match)
    {
        Place = place;
        Title = table.Title?.ToString();
        FirstLine = table.First.Text;
        Kind = match?.Kind ?? table.Kind;
        Target = match?.Target;
        RowsCompared = match?.Rows ?? 0;
        ColumnsNotCompared = match?.OtherColumns ?? [];
        Headings = table.HeadingCells;
    }

    /// <summary>Where the table begins.</summary>
    public ManualPlace Place { get; }

    /// <summary>The nearest heading above it, if there is one.</summary>
    public string? Title { get; }

    /// <summary><c>layout</c>, <c>codes</c>, <c>fields</c> for those of a tagged record, <c>values</c> for those of one field, or <c>other</c>.</summary>
    public string Kind { get; }

    /// <summary>The name of the record, block or code tables that it describes, or null if it matched nothing.</summary>
    public string? Target { get; }

    /// <summary>How many of its rows were compared.</summary>
    public int RowsCompared { get; }

    /// <summary>The headings of the columns that were not compared, although its rows were.</summary>
    public IReadOnlyList<string> ColumnsNotCompared { get; }

    internal string FirstLine { get; }

    internal IReadOnlyList<Phrase> Headings { get; }

    /// <summary>Each row, with what the code has for it.</summary>
    internal OrderedDictionary<ManualLine, List<CodeRowView>> Rows { get; init; } = [];

    /// <summary>The table's line of the report, in the language of the current UI culture.</summary>
    public override string ToString() => AuditText.InCurrentLanguage(text => text.Line(this));
}
