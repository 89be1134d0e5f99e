namespace RecordSpec.Toolkit.Manuals;

/// <summary>The headings of a layout table.</summary>
internal sealed class LayoutColumns
{
    /// <summary>One alone, such as a width, also occurs in tables of other things.</summary>
    private const int MinMeasures = 2;

    private static readonly Column[] Measures =
    [
        Column.Position,
        Column.Width,
        Column.Bytes,
        Column.End,
        Column.Mode,
        Column.WholeDigits,
    ];

    /// <summary>What holds the labels where no column is headed as such, the likeliest first.</summary>
    private static readonly Column[] LabelSubstitutes = [Column.InnerLabel, Column.Name, Column.Item, Column.Meaning];

    private readonly Column[] columns;

    private LayoutColumns(Column[] columns) => this.columns = columns;

    /// <summary>The headings, from the left.</summary>
    public IReadOnlyList<Phrase> Headings { get; private init; } = [];

    public bool HasInnerLabels => Has(Column.InnerLabel);

    private bool IsLevelsAndModes => Has(Column.LevelNumber) && Has(Column.Mode);

    /// <summary>The columns that a line heads, or null if it is not the heading of a layout.</summary>
    public static LayoutColumns? Of(ManualLine line) => line.HasNumber ? null : Of(line.Cells);

    /// <summary>The same for two lines, if the second splits headings of the first, as 開始 and 終了 do 位置.</summary>
    public static LayoutColumns? Of(ManualLine top, ManualLine below)
    {
        var areHeadings = below.FilledCells.All(cell => Vocabulary.LayoutColumnOf(cell) != Column.Other);
        if (!areHeadings || !below.DirectlyFollows(top) || Of(below) is not null)
        {
            return null;
        }

        var count = Math.Max(top.Cells.Count, below.Cells.Count);
        return Of([.. Enumerable.Range(0, count).Select(index => below[index].IsBlank ? top[index] : below[index])]);
    }

    /// <summary>
    /// The columns of a table that has its pictures under the heading for widths, or under that for modes and no other size.
    /// Only its rows show that. Null for any other table.
    /// </summary>
    public static LayoutColumns? OfPictures(ManualLine top, List<ManualLine> rows)
    {
        var kinds = top.Cells.Select(Vocabulary.LayoutColumnOf).ToList();
        var hasModes = kinds.Contains(Column.Mode);
        var column = kinds.IndexOf(hasModes ? Column.Mode : Column.Width);
        var pictures = rows.Count(row =>
            ModeCell.Of(row[column], Phrase.Empty, hasWidth: true).Format is not null && row[column].Number is null
        );
        if (top.HasNumber || pictures * 2 <= rows.Count)
        {
            return null;
        }

        var headings = top.Cells.Select((heading, index) => index == column ? new Phrase("PIC") : heading);
        return Of([.. headings]) is { } layout ? new LayoutColumns(layout.columns) { Headings = top.Cells } : null;
    }

    /// <summary>The headings of the columns of some kinds, where any row has something in them.</summary>
    public IEnumerable<string> FilledHeadings(IEnumerable<LayoutItem> items, Func<Column, bool> isWanted) =>
        Headings
            .Index()
            .Where(heading => isWanted(columns[heading.Index]) && !heading.Item.IsBlank)
            .Where(heading => items.Any(item => !item.Row.Line[heading.Index].IsNothing))
            .Select(heading => heading.Item.Plain);

    public bool Has(Column column) => columns.Contains(column);

    /// <summary>The first column of a kind, or −1.</summary>
    public int IndexOf(Column column) => Array.IndexOf(columns, column);

    public Column KindOf(int index) => columns[index];

    public Phrase At(ManualLine line, Column column) => line[IndexOf(column)];

    /// <summary>The cells of every column of one kind.</summary>
    public IEnumerable<Phrase> AllAt(ManualLine line, Column column) =>
        Enumerable.Range(0, columns.Length).Where(index => columns[index] == column).Select(index => line[index]);

    private static LayoutColumns? Of(IReadOnlyList<Phrase> headings)
    {
        var columns = headings.Select(Vocabulary.LayoutColumnOf).ToArray();
        foreach (var substitute in LabelSubstitutes)
        {
            if (!columns.Contains(Column.Label) && columns.Contains(substitute))
            {
                columns[Array.IndexOf(columns, substitute)] = Column.Label;
            }
        }

        for (var index = 0; index < columns.Length; index++)
        {
            columns[index] = KindAfter(columns.AsSpan(0, index), columns[index], headings[index]);
        }

        var layout = new LayoutColumns(columns) { Headings = headings };
        var isTagged = layout.Has(Column.Tag) || layout.Has(Column.Level);
        var hasPictures = headings.Any(heading => heading.Stem is "pic" or "picture" or "ピクチャ");
        var hasSizes = Measures.Count(layout.Has) >= MinMeasures || hasPictures || layout.IsLevelsAndModes;
        return layout.Has(Column.Label) && hasSizes && !isTagged ? layout : null;
    }

    /// <summary>Of two columns of one kind, the first counts, unless the second adds to it.</summary>
    private static Column KindAfter(ReadOnlySpan<Column> before, Column column, Phrase heading)
    {
        // A heading that is merged across columns leaves the later ones blank.
        var followsLabel = before is [.., Column.Label or Column.InnerLabel];
        return column switch
        {
            Column.Other when heading.IsBlank && followsLabel => Column.InnerLabel,
            Column.Label when followsLabel => Column.InnerLabel,
            Column.Meaning or Column.Remarks => Column.Remarks,
            Column.InnerLabel => column,
            Column.Mode when before.Contains(Column.Mode) && !before.Contains(Column.Usage) => Column.Usage,
            _ => before.Contains(column) ? Column.Other : column,
        };
    }
}
