using RecordSpec.Toolkit.Buffers;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Fills a new record with the values of an old one, by a plan.</summary>
/// <param name="old">Holds the old record.</param>
/// <param name="movedCodes">What to do with a code that has moved.</param>
/// <param name="errors">Takes the moved codes that are refused.</param>
internal sealed class ValueMover(RecordBuffer old, MovedCodeHandling movedCodes, List<Finding> errors)
{
    public void Move(RecordPlan plan, RecordBuffer revised) =>
        FillBlock(plan.Root, old.Root, revised.Begin(plan.Root.Layout));

    /// <summary>Blank slots at the end of a list are no values, unless a count says that they are in use.</summary>
    private static int ItemsInUse(FieldPlan plan, Slot value)
    {
        var isCounted = plan.Source?.Field.Count is not null && plan.Field.Count is not null;
        return isCounted ? value.Count : SlotContent.ItemsUpToLastValue(value);
    }

    /// <summary>A count that is new, or was dropped, is that of its list.</summary>
    private static void FillCounts(BlockPlan plan, Slot block)
    {
        foreach (var list in plan.CountedLists)
        {
            var count = block[list.CountField!];
            if (count.Kind == ValueKind.Missing)
            {
                count.Set(Value.FromNumber(block[list].Count, scale: 0));
            }
        }
    }

    /// <summary>The old block is no place if it was blank or did not exist.</summary>
    private void FillBlock(BlockPlan plan, Slot oldBlock, Slot block)
    {
        foreach (var field in plan.Fields)
        {
            FillField(field, OldBlockOf(field, oldBlock), block[field.Field]);
        }

        FillCounts(plan, block);
        if (oldBlock.Layout?.OtherFields is not null && plan.Layout.OtherFields is not null)
        {
            UnlistedTags.Carry(plan, oldBlock, block);
        }
    }

    /// <summary>The old block that holds the field's source. From outside a list, there is no way into one of its items.</summary>
    private Slot OldBlockOf(FieldPlan plan, Slot continuedBlock)
    {
        if (plan.StaysInBlock && continuedBlock.Kind == ValueKind.Block)
        {
            return continuedBlock;
        }

        return plan.Source is { List: null } source ? OldValueOf(source.Parent) : default;
    }

    private Slot OldValueOf(FieldTreeNode? node) => node is null ? old.Root : OldValueOf(node.Parent)[node.Field];

    private void FillField(FieldPlan plan, Slot oldBlock, Slot target)
    {
        var field = plan.Field;
        var value = plan.Source is { } source ? oldBlock[source.Field] : default;
        if (value.IsSingle && field.Repeat is null)
        {
            MoveSingle(plan, oldBlock, value, target);
            return;
        }

        var count = ItemsInUse(plan, value);
        if (count == 0 && field.Repeat is null && plan.Block is { } block)
        {
            FillBlockFromElsewhere(plan, block, target);
        }
        else if (!value.IsBlank)
        {
            MoveItems(plan, oldBlock, value, count, target);
        }
        else if (plan.Source is not null)
        {
            // Only a field without a source stays missing, and so takes its default.
            target.SetBlank();
        }
    }

    /// <summary>A block that was blank, or may not apply, comes to life only for a value that moves into it.</summary>
    private void FillBlockFromElsewhere(FieldPlan plan, BlockPlan block, Slot target)
    {
        FillBlock(block, oldBlock: default, target.MakeBlock(block.Layout));
        var isNewAndAlwaysThere = plan is { Source: null, Field: { Condition: null, IsTagged: false } };
        if (!isNewAndAlwaysThere && SlotContent.IsEmpty(target))
        {
            target.SetBlank();
        }
    }

    /// <summary>Several items stay a list even for a field that takes one, so that writing refuses them.</summary>
    private void MoveItems(FieldPlan plan, Slot oldBlock, Slot value, int count, Slot target)
    {
        if (plan.Field.Repeat is null && !plan.Field.IsSplit && count <= 1)
        {
            MoveItem(plan, oldBlock, count == 0 ? default : value.ItemAt(0), target);
            return;
        }

        target.MakeList(count);
        for (var index = 0; index < count; index++)
        {
            MoveItem(plan, oldBlock, value.ItemAt(index), target.ItemAt(index));
        }
    }

    private void MoveItem(FieldPlan plan, Slot oldBlock, Slot item, Slot target)
    {
        if (item.IsBlank)
        {
            target.SetBlank();
        }
        else if (plan.Block is { } block)
        {
            FillBlock(block, item, target.MakeBlock(block.Layout));
        }
        else
        {
            MoveSingle(plan, oldBlock, item, target);
        }
    }

    private void MoveSingle(FieldPlan plan, Slot oldBlock, Slot value, Slot target)
    {
        if (plan.MovedCodes is { } codes && movedCodes != MovedCodeHandling.AsStored)
        {
            target.SetText(NewCode(codes, plan.Source!, oldBlock, value.Text));
        }
        else
        {
            target.SetText(value.Text);
        }
    }

    private ReadOnlySpan<char> NewCode(MovedCodes codes, FieldTreeNode source, Slot oldBlock, ReadOnlySpan<char> code)
    {
        var parent = source.Field.ParentField is { } parentField ? oldBlock[parentField].AsString() : null;
        if (codes.Find(code, parent) is not { } moved)
        {
            return code;
        }

        if (movedCodes == MovedCodeHandling.Refuse)
        {
            var error = MigrationErrors.MovedCode(moved.Name, moved.OldCode, moved.NewCode);
            errors.Add(error with { Field = source.Path, Label = source.Field.Label });
        }

        return moved.NewCode;
    }
}
