using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Copybooks;

internal enum PictureCategory
{
    /// <summary>X and A, with or without inserted characters.</summary>
    Text,

    /// <summary>G.</summary>
    Dbcs,

    /// <summary>N, which is UTF-16 for some compilers and the host's kanji for others.</summary>
    National,

    /// <summary>U.</summary>
    Utf8,
    Number,
    EditedNumber,

    /// <summary>A mantissa and an exponent in characters, as in +9.99E+99.</summary>
    ExternalFloat,
}

/// <summary>A COBOL picture, such as X(10), S9(7)V99 or ZZ,ZZ9.99-.</summary>
internal sealed partial class Picture
{
    public const int MaxDigits = 38;

    private const int MaxPositions = 1024 * 1024;

    private Picture(string text, List<Run> runs, PictureCategory category)
    {
        Text = text;
        Category = category;
        Symbols = string.Concat(runs.Select(run => run.Count == 1 ? $"{run.Symbol}" : $"{run.Symbol}({run.Count})"));
        Positions = runs.Where(run => run.Symbol is not ('S' or 'V' or 'P')).Sum(run => run.Count);
        Digits = Count(runs, '9');
        IsSigned = runs[0].Symbol == 'S';
        HasPoint = category == PictureCategory.Number && Count(runs, '.') > 0;
        Scale = category == PictureCategory.Number ? ScaleOf(runs) : 0;
    }

    /// <summary>As it is written, in upper case.</summary>
    public string Text { get; }

    /// <summary>The one spelling of all pictures with the same symbols, however their repeats are written.</summary>
    public string Symbols { get; }

    public PictureCategory Category { get; }

    /// <summary>The characters that it takes when it is displayed.</summary>
    public int Positions { get; }

    /// <summary>For a number, its stored digits.</summary>
    public int Digits { get; }

    /// <summary>For a number, its decimals. A negative scale stands for zeros that are not stored.</summary>
    public int Scale { get; }

    /// <summary>Whether it begins with S.</summary>
    public bool IsSigned { get; }

    /// <summary>Whether it has both S and a stored point, as S9(3).99 has.</summary>
    public bool HasPoint { get; }

    /// <summary>Null if the text is no picture.</summary>
    public static Picture? Parse(string text)
    {
        var upper = text.ToUpperInvariant();
        if (RunsOf(upper) is not { Count: > 0 } runs || CategoryOf(runs) is not { } category)
        {
            return null;
        }

        return new Picture(upper, runs, category);
    }

    public override string ToString() => Text;

    private static int Count(IEnumerable<Run> runs, char symbol) =>
        runs.Where(run => run.Symbol == symbol).Sum(run => run.Count);

    private static List<Run>? RunsOf(string text)
    {
        List<Run> runs = [];
        var total = 0;
        foreach (Match match in SymbolWithCount().Matches(text))
        {
            var repeats = match.Groups["count"];
            var count = repeats.Success ? int.Parse(repeats.Value, CultureInfo.InvariantCulture) : 1;
            total += count;
            if (count == 0 || total > MaxPositions)
            {
                return null;
            }

            // Shift_JIS has the yen sign at the backslash's code.
            var symbol = match.Value[0] is '\\' or '￥' ? '¥' : match.Value[0];
            if (runs is [.., var last] && last.Symbol == symbol)
            {
                runs[^1] = last with { Count = last.Count + count };
            }
            else
            {
                runs.Add(new Run(symbol, count));
            }
        }

        return runs;
    }

    private static PictureCategory? CategoryOf(List<Run> runs)
    {
        var shape = new StringBuilder();
        runs.ForEach(run => shape.Append(run.Symbol, Math.Min(run.Count, 2)));
        var symbols = shape.ToString();
        if (Number().IsMatch(symbols))
        {
            return Count(runs, '9') + Count(runs, 'P') <= MaxDigits ? PictureCategory.Number : null;
        }

        return symbols switch
        {
            _ when IsMadeOf("XA", "9B0/") => PictureCategory.Text,
            _ when IsMadeOf("G", "B") => PictureCategory.Dbcs,
            _ when IsMadeOf("N", "B0/") => PictureCategory.National,
            _ when IsMadeOf("U", "") => PictureCategory.Utf8,
            _ when ExternalFloat().IsMatch(symbols) => PictureCategory.ExternalFloat,
            _ when EditedNumber().IsMatch(symbols) && !symbols.All("9VP".Contains) => PictureCategory.EditedNumber,
            _ => null,
        };

        bool IsMadeOf(string needed, string allowed) =>
            symbols.Any(needed.Contains) && symbols.All((needed + allowed).Contains);
    }

    private static int ScaleOf(List<Run> runs)
    {
        var unstored = Count(runs, 'P');
        if (unstored == 0)
        {
            return Count(runs.SkipWhile(run => run.Symbol is not ('V' or '.')), '9');
        }

        var isFraction = runs.First(run => run.Symbol is 'P' or '9').Symbol == 'P';
        return isFraction ? unstored + Count(runs, '9') : -unstored;
    }

    [GeneratedRegex(@".(?:\((?<count>[0-9]{1,9})\))?", RegexOptions.Singleline)]
    private static partial Regex SymbolWithCount();

    [GeneratedRegex(@"^(S?(9+(V9*)?|V9+|9+P+V?|V?P+9+)|S9+\.9+)\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[+-]9*[.,V]9*E[+-]99\z")]
    private static partial Regex ExternalFloat();

    [GeneratedRegex(@"^(?=.*[9Z*+$¥£€-])[9Z*+.,B0/VP$¥£€-]+(CR|DB)?\z")]
    private static partial Regex EditedNumber();

    private readonly record struct Run(char Symbol, int Count);
}
