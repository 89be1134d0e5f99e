using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>Chooses the mode of a row's field, with its width and its digits, scale and sign.</summary>
internal sealed class RowModes(PictureModes pictures)
{
    private const string UsualDateFormat = "yyyyMMdd";

    private static readonly LocalizedText NoDateFormat = new(
        "for a date, set 'mode: date' and its 'format', and a 'pivot' if the year has two digits.",
        "日付にするには 'mode: date' と 'format' を指定してください。年が2桁なら 'pivot' も必要です。"
    );

    public DraftField Apply(DraftField field, LayoutItem item)
    {
        if (item.Row.IsFiller && !item.Size.IsKanji)
        {
            return field with { Mode = new DraftMode(SpecModes.Filler), Width = item.Extent };
        }

        var isPicture = item.Row.Format is not null && item.Size.Modes == item.Row.Modes;
        field = isPicture ? pictures.Apply(field, item.Row.Format!, item.Size.Bytes) : FromWord(field, item);
        return AsDateIfStated(field, item).WithTodo(DoubtOf(item));
    }

    private static LocalizedText? DoubtOf(LayoutItem item)
    {
        if (item.OtherSizes is not [var other, ..])
        {
            return null;
        }

        if (other.IsKanji != item.Size.IsKanji)
        {
            return new(
                $"N may mean kanji or digits here, and was taken as {(item.Size.IsKanji ? "kanji" : "digits")}.",
                $"N は漢字とも数字とも読めます。{(item.Size.IsKanji ? "漢字" : "数字")}としました。"
            );
        }

        return new(
            $"the table does not show what its width counts: the field was given {item.Size.Bytes} bytes, but may have {other.Bytes}.",
            $"桁数の数え方が表から分かりません。{item.Size.Bytes} バイトとしましたが、{other.Bytes} バイトの可能性もあります。"
        );
    }

    private static LocalizedText UnknownMode(LayoutRow row)
    {
        var word = Quote.Of(row.Mode.Text);
        return row.Mode.IsBlank
            ? new("the table gives no mode.", "表に形式の記載がありません。")
            : new($"choose a mode for {word}.", $"{word} に合う mode を選んでください。");
    }

    /// <summary>A field whose row spells out a format of its own length is a date.</summary>
    private static DraftField AsDateIfStated(DraftField field, LayoutItem item)
    {
        var mode = field.Mode!;
        var isCalledDate = mode.Name == SpecModes.Date;
        var format = DateWords.FormatIn(item.Row) ?? (isCalledDate ? UsualDateFormat : null);
        if (format is null || mode.Scale != 0 || !Holds(mode, item, format))
        {
            return isCalledDate ? (field with { Mode = new(SpecModes.Ank) }).WithTodo(NoDateFormat) : field;
        }

        var lacksCentury = format.Contains('y') && !format.Contains("yyyy", StringComparison.Ordinal);
        if (lacksCentury || DateWords.HasExceptions(item.Row))
        {
            return (isCalledDate ? field with { Mode = new(SpecModes.Ank) } : field).WithTodo(NoDateFormat);
        }

        var isStoredAsNumber = mode.Name is SpecModes.Zoned or SpecModes.Packed or SpecModes.Binary;
        var date = new DraftMode(SpecModes.Date)
        {
            DateFormat = format,
            StoredAs = isStoredAsNumber ? mode.Name : null,
            IsSigned = mode.IsSigned,
            Sign = mode.Sign,
            IsLittleEndian = mode.IsLittleEndian,
            HasZerosForNoDate = !format.StartsWith('H') && DateWords.MentionZeros(item.Row.Remarks),
        };
        return field with { Mode = date };
    }

    private static bool Holds(DraftMode mode, LayoutItem item, string format) =>
        mode.Name switch
        {
            SpecModes.Date or SpecModes.Ank or SpecModes.Text => format.Length == item.Size.Bytes,
            _ when !format.All(char.IsAsciiLetter) => false,
            SpecModes.Number or SpecModes.Digits or SpecModes.Zoned => format.Length == item.Size.Bytes
                && mode.Sign is null,
            SpecModes.Packed => (format.Length / 2) + 1 == item.Size.Bytes,
            SpecModes.Binary => format.Length == item.Size.Digits,
            _ => false,
        };

    private DraftField FromWord(DraftField field, LayoutItem item)
    {
        var size = item.Size;
        field = field with { Width = size.Bytes };
        if (item.Row.Modes is null or [SpecModes.Block])
        {
            field = field.WithTodo(UnknownMode(item.Row));
        }

        return size.Modes?[0] switch
        {
            null or SpecModes.Block => field with { Mode = new DraftMode(SpecModes.Ank) },
            SpecModes.Kanji => AsKanji(field, item),
            SpecModes.Float => AsFloat(field, item.Row),
            SpecModes.Number or SpecModes.Zoned or SpecModes.Packed or SpecModes.Binary => AsNumber(field, item),
            var mode => field with { Mode = new DraftMode(mode) },
        };
    }

    private static DraftField AsKanji(DraftField field, LayoutItem item)
    {
        var hasShiftCodes = !item.Row.CountsBytes && item.Size.Bytes > 2 * item.Row.Width;
        return field with
        {
            Mode = new DraftMode(SpecModes.Kanji) { HasShiftCodes = hasShiftCodes },
            Width = hasShiftCodes ? item.Row.Width : item.Size.Bytes / 2,
        };
    }

    private static DraftField AsNumber(DraftField field, LayoutItem item)
    {
        var name = item.Size.Modes![0];
        var room = (2 * item.Size.Bytes) - 1;
        var mode = new DraftMode(name)
        {
            Digits = name == SpecModes.Packed && item.Size.Digits == room ? null : item.Size.Digits,
            Scale = item.Scale ?? 0,
            IsSigned = item.IsSigned == true,
        };
        if (name != SpecModes.Number || !mode.IsSigned)
        {
            return field with { Mode = mode };
        }

        return (field with { Mode = mode with { Name = SpecModes.Zoned } }).WithTodo(
            new(
                "its sign is taken to be in the last digit, as in COBOL. If it has a byte of its own, set 'sign'.",
                "符号は、COBOL と同じく最後の桁に含まれるものとしました。独立した1バイトの場合は 'sign' を指定してください。"
            )
        );
    }

    private DraftField AsFloat(DraftField field, LayoutRow row)
    {
        var stated = FloatWords.Of(row.Mode)?.Format;
        var format = stated ?? (pictures.IsHost ? FloatWords.Ibm : FloatWords.Ieee);
        field = field with { Mode = new DraftMode(SpecModes.Float) { FloatFormat = format } };
        return stated == FloatWords.Ibm
            ? field
            : field.WithTodo(
                new(
                    "check 'float-format', and add 'byte-order: little' if a PC wrote the file.",
                    "'float-format' を確認してください。PC で作ったファイルなら 'byte-order: little' も必要です。"
                )
            );
    }
}
