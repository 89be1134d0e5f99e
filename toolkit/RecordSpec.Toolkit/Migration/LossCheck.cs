using RecordSpec.Toolkit.Buffers;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Finds what an old record holds and the new one has no place for. What the user lets go is counted instead.</summary>
internal sealed class LossCheck(MigrationPlan migration, DropCounts dropped, List<Finding> errors)
    : IFieldVisitor<LostField>
{
    private readonly OpenItems openItems = new();

    public static bool IsOnUnusedBytes(Finding finding) =>
        finding.Rule is BuiltInRules.UnusedBytes or BuiltInRules.WrongCase;

    public void Check(RecordPlan plan, ReadOnlySpan<byte> bytes, Slot record)
    {
        var isTagged = record.Layout!.Kind == RecordKind.Tagged;
        if (!isTagged && migration.MayHaveUnusedBytes)
        {
            CheckUnusedBytes(plan.OldType, bytes);
        }

        foreach (var lost in plan.LostFields)
        {
            openItems.Visit(lost.Node, record, this, lost);
        }

        if (isTagged && plan.Root.Layout.Kind != RecordKind.Tagged && UnlistedTags.AreIn(record))
        {
            RefuseUnlessFillerIsDropped(MigrationErrors.DroppedTags(UnlistedTags.Show(record)));
        }
    }

    private static bool HoldsValue(LostField lost, Slot item) =>
        lost.Node.Field.Block is null ? !item.Text.IsEmpty : UnlistedTags.AreIn(item);

    private static bool HoldsAnyValue(LostField lost, Slot value)
    {
        for (var index = 0; index < value.Count; index++)
        {
            if (HoldsValue(lost, value.ItemAt(index)))
            {
                return true;
            }
        }

        return false;
    }

    private static string Show(LostField lost, Slot value)
    {
        var items = Enumerable.Range(0, value.Count).Select(value.ItemAt).Where(item => HoldsValue(lost, item));
        return string.Join(", ", items.Select(item => item.AsString() ?? UnlistedTags.Show(item)));
    }

    private void CheckUnusedBytes(RecordLayout type, ReadOnlySpan<byte> record)
    {
        var findings = migration.OldFormat.ForType(type).Validate(record, migration.OldOptions);
        for (var index = 0; index < findings.Count; index++)
        {
            if (IsOnUnusedBytes(findings[index]))
            {
                RefuseUnlessFillerIsDropped(MigrationErrors.DroppedBytes(findings[index]));
            }
        }
    }

    private void RefuseUnlessFillerIsDropped(Finding error)
    {
        if (migration.Drops.Filler is { } drop)
        {
            dropped.Add(drop);
        }
        else
        {
            errors.Add(error);
        }
    }

    void IFieldVisitor<LostField>.Visit(LostField lost, Slot block)
    {
        var value = block[lost.Node.Field];
        if (!HoldsAnyValue(lost, value))
        {
            return;
        }

        if (lost.Drop is { } drop)
        {
            dropped.Add(drop);
            return;
        }

        var error = MigrationErrors.Dropped(Show(lost, value), lost.Node);
        errors.Add(error with { Field = openItems.PathOf(lost.Node), Label = lost.Node.Field.Label });
    }
}
