using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Finds the count of each list in a record or block, and passes on those that lie outside a block.</summary>
internal sealed class CountChecker(SpecScope scope, RecordModel record)
{
    private readonly FieldFinder finder = new(scope, record);
    private readonly List<CountField> counts = [];
    private readonly List<OuterCount> outerCounts = [];

    public RecordModel Check(IEnumerable<FieldRow> rows)
    {
        foreach (var (row, field, block) in rows)
        {
            if (field is not { Name: not null, Case: null })
            {
                continue;
            }

            if (field.Count is { } count)
            {
                CheckList(row, field, count);
            }

            foreach (var wanted in (block?.Model as RecordModel)?.OuterCounts ?? [])
            {
                Supply(row, field, wanted);
            }
        }

        return record with
        {
            Counts = [.. counts],
            OuterCounts = [.. outerCounts],
        };
    }

    private static void RequireEarlier(Section row, string key, FieldPath count, FieldModel field)
    {
        if (count.End > field.Offset)
        {
            row.Report(
                Catalog.Conflict,
                key,
                new Message(
                    $"{count.Text} stands after a list that stores only its used items, so it could not be found. Put it before the list.",
                    $"{count.Text} は、使う要素だけを格納する繰り返しの後ろにあるため、位置を決められません。繰り返しの前に置いてください。"
                )
            );
        }
    }

    private void CheckList(Section row, FieldModel list, CountModel count)
    {
        if (list.HasFoldedBlock && !count.OmitsUnused)
        {
            row.Report(
                Catalog.Conflict,
                "count",
                new Message(
                    "the items vary in length, so the unused ones cannot be stored. Add 'unused: none'.",
                    "要素の長さが可変のため、未使用の要素は格納できません。'unused: none' を追加してください。"
                )
            );
        }

        EquatableArray<PathStep> way = [FieldFinder.StepTo(record, list)];
        if (count.IsOuter)
        {
            PassOn(row, "count", new OuterCount(count.Path, way, count.OmitsUnused));
            return;
        }

        var name = row.Scalar("count")!;
        var found = row.Has("counts")
            ? finder.Resolve(
                name,
                row,
                "count",
                new Message("text, a code or a whole number", "文字列、コード、整数のいずれかの項目"),
                FieldFinder.CanSelect
            )
            : finder.Resolve(name, row, "count", new Message("a whole number", "整数の項目"), FieldFinder.CanCount);
        if (found is null)
        {
            return;
        }

        var codes = (row["counts"] as YamlMapping)?.Entries.Select(entry => entry.Key) ?? [];
        SelectorValues.Check(codes, found.Field, scope, row.Reporter);
        if (count.OmitsUnused)
        {
            RequireEarlier(row, "count", found, list);
        }

        Add(new CountField(found, count.IsCoded ? [] : way, ServesBlocks: false));
    }

    private void Supply(Section row, FieldModel holder, OuterCount wanted)
    {
        EquatableArray<PathStep> way = [FieldFinder.StepTo(record, holder), .. wanted.List];
        var found = finder.Find(wanted.Path);
        if (finder.HasOwnError(wanted.Path, found))
        {
            return;
        }

        if (found is null)
        {
            PassOn(row, "block", wanted with { List = way });
        }
        else if (!FieldFinder.CanCount(found.Field))
        {
            row.Report(
                Catalog.Conflict,
                "block",
                new Message(
                    $"the block counts {wanted.List[^1].Name} by {wanted.Path}, which must be a whole number that is always there and has no fixed value. Name another field.",
                    $"このブロックでは {wanted.List[^1].Name} の個数を {wanted.Path} で表しますが、それは常に存在し、固定値を持たない整数の項目でなければなりません。別の項目を指定してください。"
                )
            );
        }
        else
        {
            if (wanted.OmitsUnused)
            {
                RequireEarlier(row, "block", found, holder);
            }

            Add(new CountField(found, way, ServesBlocks: true));
        }
    }

    private void PassOn(Section row, string key, OuterCount count)
    {
        if (!record.IsBlock)
        {
            row.Report(
                Catalog.UnknownName,
                key,
                new Message(
                    $"{count.List[^1].Name} is counted by '{ListChecker.OuterPrefix}{count.Path}', but nothing around its block has a field '{count.Path}'. Add it, or correct the name.",
                    $"{count.List[^1].Name} の個数は '{ListChecker.OuterPrefix}{count.Path}' で表しますが、ブロックの外側に項目 '{count.Path}' がありません。項目を追加するか、名前を直してください。"
                )
            );
        }
        else if (!outerCounts.Exists(other => other.Path == count.Path && other.OmitsUnused == count.OmitsUnused))
        {
            outerCounts.Add(count);
        }
    }

    private void Add(CountField count)
    {
        var index = counts.FindIndex(other => other.Path.Text == count.Path.Text);
        if (index < 0)
        {
            counts.Add(count);
            return;
        }

        var first = counts[index];
        counts[index] = first with
        {
            FirstList = first.FirstList.Count > 0 ? first.FirstList : count.FirstList,
            ServesBlocks = first.ServesBlocks || count.ServesBlocks,
        };
    }
}
