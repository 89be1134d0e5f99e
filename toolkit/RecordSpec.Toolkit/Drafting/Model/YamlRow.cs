using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>A YAML mapping on one line, as in <c>{ name: Title, at: 1 }</c>. A key without a value is left out.</summary>
internal sealed partial class YamlRow
{
    private readonly List<string> entries = [];

    /// <summary>Each key with its value.</summary>
    public IReadOnlyList<string> Entries => entries;

    public bool IsEmpty => entries.Count == 0;

    /// <summary>The text, in quotes only if YAML needs them, and in those that need fewer escapes.</summary>
    public static string Scalar(string text)
    {
        if (PlainScalar().IsMatch(text))
        {
            return text;
        }

        var suitsSingleQuotes =
            text.Contains('"') && text.All(character => character is >= ' ' and <= '~' and not '\'');
        return suitsSingleQuotes ? $"'{text}'" : Quoted(text);
    }

    public void Add(string key, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            entries.Add($"{key}: {Scalar(text)}");
        }
    }

    public void Add(string key, long? number) => Add(key, number?.ToString(CultureInfo.InvariantCulture));

    public void Add(string key, YamlRow mapping) => entries.Add($"{key}: {mapping}");

    public void AddFlag(string key, bool isSet) => Add(key, isSet ? "true" : null);

    public void AddQuoted(string key, string? text)
    {
        if (text is not null)
        {
            entries.Add($"{key}: {Quoted(text)}");
        }
    }

    public void AddQuotedList(string key, IEnumerable<string?> texts)
    {
        var items = texts.Select(text => text is null ? "null" : Quoted(text));
        entries.Add($"{key}: [{string.Join(", ", items)}]");
    }

    public override string ToString() => $"{{ {string.Join(", ", entries)} }}";

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var character in text)
        {
            quoted.Append(Escape(character));
        }

        return quoted.Append('"').ToString();
    }

    private static string Escape(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            '\u2028' => @"\L",
            '\u2029' => @"\P",
            _ when char.IsControl(character) || character is '\uFEFF' or >= '\uFFFE' => $"\\u{(int)character:x4}",
            _ => character.ToString(),
        };

    [GeneratedRegex(@"^(?!(null|Null|NULL)$)(-(?=[0-9]))?[\p{L}\p{N}]([\p{L}\p{N}_.・/()（）¥ -]*[\p{L}\p{N})）.])?\z")]
    private static partial Regex PlainScalar();
}
