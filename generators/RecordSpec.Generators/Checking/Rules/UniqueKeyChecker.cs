using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Checks the key of a rule with <c>unique</c>.</summary>
internal static class UniqueKeyChecker
{
    /// <summary>Gives the fields of the key, or none after an error.</summary>
    public static EquatableArray<Formula> Check(Binder binder, Declaration owner, Section rule)
    {
        rule.Forbid(["check", "expected", "each", "fields"], Reasons.NotWith("unique"));
        if (owner.Kind == DeclarationKind.Block || owner.Kind == DeclarationKind.Group)
        {
            rule.Report(
                Catalog.Conflict,
                "unique",
                new Message(
                    $"only a record can have a unique key. Move the rule to the record that holds this {owner.Kind.Noun.English}, and name the field by its path, as in Shelf.Row.",
                    $"一意のキーを持てるのはレコードだけです。この{owner.Kind.Noun.Japanese}を含むレコードに規則を移し、項目は Shelf.Row のように指定してください。"
                )
            );
            return [];
        }

        if (rule["unique"] is YamlSequence { Items.Count: 0 })
        {
            rule.Report(
                Catalog.BadValue,
                "unique",
                new Message(
                    "'unique' names no field. Name one or more, as in 'unique: Id'.",
                    "'unique' に項目がありません。'unique: Id' のように1つ以上指定してください。"
                )
            );
        }

        List<Formula> fields = [];
        foreach (var path in rule.Scalars("unique"))
        {
            var field = binder.BindKeyField(path);
            if (field.Expression.Type.IsScalar && fields.Contains(field))
            {
                rule.Reporter.Report(
                    Catalog.DuplicateName,
                    path.Span,
                    new Message(
                        $"the key has {field.Text} twice. Remove one.",
                        $"キーに {field.Text} が2回書かれています。一方を削除してください。"
                    )
                );
            }

            fields.Add(field);
        }

        return [.. fields];
    }

    /// <summary>The message of a rule that gives none.</summary>
    public static MessageModel Message(EquatableArray<Formula> key)
    {
        var names = key.Select(field => field.Text).ToList();
        var english = names.Count == 1 ? names[0] : $"The combination of {string.Join(" and ", names)}";
        var japanese = names.Count == 1 ? names[0] : $"{string.Join(" と ", names)} の組み合わせ";
        return new MessageModel($"{english} must be unique in the file.", $"{japanese}はファイル内で重複できません。");
    }
}
