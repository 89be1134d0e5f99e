using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Audit;

/// <summary>
/// Takes values to try from the text of rules. A probe can show that a rule lets a manual's values pass, but not which others
/// it does, and those that it spells out are the likely ones.
/// </summary>
internal static partial class RuleSamples
{
    /// <summary>Each number and text, and each alternative of a pattern in its plainest form.</summary>
    public static IEnumerable<string> Of(IEnumerable<RuleLayout> rules) =>
        rules
            .SelectMany(rule => Literal().Matches(rule.Check))
            .SelectMany(SamplesOf)
            .Where(text => text.Length > 0)
            .Distinct();

    private static IEnumerable<string> SamplesOf(Match literal) =>
        literal.Groups["text"] is { Success: true } text
            ? text.Value.Split('|', '(', ')').SelectMany(Expand).Prepend(text.Value)
            : [literal.Value];

    /// <summary>Drops what is optional, and takes each character of one class in turn, with the first of every other.</summary>
    private static IEnumerable<string> Expand(string alternative)
    {
        var pattern = Optional().Replace(alternative, "").Trim(' ', '\n', '^', '$');
        var classes = CharacterClass().Matches(pattern);
        return classes
            .SelectMany(varied => varied.Groups[1].Value.Select(character => Choose(varied, character)))
            .DefaultIfEmpty(pattern);

        string Choose(Match varied, char character) =>
            CharacterClass()
                .Replace(pattern, each => each.Index == varied.Index ? $"{character}" : each.Groups[1].Value[..1]);
    }

    [GeneratedRegex("\"(?<text>[^\"]*)\"|-?[0-9]+(\\.[0-9]+)?")]
    private static partial Regex Literal();

    [GeneratedRegex(@"(\[[^\]]*\]|.)[?*]")]
    private static partial Regex Optional();

    [GeneratedRegex(@"\[([^\]]+)\]")]
    private static partial Regex CharacterClass();
}
