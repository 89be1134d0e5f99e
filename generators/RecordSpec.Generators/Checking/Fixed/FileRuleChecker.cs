using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks the rules of a file. A rule for several record types or fields becomes one rule for each.</summary>
internal sealed class FileRuleChecker(SpecScope scope, FileTypeList types, Section section)
{
    private readonly List<RuleModel> rules = [];

    public EquatableArray<RuleModel> Check()
    {
        foreach (
            var rule in section.Sections("rules", SpecKeys.FileRule, noun: new Message("rule", "規則"), namedBy: "id")
        )
        {
            rule.Require("record", "Trailer");
            foreach (var name in rule.Scalars("record"))
            {
                var type = types.Find(name.Text, name.Span, rule.Reporter);
                if (type != FileTypeList.None)
                {
                    Check(rule, types.Declarations[type]);
                }
            }
        }

        return [.. rules];
    }

    private static bool IsOwn(Formula? path, Declaration owner) =>
        path?.Expression.DescendantsAndSelf().Last() is not FieldUse root || owner.Members.ContainsKey(root.Name);

    private static string Target(RuleModel rule) => $"{rule.Id} {rule.Record} {rule.Each?.Text} {rule.Field?.Text}";

    private void Check(Section rule, Declaration owner)
    {
        foreach (var field in RuleChecker.Fields(rule).DefaultIfEmpty())
        {
            var binder = new Binder(scope, owner, rule.Reporter).WithRecords(types.Declarations);
            if (RuleChecker.Check(binder, rule, field) is { } model)
            {
                Add(rule, owner, model with { Record = owner.Name.Text });
            }
        }
    }

    private void Add(Section rule, Declaration owner, RuleModel model)
    {
        if (!IsOwn(model.Field, owner) || !IsOwn(model.Each, owner))
        {
            rule.Report(
                Catalog.Conflict,
                "record",
                new Message(
                    $"findings go on the {model.Record} that is checked. Name its own fields in 'field' and 'each'.",
                    $"指摘は、検査対象の {model.Record} に付きます。'field' と 'each' には、そのレコード自身の項目を指定してください。"
                )
            );
        }

        if (model.Id.Length > 0 && rules.Exists(other => Target(other) == Target(model)))
        {
            rule.Report(
                Catalog.DuplicateName,
                "id",
                new Message(
                    $"the id '{model.Id}' is used twice for the same field. Give each rule its own.",
                    $"id '{model.Id}' が同じ項目に2回使われています。規則ごとに別の id を付けてください。"
                )
            );
        }

        rules.Add(model);
    }
}
