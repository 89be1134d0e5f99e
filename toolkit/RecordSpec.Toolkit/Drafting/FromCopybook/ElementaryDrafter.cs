using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>Drafts the field of an elementary item: its mode, its VALUE and its conditions.</summary>
internal sealed class ElementaryDrafter(
    Assumptions assumptions,
    Refusals refusals,
    DraftNames types,
    List<DraftCodeTable> codeTables
)
{
    /// <summary>A longer number is a quantity, even if conditions name some of its values.</summary>
    private const int MaxCodeDigits = 4;

    /// <summary>A longer VALUE is a rule of dashes or the like, which would bury its row.</summary>
    private const int MaxDefaultLength = 256;

    public DraftField Draft(DraftField field, Item item)
    {
        field = field with { Note = item.Entry.Note };
        if (item.Format is not { } format || format.Kind == ItemKind.Pointer || IsOpaqueFiller(item))
        {
            return AsBytes(field, item);
        }

        if (
            item is
            {
                IsFiller: true,
                Conditions.Count: 0,
                Value: not { Kind: LiteralKind.Text or LiteralKind.Repeated or LiteralKind.Hex }
            }
        )
        {
            return AsCharacters(field, item);
        }

        field = assumptions.Modes.Apply(field, format, item.Length);
        return WithDefault(item.Conditions.Count == 0 ? field : WithConditions(field, item), item);
    }

    private static bool IsOpaqueFiller(Item item) =>
        item
            is {
                IsFiller: true,
                Conditions.Count: 0,
                Format.Kind: ItemKind.Packed or ItemKind.Binary or ItemKind.Float
            };

    /// <summary>Bytes have no blank, so a new record needs a default.</summary>
    private static DraftField AsBytes(DraftField field, Item item) =>
        field with
        {
            Mode = new(SpecModes.Bytes),
            Width = item.Length,
            Default = item.IsVariant ? null : new string('0', 2 * item.Length),
            Note = item.IsSlack ? "SYNC" : field.Note,
        };

    private static DraftField WithNote(DraftField field, IEnumerable<object> clauses) =>
        field with
        {
            Note = string.Join(' ', [field.Note, .. clauses]).Trim(),
        };

    private static bool IsCounter(Item item) => item.Ancestors.Last().Descendants.Any(list => list.Counter == item);

    private static bool SuitsCodes(Item item, ConditionValues values)
    {
        if (values.HasRange || values.All.Count == 0)
        {
            return false;
        }

        var isShortNumber =
            item.Format is { Kind: ItemKind.Zoned, IsSigned: false, Scale: 0, Digits: <= MaxCodeDigits }
            && !IsCounter(item);
        return values.IsNumber ? isShortNumber && SuitsRule(values) : item.Format!.Kind == ItemKind.Text;
    }

    /// <summary>One value alone, such as zero, does not say which others a number may have.</summary>
    private static bool SuitsRule(ConditionValues values) =>
        !values.HasUnusableRange && (values.HasRange || values.All.DistinctBy(each => each.From).Count() > 1);

    /// <summary>Programs leave anything in a filler, whatever its picture says.</summary>
    private DraftField AsCharacters(DraftField field, Item item)
    {
        var hasZeros = item is { Value.Kind: LiteralKind.Zero, Format.Kind: ItemKind.Zoned or ItemKind.Text };
        var isShort = item.Length <= MaxDefaultLength;
        return field with
        {
            Mode = new DraftMode(assumptions.FillerMode),
            Width = item.Length,
            Default = hasZeros && isShort && !item.IsVariant ? new string('0', item.Length) : null,
        };
    }

    private bool IsRefused(DraftField field, Refusals.Part part) => refusals.Has(field.Place, field.Label, part);

    private DraftField WithConditions(DraftField field, Item item)
    {
        var values = new ConditionValues(item, assumptions.Encoding);
        var conditions = new ConditionDrafter(item, values);
        if (SuitsCodes(item, values) && !IsRefused(field, Refusals.Part.Codes))
        {
            var table = conditions.CodeTable(types) with { Owner = field };
            codeTables.Add(table);
            var unlisted = item.Conditions.Except(values.All.Select(each => each.Condition));
            var mode = values.IsNumber ? new DraftMode(SpecModes.Digits) : field.Mode;
            return WithNote(field with { Mode = mode, Codes = table.Name }, unlisted);
        }

        field = WithNote(field, item.Conditions);
        if (SuitsRule(values) && !IsRefused(field, Refusals.Part.Rule) && !IsRefused(field, Refusals.Part.Codes))
        {
            return field with { Rule = conditions.Rule(field) };
        }

        return field.WithTodo(
            new(
                "its conditions (88) stand in the note only. If they name all the values that it may have, add a rule.",
                "条件名 (88) は note に書いただけです。取りうる値をすべて表している場合は、ルールを追加してください。"
            )
        );
    }

    /// <summary>A count is left blank, so that writing computes it. A variant of an overlay can have no default.</summary>
    private DraftField WithDefault(DraftField field, Item item)
    {
        if (item.Value is not { } literal)
        {
            return field;
        }

        var value = new LiteralValues(item.Format!, assumptions.Encoding).Of(literal);
        if (value == LiteralValues.Blank)
        {
            return field;
        }

        var isUsable = value is { Length: <= MaxDefaultLength } && !item.IsVariant && !IsCounter(item);
        if (!isUsable || IsRefused(field, Refusals.Part.Default))
        {
            return WithNote(field, [$"VALUE {literal}."]);
        }

        return field with
        {
            Default = field.Mode!.Name == SpecModes.Digits ? value!.PadLeft(item.Length, '0') : value,
        };
    }
}
