using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>What holds for the <c>fields</c> of fixed and tagged records alike.</summary>
internal static class FieldList
{
    public static readonly Message Noun = new("field", "項目");

    /// <summary>What messages call a row.</summary>
    public static Message Place(YamlNode row, int index)
    {
        if (Section.Peek(row, "name") is { } name)
        {
            return Noun.Named(name);
        }

        return Section.Peek(row, "at") is { } at
            ? new Message($"the field at {at}", $"位置 {at} の項目")
            : Noun.Numbered(index + 1);
    }

    public static bool HasRows(Section owner, IReadOnlyList<YamlNode> rows)
    {
        if (rows.Count == 0 && owner["fields"] is YamlSequence or YamlScalar { IsAbsent: true })
        {
            var hint = owner.Has("length")
                ? new Message("; a filler will do", "（filler でもかまいません）")
                : Message.None;
            owner.Report(
                Catalog.BadValue,
                "fields",
                new Message(
                    $"'fields' is empty. List at least one field{hint.English}.",
                    $"'fields' が空です。項目を1つ以上書いてください{hint.Japanese}。"
                )
            );
        }

        return rows.Count > 0;
    }

    /// <summary>Notes the size of a declaration, and reports it if it is too large.</summary>
    public static bool IsWithinLimits(Declaration owner, long fields, int depth)
    {
        owner.FieldCount = fields;
        owner.Depth = depth;
        var reporter = owner.Section!.Reporter;
        if (fields > Limits.Fields)
        {
            reporter.Report(
                Catalog.OverLimit,
                owner.Name.Span,
                new Message(
                    $"there are {fields} fields, past the limit of 10,000 fields a record. Use 'repeat' for those that are alike.",
                    $"項目が{fields}個あり、1レコードの上限の10,000個を超えています。同じ形の項目は 'repeat' でまとめてください。"
                )
            );
            return false;
        }

        if (depth > Limits.Nesting)
        {
            reporter.Report(
                Catalog.OverLimit,
                owner.Name.Span,
                new Message(
                    $"the nesting of blocks is deeper than the limit of {Limits.Nesting}. Use fewer levels.",
                    $"ブロックの入れ子の深さが上限の {Limits.Nesting} を超えています。階層を減らしてください。"
                )
            );
            return false;
        }

        return true;
    }

    /// <summary>A code that depends on another needs <c>under</c>, and no other field may have it.</summary>
    public static void CheckUnderKey(Section row, CodeTableModel? table)
    {
        if (table?.DependsOn is { } parent)
        {
            row.Require(
                "under",
                new Message($"the field that holds the {parent.Name}", $"{parent.Name} のコードを持つ項目の名前")
            );
            row.Forbid(
                "default",
                new Message("does not go with a dependent code", "他のコードに従属するコードには使えません")
            );
        }
        else
        {
            row.Forbid(
                "under",
                new Message(
                    "goes only with a table that has 'depends-on'",
                    "コード表に 'depends-on' がないと使えません"
                )
            );
        }
    }
}
