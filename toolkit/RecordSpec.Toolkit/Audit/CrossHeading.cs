using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>A cell under a code, with the items that it lists, if any.</summary>
internal sealed record CrossCell(Phrase Text, List<CellItem> Items, SpecCode Code);

/// <summary>The one or two lines that head each column of a table with the label of a code.</summary>
/// <param name="Table">The table of those codes.</param>
/// <param name="Line">The first line.</param>
/// <param name="LineCount">How many lines it has.</param>
/// <param name="FirstColumn">The first column with a code. Those before it say what each row is about.</param>
/// <param name="Labels">The heading of each column.</param>
/// <param name="Codes">The code of each column, or null where the table has none with that label.</param>
internal sealed record CrossHeading(
    SpecCodes Table,
    ManualLine Line,
    int LineCount,
    int FirstColumn,
    IReadOnlyList<Phrase> Labels,
    IReadOnlyList<SpecCode?> Codes
)
{
    public int KnownCount => Codes.OfType<SpecCode>().Distinct().Count();

    /// <summary>Reads a line as such a heading. A second line may split its cells, as 単行 and 逐次刊行 split I.</summary>
    public static CrossHeading? Find(SpecCodes table, ManualLine top, ManualLine? below)
    {
        var first = top.Cells.Skip(1).TakeWhile(cell => cell.IsBlank).Count() + 1;
        if (first >= top.Cells.Count)
        {
            return null;
        }

        var alone = top.Cells.Skip(first).ToList();
        var single = new CrossHeading(table, top, 1, first, alone, alone.ConvertAll(label => CodeOf(table, label)));
        if (below is null)
        {
            return single;
        }

        List<Phrase> labels = [];
        List<SpecCode?> codes = [];
        var merged = Phrase.Empty;
        for (var column = first; column < Math.Max(top.Cells.Count, below.Cells.Count); column++)
        {
            // A cell that is not split needs only its own label.
            merged = top[column].IsBlank ? merged : top[column];
            labels.Add(new Phrase($"{merged} ({below[column]})"));
            codes.Add(CodeOf(table, labels[^1]) ?? CodeOf(table, top[column]));
        }

        var split = new CrossHeading(table, top, 2, first, labels, codes);
        return split.KnownCount > single.KnownCount ? split : single;
    }

    /// <summary>
    /// A row's cell under each code. Text from a PDF loses the blank cell after a row's label, which shows when a list stands
    /// to the left of the first code.
    /// </summary>
    public IEnumerable<CrossCell> CellsOf(ManualLine row)
    {
        var first = Enumerable
            .Range(1, FirstColumn)
            .First(column => column == FirstColumn || CellItem.In(row[column]).Count > 0);
        foreach (var (index, code) in Codes.Index().Where(code => code.Item is not null))
        {
            yield return new CrossCell(row[first + index], CellItem.In(row[first + index]), code!);
        }
    }

    private static SpecCode? CodeOf(SpecCodes table, Phrase label) =>
        label.IsBlank ? null : table.WithLabel(label).FirstOrDefault();
}
