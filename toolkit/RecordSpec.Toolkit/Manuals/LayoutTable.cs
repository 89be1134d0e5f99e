namespace RecordSpec.Toolkit.Manuals;

/// <summary>A table of fields at fixed positions, row by row. <see cref="StatedLayout"/> is what the rows amount to.</summary>
internal sealed class LayoutTable(ManualLine first, Title? title, LayoutColumns columns) : ManualTable(first, title)
{
    public const string LayoutKind = "layout";

    /// <summary>A fuller row is a field, even one that is called "total".</summary>
    private const int MaxCellsOfTotalRow = 3;

    public override string Kind => LayoutKind;

    public override IReadOnlyList<Phrase> HeadingCells => Columns.Headings;

    public LayoutColumns Columns { get; set; } = columns;

    public List<LayoutRow> Rows { get; } = [];

    /// <summary>The lines that seem to describe a field, but give no position or width.</summary>
    public List<ManualLine> Unreadable { get; } = [];

    /// <summary>The lengths that the table, or the text around it, gives its record.</summary>
    public List<StatedLength> Lengths { get; } = [];

    /// <summary>The number of its last line.</summary>
    public int LastLine { get; private set; } = first.Number;

    public static bool LooksLikeField(ManualLine line) =>
        line.FilledCells.Count() > 1
        && line.Cells.Skip(1).Any(cell => cell.Number is not null || Vocabulary.ModesOf(cell) is not null);

    /// <param name="line">A line below the headings.</param>
    /// <param name="row">The field that the line reads as, if any.</param>
    /// <param name="textAbove">Text that stands between it and the row before.</param>
    public void Add(ManualLine line, LayoutRow? row, Phrase? textAbove)
    {
        LastLine = line.Number;
        if (IsTotal(line, row))
        {
            AddTotal(line, row);
        }
        else if (Rows.Count > 0 && ContinuesRow(line))
        {
            var more = Columns
                .AllAt(line, Column.Remarks)
                .Where(cell => !Rows[^1].Line.Cells.Any(own => own.Text == cell.Text));
            Rows[^1] = Rows[^1] with { Remarks = new Phrase(string.Join(' ', more.Prepend(Rows[^1].Remarks))) };
        }
        else if ((row ?? new LayoutRowReader(Columns).ReadHeadOfGroup(line)) is { } read)
        {
            AddRow(read, textAbove);
        }
        else if (LooksLikeField(line))
        {
            Unreadable.Add(line);
        }
        else if (Rows.Count > 0)
        {
            Rows[^1] = Rows[^1] with { Overflow = Columns.At(line, Column.Label) };
        }
    }

    /// <summary>A blank label is a merged cell, unless the row has an item number of its own.</summary>
    private static LayoutRow WithMergedCells(LayoutRow row, LayoutRow above)
    {
        var sharesLabel = row.Label.IsBlank ? row.Name.IsBlank : row.Label.Text == above.Label.Text;
        var sharesItem = row.Item.IsBlank || row.Item.Key == above.Item.Key;
        var outerLabels = OuterLabelsOf(row, above);
        var sharesGroup = row.Level == above.Level && outerLabels.SequenceEqual(above.OuterLabels);
        var isMerged = sharesLabel && sharesItem && sharesGroup && !row.IsFiller;
        return row with
        {
            Label = isMerged ? above.Label : row.Label,
            OuterLabels = outerLabels,
            Item = row.Item.IsBlank ? above.Item : row.Item,
            IsMerged = isMerged,
        };
    }

    /// <summary>A blank outer label is that of the row above, if that row lies inside it or is its group's own.</summary>
    private static List<Phrase> OuterLabelsOf(LayoutRow row, LayoutRow above)
    {
        IReadOnlyList<Phrase> open = above.IsModeless ? [.. above.OuterLabels, above.Label] : above.OuterLabels;
        return
        [
            .. row.OuterLabels.Select(
                (label, index) => label.IsBlank ? open.ElementAtOrDefault(index) ?? label : label
            ),
        ];
    }

    /// <summary>Whether a line has nothing of its own but remarks: all its other cells are blank, or merged with those above.</summary>
    private bool ContinuesRow(ManualLine line) =>
        line
            .Cells.Index()
            .All(cell =>
                cell.Item.IsBlank
                || line.MergedColumns.Contains(cell.Index)
                || (cell.Index < Columns.Headings.Count && Columns.KindOf(cell.Index) == Column.Remarks)
            );

    private void AddRow(LayoutRow row, Phrase? textAbove)
    {
        if (textAbove is not null && RowDoubts.Repetition().IsMatch(textAbove.Key))
        {
            row = row with { UnreadCells = [.. row.UnreadCells, textAbove] };
        }

        if (Rows is [.., var above])
        {
            var followsGap = row.Position is null && row.Item.Number > above.Item.Number + 1 && !CountsInSteps();
            row = WithMergedCells(row, above) with { FollowsGap = followsGap };
        }

        Rows.Add(row);
    }

    /// <summary>Some tables number their rows 10, 20, 30.</summary>
    private bool CountsInSteps() => Rows[0].Item.Number > 1;

    private void AddTotal(ManualLine line, LayoutRow? row)
    {
        var lastNumber = line.Cells.Select(cell => cell.Number).LastOrDefault(number => number is not null);
        if ((row?.Bytes ?? lastNumber) is { } bytes)
        {
            Lengths.Add(new StatedLength(line, bytes) { IsSum = IsSumOfWidths(line) });
        }
    }

    private static bool IsTotal(ManualLine line, LayoutRow? row) =>
        line.Cells.Any(Vocabulary.IsTotal)
        && line.FilledCells.Count() <= MaxCellsOfTotalRow
        && row is not ({ Modes: not null } or { Position: not null });

    /// <summary>A total under the widths alone may add up characters and digits.</summary>
    private bool IsSumOfWidths(ManualLine line) =>
        !line.Cells.Any(Vocabulary.IsRecordLength) && Columns.At(line, Column.Bytes).Number is null;
}
