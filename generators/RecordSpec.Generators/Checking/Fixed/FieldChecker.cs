using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks each row of one record or block on its own.</summary>
internal sealed class FieldChecker(SpecScope scope, Declaration owner, int firstPosition)
{
    private readonly Names names = Names.ForFields(scope.NameOf(owner));
    private readonly FieldValueChecker values = new();

    /// <summary>The offset that a row's <c>at</c> means, or the implied one if it has none.</summary>
    public int? Offset(Section row, int? implied) =>
        row.Has("at") ? row.Integer("at", firstPosition, Limits.RecordBytes) - firstPosition : implied;

    /// <summary>Checks a row.</summary>
    /// <param name="row">A field, or a variant of an overlay.</param>
    /// <param name="impliedOffset">Where the row before ends, or the variant's area begins. Null if an error hides that.</param>
    public FieldRow Check(Section row, int? impliedOffset)
    {
        var isBlock = row.Has("block");
        var mode = isBlock ? null : ModeOf(row);
        var name = NeedsName(row, mode) ? DeclareName(row, mode) : null;
        var offset = Offset(row, impliedOffset);
        var block = scope.Resolve(row, "block", DeclarationKind.Block);
        var field = isBlock ? OfBlock(row, name, offset, block) : OfMode(row, name, offset, mode);
        if (field is not null)
        {
            field = ListChecker.Check(row, field) with
            {
                Item = row.Text("item"),
                Label = row.Text("label") ?? block?.Model!.Label,
                Note = row.Text("note"),
                FormerName = row.Text("former-name"),
                IsRequired = row.Flag("required") && name is not null,
                TakesRest = row.Flag("rest"),
                Settings = FieldSettings.Of(row),
                Deviations = Deviations.Check(row),
            };
        }

        if (name is not null)
        {
            owner.Members[name] = field?.RuleType ?? RuleType.Invalid;
        }

        return new FieldRow(row, offset is null ? null : field, block) { Size = new(row, field?.TotalLength, []) };
    }

    private static Mode? ModeOf(Section row)
    {
        if (row.RequiredText("mode", "ank") is not { } given)
        {
            return null;
        }

        var meant = Mode.All.FirstOrDefault(mode => mode.CobolUsages.Contains(given, StringComparer.OrdinalIgnoreCase));
        if (meant is not null)
        {
            row.Report(Catalog.BadValue, "mode", $"'mode' cannot be '{given}'. Did you mean '{meant.Name}'?");
            return null;
        }

        var name = row.Choice("mode", [.. SpecKeys.Modes]);
        return Mode.All.FirstOrDefault(mode => mode.Name == name);
    }

    private static bool NeedsName(Section row, Mode? mode)
    {
        // A filler may be named for the reader's sake, but has no value and so no property.
        if (mode is { Kind: ValueKind.Blank })
        {
            return false;
        }

        // A row whose mode is wrong may have been meant as a filler.
        var mayBeNameless = row.Has("const") || (mode is null && !row.Has("block"));
        return row.Has("name") || !mayBeNameless;
    }

    private static void ForbidOtherKeys(Section row, IReadOnlyList<string> allowed, string what)
    {
        var given = row.All.Select(entry => entry.Key.Text).Where(SpecKeys.ModeSettings.Contains);
        row.Forbid(given.Except(allowed), $"does not go with {what}");
    }

    private static FieldModel Split(Section row, FieldModel field)
    {
        if (row.Choice("split", "halves") is null && !row.Has("split-like"))
        {
            return field;
        }

        row.Forbid(
            ["codes", "const", "default", "align", "fill", "blank", "shift-codes"],
            "does not go with a split field"
        );
        var isMixed = field.Type!.Storage == FieldStorage.Mixed;
        if (field.Width % 2 != 0 || isMixed)
        {
            row.Report(
                Catalog.Conflict,
                isMixed ? "mode" : "width",
                "only an even number of characters of one width can be split in halves. Correct the width or the mode."
            );
        }

        return field with
        {
            IsSplit = true,
            SplitLike = row.Text("split-like"),
            RuleType = RuleType.List(field.RuleType),
        };
    }

    private static FieldModel Coded(Section row, FieldModel field, CodeTableModel table)
    {
        row.Forbid("cut", "does not go with 'codes'");
        FieldList.CheckUnderKey(row, table);
        return field with
        {
            Codes = table.Name,
            Under = table.DependsOn is null ? null : row.Text("under"),
            RuleType = RuleType.Code(table.Name),
        };
    }

    private string? DeclareName(Section row, Mode? mode)
    {
        if (row.RequiredScalar("name", "Title") is not { } name)
        {
            return null;
        }

        // A view reads text into a buffer with a method of this name.
        string[] derived = mode is { Kind: ValueKind.Text } ? ["Get" + name.Text] : [];
        return names.Declare(name, row.Reporter, derived) ? name.Text : null;
    }

    private FieldModel? OfBlock(Section row, string? name, int? offset, Declaration? declaration)
    {
        row.Forbid(["mode", "encoding"], "does not go with 'block'");
        ForbidOtherKeys(row, [], "a block");
        if (declaration is not { Model: RecordModel block, Section: { } blockSection })
        {
            return null;
        }

        var width = row.Integer("width", 1, Limits.RecordBytes) ?? block.Length;
        var holder = $"field {name} of {owner.Kind} {owner.Name.Text} ({row.Span.Reference})";
        if (width != block.Length)
        {
            blockSection.Report(
                Catalog.BlockDoesNotFit,
                "length",
                $"the block is {block.Length} bytes long, but {holder} has room for {width}. Make its fields add up to {width}, with a filler if need be."
            );
        }

        var position = offset + firstPosition;
        if (blockSection.Has("at") && position is not null && block.FirstPosition != position)
        {
            blockSection.Report(
                Catalog.BlockDoesNotFit,
                "at",
                $"the block begins at {block.FirstPosition}, but {holder} puts it at {position}. Correct one or the other."
            );
        }

        return new FieldModel(name, FieldModel.BlockMode, offset ?? 0, width, width)
        {
            Block = block.Name,
            HasFoldedBlock = block.IsFolded,
            HasOuterCounts = block.OuterCounts.Count > 0,
            RuleType = RuleType.Group(block.Name),
        };
    }

    private FieldModel? OfMode(Section row, string? name, int? offset, Mode? mode)
    {
        var width = row.Require("width", "10") ? row.Integer("width", 1, Limits.RecordBytes) : null;
        var table = scope.Resolve(row, "codes", DeclarationKind.CodeTable);
        if (mode is null || width is null)
        {
            return null;
        }

        var hint = row.Has("codes") && mode.Kind == ValueKind.Number ? "; a code is text, so use 'mode: digits'" : "";
        ForbidOtherKeys(row, mode.Keys, $"'mode: {mode.Name}'{hint}");
        scope.FieldDefaults?.ApplyTo(row, mode);
        var storage = FieldEncodingChecker.Check(row, mode, width.Value, scope.Repertoire);
        var codes = table?.Model as CodeTableModel;
        var field = new FieldModel(name, mode.Name, offset ?? 0, width.Value, storage.Length)
        {
            Type = storage.Type,
            Codec = storage.Codec,
            RuleType = row.Has("codes") ? RuleType.Invalid : storage.RuleType,
            Fill = storage.Fill,
            Blanks = storage.Blanks,
            Default = FieldValueChecker.CheckValue(row, "default", storage, codes),
            Constant = FieldValueChecker.CheckValue(row, "const", storage, codes),
        };
        if (row.Has("const"))
        {
            row.Forbid(["default", "under"], "does not go with 'const'");
        }

        if (mode.Kind != ValueKind.Text)
        {
            return field;
        }

        if (codes is not null)
        {
            values.CheckCodes(row, storage, table!);
            field = Coded(row, field, codes);
        }

        return Split(row, field);
    }
}
