using RecordSpec.Toolkit.Audit.Probing;
using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares how a row says that a value is stored with how the code stores it: mode, digits, scale, sign and format.</summary>
internal sealed class ModeAudit(LayoutItem item, RowSize size, ProbedField probed, AuditLog log)
{
    private readonly LayoutRow row = item.Row;
    private readonly FieldLayout actual = probed.Field;

    private bool IsUtf16 => actual.Type.Encoding?.StartsWith("utf-16", StringComparison.Ordinal) == true;

    public void Compare()
    {
        var isFiller = (row.IsFiller && probed.IsFiller) || item.Source is { IsFiller: true };
        if (probed.IsBlock || isFiller)
        {
            return;
        }

        if (actual.Type.IsFloatingPoint && FloatWords.Of(row.Mode) is { } words)
        {
            CompareFloat(words);
        }
        else if (!row.Mode.IsNothing && !ModeAgrees())
        {
            Differ(Aspects.Mode, row.Mode.Text, actual.Mode);
        }
        else
        {
            CompareNumber();
            CompareDate();
        }
    }

    private static string SignWord(bool isSigned) => isSigned ? "signed" : "unsigned";

    private void Differ(string aspect, string? manual, string? code) =>
        log.Differ(row.Line, probed.Subject, aspect, manual, code);

    private bool ModeAgrees()
    {
        if (
            actual.Setting("picture") is { } picture
            && row.Mode.Key != actual.Mode
            && (row.Format is not null || row.Modes is null)
        )
        {
            return PictureAgrees(Picture.Parse(picture));
        }

        // A mode's own name agrees with it, even if the vocabulary has no words for that mode.
        string?[] modes = [actual.Mode, actual.Setting("stored-as")];
        return modes.Contains(row.Mode.Key) || (size.Modes?.Any(modes.Contains) == true && EncodingAgrees());
    }

    private bool PictureAgrees(Picture? picture)
    {
        var stated = row.Format?.Picture ?? Picture.Parse(row.Mode.Plain);
        var blankAgrees = row.Format?.IsBlankWhenZero == (actual.Setting("blank-when-zero") == "true");
        var saysBlank = item.Source is not null || row.Format is { IsBlankWhenZero: true };
        return stated is not null && stated.Symbols == picture?.Symbols && (blankAgrees || !saysBlank);
    }

    /// <summary>One mode holds mixed text, UTF-16 and UTF-8, which pictures tell apart.</summary>
    private bool EncodingAgrees() =>
        row.Format?.Kind switch
        {
            ItemKind.National when size.IsKanji => IsUtf16 || actual.Type.Storage == FieldStorage.DoubleByte,
            ItemKind.Utf16 => IsUtf16,
            ItemKind.Utf8 => actual.Type.Encoding == RecordEncoding.Utf8.Name,
            ItemKind.Text => !IsUtf16,
            _ => true,
        };

    private void CompareNumber()
    {
        var number = probed.Number;
        var scale = number?.Scale ?? actual.Type.Scale;
        if (item.Scale is { } statedScale && statedScale != scale)
        {
            Differ(Aspects.Scale, $"{statedScale}", $"{scale}");
        }

        var isSigned = number?.IsSigned ?? actual.Type.IsSigned;
        if (item.IsSigned is { } statedSign && statedSign != isSigned)
        {
            Differ(Aspects.Sign, SignWord(statedSign), SignWord(isSigned));
        }
        else if (number is not null && row.Format is { IsFixedPoint: true } format)
        {
            CompareStorage(format, number);
        }

        CompareCells(scale, isSigned);
        if (number is not null && size.Bytes == probed.Footprint.Length)
        {
            CompareDigits(number);
        }
    }

    /// <summary>Beside a picture, the columns of decimals and of signs may say something else.</summary>
    private void CompareCells(int scale, bool isSigned)
    {
        if (row.Decimals is { } decimals && decimals != item.Scale && decimals != scale)
        {
            Differ(Aspects.Scale, $"{decimals}", $"{scale}");
        }

        if (row.IsSigned is { } sign && sign != item.IsSigned && sign != isSigned)
        {
            Differ(Aspects.Sign, SignWord(sign), SignWord(isSigned));
        }
    }

    private void CompareDigits(SeenNumber number)
    {
        var digits = size.Digits ?? (row.Format is { Kind: ItemKind.Binary } format ? DigitsOfBytes(format) : null);
        if (digits is { } stated && stated != number.Digits)
        {
            Differ(Aspects.Digits, $"{stated}", $"{number.Digits}");
        }
    }

    /// <summary>The digits of the greatest number in the bytes of a COMP-5 item.</summary>
    private int? DigitsOfBytes(ItemFormat format) =>
        (int)Math.Ceiling(((8 * size.Bytes) - (format.IsSigned ? 1 : 0)) * Math.Log10(2));

    private void CompareStorage(ItemFormat format, SeenNumber number)
    {
        if (format is { Kind: ItemKind.Zoned, IsSigned: true })
        {
            // One digit is both the first and the last.
            var sign = format.Sign ?? SignClause.Usual;
            var place = size.Bytes == 1 ? SignClause.Usual : sign;
            CompareWords(Aspects.Sign, $"{place}", number.SignPlace!);
        }
        else if (format.Kind == ItemKind.Packed && format.IsSignless != number.IsSignless)
        {
            Differ(Aspects.Sign, $"{format.Usage}", number.IsSignless ? "COMP-6" : "COMP-3");
        }
        else if (format is { Kind: ItemKind.Binary, IsNative: false })
        {
            CompareWords(Aspects.ByteOrder, "big", number.IsLittleEndian ? "little" : "big");
        }
    }

    private void CompareWords(string aspect, string manual, string code)
    {
        if (manual != code)
        {
            Differ(aspect, manual, code);
        }
    }

    /// <summary>A table says YYMMDD of the years of an era too.</summary>
    private void CompareDate()
    {
        if (DateWords.FormatIn(row) is { } stated && actual.Type.DateFormat is { } format)
        {
            var isSame = stated == format.TrimStart('g', 'G').Replace("ee", "yy", StringComparison.Ordinal);
            if (!isSame)
            {
                Differ(Aspects.Format, stated, format);
            }
        }
    }

    private void CompareFloat(FloatWords words)
    {
        var length = probed.Footprint.Length;
        if (words.Bytes is { } bytes && bytes != length)
        {
            Differ(Aspects.Mode, row.Mode.Text, $"{actual.Mode}, width: {length}");
        }

        var format = probed.FloatFormat;
        if (words.Format is not null)
        {
            CompareWords(Aspects.FloatFormat, words.Format, format);
            return;
        }

        log.Note(
            row.Line,
            $"{probed.Path} has 'float-format: {format}', which was not compared: its row says neither IBM nor IEEE",
            $"{probed.Path} の 'float-format: {format}' は照合していません。この行に IBM か IEEE かの記載がありません"
        );
    }
}
