using System.Globalization;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>Reads the positions, widths and counts of a spec.</summary>
internal static class WholeNumbers
{
    /// <summary>Null, after a report at the key, if the text is no whole number within the range.</summary>
    public static int? Parse(string text, int min, int max, Section section, string key)
    {
        var digits = new string([.. text.Select(NarrowDigit)]);
        var parsed = decimal.TryParse(
            digits,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (parsed && number >= min && number <= max)
        {
            return (int)number;
        }

        if (parsed && number > max && max == Limits.RecordBytes)
        {
            section.Report(
                Catalog.OverLimit,
                key,
                new Message(
                    $"'{key}' is {text}, past the limit of 1 MiB ({max} bytes) for a record. Make it smaller.",
                    $"'{key}' が {text} で、レコードの上限の 1 MiB（{max}バイト）を超えています。小さくしてください。"
                )
            );
        }
        else
        {
            section.Report(
                Catalog.BadValue,
                key,
                new Message(
                    $"'{key}' is '{text}'. Give a whole number from {min} to {max}.",
                    $"'{key}' が '{text}' になっています。{min} から {max} までの整数を指定してください。"
                )
            );
        }

        return null;
    }

    // Digits pasted from a Japanese manual are often full-width.
    private static char NarrowDigit(char character) =>
        character is >= '０' and <= '９' ? (char)(character - '０' + '0') : character;
}
