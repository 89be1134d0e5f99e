using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>Chooses the mode of a field from its picture and usage.</summary>
/// <param name="TextMode">The mode of PIC X.</param>
/// <param name="National">What PIC N holds.</param>
/// <param name="IsHost">Whether native numbers are those of a mainframe, and not those of a PC.</param>
internal sealed record PictureModes(string TextMode, NationalStorage National, bool IsHost)
{
    private const string Utf16 = "utf-16be";

    /// <summary>The field, with its mode and the width as that counts it.</summary>
    /// <param name="field">The field without them.</param>
    /// <param name="format">Its picture and usage.</param>
    /// <param name="bytes">The length of one item.</param>
    public DraftField Apply(DraftField field, ItemFormat format, int bytes)
    {
        var mode = ModeOf(format, bytes);
        var width = mode.Name == SpecModes.Kanji ? format.Picture!.Positions : bytes;
        return (field with { Mode = mode, Width = width }).WithTodo(TodoOf(format, mode));
    }

    private static DraftMode Number(string mode, ItemFormat format) =>
        new(mode) { Scale = format.Scale, IsSigned = format.IsSigned };

    private static DraftMode Zoned(ItemFormat format)
    {
        var mode = Number(format.IsSigned ? SpecModes.Zoned : SpecModes.Number, format) with
        {
            HasPoint = format.Picture!.HasPoint,
        };
        var isUsual = format.Sign is null || format.Sign == SignClause.Usual;
        return isUsual ? mode : mode with { IsSigned = false, Sign = $"{format.Sign}" };
    }

    private static DraftMode Packed(ItemFormat format, int bytes)
    {
        var room = (2 * bytes) - (format.IsSignless ? 0 : 1);
        return Number(SpecModes.Packed, format) with
        {
            Digits = format.Digits == room ? null : format.Digits,
            Sign = format.IsSignless ? "none" : null,
        };
    }

    private static LocalizedText? TodoOf(ItemFormat format, DraftMode mode)
    {
        if (format.IsJustified && !mode.IsRightAligned)
        {
            return new(
                "a kanji field cannot be justified, so the spaces before its text are part of the value.",
                "漢字の項目は右詰めにできないため、前の空白も値に含まれます。"
            );
        }

        if (format.IsNonstandard)
        {
            return new(
                $"{format} is not standard COBOL. Check the field's size and sign against a real file.",
                $"{format} は標準の COBOL の書き方ではありません。実際のファイルで、項目の大きさと符号を確認してください。"
            );
        }

        var isNumberAsText =
            format.Picture?.Category is PictureCategory.ExternalFloat
            || format is { Kind: ItemKind.Utf16, Picture.Category: not PictureCategory.National };
        if (isNumberAsText)
        {
            return new(
                $"no mode reads {format} as a number, so it is text.",
                $"{format} を数値として読む mode はないため、文字列にしました。"
            );
        }

        return null;
    }

    private DraftMode ModeOf(ItemFormat format, int bytes)
    {
        var text = new DraftMode(SpecModes.Text) { IsRightAligned = format.IsJustified };
        var isLittleEndian = format.IsNative && !IsHost;
        return format.Kind switch
        {
            ItemKind.Text => text with { Name = TextMode },
            ItemKind.Utf8 => text with { Encoding = "utf-8" },
            ItemKind.Utf16 => text with { Encoding = Utf16 },
            ItemKind.National when National == NationalStorage.Utf16 => text with { Encoding = Utf16 },
            ItemKind.National or ItemKind.Dbcs => new(SpecModes.Kanji)
            {
                HasShiftCodes = bytes > 2 * format.Picture!.Positions,
            },
            ItemKind.Zoned => Zoned(format),
            ItemKind.Edited => new(SpecModes.Edited)
            {
                Picture = format.Picture!.Text,
                IsBlankWhenZero = format.IsBlankWhenZero,
            },
            ItemKind.Packed => Packed(format, bytes),
            ItemKind.Binary => Number(SpecModes.Binary, format) with
            {
                Digits = format.Digits,
                IsLittleEndian = isLittleEndian && bytes > 1,
            },
            ItemKind.Float => new(SpecModes.Float)
            {
                FloatFormat = IsHost ? FloatWords.Ibm : FloatWords.Ieee,
                IsLittleEndian = isLittleEndian,
            },
            _ => new(SpecModes.Bytes),
        };
    }
}
