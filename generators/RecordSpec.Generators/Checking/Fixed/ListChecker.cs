using System.Globalization;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks the keys that make a row a list: <c>repeat</c>, <c>count</c>, <c>counts</c> and <c>unused</c>.</summary>
internal static class ListChecker
{
    public const string OuterPrefix = "outer.";

    private enum Unused
    {
        Space,
        Zero,
        Nul,
        High,
        None,
    }

    public static FieldModel Check(Section row, FieldModel field)
    {
        if (!row.Has("repeat") || !row.Has("count"))
        {
            row.Forbid(
                "count",
                new Message(
                    "goes only with 'repeat', which gives the most items",
                    "最大の個数を表す 'repeat' がないと使えません"
                )
            );
            row.Forbid(
                ["counts", "unused"],
                new Message("goes only with a counted 'repeat'", "'repeat' と 'count' の両方がないと使えません")
            );
        }

        if (field.IsFiller || row.Integer("repeat", 1, Limits.RecordBytes) is not { } repeat)
        {
            return field;
        }

        row.Forbid(["const", "default", "under", "split", "split-like"], Reasons.NotWith("repeat"));
        if ((long)repeat * field.Length > Limits.RecordBytes)
        {
            row.Report(
                Catalog.OverLimit,
                "repeat",
                new Message(
                    $"{repeat} items of {field.Length} bytes pass the limit of 1 MiB for a record. Use fewer.",
                    $"{field.Length}バイトの要素が{repeat}個では、レコードの上限の 1 MiB を超えます。個数を減らしてください。"
                )
            );
            return field;
        }

        var unused = row.Choice("unused", Unused.Space, Unused.Zero, Unused.Nul, Unused.High, Unused.None);
        return field with
        {
            Repeat = repeat,
            Count = Count(row, repeat, unused == Unused.None),
            RuleType = RuleType.List(field.RuleType),
            Fill = unused switch
            {
                Unused.Zero => FieldFill.Zero,
                Unused.Nul => FieldFill.Nul,
                Unused.High => FieldFill.High,
                _ => FieldFill.Space,
            },
        };
    }

    private static CountModel? Count(Section row, int repeat, bool omitsUnused)
    {
        if (row.Text("count") is not { } path)
        {
            return null;
        }

        var isOuter = path.StartsWith(OuterPrefix, StringComparison.Ordinal);
        if (isOuter)
        {
            row.Forbid(
                "counts",
                new Message(
                    "does not go with a count in an outer block",
                    "ブロックの外にある 'count' と一緒には使えません"
                )
            );
        }

        return new CountModel(isOuter ? path[OuterPrefix.Length..] : path, isOuter)
        {
            Codes = isOuter ? [] : Codes(row, repeat),
            OmitsUnused = omitsUnused,
        };
    }

    private static EquatableArray<CodeCount> Codes(Section row, int repeat)
    {
        if (row.Has("counts") && row["counts"] is not YamlMapping { Entries.Count: > 0 })
        {
            row.Report(
                Catalog.BadValue,
                "counts",
                new Message(
                    "'counts' takes each code with its number of items, as in 'counts: { A: 0, B: 2 }'.",
                    "'counts' には、'counts: { A: 0, B: 2 }' のように、コードとその個数を書いてください。"
                )
            );
            return [];
        }

        List<CodeCount> codes = [];
        foreach (var entry in row.Entries("counts"))
        {
            var text = (entry.Value as YamlScalar)?.Text;
            if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count > repeat)
            {
                row.Reporter.Report(
                    Catalog.BadValue,
                    entry.Value.Span,
                    new Message(
                        $"the list cannot have '{text}' items for the code '{entry.Key.Text}'. Give a whole number from 0 to {repeat}.",
                        $"コード '{entry.Key.Text}' の個数に '{text}' は指定できません。0 から {repeat} までの整数を指定してください。"
                    )
                );
            }

            codes.Add(new CodeCount(entry.Key.Text, count));
        }

        return [.. codes];
    }
}
