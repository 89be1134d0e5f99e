using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit;

/// <summary>The fields that one table may describe: those of a record, or those of a block, counted from its start.</summary>
/// <param name="Record">The record that they are probed in.</param>
/// <param name="Layout">The record or the block.</param>
/// <param name="Fields">Its fields, each block before its members.</param>
/// <param name="Offset">How many bytes of the record come before it.</param>
internal sealed record FieldRun(
    ProbedRecord Record,
    RecordLayout Layout,
    IReadOnlyList<ProbedField> Fields,
    int Offset
);

/// <summary>A fixed record with all its fields, those of its blocks too.</summary>
internal sealed class ProbedRecord
{
    public ProbedRecord(RecordFormat format)
    {
        Layout = format.Layout;
        var nodes = FieldTreeNode.All(Layout);
        Fields = nodes.ConvertAll(node => new ProbedField(node, format, nodes));

        var blocks = Fields.Where(probed => probed.IsBlock).DistinctBy(probed => probed.Field.Block);
        Runs = [new FieldRun(this, Layout, Fields, Offset: 0), .. blocks.Select(RunOf)];
    }

    public RecordLayout Layout { get; }

    public IReadOnlyList<ProbedField> Fields { get; }

    /// <summary>The whole record, then each kind of block where it is first used.</summary>
    public IReadOnlyList<FieldRun> Runs { get; }

    private FieldRun RunOf(ProbedField block)
    {
        var members = Fields.Where(member => member.Node.IsInside(block.Node)).ToList();
        return new FieldRun(this, block.Field.Block!, members, Offset: block.Node.Position - 1);
    }
}
