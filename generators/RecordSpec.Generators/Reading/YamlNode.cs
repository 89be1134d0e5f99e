using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>A YAML node with its place in the file.</summary>
internal abstract class YamlNode(SourceSpan span)
{
    public SourceSpan Span { get; } = span;
}

/// <summary>A single value. It is always text: <c>02</c> stays <c>02</c>, and <c>no</c> stays <c>no</c>.</summary>
internal sealed class YamlScalar(SourceSpan span, string text, bool quoted) : YamlNode(span)
{
    public string Text { get; } = text;

    public bool IsQuoted { get; } = quoted;

    /// <summary>Whether nothing at all stands after the key.</summary>
    public bool IsAbsent => Text.Length == 0 && !IsQuoted;

    /// <summary>The place of part of the text, or of all of it where folding or escapes have moved things.</summary>
    public SourceSpan Locate(int offset, int length)
    {
        var quote = IsQuoted ? 1 : 0;
        var isVerbatim = Span.Length == Text.Length + (2 * quote);
        return isVerbatim ? Span.Slice(offset + quote, length) : Span;
    }
}

internal sealed class YamlSequence(SourceSpan span, IReadOnlyList<YamlNode> items) : YamlNode(span)
{
    public IReadOnlyList<YamlNode> Items { get; } = items;
}

internal sealed class YamlMapping(SourceSpan span, IReadOnlyList<YamlEntry> entries) : YamlNode(span)
{
    public IReadOnlyList<YamlEntry> Entries { get; } = entries;

    public YamlNode? this[string key] => Find(key)?.Value;

    public YamlEntry? Find(string key)
    {
        for (var index = 0; index < Entries.Count; index++)
        {
            if (Entries[index].Key.Text == key)
            {
                return Entries[index];
            }
        }

        return null;
    }
}

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    /// <summary>A single value, or those of a list with commas between them.</summary>
    public string ValueText =>
        Value switch
        {
            YamlScalar scalar => scalar.Text,
            YamlMapping pairs => string.Join(", ", pairs.Entries.Select(pair => $"{pair.Key.Text}={pair.ValueText}")),
            YamlSequence list => string.Join(", ", list.Items.OfType<YamlScalar>().Select(item => item.Text)),
            _ => "",
        };
}
