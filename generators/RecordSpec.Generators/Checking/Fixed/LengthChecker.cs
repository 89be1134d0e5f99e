using System.Globalization;
using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks the keys that say where a record ends: <c>variable</c>, <c>length-from</c>, <c>rest</c> and <c>padding</c>.</summary>
internal sealed class LengthChecker(SpecScope scope, Declaration declaration, Section section)
{
    private static readonly string[] SettingKeys = ["length-from", "padding"];

    private bool HasDescriptors => scope.Settings.Rdw is not null;

    /// <summary>Makes the last list of a variable record store only its used items, which it does without saying so.</summary>
    public void FoldLastList(List<FieldRow> rows, int length)
    {
        if (rows is not [.., { Field: { Count: { } count } last }] || last.End != length || !IsVariable(rows))
        {
            return;
        }

        // Where a descriptor word gives the length and nothing moves, the list's codec can end the record by itself.
        var needsFolding =
            !HasDescriptors || section.Has("length-from") || rows.Exists(row => row.Field is { IsFolded: true });
        if (needsFolding)
        {
            rows[^1] = rows[^1] with { Field = last with { Count = count with { OmitsUnused = true } } };
        }
    }

    public RecordModel Check(RecordModel record, List<FieldRow> rows)
    {
        foreach (var row in rows.Where(row => row.Field is { TakesRest: true, Case: null }))
        {
            CheckRest(row.Section, row.Field!, record);
        }

        if (record.IsBlock)
        {
            return record;
        }

        record = record with
        {
            IsVariable = IsVariable(rows),
            StatedLength = section.Scalar("length-from") is { } text ? CheckStated(text, record) : null,
            Settings =
            [
                .. SettingKeys
                    .Where(section.Has)
                    .Select(key => new Setting(key, (section[key] as YamlScalar)?.Text ?? "")),
            ],
        };
        CheckVariable(record, rows);
        return record with { Padding = CheckPadding(record) };
    }

    private static string? PathOf(Expression expression) =>
        expression switch
        {
            FieldUse field => field.Name,
            MemberUse member when PathOf(member.Target) is { } target => $"{target}.{member.Name}",
            _ => null,
        };

    /// <summary>Splits a sum of a constant and something else into the two.</summary>
    private static (Expression Term, int Constant) WithoutConstant(Expression expression)
    {
        return expression switch
        {
            Call { Function: RuleFunction.Add, Arguments: [var left, var right] } when Small(right) is { } added => (
                left,
                added
            ),
            Call { Function: RuleFunction.Add, Arguments: [var left, var right] } when Small(left) is { } added => (
                right,
                added
            ),
            Call { Function: RuleFunction.Subtract, Arguments: [var left, var right] } when Small(right) is { } taken =>
                (left, -taken),
            _ => (expression, 0),
        };

        static int? Small(Expression term) =>
            term is NumberLiteral { Digits: var digits }
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number <= Limits.RecordBytes
                ? number
                : null;
    }

    private bool IsVariable(List<FieldRow> rows) =>
        section["variable"] is YamlScalar { Text: var flag } && flag.Equals("true", StringComparison.OrdinalIgnoreCase)
        || section.Has("length-from")
        || rows.Exists(row => row.Field is { TakesRest: true });

    private void CheckVariable(RecordModel record, List<FieldRow> rows)
    {
        var isSaid = section.Flag("variable", otherwise: true);
        if (record.IsVariable && !isSaid)
        {
            section.Forbid(
                "variable",
                new Message(
                    "cannot be false with 'length-from' or 'rest'",
                    "'length-from' や 'rest' があるときは false にできません"
                )
            );
        }

        var endsWithList = record.Fields is [.., { Count: not null } last] && last.End == record.Length;
        var hasErrors = rows.Exists(row => row.Field is null);
        if (record.IsVariable && !record.IsFolded && !endsWithList && !hasErrors)
        {
            var advice = record.Fields.FirstOrDefault(field => field.Count is not null) is { } list
                ? new Message(
                    $"Add 'unused: none' to {list.Name} if the fields after it move",
                    $"後ろの項目が前に詰まる場合は、{list.Name} に 'unused: none' を追加してください"
                )
                : new Message(
                    "Give a counted list 'unused: none', or the last text 'rest: true'",
                    "'count' のある繰り返しに 'unused: none' を付けるか、最後の文字項目に 'rest: true' を付けてください"
                );
            section.Report(
                Catalog.Conflict,
                "variable",
                new Message(
                    $"nothing in this record varies in length. {advice.English}.",
                    $"このレコードには、長さの変わる部分がありません。{advice.Japanese}。"
                )
            );
        }
    }

    private void CheckRest(Section row, FieldModel field, RecordModel record)
    {
        var isPlainText =
            field is { Type: { Kind: ValueKind.Text, IsRightAligned: false, HasShiftCodes: false } type, Repeat: null }
            && field is { IsSplit: false, Constant: null }
            && type.Padding != FillForm.Zeros;
        if (record.IsBlock || field.End != record.Length)
        {
            row.Forbid(
                "rest",
                new Message("goes only with the last field of a record", "レコードの最後の項目にしか使えません")
            );
        }
        else if (!isPlainText)
        {
            row.Forbid(
                "rest",
                new Message(
                    "goes only with one text that blanks follow",
                    "後ろを空白で埋める、単独の文字項目にしか使えません"
                )
            );
        }
        else if (field.Type!.Blank != field.Type.Padding)
        {
            row.Report(
                Catalog.Conflict,
                "rest",
                new Message(
                    "the text's 'blank' and 'fill' differ, so its end cannot be told. Make them the same, as with 'blank: space', also where 'field-defaults' sets them.",
                    "この文字項目は 'blank' と 'fill' が異なるため、終わりを判定できません。'blank: space' などで同じにしてください（'field-defaults' での指定も含みます）。"
                )
            );
        }
        else if (!HasDescriptors && !section.Has("length-from") && scope.Settings.LineEnd == LineEnd.None)
        {
            row.Report(
                Catalog.Conflict,
                "rest",
                new Message(
                    "nothing tells where this text ends. Give the record 'length-from', or the spec 'framing' or a 'line-end'.",
                    "この文字項目の終わりを示すものがありません。レコードに 'length-from' を指定するか、仕様に 'framing' か 'line-end' を指定してください。"
                )
            );
        }
    }

    private StatedLength? CheckStated(YamlScalar text, RecordModel record)
    {
        var formula = new Binder(scope, declaration, section.Reporter).BindNumber(text);
        if (formula.Expression.Type.Kind == RuleKind.Invalid)
        {
            return null;
        }

        if (StatedError(formula.Expression, record) is { } error)
        {
            section.Report(Catalog.RuleType, "length-from", error);
            return null;
        }

        var (term, constant) = WithoutConstant(formula.Expression);
        var field = PathOf(term) is { } path ? new FieldFinder(scope, record).Find(path) : null;
        var isCount = record.Counts.Any(count => count.Path.Text == field?.Text);
        var isComputed = field is not null && FieldFinder.CanCount(field.Field) && !isCount;
        return new StatedLength(formula, isComputed ? field : null, constant);
    }

    private static Message? StatedError(Expression length, RecordModel record)
    {
        var parts = length.DescendantsAndSelf().ToList();
        HashSet<string?> used = [.. parts.OfType<FieldUse>().Select(field => field.Name)];
        if (used.Count == 0 || parts.OfType<ParameterUse>().Any())
        {
            return new Message(
                "the length must come from the record's fields alone. Name the field that holds it.",
                "長さは、レコードの項目だけから求める必要があります。長さを持つ項目を指定してください。"
            );
        }

        if (length.Type.Kind != RuleKind.Whole)
        {
            return new Message(
                "the length must be a whole number of at most 18 digits. Use fields without decimals.",
                "長さは18桁までの整数でなければなりません。小数部のない項目を使ってください。"
            );
        }

        var fixedLength = record.FixedLength;
        var moved = record.Members.FirstOrDefault(field => used.Contains(field.Name) && field.End > fixedLength);
        return moved is null
            ? null
            : new Message(
                $"{moved.Name} has no fixed place in the record, so it cannot give the length. Use fields before the first that varies.",
                $"{moved.Name} はレコード内の位置が一定でないため、長さには使えません。長さの変わる部分より前の項目を使ってください。"
            );
    }

    private char CheckPadding(RecordModel record)
    {
        if (record.IsVariable || !record.IsFolded)
        {
            section.Forbid(
                "padding",
                new Message(
                    "goes only with a record of fixed length that has a list with 'unused: none'",
                    "'unused: none' の繰り返しを持つ固定長のレコードにしか使えません"
                )
            );
            return ' ';
        }

        switch (section.Text("padding"))
        {
            case null or "space":
                return ' ';
            case "zero":
                return '0';
            case "nul":
                return '\0';
            case [var only] when scope.Repertoire.Encodings.All(name => CharacterSet.Of(name).HasSingleByte(only)):
                return only;
            case var other:
                section.Report(
                    Catalog.BadValue,
                    "padding",
                    new Message(
                        $"'padding' cannot be '{other}'. Use space, zero, nul, or one character that takes one byte in every encoding of the spec.",
                        $"'padding' に '{other}' は指定できません。space、zero、nul か、仕様のどの文字コードでも1バイトになる1文字を指定してください。"
                    )
                );
                return ' ';
        }
    }
}
