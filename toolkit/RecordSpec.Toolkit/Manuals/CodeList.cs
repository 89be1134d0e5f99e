namespace RecordSpec.Toolkit.Manuals;

/// <summary>A table with a code in each row. Two columns of codes make the second depend on the first.</summary>
internal sealed class CodeList(ManualLine first, Title? title, IReadOnlyList<int> codeColumns)
    : ManualTable(first, title)
{
    public const string CodesKind = "codes";

    /// <summary>The headings that labels may stand under, the likeliest first.</summary>
    private static readonly Column[] LabelHeadings = [Column.Label, Column.Meaning, Column.Name];

    public override string Kind => CodesKind;

    public override IReadOnlyList<Phrase> HeadingCells => Headings is [var top, ..] ? top.Cells : [];

    public IReadOnlyList<int> CodeColumns { get; } = codeColumns;

    /// <summary>The rows of headings, from every page.</summary>
    public List<ManualLine> Headings { get; } = [];

    public List<ManualLine> Rows { get; } = [];

    /// <summary>The column that is headed as the codes' labels, or follows the codes in a table without headings.</summary>
    public int? LabelColumn(int codeColumn)
    {
        if (Headings.Count == 0 || CodeColumns.Count > 1)
        {
            return codeColumn + 1;
        }

        var columns = Headings[0].Cells.Select(Vocabulary.ColumnOf).ToList();
        foreach (var heading in LabelHeadings)
        {
            if (columns.Contains(heading))
            {
                return columns.IndexOf(heading);
            }
        }

        return null;
    }
}
