using RecordSpec.Toolkit.Buffers;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Respells, in an old record, the values whose new fields hold another kind. They then move as any others do.</summary>
internal sealed class ValueConverter(List<Finding> errors) : IFieldVisitor<FieldPlan>
{
    private readonly OpenItems openItems = new();

    /// <summary>False if a value is refused.</summary>
    public bool TryConvert(RecordPlan plan, Slot record)
    {
        var errorsBefore = errors.Count;
        foreach (var field in plan.ConvertedFields)
        {
            openItems.Visit(field.Source!, record, this, field);
        }

        return errors.Count == errorsBefore;
    }

    public void Visit(FieldPlan plan, Slot block)
    {
        var value = block[plan.Source!.Field];
        var isList = value.Kind == ValueKind.List;
        var stored = plan.Conversion!.ForBlank is null ? 0 : StoredItems(plan, block);
        for (var index = 0; index < (isList ? value.Count : 1); index++)
        {
            ConvertItem(plan, isList ? value.ItemAt(index) : value, index, isStored: index < stored);
        }
    }

    /// <summary>How many of a field's first items both records store, whether or not they are blank.</summary>
    private static int StoredItems(FieldPlan plan, Slot block)
    {
        var source = plan.Source!.Field;
        if (block.IsBlank || !Variants.IsChosen(source, block) || EntersVariant(plan))
        {
            return 0;
        }

        // A list that gains a count ends at its last value.
        var gainsCount = source.Count is null && plan.Field.Count is not null;
        var room = gainsCount ? 0 : plan.Field.Repeat ?? 1;
        var list = block[source];
        var items = source.Repeat is null ? 1 : list.Count;
        return Math.Min(items, Math.Max(room, SlotContent.ItemsUpToLastValue(list)));
    }

    /// <summary>Whether the field becomes, or moves into, a variant that the new record may not choose.</summary>
    private static bool EntersVariant(FieldPlan plan) =>
        plan.StaysInBlock
            ? plan.Source!.Field.Condition is null && plan.Field.Condition is not null
            : plan.Target.Chain.Any(field => field.Condition is not null);

    private void ConvertItem(FieldPlan plan, Slot item, int index, bool isStored)
    {
        var conversion = plan.Conversion!;
        if (item.Text.IsEmpty)
        {
            if (conversion.ForBlank is { } zeros && isStored)
            {
                item.SetText(zeros);
            }

            return;
        }

        var converted = conversion.Convert(item.Text.ToString());
        if (converted.Refusal is { } refusal)
        {
            errors.Add(
                refusal with
                {
                    Field = openItems.PathOf(plan.Source!, index),
                    Label = plan.Source!.Field.Label,
                }
            );
        }
        else if (converted.Text is { } text)
        {
            item.SetText(text);
        }
        else
        {
            item.SetBlank();
        }
    }
}
