using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Checks the rules of a record or block. A rule for several fields becomes one rule for each.</summary>
internal static class RuleChecker
{
    public static EquatableArray<RuleModel> Check(SpecScope scope, Declaration declaration, Section owner)
    {
        List<RuleModel> rules = [];
        HashSet<string> seen = [];
        foreach (var rule in owner.Sections("rules", SpecKeys.Rule, noun: new Message("rule", "規則"), namedBy: "id"))
        {
            foreach (var field in Fields(rule).DefaultIfEmpty())
            {
                var binder = new Binder(scope, declaration, rule.Reporter);
                var model = rule.Has("unique")
                    ? CheckUnique(binder, declaration, rule, field)
                    : Check(binder, rule, field);
                if (model is null)
                {
                    continue;
                }

                if (model.Id.Length > 0 && !seen.Add($"{model.Id} {model.Each?.Text} {model.Field?.Text}"))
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

        return [.. rules];
    }

    /// <summary>Checks and gives the id of a rule or a fix.</summary>
    public static string Id(Section section)
    {
        var id = section.RequiredText("id", "loan-period");
        if (id is not null && !IsId(id))
        {
            section.Report(
                Catalog.BadValue,
                "id",
                new Message(
                    $"'{id}' cannot be an id. Use letters, digits, '-', '_' and '.', as in loan-period.",
                    $"'{id}' は id に使えません。loan-period のように、文字、数字、'-'、'_'、'.' で書いてください。"
                )
            );
        }

        return id ?? "";
    }

    private static bool IsId(string text) =>
        text.Length is > 0 and <= Limits.NameLength
        && text.All(character => char.IsLetterOrDigit(character) || character is '-' or '_' or '.');

    public static IReadOnlyList<YamlScalar> Fields(Section rule)
    {
        if (rule.Has("field"))
        {
            rule.Forbid("fields", Reasons.NotWith("field"));
        }

        return rule.Scalar("field") is { } only ? [only] : rule.Scalars("fields");
    }

    public static RuleModel? Check(Binder binder, Section rule, YamlScalar? fieldPath)
    {
        var id = Id(rule);
        var each = rule.Scalar("each") is { } list ? binder.BindEach(list) : null;
        var field = fieldPath is null ? null : binder.BindField(fieldPath, each);
        var when = rule.Scalar("when") is { } condition ? binder.BindCondition(condition) : null;
        var check = rule.RequiredScalar("check", "Days <= 7") is { } test ? binder.BindCondition(test) : null;
        var expected = rule.Scalar("expected") is { } value ? binder.BindValue(value) : null;
        var message = Message(rule);
        var isWarning = IsWarning(rule);
        if (check is null)
        {
            return null;
        }

        var model = new RuleModel(id, isWarning, check, message)
        {
            When = when,
            Expected = expected,
            Field = field,
            Each = each,
            Shown = Shown(field, each),
            Clause = rule.Text("clause"),
        };
        return WithOperands(model);
    }

    private static RuleModel? CheckUnique(Binder binder, Declaration owner, Section rule, YamlScalar? fieldPath)
    {
        var id = Id(rule);
        var key = UniqueKeyChecker.Check(binder, owner, rule);
        if (key.Count == 0)
        {
            return null;
        }

        var field = fieldPath is null ? key[0] : binder.BindField(fieldPath, each: null);
        var when = rule.Scalar("when") is { } condition ? binder.BindCondition(condition) : null;
        var message = rule.Has("message") ? Message(rule) : UniqueKeyChecker.Message(key);
        var model = new RuleModel(id, IsWarning(rule), Check: null, message)
        {
            Unique = key,
            When = when,
            Field = field,
            Clause = rule.Text("clause"),
        };
        return WithOperands(model);
    }

    private static bool IsWarning(Section rule) => rule.Choice("severity", "error", "warning") == "warning";

    private static RuleModel WithOperands(RuleModel model)
    {
        var operands = model.Expressions.SelectMany(expression => expression.DescendantsAndSelf()).OfType<FieldUse>();
        return model with { Operands = [.. operands.Select(use => use.Name).Distinct()] };
    }

    /// <summary>What a finding shows: the rule's field or else the item, if that can be put in words.</summary>
    private static Expression? Shown(Formula? field, Formula? each)
    {
        var value = field?.Expression;
        if (value is null && each is not null)
        {
            value = RuleModel.ItemOf(each);
        }

        return value?.Type is { IsScalar: true } or { Item.Kind: RuleKind.Text } ? value : null;
    }

    /// <summary>One text serves both languages, and so does a pair that lacks one.</summary>
    private static MessageModel Message(Section rule)
    {
        rule.Require(
            "message",
            new Message("{ en: What is wrong., ja: 誤りの内容。 }", "{ en: 英語の文, ja: 日本語の文 }")
        );
        if (rule["message"] is not YamlMapping pair)
        {
            var text = rule.Text("message") ?? "";
            return new MessageModel(text, text);
        }

        var message = Section.Open(pair, SpecKeys.Message, rule.Reporter)!;
        if (!message.Has("ja"))
        {
            message.Require("en", new Message("What is wrong.", "誤りの内容を表す英語の文"));
        }

        var english = message.Text("en");
        var japanese = message.Text("ja");
        return new MessageModel(english ?? japanese ?? "", japanese ?? english ?? "");
    }
}
