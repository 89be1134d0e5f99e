namespace RecordSpec.Toolkit.Manuals;

/// <summary>A record or a block as a layout table or a copybook gives it.</summary>
/// <param name="Table">Where it stands.</param>
/// <param name="Roots">The fields and groups that no group holds.</param>
internal sealed record StatedLayout(ManualTable Table, IReadOnlyList<LayoutItem> Roots)
{
    /// <summary>All fields and groups, in the order of their rows.</summary>
    public IReadOnlyList<LayoutItem> Items { get; } = [.. Roots.SelectMany(root => root.SelfAndDescendants)];

    /// <summary>The record's name, if a row gives it.</summary>
    public Phrase? Name { get; init; }

    /// <summary>What to add to a row's position so that it counts from 1.</summary>
    public int Origin { get; init; }

    public IReadOnlyList<StatedLength> Lengths { get; init; } = [];

    /// <summary>The lines that seem to describe a field, but give no position or width.</summary>
    public IReadOnlyList<ManualLine> Unreadable { get; init; } = [];

    /// <summary>Whether the rows give their positions. If not, only their order and their sizes do.</summary>
    public bool HasPositions => Items.Any(item => item.Row.Position is not null);

    /// <summary>The last byte of the last row.</summary>
    public long End => Roots.Count == 0 ? 0 : Roots.Max(root => root.Start - 1 + root.Extent);

    public static StatedLayout Of(LayoutTable table, string manualName)
    {
        if (table.Rows.Count > ManualLimits.MaxFields)
        {
            throw ManualLimits.TooManyFields(new ManualPlace(manualName, table.Rows[ManualLimits.MaxFields].Line));
        }

        var groups = new RowGroups(table.Rows, hasModes: table.Columns.Has(Column.Mode));
        var own = groups.RecordRow;
        var layout = new StatedLayout(table, groups.Roots)
        {
            Name = own?.Label,
            Origin = table.Rows.Find(row => row.Position is not null)?.Position == 0 ? 1 : 0,
            Lengths = (own?.Bytes ?? own?.Width) is { } length
                ? [.. table.Lengths, new StatedLength(own!.Line, length) { IsSum = own.Bytes is null }]
                : table.Lengths,
            Unreadable = [.. table.Unreadable.Concat(groups.Unreadable).OrderBy(line => line.Number)],
        };
        new RowSizes(layout).Settle();
        return layout with { Lengths = [.. layout.Lengths.Where(stated => !layout.IsSumOfWidths(stated))] };
    }

    private bool IsSumOfWidths(StatedLength length) =>
        length.IsSum
        && length.Bytes != End
        && length.Bytes == Items.Where(item => !item.IsGroup).Sum(item => (long?)item.Row.Width);
}
