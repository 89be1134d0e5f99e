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
            row.Report(
                Catalog.BadValue,
                "mode",
                new Message(
                    $"'mode' cannot be '{given}'. Did you mean '{meant.Name}'?",
                    $"'mode' に '{given}' は指定できません。'{meant.Name}' の誤りではありませんか。"
                )
            );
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

    private static void ForbidOtherKeys(Section row, IReadOnlyList<string> allowed, Message reason)
    {
        var given = row.All.Select(entry => entry.Key.Text).Where(SpecKeys.ModeSettings.Contains);
        row.Forbid(given.Except(allowed), reason);
    }

    private static FieldModel Split(Section row, FieldModel field)
    {
        if (row.Choice("split", "halves") is null && !row.Has("split-like"))
        {
            return field;
        }

        row.Forbid(
            ["codes", "const", "default", "align", "fill", "blank", "shift-codes"],
            new Message("does not go with a split field", "2つに分割する項目には使えません")
        );
        var isMixed = field.Type!.Storage == FieldStorage.Mixed;
        if (field.Width % 2 != 0 || isMixed)
        {
            row.Report(
                Catalog.Conflict,
                isMixed ? "mode" : "width",
                new Message(
                    "only an even number of characters of one width can be split in halves. Correct the width or the mode.",
                    "半分に分割できるのは、文字の幅が一定で、文字数が偶数の項目だけです。'width' か 'mode' を直してください。"
                )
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
        row.Forbid("cut", Reasons.NotWith("codes"));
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
        row.Forbid(["mode", "encoding"], Reasons.NotWith("block"));
        ForbidOtherKeys(row, [], new Message("does not go with a block", "ブロックを持つ項目には使えません"));
        if (declaration is not { Model: RecordModel block, Section: { } blockSection })
        {
            return null;
        }

        var width = row.Integer("width", 1, Limits.RecordBytes) ?? block.Length;
        var holder = new Message(
            $"field {name} of {owner.Kind.Noun.English} {owner.Name.Text} ({row.Span.Reference})",
            $"{owner.Kind.Noun.Japanese} {owner.Name.Text} の項目 {name}（{row.Span.JapaneseReference}）"
        );
        if (width != block.Length)
        {
            blockSection.Report(
                Catalog.BlockDoesNotFit,
                "length",
                new Message(
                    $"the block is {block.Length} bytes long, but {holder.English} has room for {width}. Make its fields add up to {width}, with a filler if need be.",
                    $"ブロックは{block.Length}バイトですが、{holder.Japanese}の領域は{width}バイトです。filler などで、項目の合計を{width}バイトに合わせてください。"
                )
            );
        }

        var position = offset + firstPosition;
        if (blockSection.Has("at") && position is not null && block.FirstPosition != position)
        {
            blockSection.Report(
                Catalog.BlockDoesNotFit,
                "at",
                new Message(
                    $"the block begins at {block.FirstPosition}, but {holder.English} puts it at {position}. Correct one or the other.",
                    $"ブロックの位置は {block.FirstPosition} ですが、{holder.Japanese}では {position} に置かれています。どちらかを直してください。"
                )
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

        var reason =
            row.Has("codes") && mode.Kind == ValueKind.Number
                ? new Message(
                    $"does not go with 'mode: {mode.Name}'; a code is text, so use 'mode: digits'",
                    $"'mode: {mode.Name}' と一緒には使えません（コードは文字列のため、'mode: digits' を使います）"
                )
                : Reasons.NotWith($"mode: {mode.Name}");
        ForbidOtherKeys(row, mode.Keys, reason);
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
            row.Forbid(["default", "under"], Reasons.NotWith("const"));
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
