using System.Text;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>Makes C# names from a manual's labels, each once within one scope.</summary>
/// <param name="refused">Has the names that are to be avoided.</param>
internal sealed partial class DraftNames(Refusals refused)
{
    private const int MaxLength = 60;

    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The number that each repeated name was last given, so that a thousand fillers do not each count from 2.</summary>
    private readonly Dictionary<string, int> lastNumbers = [];

    /// <summary>Latin words are run together in Pascal case, and Japanese is kept.</summary>
    /// <param name="label">The label.</param>
    /// <param name="prefix">What to put before a name that does not begin with a letter.</param>
    public static string Identifier(string label, string prefix)
    {
        var name = new StringBuilder();
        var isEnglish = Ascii.IsValid(label);
        foreach (var word in Word().Matches(new Phrase(label).Bare).Select(match => match.Value))
        {
            if (name.Length > 0 && !char.IsAscii(word[0]))
            {
                name.Append('_');
            }

            // Capitals in a Japanese label are an acronym. In an English one they are a style, as in CUSTOMER-NAME.
            var isAllCapitals = !word.Any(char.IsAsciiLetterLower);
            name.Append(char.ToUpperInvariant(word[0]));
            name.Append(isEnglish && isAllCapitals ? word[1..].ToLowerInvariant() : word[1..]);
        }

        if (name.Length == 0 || !char.IsLetter(name[0]))
        {
            name.Insert(0, prefix);
        }

        return name.ToString(0, Math.Min(name.Length, MaxLength));
    }

    /// <summary>The scope within a type, where its own name is taken.</summary>
    public DraftNames MembersOf(string type)
    {
        var members = new DraftNames(refused);
        members.used.Add(type);
        return members;
    }

    /// <summary>A name that is free in this scope.</summary>
    /// <param name="label">The label.</param>
    /// <param name="kind">A word for what is named, to add where the label alone makes no name that compiles.</param>
    /// <param name="qualifier">The label of what holds it, to put in front if its own is taken.</param>
    public string Declare(string label, string kind, string? qualifier = null)
    {
        var wanted = Identifier(label, kind);
        if (refused.HasName(wanted))
        {
            wanted += wanted == kind ? "Data" : kind;
        }

        if (used.Contains(wanted) && qualifier is not null)
        {
            wanted = Identifier($"{qualifier}-{label}", kind);
        }

        var name = wanted;
        for (
            var number = lastNumbers.GetValueOrDefault(wanted, 1) + 1;
            refused.HasName(name) || used.Contains(name);
            number++
        )
        {
            name = $"{wanted}_{number}";
            lastNumbers[wanted] = number;
        }

        used.Add(name);
        return name;
    }

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
