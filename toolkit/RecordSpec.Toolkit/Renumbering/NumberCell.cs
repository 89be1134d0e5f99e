using System.Globalization;
using RecordSpec.Generators.Renumbering;

namespace RecordSpec.Toolkit.Renumbering;

/// <summary>A stated number in its line: with its quotes, the spaces before it, and a comma and spaces after it.</summary>
internal sealed class NumberCell
{
    public NumberCell(string yaml, StatedNumber number)
    {
        Number = number;
        var quote = yaml[number.Start - 1] is '"' or '\'' ? yaml[number.Start - 1].ToString() : "";
        var start = number.Start - quote.Length;
        var end = number.Start + number.Text.Length + quote.Length;
        var before = yaml.AsSpan(0, start).TrimEnd(' ');
        var after = yaml.AsSpan(end);
        var next = after is [',', ..] ? after[1..].TrimStart(' ') : [];

        // Spaces that indent a line, end one or come before a comment are not the cell's.
        SpacesBefore = before is [.., ':'] ? start - before.Length : 0;
        SpacesAfter = next is [] or ['#' or '\r' or '\n', ..] ? 0 : after.Length - next.Length - 1;
        Start = start - SpacesBefore;
        End = SpacesAfter > 0 ? end + 1 + SpacesAfter : end;
        OldText = yaml[start..end];
        NewText = number.New == number.Old ? OldText : quote + Spell(number.New, number.Text) + quote;
    }

    public StatedNumber Number { get; }

    public int Start { get; }

    public int End { get; }

    public string OldText { get; }

    public string NewText { get; }

    public int SpacesBefore { get; }

    /// <summary>The spaces between its comma and the next key.</summary>
    public int SpacesAfter { get; }

    /// <summary>What replaces the cell, with so many spaces added on each side, or taken away.</summary>
    public string Write(int moreBefore, int moreAfter)
    {
        var end = SpacesAfter > 0 ? "," + new string(' ', SpacesAfter + moreAfter) : "";
        return new string(' ', SpacesBefore + moreBefore) + NewText + end;
    }

    /// <summary>Leading zeros and full-width digits are kept.</summary>
    private static string Spell(long value, string like)
    {
        var digits = value.ToString(CultureInfo.InvariantCulture);
        if (like is ['0' or '０', _, ..])
        {
            digits = digits.PadLeft(like.Length, '0');
        }

        return char.IsAscii(like[0]) ? digits : string.Concat(digits.Select(digit => (char)(digit - '0' + '０')));
    }
}
