namespace RecordSpec.Toolkit.Manuals;

/// <summary>Finds which rows of a layout are groups, and which rows each holds.</summary>
internal sealed class RowGroups
{
    private const int MaxDepth = 30;

    private readonly List<LayoutRow> rows;
    private readonly bool hasModes;
    private int next;

    public RowGroups(List<LayoutRow> rows, bool hasModes)
    {
        this.rows = rows;
        this.hasModes = hasModes;
        if (rows is [{ Level: 1, IsModeless: true, Repeat: null }, _, ..] && rows.Skip(1).All(row => row.Level > 1))
        {
            RecordRow = rows[next++];
        }

        while (next < rows.Count)
        {
            Add(Roots, parent: null, depth: 0);
        }
    }

    public List<LayoutItem> Roots { get; } = [];

    /// <summary>A first row at level 01 that holds all others, and so is the record itself.</summary>
    public LayoutRow? RecordRow { get; }

    /// <summary>The rows that have neither a size nor members.</summary>
    public List<ManualLine> Unreadable { get; } = [];

    private static bool HasItemWithin(LayoutRow row, LayoutRow group) =>
        !group.Item.IsBlank
        && row.Item.Key.Length > group.Item.Key.Length
        && row.Item.Key.StartsWith(group.Item.Key, StringComparison.Ordinal)
        && row.Item.Key[group.Item.Key.Length] is '-' or '.';

    private static long WidthOf(LayoutRow row) =>
        (long)(row.Bytes ?? row.Width ?? row.Format?.LengthIn(CobolDialect.Ibm) ?? 0) * (row.Repeat ?? 1);

    private void Add(List<LayoutItem> siblings, LayoutItem? parent, int depth)
    {
        var row = rows[next++];
        var item = new LayoutItem(row, parent);
        var holds = next < rows.Count && depth < MaxDepth ? MemberTest(item, rows[next]) : null;
        while (holds is not null && next < rows.Count && holds(rows[next]))
        {
            Add(item.Members, item, depth + 1);
        }

        var lacksPosition = row.Position is null && rows.Exists(other => other.Position is not null);
        if (item.IsGroup || ((row.Width is not null || row.Format is not null) && !lacksPosition))
        {
            siblings.Add(item);
        }
        else if (LayoutTable.LooksLikeField(row.Line) || !row.Item.IsBlank)
        {
            Unreadable.Add(row.Line);
        }
    }

    /// <summary>What tells the members of a group, by how its first stands to it. Null if the row is no group.</summary>
    private Func<LayoutRow, bool>? MemberTest(LayoutItem item, LayoutRow first)
    {
        var group = item.Row;
        if (group.Level is not null && first.Level is not null)
        {
            return row => row.Level > group.Level;
        }

        var beginsTogether = group.Position is null || group.Position == first.Position;
        if (!beginsTogether)
        {
            return null;
        }

        if (!group.IsModeless)
        {
            return PartsTest(group);
        }

        if (HasItemWithin(first, group))
        {
            return row => HasItemWithin(row, group);
        }

        if (first.OuterLabels.Count > group.OuterLabels.Count)
        {
            return row => row.OuterLabels.ElementAtOrDefault(group.OuterLabels.Count)?.Key == group.Label.Key;
        }

        var width = group.Bytes ?? group.Width;
        if (group.Position is not null && (hasModes || width > first.Width))
        {
            return row => row.Position >= group.Position && row.Position < group.Position + width;
        }

        var isNamedGroup = group.Modes is [SpecModes.Block];
        return isNamedGroup ? row => item.Members.Sum(member => WidthOf(member.Row)) + WidthOf(row) <= width : null;
    }

    /// <summary>A field with a mode is a group too if the rows under its item number add up to its width.</summary>
    private Func<LayoutRow, bool>? PartsTest(LayoutRow group)
    {
        var parts = rows.Skip(next).TakeWhile(IsPart).ToList();
        return parts.Count > 1 && parts.Sum(WidthOf) == WidthOf(group) ? IsPart : null;

        bool IsPart(LayoutRow row) =>
            HasItemWithin(row, group) || (group.HasOwnItem && row is { HasOwnItem: false, IsMerged: false });
    }
}
