using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using static RecordSpec.Toolkit.Manuals.SpecModes;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>One way to read the widths of a table. Tables differ in each of these, and seldom say so.</summary>
/// <param name="NIsKanji">Whether N stands for 日本語, and not for numeric.</param>
/// <param name="KanjiInBytes">Whether the width of a kanji field counts bytes, and not characters.</param>
/// <param name="PackedInDigits">Whether the width of a packed or binary field counts digits, and not bytes.</param>
/// <param name="DecimalsApart">Whether a number's decimals come on top of its width.</param>
internal sealed record Conventions(bool NIsKanji, bool KanjiInBytes, bool PackedInDigits, bool DecimalsApart)
{
    /// <summary>A shift code at each end of a kanji field.</summary>
    private const int ShiftCodeBytes = 2;

    private static readonly string[] NumberModes = [Number, Digits, Zoned, Date];

    public static bool IsN(LayoutRow row) =>
        row.Format is { } format ? format.Kind == ItemKind.National : row.Modes is [Number, .., Kanji];

    /// <summary>The size of a row that is no group.</summary>
    public RowSize SizeOf(LayoutRow row)
    {
        if (row.Format is { } format)
        {
            return IsN(row) && !NIsKanji ? new RowSize(format.Picture!.Positions, NumberModes) : SizeOf(row, format);
        }

        var width = row.Width!.Value;
        var modes = IsN(row) ? (NIsKanji ? [Kanji] : NumberModes) : row.Modes;
        if (row.CountsBytes)
        {
            return new RowSize(width, modes);
        }

        var digits = width + (DecimalsApart && !row.IncludesDecimals ? row.Decimals ?? 0 : 0);
        var countsDigits = row.Bytes is null ? PackedInDigits : row.Bytes != width;
        return modes switch
        {
            [Kanji] => new RowSize(KanjiInBytes ? width : KanjiBytes(row, width), modes),
            [Packed] when countsDigits => new RowSize((digits / 2) + 1, modes) { Digits = digits },
            [Binary] when countsDigits && NumberOf(digits) is { } binary => SizeOf(row, binary),
            [Packed or Binary or Float or Bytes] => new RowSize(row.Bytes ?? width, modes),
            [Number or Digits or Zoned, ..] => new RowSize(digits, modes),
            [Text, ..] when row.Bytes > width => new RowSize(row.Bytes.Value, modes),
            null or [Ank, _, Text, ..] when row.Bytes == 2 * width => new RowSize(2 * width, [Kanji, Text]),
            null or [Filler] => new RowSize(row.Bytes ?? width, modes),
            _ => new RowSize(width, modes),
        };
    }

    private static RowSize SizeOf(LayoutRow row, ItemFormat format)
    {
        var bytes = format.Kind switch
        {
            ItemKind.Dbcs or ItemKind.National => KanjiBytes(row, format.Picture!.Positions),
            ItemKind.Binary => BinaryBytes(row, format),
            _ => format.LengthIn(CobolDialect.Ibm),
        };
        return new RowSize(bytes, row.Modes) { Digits = format.Digits };
    }

    private static int KanjiBytes(LayoutRow row, int characters)
    {
        var enclosed = (2 * characters) + ShiftCodeBytes;
        return (row.Bytes ?? row.Width) == enclosed ? enclosed : 2 * characters;
    }

    /// <summary>Compilers differ, so a number of bytes that the row gives is taken if it holds the digits.</summary>
    private static int BinaryBytes(LayoutRow row, ItemFormat format)
    {
        var usual = format.LengthIn(CobolDialect.Ibm);
        var stated = row.Bytes ?? (row.CountsBytes || row.Width != format.Picture!.Digits ? row.Width : null);
        return stated >= format.SmallestBinaryLength() && stated < usual ? stated.Value : usual;
    }

    private static ItemFormat? NumberOf(int digits)
    {
        var format = new ItemFormat(Picture.Parse($"9({digits})"), Usage.Named("COMP"));
        return format.IsPossible ? format : null;
    }
}
