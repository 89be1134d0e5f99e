using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>An overlaid area, as a filler to be tiled, and the fields that lie in it.</summary>
internal sealed record Overlay(FieldRow Area, IReadOnlyList<FieldRow> Variants);

/// <summary>Checks an overlaid area, and turns each of its variants into a field that applies only when it is chosen.</summary>
internal static class OverlayChecker
{
    public static Overlay Check(Section area, FieldChecker fields, int? impliedOffset)
    {
        var offset = fields.Offset(area, impliedOffset);
        var width = area.Require("width", "20") ? area.Integer("width", 1, Limits.RecordBytes) : null;
        var rows = area.Sections("overlay", SpecKeys.Field, FieldList.Place)
            .Select(row => fields.Check(row, offset ?? 0))
            .ToList();
        var isShared = !area.Has("by") && rows.Count > 0 && !rows.Exists(row => row.Section.Has("case"));
        var cases = isShared ? rows.ConvertAll(_ => CaseModel.Shared) : CheckCases(area, rows);
        var size = new RowSize(area, width, rows.ConvertAll(row => row.Size));
        if (offset is not { } start || width is not { } room)
        {
            return new Overlay(new FieldRow(area, null) { Size = size }, []);
        }

        var whole = FillerMode.Implicit(start, room);
        List<FieldRow> variants = isShared ? [new FieldRow(area, whole with { Case = CaseModel.Shared })] : [];
        for (var index = 0; index < rows.Count; index++)
        {
            variants.AddRange(Variant(rows[index], whole, cases[index]));
        }

        if (cases.Count > rows.Count)
        {
            variants.Add(new FieldRow(area, whole with { Case = cases[^1] }));
        }

        return new Overlay(new FieldRow(area, whole) { Size = size }, variants);
    }

    /// <summary>When each variant applies. If none takes the values that are left, one more case does.</summary>
    private static List<CaseModel> CheckCases(Section area, List<FieldRow> rows)
    {
        var checker = new CaseChecker(area, Selectors(area));
        var cases = rows.ConvertAll(row => checker.Check(row.Section));
        var withoutCase = rows.FindAll(row =>
            !row.Section.Has("case") || row.Section["case"] is YamlSequence { Items.Count: 0 }
        );
        if (withoutCase.Count == rows.Count)
        {
            area.Report(
                Catalog.MissingKey,
                "overlay",
                new Message(
                    "no reading says when it applies. Give each one a 'case', as in 'case: \"1\"'.",
                    "どの再定義項目にも、使われる条件がありません。それぞれに 'case: \"1\"' のような 'case' を書いてください。"
                )
            );
        }

        foreach (var extra in withoutCase.Skip(1))
        {
            extra.Section.Report(
                Catalog.MissingKey,
                "case",
                new Message(
                    "'case' is missing, and only one reading may go without. Add it, as in 'case: \"1\"'.",
                    "'case' がありません。省略できる再定義項目は1つだけです。'case: \"1\"' のように追加してください。"
                )
            );
        }

        var otherwise = checker.Otherwise;
        var all = cases.ConvertAll(when => when ?? otherwise);
        return withoutCase.Count > 0 ? all : [.. all, otherwise with { IsUnclaimed = true }];
    }

    private static List<string> Selectors(Section area)
    {
        var names = area.Require("by", "Kind") ? area.Scalars("by") : [];
        if (area["by"] is YamlSequence { Items.Count: 0 })
        {
            area.Report(
                Catalog.BadValue,
                "by",
                new Message(
                    "'by' is empty. Name the field that chooses, or remove it.",
                    "'by' が空です。判別に使う項目を書くか、'by' を削除してください。"
                )
            );
        }

        return names.Count == 0 ? [""] : [.. names.Select(name => name.Text).Distinct()];
    }

    /// <summary>A variant's field, and a filler for what it leaves of the area.</summary>
    private static List<FieldRow> Variant(FieldRow row, FieldModel area, CaseModel when)
    {
        row.Section.Forbid(
            ["const", "default", "split", "split-like", "under", "count"],
            new Message(
                "does not go with a reading of an overlay, though it may stand in a block that is one",
                "'overlay' の再定義項目には使えません（再定義に使うブロックの中では使えます）"
            )
        );
        if (row.Field is not { } field)
        {
            return [];
        }

        row.Section.Forbid(
            "rest",
            new Message("does not go with a reading of an overlay", "'overlay' の再定義項目には使えません")
        );
        if (field.HasFoldedBlock || field.HasOuterCounts)
        {
            row.Section.Report(
                Catalog.Conflict,
                "block",
                new Message(
                    "a reading cannot hold a list with 'unused: none' or an outer count. Make it a record type of its own.",
                    "再定義項目には、'unused: none' の繰り返しや、個数がブロックの外にある繰り返しを含められません。別のレコードとして定義してください。"
                )
            );
        }

        if (when.IsShared)
        {
            row.Section.Forbid(
                "required",
                new Message("does not go with an overlay without 'by'", "'by' のない 'overlay' では使えません")
            );
            if (field.IsFiller)
            {
                row.Section.Report(
                    Catalog.Conflict,
                    "mode",
                    new Message(
                        "a filler is no reading of an overlay without 'by'. Remove it.",
                        "'by' のない 'overlay' では、filler を再定義項目にできません。削除してください。"
                    )
                );
            }
        }

        var rest = area.Length - field.TotalLength;
        if (field.Offset != area.Offset || rest < 0)
        {
            row.Section.Report(
                Catalog.BlockDoesNotFit,
                rest < 0 ? "width" : "at",
                new Message(
                    $"a reading must begin where its area does, and fit its {area.Length} bytes; this one takes {field.TotalLength}. Correct one or the other.",
                    $"再定義項目は、領域と同じ位置から始まり、領域の{area.Length}バイトに収まる必要があります（この項目は{field.TotalLength}バイト）。どちらかを直してください。"
                )
            );
        }

        List<FieldRow> rows = [row with { Field = field with { Case = when } }];
        if (rest > 0 && !when.IsShared)
        {
            var filler = FillerMode.Implicit(area.Offset + field.TotalLength, rest);
            rows.Add(new FieldRow(row.Section, filler with { Case = when }));
        }

        return rows;
    }
}
