using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks a fixed record or a block: its rows, how they fit together, and its rules and fixes.</summary>
internal sealed class RecordChecker(SpecScope scope, Declaration declaration, Section section)
{
    // The rows that must tile the record, and the rows that become fields. They differ by the overlays.
    private readonly List<FieldRow> tiles = [];
    private readonly List<FieldRow> rows = [];

    private bool IsBlock => declaration.Kind == DeclarationKind.Block;

    public static RecordModel? Check(SpecScope scope, Declaration declaration, YamlNode node, Reporter reporter)
    {
        var keys = declaration.Kind == DeclarationKind.Block ? SpecKeys.Block : SpecKeys.Record;
        declaration.Section = Section.Open(node, keys, reporter);
        return declaration.Section is { } section ? new RecordChecker(scope, declaration, section).Check() : null;
    }

    private RecordModel? Check()
    {
        if (!section.Require("fields", "[{ name: Id, at: 1, width: 7, mode: digits }]"))
        {
            return null;
        }

        var nodes = section.Items("fields");
        if (!FieldList.IsWithinLimits(declaration, nodes.Count, 0) || !FieldList.HasRows(section, nodes))
        {
            return null;
        }

        var givenPosition = IsBlock ? section.Integer("at", 1, Limits.RecordBytes) : null;
        var firstPosition = givenPosition ?? 1;
        if (!IsBlock)
        {
            section.Require("length", "80");
        }

        var length = section.Integer("length", 1, Limits.RecordBytes);
        CheckRows(nodes, firstPosition);
        var isComplete = tiles.Count == nodes.Count && tiles.TrueForAll(tile => tile.Field is not null);
        var end = new Tiling(section, firstPosition, isComplete).Check(tiles, length);
        if (!IsWithinLimits(length ?? end))
        {
            return null;
        }

        var ending = new LengthChecker(scope, declaration, section);
        if (!IsBlock)
        {
            ending.FoldLastList(rows, length ?? end);
        }

        var record = new RecordModel(scope.NameOf(declaration), IsBlock, length ?? end)
        {
            Label = section.Text("label"),
            Note = section.Text("note"),
            FirstPosition = firstPosition,
            Fields = [.. rows.Select(row => row.Field).OfType<FieldModel>().Select(WithSpareBytes)],
        };
        var areas = tiles.Where(tile => tile.Section.Has("overlay"));
        new ReferenceChecker(scope, record).Check([.. rows, .. areas]);
        record = new CountChecker(scope, record).Check(rows);
        record = ending.Check(record, rows);
        record = record with
        {
            Rules = RuleChecker.Check(scope, declaration, section),
            Fixes = FixChecker.Check(scope, declaration, section, FixTargets(record, "")),
        };

        // With a row missing and no length given, the length is a guess, which its users would report as more errors.
        return length is null && !isComplete ? null : record;
    }

    private void CheckRows(IReadOnlyList<YamlNode> nodes, int firstPosition)
    {
        var fields = new FieldChecker(scope, declaration, firstPosition);
        int? next = 0;
        for (var index = 0; index < nodes.Count; index++)
        {
            var reporter = section.Reporter.In(FieldList.Place(nodes[index], index));
            next = CheckRow(nodes[index], reporter, fields, next)?.Field?.End;

            // Rows without 'at' could otherwise add up past what an int holds.
            if (next > Limits.RecordBytes && index + 1 < nodes.Count && Section.Peek(nodes[index + 1], "at") is null)
            {
                ReportTooLong(next.Value);
                next = null;
            }
        }

        declaration.Rows = tiles.Count == nodes.Count ? tiles.ConvertAll(tile => tile.Size) : [];
    }

    private FieldRow? CheckRow(YamlNode node, Reporter reporter, FieldChecker fields, int? impliedOffset)
    {
        var isOverlay = node is YamlMapping mapping && mapping["overlay"] is not null;
        if (Section.Open(node, isOverlay ? SpecKeys.Overlay : SpecKeys.Field, reporter) is not { } row)
        {
            return null;
        }

        row.Forbid(
            "case",
            new Message("goes only with a reading under 'overlay'", "'overlay' の下の再定義項目にしか使えません")
        );
        row.ReportIfSwallowed("at");
        if (isOverlay)
        {
            var overlay = OverlayChecker.Check(row, fields, impliedOffset);
            tiles.Add(overlay.Area);
            rows.AddRange(overlay.Variants);
        }
        else
        {
            var field = fields.Check(row, impliedOffset);
            tiles.Add(field);
            rows.Add(field);
        }

        return tiles[^1];
    }

    /// <summary>Unused slots, and what a variant leaves of its area, may hold any blank that the whole spec accepts.</summary>
    private FieldModel WithSpareBytes(FieldModel field)
    {
        var hasSpareBytes = field.Count is not null || field is { IsFiller: true, Case: not null };
        return hasSpareBytes ? field with { SpareBytes = scope.FieldDefaults?.SpareBytes?.Codec } : field;
    }

    private bool IsWithinLimits(int length)
    {
        var fieldCount = rows.Sum(row => row.Block?.FieldCount ?? 1);
        var depth = 1 + rows.Select(row => row.Block?.Depth ?? 0).DefaultIfEmpty().Max();
        if (!FieldList.IsWithinLimits(declaration, fieldCount, depth))
        {
            return false;
        }

        if (length > Limits.RecordBytes)
        {
            ReportTooLong(length);
            return false;
        }

        return true;
    }

    private void ReportTooLong(int length) =>
        section.Reporter.Report(
            Catalog.OverLimit,
            declaration.Name.Span,
            new Message(
                $"the fields add up to {length} bytes, past the limit of 1 MiB for a record. Make them smaller.",
                $"項目の合計が{length}バイトで、レコードの上限の 1 MiB を超えています。項目を小さくしてください。"
            )
        );

    private IEnumerable<FixTarget> FixTargets(RecordModel record, string prefix) =>
        record
            .Members.Where(field => field.Constant is null)
            .SelectMany(field =>
                field.Block is { } block
                    ? FixTargets(scope.ModelOf<RecordModel>(block), $"{prefix}{field.Name}.")
                    : [new FixTarget(prefix + field.Name, field.Mode)]
            );
}
