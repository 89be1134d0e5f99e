namespace RecordSpec.Toolkit.Copybooks.Source;

internal enum TokenKind
{
    /// <summary>A keyword, a name, a number or a picture; or a bracket or a colon of one.</summary>
    Word,

    /// <summary>What stands between quotes, with doubled quotes made single.</summary>
    Literal,

    /// <summary>The period that ends an entry.</summary>
    Period,

    /// <summary>The <c>==</c> at either end of the text that REPLACING matches or inserts.</summary>
    PseudoTextMark,
}

/// <summary>A text word of COBOL: the unit that REPLACING matches.</summary>
internal sealed record Token(TokenKind Kind, string Text, SourcePlace Place)
{
    /// <summary>Whether no space stands before it, so that it is one word with the token before.</summary>
    public bool IsJoined { get; init; }

    /// <summary>The letters before a literal's quote, in upper case: X for hex, N or G for kanji.</summary>
    public string Prefix { get; init; } = "";

    public bool Is(params ReadOnlySpan<string> keywords)
    {
        foreach (var keyword in keywords)
        {
            if (Kind == TokenKind.Word && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    public bool Matches(Token other) =>
        Kind == TokenKind.Word ? other.Is(Text) : (Kind, Text, Prefix) == (other.Kind, other.Text, other.Prefix);

    public override string ToString() => Kind == TokenKind.Literal ? $"{Prefix}'{Text.Replace("'", "''")}'" : Text;
}
