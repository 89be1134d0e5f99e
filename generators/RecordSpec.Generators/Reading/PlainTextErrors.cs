using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>Finds why a key or a value without quotes has taken in punctuation. Each method is given its start and its text.</summary>
internal sealed class PlainTextErrors(ScannedText source)
{
    // What a line that should be 'key: value' has in place of ': '.
    private static readonly Regex BadColon = new($@"^[\w-]+ *(?<at>：|:[{LookAlikes.Spaces}]|:(?=\S|\z))");

    // What stands between a value and a key that has become part of it.
    private static readonly Regex SwallowedKey = new(
        $@"(?:(?<at>[{LookAlikes.Commas}｝］])\s*|(?<at>\s))[\w-]+\z",
        RegexOptions.RightToLeft
    );

    /// <summary>The first key of a line may have taken in the dash or the bracket before it.</summary>
    public SpecDiagnostic? CheckKey(int start, string key)
    {
        var first = LookAlikes.Meant(key[0]);
        if (first is '{' or '[' || (first is '-' && key.Any(char.IsWhiteSpace)))
        {
            return source.Replace(start);
        }

        var lacksSpace = key is ['-', '{' or '[' or (>= 'a' and <= 'z'), ..];
        return lacksSpace ? source.Error(start + 1, SyntaxErrors.NoSpaceAfter('-')) : null;
    }

    public SpecDiagnostic? WrongColon(int start, string plain)
    {
        if (BadColon.Match(plain).Groups["at"] is not { Success: true } colon)
        {
            return null;
        }

        var last = start + colon.Index + colon.Length - 1;
        return source.At(last) == ':' ? source.Error(last, SyntaxErrors.NoSpaceAfter(':')) : source.Replace(last);
    }

    /// <summary>For a value that ends at <c>: </c>.</summary>
    public SpecDiagnostic ColonInValue(int start, string value, bool isInBrackets)
    {
        var isInCurlyQuotes = value.Count(LookAlikes.Quotes.Contains) == 1 && LookAlikes.Quotes.Contains(value[0]);
        if (isInCurlyQuotes || LookAlikes.Meant(value[0]) is '{' or '[')
        {
            return source.Replace(start);
        }

        if (isInBrackets && SwallowedKey.Match(value).Groups["at"] is { Success: true } separator)
        {
            var position = start + separator.Index;
            var isSpace = char.IsWhiteSpace(source.At(position));
            return isSpace ? source.Error(position, SyntaxErrors.MissingComma) : source.Replace(position);
        }

        var line = source.RestOfLine(start).TrimEnd();
        if (!isInBrackets && line is [.., '}'] && !line.Contains('{'))
        {
            return source.Error(start + line.Length - 1, SyntaxErrors.NotOpened('}', '{'));
        }

        return source.Error(source.Text.IndexOf(':', start + value.Length), SyntaxErrors.ColonInValue);
    }

    /// <summary>For text within brackets that ends at an opening one.</summary>
    public SpecDiagnostic BracketInValue(int start, string plain)
    {
        var end = start + plain.Length;
        if (LookAlikes.Meant(plain[^1]) is ',' or ' ')
        {
            return source.Replace(end - 1);
        }

        var bracket = source.Text.IndexOfAny(['{', '['], end);
        return source.Error(bracket, SyntaxErrors.BracketInValue(source.At(bracket)));
    }
}
