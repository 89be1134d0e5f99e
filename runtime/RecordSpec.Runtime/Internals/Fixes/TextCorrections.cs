using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RecordSpec.Internals;

/// <summary>The corrections that a fix can name under <c>apply</c>. Each leaves alone what it does not recognise.</summary>
internal static partial class TextCorrections
{
    private const string Stroked = "øØłŁđĐħĦ";
    private const string Unstroked = "oOlLdDhH";

    private static readonly int[] RomanValues = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000];

    // The first of a run of enclosed characters, and what each of the run encloses.
    private static readonly (char First, string Inside)[] Enclosed =
    [
        ('\u24B6', "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
        ('\u3220', "一二三四五六七八九十月火水木金土日株有社名特財祝労代呼学監企資協祭休自至"),
        ('\u3280', "一二三四五六七八九十月火水木金土日株有社名特財祝労秘男女適優印注項休写正上中下左右医宗学監企資協夜"),
        ('\u32D0', "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲ"),
    ];

    public static string Apply(string name, string text) => name switch
    {
        "western-year" => WesternYear(text),
        "minutes" => Minutes(text),
        "arabic-numerals" => RomanNumeral().Replace(text, match => Arabic(match.Value)),
        "no-accents" => WithoutAccents(text),
        "brackets" => string.Concat(text.Select(Bracketed)),
        "upper-case" => text.ToUpperInvariant(),
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "The generator admits only the corrections above."),
    };

    private static string WesternYear(string text)
    {
        if (EraYear().Match(KanaWidth.Narrow(text)) is not { Success: true } match)
        {
            return text;
        }

        var name = match.Groups["era"].Value.ToUpperInvariant();
        var era = Math.Max("MTSHR".IndexOf(name[0]), Array.FindIndex(JapaneseEras.Names, full => full[0] == name[0])) + 1;
        var year = JapaneseEras.WesternYear(era, match.Groups["year"].Value == "元" ? 1 : Number(match, "year"));
        return year == 0 ? text : year.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Two numbers around a colon are minutes and seconds; three are hours, minutes and seconds.</summary>
    private static string Minutes(string text) => RunningTime().Match(KanaWidth.Narrow(text).Trim()) is { Success: true, Length: > 0 } match
        ? ((Number(match, "h") * 60) + Number(match, "m") + ((Number(match, "s") + 59) / 60)).ToString(CultureInfo.InvariantCulture)
        : text;

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static string Arabic(string numeral)
    {
        int[] values = [.. numeral.Select(character => RomanValues[character & 0xF])];
        return values.Select((value, index) => index + 1 < values.Length && value < values[index + 1] ? -value : value).Sum().ToString(CultureInfo.InvariantCulture);
    }

    private static string WithoutAccents(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            var letter = Stroked.IndexOf(character) is >= 0 and var stroked ? Unstroked[stroked] : character;
            while (letter > '\u007F' && Composition.TryDecompose(letter, out var under, out _))
            {
                letter = under;
            }

            if (character is not (>= '\u0300' and <= '\u036F') || plain.Length == 0 || !char.IsAsciiLetter(plain[^1]))
            {
                plain.Append(char.IsAsciiLetter(letter) ? letter : character);
            }
        }

        return plain.ToString();
    }

    private static string Bracketed(char character) =>
        character is >= '①' and <= '⒇' ? $"({((character - '①') % 20) + 1})"
        : Array.Find(Enclosed, run => character >= run.First && character < run.First + run.Inside.Length) is { Inside: { } inside } found
        ? $"({inside[character - found.First]})"
        : character.ToString();

    [GeneratedRegex(@"^\s*(?<era>明治?|大正?|昭和?|平成?|令和?|[MTSHRmtshr])[.\s]*(?<year>元|[0-9]{1,2})\s*年?\s*$")]
    private static partial Regex EraYear();

    [GeneratedRegex(@"^(((?<h>[0-9]{1,2}):)?(?<m>[0-9]{1,4}):(?<s>[0-5][0-9])|((?<h>[0-9]{1,2})時間)? ?((?<m>[0-9]{1,4}) ?(分|min\.?))? ?((?<s>[0-9]{1,4}) ?(秒|sec\.?))?)$")]
    private static partial Regex RunningTime();

    [GeneratedRegex(@"[\u2160-\u217F]+")]
    private static partial Regex RomanNumeral();
}
