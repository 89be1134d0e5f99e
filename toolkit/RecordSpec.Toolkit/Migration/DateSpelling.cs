using System.Globalization;
using System.Text;

namespace RecordSpec.Toolkit.Migration;

/// <summary>The characters that a date field stores for a date, which are what a number or a text holds in its place.</summary>
internal sealed class DateSpelling
{
    private const string Separators = "-/.:T ";
    private const string EraInitials = "MTSHR";
    private const char EraInitial = 'g';
    private const int Century = 100;
    private const int FirstCentury = 1900;

    private readonly FieldType type;
    private readonly int fixedEra;

    // The runs of one character in the format, such as yyyy, a separator or a literal zero.
    private readonly List<(char Letter, int Length)> tokens = [];

    public DateSpelling(FormatField date)
    {
        type = date.Field.Type;
        Format = type.DateFormat!;
        BareFormat = string.Concat(Format.Where(letter => !Separators.Contains(letter)));
        fixedEra = Format.Contains('e') && !StoresEra ? FixedEra.Of(date) : 0;
        foreach (var letter in Format)
        {
            if (tokens is [.., var last] && last.Letter == letter)
            {
                tokens[^1] = (letter, last.Length + 1);
            }
            else
            {
                tokens.Add((letter, 1));
            }
        }
    }

    public string Format { get; }

    /// <summary>The format without its separators.</summary>
    public string BareFormat { get; }

    public ValueKind Kind => type.Kind;

    /// <summary>How many digits a number needs for every date. Literal zeros at the start need none.</summary>
    public int DigitsNeeded => BareFormat.TrimStart('0').Length;

    public bool HasEraInitial => Format.Contains(EraInitial);

    public bool HasFullYear => Format.Contains("yyyy", StringComparison.Ordinal);

    /// <summary>Whether no date is stored as zeros. In a binary number those are NULs.</summary>
    public bool HasZerosForNone =>
        type is { Blank: FillForm.Zeros } or { Blank: FillForm.Nuls, Storage: FieldStorage.Binary };

    /// <summary>No date, in a field that <see cref="HasZerosForNone"/>.</summary>
    public string Zeros => string.Concat(Format.Select(letter => Separators.Contains(letter) ? letter : '0'));

    private bool StoresEra => Format.AsSpan().ContainsAny(EraInitial, 'G');

    /// <summary>Whether a text has zeros, and nothing else but separators.</summary>
    public static bool IsZeros(string text) => text.Contains('0') && !text.AsSpan().ContainsAnyExcept($"0{Separators}");

    /// <summary>Null if the date's era is not known.</summary>
    public string? Spell(DateTime date, bool withSeparators)
    {
        var era = StoresEra ? JapaneseEras.Of(Kind == ValueKind.YearMonth ? EndOfMonth(date) : date) : fixedEra;
        if (era == 0 && Format.Contains('e'))
        {
            return null;
        }

        var text = new StringBuilder();
        foreach (var (letter, length) in tokens)
        {
            if (Separators.Contains(letter))
            {
                text.Append(letter, withSeparators ? length : 0);
            }
            else if (letter == EraInitial)
            {
                text.Append(EraInitials[era - 1]);
            }
            else
            {
                var digits = PartOf(date, letter, era).ToString(CultureInfo.InvariantCulture);
                text.Append(digits.PadLeft(length, '0')[^length..]);
            }
        }

        return text.ToString();
    }

    /// <summary>
    /// The date that is stored as these characters, whichever separators stand between its parts. Null if there is none, or
    /// if the field would store it as others, as it would a day outside its era.
    /// </summary>
    public DateTime? Parse(ReadOnlySpan<char> text)
    {
        Dictionary<char, int> parts = [];
        var bare = new StringBuilder();
        foreach (var (letter, length) in tokens.Where(token => !Separators.Contains(token.Letter)))
        {
            // Taisho's initial is the letter that also stands before a time.
            var isAtInitial = letter == EraInitial && text.StartsWith('T');
            if (bare.Length > 0 && !isAtInitial && text is [var first, .. var rest] && Separators.Contains(first))
            {
                text = rest.TrimStart(' ');
            }

            if (text.Length < length || ReadPart(letter, text[..length]) is not { } part)
            {
                return null;
            }

            parts[letter == EraInitial ? 'G' : letter] = part;
            bare.Append(text[..length]);
            text = text[length..];
        }

        var date = text.IsEmpty ? DateOf(parts) : null;
        return date is { } found && bare.Equals(Spell(found, withSeparators: false)) ? date : null;
    }

    /// <summary>A month in which the era changed goes by the new one.</summary>
    private static DateTime EndOfMonth(DateTime date) =>
        new(date.Year, date.Month, DateTime.DaysInMonth(date.Year, date.Month));

    private static int PartOf(DateTime date, char letter, int era) =>
        letter switch
        {
            'y' => date.Year,
            'C' => (date.Year - FirstCentury) / Century,
            'e' => date.Year + 1 - JapaneseEras.WesternYear(era, year: 1),
            'G' => era,
            'M' => date.Month,
            'd' => date.Day,
            'D' => date.DayOfYear,
            'H' => date.Hour,
            'm' => date.Minute,
            's' => date.Second,
            _ => 0,
        };

    private static int? ReadPart(char letter, ReadOnlySpan<char> text)
    {
        if (letter == EraInitial)
        {
            return EraInitials.IndexOf(text[0]) + 1;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var part) ? part : null;
    }

    /// <summary>A part that is too great runs over into the next, so that the date is spelled otherwise.</summary>
    private DateTime? DateOf(Dictionary<char, int> parts)
    {
        var year = YearOf(parts);
        var month = parts.GetValueOrDefault('M', 1);
        if (year is < 1 or > 9999 || month is < 1 or > 12)
        {
            return null;
        }

        var day = parts.GetValueOrDefault('D', parts.GetValueOrDefault('d', 1));
        var time = new TimeSpan(
            day - 1,
            parts.GetValueOrDefault('H'),
            parts.GetValueOrDefault('m'),
            parts.GetValueOrDefault('s')
        );
        var ticks = new DateTime(year, month, 1).Ticks + time.Ticks;
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? new DateTime(ticks) : null;
    }

    private int YearOf(Dictionary<char, int> parts)
    {
        if (parts.TryGetValue('e', out var yearOfEra))
        {
            return JapaneseEras.WesternYear(parts.GetValueOrDefault('G', fixedEra), yearOfEra);
        }

        if (!parts.TryGetValue('y', out var year))
        {
            return IsoDates.LeapYear;
        }

        if (parts.TryGetValue('C', out var century))
        {
            return FirstCentury + (century * Century) + year;
        }

        return HasFullYear ? year : type.FirstYear + ((year + Century - (type.FirstYear % Century)) % Century);
    }
}
