using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>What may stand in the text of a tagged record as a tag or as punctuation.</summary>
internal static class TagText
{
    public static bool IsTag(string text) => Regex.IsMatch(text, @"^[A-Za-z0-9_][A-Za-z0-9_-]{0,99}\z");

    /// <summary>Checks and gives the tags under a key, each of which may begin or end with <c>*</c>.</summary>
    public static EquatableArray<string> Patterns(Section section, string key)
    {
        var patterns = section.Scalars(key);
        foreach (var pattern in patterns.Where(pattern => !IsPattern(pattern.Text)))
        {
            section.Reporter.Report(
                Catalog.BadTag,
                pattern.Span,
                new Message(
                    $"'{pattern.Text}' fits no tag. Write a tag, which may begin or end with '*'.",
                    $"'{pattern.Text}' に一致するタグはありえません。タグを書いてください（先頭か末尾に '*' を付けられます）。"
                )
            );
        }

        return [.. patterns.Select(pattern => pattern.Text)];
    }

    /// <summary>Whether a text can stand in a line as punctuation. Reports it if not.</summary>
    public static bool CheckMark(YamlScalar mark, Reporter reporter)
    {
        var fits = mark.Text.Length > 0 && !mark.Text.Any(BreaksLine);
        if (!fits)
        {
            reporter.Report(
                Catalog.BadPunctuation,
                mark.Span,
                new Message(
                    "a mark cannot be empty or break the line. Give the characters that stand in the text, in quotes.",
                    "区切り記号を空にしたり、改行を含めたりはできません。データに現れる文字を、引用符で囲んで書いてください。"
                )
            );
        }

        return fits;
    }

    public static string? Mark(Section section, string key) =>
        section.Scalar(key) is { } mark && CheckMark(mark, section.Reporter) ? mark.Text : null;

    public static EquatableArray<string> Marks(Section section, string key) =>
        [.. section.Scalars(key).Where(mark => CheckMark(mark, section.Reporter)).Select(mark => mark.Text)];

    private static bool IsPattern(string text) => Regex.IsMatch(text, @"^(\*[A-Za-z0-9_-]*|[A-Za-z0-9_-]+\*?)\z");

    private static bool BreaksLine(char character) =>
        (char.IsControl(character) && character != '\t') || character is '\u2028' or '\u2029';
}
