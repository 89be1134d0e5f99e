using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks the keys by which a field names another beside it: <c>split-like</c>, <c>under</c> and <c>by</c>.</summary>
internal sealed class ReferenceChecker(SpecScope scope, RecordModel record)
{
    private readonly FieldFinder finder = new(scope, record);

    public void Check(IEnumerable<FieldRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.Field is { } field)
            {
                Check(row.Section, field);
            }
        }
    }

    private void Check(Section row, FieldModel field)
    {
        if (field.SplitLike is not null)
        {
            Resolve(
                row.Scalar("split-like")!,
                row,
                "split-like",
                new Message("a field with 'split: halves'", "'split: halves' の項目"),
                other => other is { IsSplit: true, SplitLike: null }
            );
        }

        if (
            field is { Under: not null, Codes: { } table }
            && scope.ModelOf<CodeTableModel>(table).DependsOn is { } parent
        )
        {
            Resolve(
                row.Scalar("under")!,
                row,
                "under",
                new Message($"a code of {parent.Name}", $"{parent.Name} のコードの項目"),
                other => other.IsSimple && other.Codes == parent
            );
        }

        foreach (var name in field.Case is null ? CaseChecker.Written(row["by"]) : [])
        {
            if (
                Resolve(
                    name,
                    row,
                    "by",
                    new Message("text, a code or a whole number", "文字列、コード、整数のいずれかの項目"),
                    FieldFinder.CanSelect
                ) is
                { } selector
            )
            {
                SelectorValues.Check(CaseChecker.ValuesOf(row, name.Text), selector, scope, row.Reporter);
            }
        }
    }

    private FieldModel? Resolve(YamlScalar name, Section row, string key, Message wanted, Func<FieldModel, bool> suits)
    {
        var found = finder.Resolve(name, row, key, wanted, suits);
        if (found is { Steps.Count: > 1 })
        {
            row.Reporter.Report(
                Catalog.Conflict,
                name.Span,
                new Message(
                    $"'{key}' must name a field beside this one, and {name.Text} lies in a block. Move it out of the block.",
                    $"'{key}' には同じ階層の項目を指定しますが、{name.Text} はブロックの中にあります。ブロックの外に出してください。"
                )
            );
            return null;
        }

        return found?.Field;
    }
}
