using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>
/// The characters that a Japanese keyboard or a word processor types in place of YAML's punctuation. To YAML they are
/// ordinary text, and a label may hold them, so they are blamed only where there is an error anyway.
/// </summary>
internal static class LookAlikes
{
    public const string Commas = "、，､";
    public const string Spaces = "\u3000\u00A0";
    public const string Quotes = "“”„‟＂‘’‚‛＇";

    private const string DoubleQuotes = "“”„‟＂";

    // From ！ to ～, the full-width forms follow the order of ASCII.
    private const int FullWidthOffset = '！' - '!';

    /// <summary>The ASCII character that was meant, or null if this is no look-alike.</summary>
    public static char? Meant(char typed) =>
        typed switch
        {
            _ when Commas.Contains(typed) => ',',
            _ when Spaces.Contains(typed) => ' ',
            _ when Quotes.Contains(typed) => DoubleQuotes.Contains(typed) ? '"' : '\'',
            '−' or '–' or '—' or 'ー' or '・' => '-',
            >= '！' and <= '～' when !char.IsLetter(typed) => (char)(typed - FullWidthOffset),
            _ => null,
        };

    /// <summary>Says what to type in place of a look-alike.</summary>
    public static Message Replace(char typed) =>
        Meant(typed) switch
        {
            ',' => new Message(
                $"'{typed}' stands where a comma belongs. Write a half-width ',' and a space.",
                $"区切りのコンマの代わりに '{typed}' が使われています。半角の ',' と半角スペースにしてください。"
            ),
            ':' => new Message(
                $"'{typed}' stands where a colon belongs. Write a half-width ':' and a space.",
                $"コロンが全角の '{typed}' になっています。半角の ':' と半角スペースにしてください。"
            ),
            ' ' when typed == '\u3000' => new Message(
                "a full-width space (U+3000) stands where an ordinary one belongs. Use a half-width space.",
                "全角スペース（U+3000）が使われています。半角スペースにしてください。"
            ),
            ' ' => new Message(
                "a no-break space (U+00A0), as copied from a web page, stands where an ordinary one belongs. Type the space again.",
                "ノーブレークスペース（U+00A0。Web ページからのコピーで入ることがあります）が使われています。半角スペースを入力し直してください。"
            ),
            '"' or '\'' => new Message(
                $"{typed} is a curly or full-width quote, which does not count as a quote. Use a straight one ({Meant(typed)}) at both ends.",
                $"{typed} は全角の引用符のため、引用符とはみなされません。両端とも半角の {Meant(typed)} にしてください。"
            ),
            var meant => new Message(
                $"'{typed}' stands where '{meant}' belongs. Write the half-width '{meant}'.",
                $"'{meant}' の代わりに '{typed}' が使われています。半角の '{meant}' にしてください。"
            ),
        };

    /// <summary>The look-alike that made a key part of the value before it, as in <c>label: 書名、at：8</c>.</summary>
    public static char? BeforeKey(string value, string key) =>
        Regex.Match(value, $@"([{Commas}{Spaces}]) *{Regex.Escape(key)}[:：]") is { Success: true } match
            ? match.Value[0]
            : null;

    /// <summary>Puts the cause into an error about a key or a value, if that has a look-alike.</summary>
    public static SpecDiagnostic Explain(SpecDiagnostic error, string yaml)
    {
        var (kind, span) = (error.Descriptor, error.Span);
        if (kind == Catalog.BadYaml || span.Start + Math.Max(span.Length, 1) > yaml.Length)
        {
            return error;
        }

        // An expression or an order is reported where it stops parsing.
        if (span.Length == 0)
        {
            var isParseError = kind == Catalog.RuleSyntax || kind == Catalog.BadOrder;
            var typed = yaml.Skip(span.Start).FirstOrDefault(character => character != ' ');
            return isParseError && Meant(typed) is not null ? error with { Message = Replace(typed) } : error;
        }

        // What stands in real quotes was meant as it is.
        var text = yaml.Substring(span.Start, span.Length);
        if (text[0] is '"' or '\'' || !IsAboutSpelling(error))
        {
            return error;
        }

        if (text is [var first, _, .., var last] && Quotes.Contains(first) && Quotes.Contains(last))
        {
            return error with { Message = InCurlyQuotes(text) };
        }

        var found = Regex.Match(text, PatternFor(error));
        return found.Success
            ? error with
            {
                Message = error.Message.Then(Replace(found.Value[0]).AsSentence()),
            }
            : error;
    }

    private static bool IsAboutSpelling(SpecDiagnostic error) =>
        error.Descriptor == Catalog.UnknownVersion
        || error.Descriptor == Catalog.UnknownKey
        || error.Descriptor == Catalog.BadValue
        || error.Descriptor == Catalog.BadName
        || error.Descriptor == Catalog.ValueDoesNotFit
        || error.Descriptor == Catalog.UnknownName
        || error.Descriptor == Catalog.BadImport
        || error.Descriptor == Catalog.BadTag;

    /// <summary>A default or a code may well have Japanese punctuation, but hardly a space at one end.</summary>
    private static string PatternFor(SpecDiagnostic error) =>
        error.Descriptor == Catalog.ValueDoesNotFit
            ? $@"^[{Spaces}](?=.)|(?<=.)[{Spaces}]\z"
            : $@"^[｛［{Quotes}]|[{Commas}{Spaces}]|[｝］{Quotes}]\z";

    private static Message InCurlyQuotes(string text)
    {
        var quote = Meant(text[0]);
        var straight = $"{quote}{text[1..^1]}{quote}";
        return new Message(
            $"{text} is in curly quotes, which become part of the value. Write {straight} with straight quotes.",
            $"{text} は全角の引用符で囲まれているため、引用符も値の一部になります。半角の引用符で {straight} と書いてください。"
        );
    }
}
