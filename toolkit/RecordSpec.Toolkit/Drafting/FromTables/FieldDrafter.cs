using System.Text;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>Drafts the field of one row: its mode, its code table, its label and its name.</summary>
internal sealed class FieldDrafter(RowModes modes, CodeChooser codeTables)
{
    /// <summary>The most that a long holds.</summary>
    private const int MaxNumberDigits = 18;

    private static readonly LocalizedText NoCodeTable = new(
        "it is marked as coded, but no code table was found that fits it.",
        "コードのある項目ですが、合うコード表が見つかりません。"
    );

    /// <param name="field">The field's place and position.</param>
    /// <param name="item">Its row.</param>
    /// <param name="next">The row after it.</param>
    /// <param name="names">The names in its record or block.</param>
    public DraftField Draft(DraftField field, LayoutItem item, LayoutItem? next, DraftNames names)
    {
        var row = item.Row;
        field = item.IsGroup ? field : WithCodes(modes.Apply(field, item), item);
        field = field with
        {
            Todos =
            [
                .. field.Todos,
                .. RowDoubts.Of(item).Select(doubt => new LocalizedText($"{doubt.English}.", $"{doubt.Japanese}。")),
            ],
            Item = row.Item.Plain,
            Label = LabelOf(item, next?.Row, field),
            Note = row.Remarks.Text.ReplaceLineEndings(" "),
        };
        if (field.Mode?.Name == SpecModes.Filler)
        {
            return field;
        }

        var name = names.Declare(row.Name.IsBlank ? field.Label : row.Name.Text, "Field");
        return field with { Name = name, Repeat = row.Repeat > 1 ? row.Repeat : null };
    }

    /// <summary>Whether a numeric field is no quantity, so that its leading zeros matter.</summary>
    private static bool IsDigitString(LayoutItem item, DraftField field)
    {
        var isWhole = field.Mode is { Name: SpecModes.Number, Scale: 0, IsSigned: false };
        if (!isWhole || item.Row.Mode.Key == SpecModes.Number)
        {
            return false;
        }

        var isCoded = field.Codes is not null || item.Row.IsCoded;
        return isCoded || field.Width > MaxNumberDigits || Vocabulary.IsIdentifier(item.Row.Label);
    }

    /// <summary>Rows that share one label, such as a code, its text and its reading, are told apart in brackets.</summary>
    private static string LabelOf(LayoutItem item, LayoutRow? next, DraftField field)
    {
        var row = item.Row;
        var label = item.Label.Quotable;
        if (label.Length == 0 || field.Mode is not { Name: var mode })
        {
            return label;
        }

        if (row.IsMerged && mode != SpecModes.Kanji)
        {
            var modeWord = row.Mode.IsBlank ? mode : row.Mode.Bare.Split('(')[0];
            return $"{label}({modeWord})";
        }

        if (!row.IsMerged && next is { IsMerged: true } && field.Codes is not null)
        {
            return Ascii.IsValid(label) ? $"{label}(code)" : $"{label}(コード)";
        }

        return label;
    }

    private DraftField WithCodes(DraftField field, LayoutItem item)
    {
        field = field with { Codes = codeTables.Choose(item, field)?.Name };
        var hasCodes = item.Row.IsCoded || RemarkCodes.In(item).Count > 0;
        if (hasCodes && field.Codes is null && field.Todos.Count == 0)
        {
            field = field.WithTodo(NoCodeTable);
        }

        return IsDigitString(item, field) ? field with { Mode = new DraftMode(SpecModes.Digits) } : field;
    }
}
