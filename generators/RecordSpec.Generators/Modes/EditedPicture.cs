using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Modes;

/// <summary>The picture of a COBOL numeric-edited item, such as <c>ZZ,ZZ9.99-</c>.</summary>
/// <param name="Symbols">The picture with its repeats spelled out, and without P. Each symbol but V takes a byte.</param>
/// <param name="Digits">How many digits it shows.</param>
/// <param name="Scale">How many of them are decimals.</param>
internal sealed record EditedPicture(string Symbols, int Digits, int Scale)
{
    public const char Yen = '¥';

    private const string Currencies = "$¥£€";
    private const int MaxSymbols = 255;

    private static readonly Regex Repeat = new(@"([^()])\(([0-9]{1,3})\)");

    // Matches a skeleton: no insertions, L for the first symbol of a floating string, and Z for any digit that may be hidden.
    private static readonly Regex Order = new(
        @"^[+-]?\$?(L?(Z*9*([.V]9*)?|Z*[.V]Z+|Z*9*P+V?)|V?P+9+)\$?([+-]|CR|DB)?\z"
    );

    public int Length => Symbols.Count(symbol => symbol != 'V');

    public bool IsSigned => Symbols.Any(symbol => symbol is '+' or '-' or 'C' or 'D');

    public bool HasAsterisks => Symbols.Contains('*');

    /// <summary>Whether zero is shown as nothing but spaces.</summary>
    public bool HidesZero => !Symbols.Contains('9') && !HasAsterisks;

    /// <summary>How many of its last bytes are spaces unless the number is negative.</summary>
    public int TrailingSpaces
    {
        get
        {
            var endsInDigit = Symbols.Count(symbol => symbol == '-') > 1;
            var shown = WithoutCredit(Symbols).TrimEnd(endsInDigit ? ['B'] : ['B', '-']);
            return Symbols.Length - shown.Length;
        }
    }

    public char? Currency => Symbols.Where(Currencies.Contains).Cast<char?>().FirstOrDefault();

    /// <summary>Null if the text is no such picture. The error then says why, and what to do.</summary>
    public static EditedPicture? Parse(string text, bool decimalComma, out Message error)
    {
        // Copybooks in Shift_JIS have the yen sign at the backslash's code.
        var symbols = Expand(text.ToUpperInvariant().Replace('\\', Yen).Replace('￥', Yen));
        if (SymbolError(symbols) is { } symbolError)
        {
            error = symbolError;
            return null;
        }

        var skeleton = Skeleton(symbols, decimalComma ? ',' : '.');
        var digits = skeleton.Count(symbol => symbol is '9' or 'Z');
        if ((RepeatError(symbols, skeleton) ?? OrderError(skeleton, digits)) is { } orderError)
        {
            error = orderError;
            return null;
        }

        error = Message.None;
        return new EditedPicture(symbols.Replace("P", ""), digits, ScaleOf(skeleton, digits));
    }

    private static string Expand(string text) => Repeat.Replace(text, match =>
        {
            var count = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
            return count == 0 || text.Length > MaxSymbols ? match.Value : new string(match.Value[0], count);
        });

    private static string WithoutCredit(string symbols) =>
        symbols is [.., 'C', 'R'] or [.., 'D', 'B'] ? symbols[..^2] : symbols;

    private static Message? SymbolError(string symbols)
    {
        if (symbols.Length > MaxSymbols)
        {
            return new Message(
                $"it has more than {MaxSymbols} symbols. Shorten it",
                $"記号が{MaxSymbols}個を超えています。短くしてください"
            );
        }

        if (symbols.Contains('S'))
        {
            return new Message(
                "S is a sign that takes no byte of its own. Use 'mode: zoned' with 'signed: true', or write + or -",
                "S は桁を占めない符号です。'mode: zoned' と 'signed: true' を使うか、+ か - を書いてください"
            );
        }

        var unknown = WithoutCredit(symbols).Where(symbol => !("9Z*+-.,B0/VP" + Currencies).Contains(symbol)).ToList();
        return unknown.Count == 0
            ? null
            : new Message(
                $"'{unknown[0]}' cannot stand there. Use 9 Z * + - . , B 0 / V P, one of {Currencies}, a count as in 9(5), and CR or DB at the end",
                $"'{unknown[0]}' はその位置には書けません。使えるのは 9 Z * + - . , B 0 / V P、{Currencies} のいずれか、9(5) のような繰り返し、末尾の CR か DB です"
            );
    }

    private static string Skeleton(string symbols, char point)
    {
        var body = WithoutCredit(symbols);
        var kept = body.Where(symbol => symbol == point || !",.B0/".Contains(symbol))
            .Select(symbol => Currencies.Contains(symbol) ? '$' : symbol)
            .ToArray();
        var skeleton = new string(kept).Replace(point, '.').Replace('*', 'Z');
        foreach (var floating in "+-$".Where(symbol => kept.Count(other => other == symbol) > 1).Take(1))
        {
            var first = skeleton.IndexOf(floating);
            skeleton = $"{skeleton[..first]}L{skeleton[(first + 1)..].Replace(floating, 'Z')}";
        }

        return skeleton + symbols[body.Length..];
    }

    private static Message? RepeatError(string symbols, string skeleton)
    {
        if (symbols.Distinct().Count(symbol => symbol is '+' or '-' or 'C' or 'D') > 1)
        {
            return new Message("it has two kinds of sign. Keep one", "符号が2種類あります。1つにしてください");
        }

        if (symbols.Distinct().Count(Currencies.Contains) > 1)
        {
            return new Message("it has two currency signs. Keep one", "通貨記号が2種類あります。1つにしてください");
        }

        var floats = skeleton.Contains('L');
        var waysToHide = symbols.Distinct().Count(symbol => symbol is 'Z' or '*') + (floats ? 1 : 0);
        var repeatsFixedSymbol = "+-$".Any(symbol => skeleton.Count(other => other == symbol) > 1);
        return waysToHide > 1 || repeatsFixedSymbol
            ? new Message(
                "leading zeros can be replaced in only one way. Keep one of Z, * and a repeated sign or currency sign",
                "先頭の 0 の置き換え方は1通りしか指定できません。Z、*、符号や通貨記号の繰り返しのうち、1つだけにしてください"
            )
            : null;
    }

    private static Message? OrderError(string skeleton, int digits)
    {
        if (digits == 0)
        {
            return new Message("it has no digit. Add a 9", "数字の桁がありません。9 を加えてください");
        }

        if (skeleton.Count(symbol => symbol is '.' or 'V') > 1)
        {
            return new Message(
                "it has two decimal points. Remove one, or check 'decimal-point'",
                "小数点が2つあります。一方を削除するか、'decimal-point' を確認してください"
            );
        }

        return Order.IsMatch(skeleton)
            ? null
            : new Message(
                "its symbols are out of order. Put a sign first or last, and Z, * or a floating symbol before every 9",
                "記号の順序が正しくありません。符号は先頭か末尾に、Z、*、浮動する記号はすべての 9 より前に置いてください"
            );
    }

    private static int ScaleOf(string skeleton, int digits)
    {
        var places = skeleton.Count(symbol => symbol == 'P');
        if (places > 0)
        {
            var isFraction = skeleton.IndexOf('P') < skeleton.IndexOfAny(['9', 'Z']);
            return isFraction ? places + digits : -places;
        }

        return skeleton.SkipWhile(symbol => symbol is not ('.' or 'V')).Count(symbol => symbol is '9' or 'Z');
    }
}
