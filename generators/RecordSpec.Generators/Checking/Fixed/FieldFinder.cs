using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Finds the fields of one record or block by their paths, such as <c>Head.Count</c>.</summary>
internal sealed class FieldFinder(SpecScope scope, RecordModel record)
{
    public static bool CanCount(FieldModel field) => field is { IsSimple: true, Default: null, Type.FitsInt64: true };

    public static bool CanSelect(FieldModel field) =>
        field.IsSimple && (field.RuleType.IsTextual || field.Type!.FitsInt64);

    public static PathStep StepTo(RecordModel owner, FieldModel member) =>
        new(
            member.Name!,
            owner.Members.TakeWhile(other => other.Name != member.Name).Count(),
            member.Repeat is not null
        );

    /// <summary>Null if there is no such field, or if a block on the way repeats or is a variant.</summary>
    public FieldPath? Find(string path)
    {
        var names = path.Split('.');
        var owner = record;
        var origin = 0;
        List<PathStep> steps = [];
        while (owner.Members.FirstOrDefault(member => member.Name == names[steps.Count]) is { } field)
        {
            steps.Add(StepTo(owner, field));
            if (steps.Count == names.Length)
            {
                return new FieldPath([.. steps], owner.Name, origin, field);
            }

            if (field is not { Block: { } block, Repeat: null, IsDependent: false })
            {
                break;
            }

            origin += field.Offset;
            owner = scope.ModelOf<RecordModel>(block);
        }

        return null;
    }

    /// <summary>The field that a spec names, if there is one and it suits. Otherwise null, and reported.</summary>
    public FieldPath? Resolve(YamlScalar name, Section row, string key, Message wanted, Func<FieldModel, bool> suits)
    {
        var found = Find(name.Text);
        if (HasOwnError(name.Text, found))
        {
            return null;
        }

        if (found is null)
        {
            var hint = row.Reporter.Suggest(name.Text, Paths(record, ""));
            var outer =
                key == "count" && record.IsBlock
                    ? new Message(
                        $"For a field outside the block, write 'outer.{name.Text}'.",
                        $"ブロックの外の項目は 'outer.{name.Text}' と書いてください。"
                    )
                    : null;
            row.Reporter.Report(
                Catalog.UnknownName,
                name.Span,
                new Message(
                    $"there is no field '{name.Text}' beside this one.",
                    $"同じ階層に項目 '{name.Text}' はありません。"
                )
                    .Then(hint)
                    .Then(outer)
            );
            return null;
        }

        if (!suits(found.Field))
        {
            row.Reporter.Report(
                Catalog.Conflict,
                name.Span,
                new Message(
                    $"'{key}' must name {wanted.English} that is always there and has no fixed value. {name.Text} is not; name another field.",
                    $"'{key}' には、常に存在し、固定値を持たない、{wanted.Japanese}を指定します。{name.Text} は該当しないため、別の項目を指定してください。"
                )
            );
            return null;
        }

        return found;
    }

    /// <summary>Whether the path begins with a row that has had an error of its own.</summary>
    public bool HasOwnError(string path, FieldPath? found)
    {
        var first = path.Split('.')[0];
        var isDeclared = scope.Get(record.Name).Members.TryGetValue(first, out var type);
        var isPlaced = record.Members.Any(member => member.Name == first);
        return (isDeclared && (!isPlaced || type!.Kind == RuleKind.Invalid))
            || found?.Field.RuleType.Kind == RuleKind.Invalid;
    }

    private IEnumerable<string> Paths(RecordModel owner, string prefix) =>
        owner.Members.SelectMany(member =>
            member is { Block: { } block, Repeat: null, IsDependent: false }
                ? Paths(scope.ModelOf<RecordModel>(block), $"{prefix}{member.Name}.")
                : [prefix + member.Name]
        );
}
