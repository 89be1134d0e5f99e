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
                "no reading says when it applies. Give each one a 'case', as in 'case: \"1\"'."
            );
        }

        foreach (var extra in withoutCase.Skip(1))
        {
            extra.Section.Report(
                Catalog.MissingKey,
                "case",
                "'case' is missing, and only one reading may go without. Add it, as in 'case: \"1\"'."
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
            area.Report(Catalog.BadValue, "by", "'by' is empty. Name the field that chooses, or remove it.");
        }

        return names.Count == 0 ? [""] : [.. names.Select(name => name.Text).Distinct()];
    }

    /// <summary>A variant's field, and a filler for what it leaves of the area.</summary>
    private static List<FieldRow> Variant(FieldRow row, FieldModel area, CaseModel when)
    {
        row.Section.Forbid(
            ["const", "default", "split", "split-like", "under", "count"],
            "does not go with a reading of an overlay, though it may stand in a block that is one"
        );
        if (row.Field is not { } field)
        {
            return [];
        }

        row.Section.Forbid("rest", "does not go with a reading of an overlay");
        if (field.HasFoldedBlock || field.HasOuterCounts)
        {
            row.Section.Report(
                Catalog.Conflict,
                "block",
                "a reading cannot hold a list with 'unused: none' or an outer count. Make it a record type of its own."
            );
        }

        if (when.IsShared)
        {
            row.Section.Forbid("required", "does not go with an overlay without 'by'");
            if (field.IsFiller)
            {
                row.Section.Report(
                    Catalog.Conflict,
                    "mode",
                    "a filler is no reading of an overlay without 'by'. Remove it."
                );
            }
        }

        var rest = area.Length - field.TotalLength;
        if (field.Offset != area.Offset || rest < 0)
        {
            row.Section.Report(
                Catalog.BlockDoesNotFit,
                rest < 0 ? "width" : "at",
                $"a reading must begin where its area does, and fit its {area.Length} bytes; this one takes {field.TotalLength}. Correct one or the other."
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
