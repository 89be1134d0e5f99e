using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks a tagged record or a group: what it extends, its rows, and its rules and fixes.</summary>
internal sealed class TaggedRecordChecker(SpecScope scope, Declaration declaration, Section section)
{
    private bool IsGroup => declaration.Kind == DeclarationKind.Group;

    /// <summary>Whether an entry of <c>records</c> is a tagged one.</summary>
    public static bool IsTagged(YamlNode node)
    {
        if (node is not YamlMapping record)
        {
            return false;
        }

        var rows = (record["fields"] as YamlSequence)?.Items ?? [];
        var hasTags = rows.OfType<YamlMapping>().Any(row => row["tag"] is not null);
        return record["extends"] is not null || (hasTags && record["length"] is null);
    }

    public static TaggedModel? Check(SpecScope scope, Declaration declaration, YamlNode node, Reporter reporter)
    {
        var keys = declaration.Kind == DeclarationKind.Group ? SpecKeys.Group : SpecKeys.TaggedRecord;
        declaration.Section = Section.Open(node, keys, reporter);
        if (declaration.Section is not { } section)
        {
            return null;
        }

        if (scope.Settings.Tagging is not { } tagging)
        {
            reporter.Report(
                Catalog.MissingKey,
                declaration.Name.Span,
                new Message(
                    "the spec does not say how tags are written. Add 'tagging', with at least one entry under 'syntaxes'.",
                    "タグの書き方が仕様にありません。'tagging' を追加し、'syntaxes' に形式を1つ以上書いてください。"
                )
            );
            return null;
        }

        return new TaggedRecordChecker(scope, declaration, section).Check(tagging);
    }

    private TaggedModel? Check(TaggingModel tagging)
    {
        var extends = !IsGroup && section.Has("extends");
        var parent = extends ? scope.Resolve(section, "extends", DeclarationKind.TaggedRecord) : null;
        var nodes = section.Items("fields");
        var hasFields = extends ? parent is not null : HasOwnFields(nodes);
        if (!hasFields)
        {
            return null;
        }

        var inherited = parent?.Model as TaggedModel ?? new TaggedModel(default, IsGroup);
        CheckSameTagging(inherited, tagging);
        if (!FieldList.IsWithinLimits(declaration, inherited.Fields.Count + nodes.Count, 0))
        {
            return null;
        }

        var fields = new TagFieldChecker(scope, declaration, tagging).Check(parent, nodes, section.Reporter);
        var rules = RuleChecker.Check(scope, declaration, section);
        if (rules.FirstOrDefault(rule => inherited.Rules.Any(other => other.Id == rule.Id)) is { } twice)
        {
            section.Report(
                Catalog.DuplicateName,
                "rules",
                new Message(
                    $"{inherited.Name.Name} already has a rule '{twice.Id}'. Give this one its own id.",
                    $"{inherited.Name.Name} にはすでに規則 '{twice.Id}' があります。別の id を付けてください。"
                )
            );
        }

        var fixes = FixChecker.Check(scope, declaration, section, FixTargets(fields, ""));
        return new TaggedModel(scope.NameOf(declaration), IsGroup)
        {
            Label = section.Text("label") ?? inherited.Label,
            Note = section.Text("note"),
            Extends = parent?.Model!.Name,
            AddsNoFields = nodes.Count == 0,
            Fields = fields,
            Rules = [.. inherited.Rules, .. rules],
            Fixes = [.. inherited.Fixes, .. fixes],
        };
    }

    private bool HasOwnFields(IReadOnlyList<YamlNode> nodes) =>
        section.Require("fields", "[{ tag: ID, name: Id }]") && FieldList.HasRows(section, nodes);

    private void CheckSameTagging(TaggedModel inherited, TaggingModel tagging)
    {
        var home = scope.Imports.FirstOrDefault(import => import.Namespace == inherited.Name.Namespace);
        if (home is not null && home.Settings.Tagging != tagging)
        {
            section.Report(
                Catalog.Conflict,
                "extends",
                new Message(
                    $"{inherited.Name.Name} has another 'tagging' than this spec. Remove this spec's, so that it takes the imported one.",
                    $"{inherited.Name.Name} の 'tagging' は、この仕様のものと異なります。この仕様の 'tagging' を削除して、インポートしたものを使ってください。"
                )
            );
        }
    }

    private IEnumerable<FixTarget> FixTargets(EquatableArray<TagFieldModel> fields, string prefix) =>
        fields.SelectMany(field =>
            field.Group is { } group
                ? FixTargets(scope.ModelOf<TaggedModel>(group).Fields, $"{prefix}{field.Name}.")
                : [new FixTarget(prefix + field.Name, field.Mode)]
        );
}
