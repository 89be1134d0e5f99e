using RecordSpec.Toolkit.Buffers;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Says which variant of an overlaid area a record's values choose.</summary>
internal static class Variants
{
    /// <summary>Whether a field of the block is in use. Where no field chooses, only a value shows that, so it counts as unused.</summary>
    public static bool IsChosen(FieldLayout field, Slot block)
    {
        if (field.Condition is not { } condition)
        {
            return true;
        }

        if (condition.Selector.Length == 0)
        {
            return false;
        }

        var isMet = condition.Cases.Count == 0 ? Holds(condition) : condition.Cases.Any(terms => terms.All(Holds));
        return isMet != condition.IsOtherwise;

        bool Holds(FieldCondition term) =>
            term.Values.Contains(new BlockScope(block).Find(term.Selector).Text.ToString());
    }
}
