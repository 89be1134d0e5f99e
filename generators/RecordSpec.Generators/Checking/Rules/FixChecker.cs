using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Checks the corrections that a record declares.</summary>
internal static class FixChecker
{
    private static readonly string[] Actions = ["apply", "replace", "if-blank"];
    private static readonly string[] Corrections =
    [
        "western-year",
        "minutes",
        "arabic-numerals",
        "no-accents",
        "brackets",
        "upper-case",
    ];

    public static EquatableArray<FixModel> Check(
        SpecScope scope,
        Declaration declaration,
        Section owner,
        IEnumerable<FixTarget> targets
    )
    {
        // The targets of a deep record are many, and most records have no fix.
        List<FixTarget>? listed = null;
        List<FixModel> fixes = [];
        foreach (var fix in owner.Sections("fixes", SpecKeys.Fix, noun: new Message("fix", "自動修正"), namedBy: "id"))
        {
            listed ??= [.. targets];
            fixes.Add(CheckFix(scope, declaration, fix, listed));
        }

        return [.. fixes];
    }

    private static FixModel CheckFix(SpecScope scope, Declaration declaration, Section fix, List<FixTarget> targets)
    {
        if (Actions.Count(fix.Has) != 1)
        {
            fix.Report(
                Catalog.Conflict,
                "id",
                new Message(
                    "a fix does one thing. Give exactly one of 'apply', 'replace' and 'if-blank'.",
                    "1つの自動修正でできることは1つです。'apply'、'replace'、'if-blank' のどれか1つだけを指定してください。"
                )
            );
        }

        var ifBlank = fix.Scalar("if-blank") is { } text
            ? new Binder(scope, declaration, fix.Reporter).BindValue(text)
            : null;
        var id = RuleChecker.Id(fix);
        if (!fix.Has("modes"))
        {
            fix.Require("fields", "[Title]");
        }

        var paths = NamedFields(fix, declaration, targets).Union(FieldsOfModes(fix, targets));
        return new FixModel(id, [.. paths])
        {
            Apply = fix.Choice("apply", Corrections),
            Replace = [.. fix.Entries("replace").Select(entry => Replacement(entry, fix.Reporter))],
            IfBlank = ifBlank,
        };
    }

    private static IEnumerable<string> NamedFields(Section fix, Declaration declaration, List<FixTarget> targets)
    {
        var known = targets.ConvertAll(target => target.Path);
        foreach (var path in fix.Scalars("fields"))
        {
            if (known.Contains(path.Text))
            {
                yield return path.Text;
            }
            else if (!HasOwnError(declaration, field: path.Text.Split('.')[0]))
            {
                fix.Reporter.Report(
                    Catalog.UnknownName,
                    path.Span,
                    new Message(
                        $"there is no field '{path.Text}' with a single value to correct.",
                        $"修正できる単独の値を持つ項目 '{path.Text}' はありません。"
                    ).Then(fix.Reporter.Suggest(path.Text, known))
                );
            }
        }
    }

    private static bool HasOwnError(Declaration declaration, string field) =>
        declaration.Members.TryGetValue(field, out var type) && type.Kind == RuleKind.Invalid;

    private static IEnumerable<string> FieldsOfModes(Section fix, List<FixTarget> targets)
    {
        var modes = fix.Scalars("modes");
        foreach (var mode in modes.Where(mode => !SpecKeys.Modes.Contains(mode.Text)))
        {
            fix.Reporter.Report(
                Catalog.BadValue,
                mode.Span,
                new Message($"there is no mode '{mode.Text}'.", $"'{mode.Text}' という 'mode' はありません。").Then(
                    fix.Reporter.Suggest(mode.Text, SpecKeys.Modes)
                )
            );
        }

        return modes
            .SelectMany(mode => targets.Where(target => target.Mode == mode.Text))
            .Select(target => target.Path);
    }

    private static Setting Replacement(YamlEntry entry, Reporter reporter)
    {
        if (entry.Key.Text.Length == 0 || entry.Value is not YamlScalar { IsAbsent: false })
        {
            reporter.Report(
                Catalog.BadValue,
                entry.Key.Span,
                new Message(
                    "a replacement is 'old: new'. To remove the text, write \"\" as the new one.",
                    "置換は '置換前: 置換後' の形で書きます。文字を削除するには、置換後を \"\" にしてください。"
                )
            );
        }

        return new Setting(entry.Key.Text, (entry.Value as YamlScalar)?.Text ?? "");
    }
}
