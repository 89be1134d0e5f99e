using RecordSpec.Toolkit.Buffers;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Says whether a slot holds anything that could be lost.</summary>
internal static class SlotContent
{
    public static bool IsEmpty(Slot value) =>
        value.Kind switch
        {
            ValueKind.Block => AreMembersEmpty(value, value.Layout!),
            ValueKind.List => ItemsUpToLastValue(value) == 0,
            _ => value.Text.IsEmpty,
        };

    /// <summary>How many items a list has without the empty ones at its end.</summary>
    public static int ItemsUpToLastValue(Slot list)
    {
        var count = list.Count;
        while (count > 0 && IsEmpty(list.ItemAt(count - 1)))
        {
            count--;
        }

        return count;
    }

    /// <summary>The order of a group's tags is no value.</summary>
    private static bool AreMembersEmpty(Slot block, RecordLayout layout)
    {
        for (var index = 0; index < layout.Members.Count; index++)
        {
            var member = layout.Members[index];
            if (member != layout.FieldOrder && !IsEmpty(block[member]))
            {
                return false;
            }
        }

        return true;
    }
}
