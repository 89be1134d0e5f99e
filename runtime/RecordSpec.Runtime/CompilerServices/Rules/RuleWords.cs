namespace RecordSpec.CompilerServices;

/// <summary>The constant texts that a rule looks for, any of which will do.</summary>
public sealed class RuleWords
{
    private readonly string[] words;

    // Whether any word begins with a character that has these low bits. Most characters are ruled out by one look.
    private readonly bool[] starts = new bool[0x400];

    public RuleWords(params string[] words)
    {
        this.words = words;
        foreach (var word in words)
        {
            starts[word[0] & 0x3FF] = true;
        }
    }

    public bool OccurIn(ReadOnlySpan<char> text)
    {
        var filter = starts.AsSpan(0, 0x400);
        for (var index = 0; index < text.Length; index++)
        {
            if (filter[text[index] & 0x3FF] && Begin(text[index..]))
            {
                return true;
            }
        }

        return false;
    }

    private bool Begin(ReadOnlySpan<char> text)
    {
        foreach (var word in words)
        {
            if (word[0] == text[0] && text.StartsWith(word))
            {
                return true;
            }
        }

        return false;
    }
}
