using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>Runs the generated code of one field of a fixed record, to see which bytes it really uses.</summary>
internal static class FieldProbe
{
    public static Footprint Run(RecordFormat format, FieldTreeNode node, IReadOnlyList<FieldTreeNode> all)
    {
        var field = node.Field;
        var isSharedArea = field is { Name: null, Condition.Selector: "" };
        if (field.Block is not null || isSharedArea)
        {
            // Its members or variants are probed one by one.
            return Footprint.Declared(node);
        }

        try
        {
            var takesValue = field.Name is not null && field.Constant is null;
            return takesValue ? new ValueProbe(format, node, all).Run() : ConstantProbe.Run(format, node);
        }
        catch (Exception error) when (error is ArgumentException or IndexOutOfRangeException)
        {
            return Footprint.Declared(node) with { Error = ProbeErrors.OutsideRecord };
        }
    }
}
