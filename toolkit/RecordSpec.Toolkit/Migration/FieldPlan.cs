using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Where one field of the new record gets its value from.</summary>
/// <param name="Target">The new field.</param>
/// <param name="Source">The old field, or null if there is none or its values are dropped.</param>
internal sealed record FieldPlan(FieldTreeNode Target, FieldTreeNode? Source)
{
    /// <summary>The new field's layout.</summary>
    public FieldLayout Field { get; } = Target.Field;

    /// <summary>Whether the source is in the old block that the target's block continues.</summary>
    public bool StaysInBlock { get; init; }

    /// <summary>Null unless a name of the field's table has another code now.</summary>
    public MovedCodes? MovedCodes { get; init; }

    /// <summary>Null unless the field takes its source's values in another spelling, as a date does those of a number.</summary>
    public ValueConversion? Conversion { get; init; }

    /// <summary>Null unless the field holds a block or a group.</summary>
    public BlockPlan? Block { get; init; }
}
