using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Reads bytes that a spec writes in hex, with or without spaces.</summary>
internal static class HexText
{
    /// <summary>The digits alone, in upper case. Null if there are none, or they are reported.</summary>
    public static string? Check(YamlScalar? scalar, Reporter reporter)
    {
        if (scalar is null)
        {
            return null;
        }

        var digits = scalar.Text.Replace(" ", "").ToUpperInvariant();
        if (digits.Length > 0 && digits.Length % 2 == 0 && digits.All(Uri.IsHexDigit))
        {
            return digits;
        }

        reporter.Report(
            Catalog.BadValue,
            scalar.Span,
            new Message(
                $"'{scalar.Text}' is not bytes in hex. Write two digits for each byte, as in \"01 FF\".",
                $"'{scalar.Text}' は16進数のバイト列ではありません。\"01 FF\" のように、1バイトを2桁で書いてください。"
            )
        );
        return null;
    }

    public static int ByteCount(string digits) => digits.Length / 2;

    /// <summary>So many bytes from a position that counts from 1.</summary>
    public static string Slice(string digits, int position, int count) =>
        digits.Substring(2 * (position - 1), 2 * count);
}
