namespace RecordSpec.Toolkit.Manuals;

/// <summary>A line of a manual: a row of cells, or prose, which is one cell.</summary>
/// <param name="Number">The line or row, from 1.</param>
/// <param name="Cells">The cells.</param>
/// <param name="IsRow">Whether the line belongs to a table.</param>
internal sealed record ManualLine(int Number, IReadOnlyList<Phrase> Cells, bool IsRow)
{
    /// <summary>The worksheet, if the manual is a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The file, if the line is one of a copybook that the manual copies.</summary>
    public string? File { get; init; }

    /// <summary>The columns whose cells are merged with those above.</summary>
    public IReadOnlyList<int> MergedColumns { get; init; } = [];

    /// <summary>For a line with one cell filled, the column that it stood in.</summary>
    public int SoleColumn { get; init; }

    /// <summary>Whether the markup says that a table begins here. The row may still be data, cut off by a page break.</summary>
    public bool BeginsTable { get; init; }

    /// <summary>The cell in a column. Outside the row, as at −1 for a column that the table lacks, it is empty.</summary>
    public Phrase this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Phrase.Empty;

    public IEnumerable<Phrase> FilledCells => Cells.Where(cell => !cell.IsBlank);

    public string Text => string.Join(' ', FilledCells.Select(cell => cell.Text));

    public bool HasNumber => Cells.Any(cell => cell.Number is not null);

    public bool IsMarkdownHeading => this[0].Text.StartsWith('#');

    /// <summary>A line of a sheet or of tab-separated text, where a title is a row with one cell filled.</summary>
    public static ManualLine Of(int number, IEnumerable<string> texts)
    {
        var cells = texts.Select(text => text.Length == 0 ? Phrase.Empty : new Phrase(text)).ToList();
        var filled = cells.FindAll(cell => !cell.IsBlank);
        var isRow = filled.Count > 1;
        return new ManualLine(number, isRow ? cells : filled, isRow)
        {
            SoleColumn = cells.FindIndex(cell => !cell.IsBlank),
        };
    }

    /// <summary>The first column whose cell is one of the names, or null if there is none.</summary>
    public int? ColumnHeaded(IReadOnlyList<Phrase> names) =>
        Enumerable
            .Range(0, Cells.Count)
            .Where(column => names.Any(name => name.Key == Cells[column].Key))
            .Cast<int?>()
            .FirstOrDefault();

    public bool DirectlyFollows(ManualLine other) => Number == other.Number + 1;
}
