using RecordSpec.Toolkit.Revisions;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>An old field whose values do not go into the new record.</summary>
/// <param name="Node">The field. For a group, only its unlisted tags are meant, since its fields speak for themselves.</param>
/// <param name="Drop">Null unless the user lets the values go.</param>
internal sealed record LostField(FieldTreeNode Node, Drop? Drop);

/// <summary>Where the values of one record type go.</summary>
internal sealed class RecordPlan
{
    private readonly FieldMap map;
    private readonly RecordFormat oldFile;
    private readonly RecordFormat newFile;
    private readonly DropList drops;

    /// <param name="map">The record in both layouts.</param>
    /// <param name="oldFile">The format of the old file, which is that of the record if it has only one type.</param>
    /// <param name="newFile">The format of the new file.</param>
    /// <param name="drops">What the user has agreed to lose.</param>
    public RecordPlan(FieldMap map, RecordFormat oldFile, RecordFormat newFile, DropList drops)
    {
        this.map = map;
        this.oldFile = oldFile;
        this.newFile = newFile;
        this.drops = drops;
        Root = PlanBlock(map.New, map.NewRoots, oldBlock: null);
        LostFields = [.. map.OldFields.Where(IsLost).Select(old => new LostField(old, drops.Covering(map.Old, old)))];
        ConvertedFields = [.. Descend(Root).Where(plan => plan.Conversion is not null)];
        StatesTotals = newFile.Layout.Totals.Any(total => total.Type == map.New.Name);
    }

    public RecordLayout OldType => map.Old;

    public BlockPlan Root { get; }

    public LostField[] LostFields { get; }

    /// <summary>The fields at every depth that have a <see cref="FieldPlan.Conversion"/>.</summary>
    public FieldPlan[] ConvertedFields { get; }

    /// <summary>Whether the new record has a total of other records, which is computed if it arrives blank.</summary>
    public bool StatesTotals { get; }

    private static IEnumerable<FieldPlan> Descend(BlockPlan block) =>
        block.Fields.SelectMany(plan => plan.Block is { } inner ? Descend(inner) : [plan]);

    private bool IsLost(FieldTreeNode old)
    {
        // A constant says nothing that the old spec does not, so it can go. A fixed block is no more than its fields.
        var holdsValues = old.Field is { Name: not null, Constant: null, Block: null or { Kind: RecordKind.Group } };
        var hasPlace = map.TargetOf(old) is { Field.Block: null or { Kind: RecordKind.Group } };
        return holdsValues && (!hasPlace || IsDropped(old));
    }

    private bool IsDropped(FieldTreeNode old) => drops.Covering(map.Old, old) is not null;

    private BlockPlan PlanBlock(RecordLayout layout, IReadOnlyList<FieldTreeNode> nodes, FieldTreeNode? oldBlock)
    {
        var named = nodes.Where(node => node.Field.Name is not null);
        return new BlockPlan(layout, [.. named.Select(node => PlanField(node, oldBlock))]);
    }

    private FieldPlan PlanField(FieldTreeNode target, FieldTreeNode? oldBlock)
    {
        var source = SourceOf(target);
        return new FieldPlan(target, source)
        {
            StaysInBlock = source is not null && source.Parent == oldBlock,
            MovedCodes = MovedCodes.Between(source?.Field.Codes, target.Field.Codes),
            Conversion = source is null
                ? null
                : ValueConversion.Between(new(oldFile, map.Old, source), new(newFile, map.New, target)),
            Block = target.Field.Block is { } layout ? PlanBlock(layout, target.Children, source) : null,
        };
    }

    private FieldTreeNode? SourceOf(FieldTreeNode target)
    {
        if (map.SourceOf(target) is not { } source || IsDropped(source))
        {
            return null;
        }

        // The new constant replaces the old.
        var areBothConstant = source.Field.Constant is not null && target.Field.Constant is not null;

        var areBothLength = source.Path == map.Old.LengthField && target.Path == map.New.LengthField;
        return areBothConstant || (areBothLength && !KeepsLengths()) ? null : source;
    }

    /// <summary>Whether each record is as long as it was, and states that alike. Otherwise writing computes its length.</summary>
    private bool KeepsLengths()
    {
        return map.Old.Settings.SequenceEqual(map.New.Settings)
            && map.OldFields.Select(Extent).SequenceEqual(map.NewFields.Select(Extent));

        static (int, int, bool?) Extent(FieldTreeNode node) =>
            (node.Position, node.Field.Length, node.Field.Count?.OmitsUnused);
    }
}
