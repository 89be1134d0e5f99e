using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>A comment of a copybook.</summary>
/// <param name="Line">Its line.</param>
/// <param name="Text">What it says, without its frame. Empty for a rule, or for an entry that was commented out.</param>
internal sealed partial record Comment(int Line, string Text)
{
    public static Comment Of(int line, string text)
    {
        var words = Spaces().Replace(Frame().Replace(text, ""), " ");
        return new Comment(line, Entry().IsMatch(words) || !words.Any(char.IsLetterOrDigit) ? "" : words);
    }

    [GeneratedRegex(@"^[\s*>/=#+＊－＝-]+|[\s*/=#＊－＝-]+$", RegexOptions.NonBacktracking)]
    private static partial Regex Frame();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^[0-9]{1,2} \S+( (PIC|PICTURE|REDEFINES|OCCURS|VALUES?|COMP)\b|\.$)", RegexOptions.IgnoreCase)]
    private static partial Regex Entry();
}
