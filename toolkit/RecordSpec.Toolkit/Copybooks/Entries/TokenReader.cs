using System.Text;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Goes through tokens word by word. A word is all the tokens that no space separates, as in <c>S9(5)V99</c>.</summary>
internal sealed class TokenReader(List<Token> tokens)
{
    private int index;

    public bool IsAtEnd => index == tokens.Count;

    /// <summary>Whether the entry ends here, with its period or with the file.</summary>
    public bool IsAtPeriod => IsAtEnd || tokens[index].Kind == TokenKind.Period;

    /// <summary>The place of the next word, or of the last if there is none.</summary>
    public SourcePlace Place => tokens[Math.Min(index, tokens.Count - 1)].Place;

    /// <summary>The place of the token that was read last.</summary>
    public SourcePlace LastPlace => tokens[Math.Max(index - 1, 0)].Place;

    /// <summary>Whether the next word is the first of its line.</summary>
    public bool BeginsLine => Place.Line > LastPlace.Line;

    /// <summary>The next word, or one that is so many further on. Past the end it is a period.</summary>
    public Token Peek(int ahead = 0)
    {
        var position = index;
        var word = WordAt(ref position);
        for (var passed = 0; passed < ahead; passed++)
        {
            word = WordAt(ref position);
        }

        return word;
    }

    public Token Next() => WordAt(ref index);

    /// <summary>The next token alone.</summary>
    public Token NextToken() => IsAtEnd ? Next() : tokens[index++];

    /// <summary>The tokens of the next word, apart.</summary>
    public List<Token> NextTokens()
    {
        var start = index;
        Next();
        return tokens[start..index];
    }

    /// <summary>Passes the next word if it is one of these.</summary>
    public bool Take(params ReadOnlySpan<string> keywords)
    {
        var isThere = Peek().Is(keywords);
        if (isThere)
        {
            Next();
        }

        return isThere;
    }

    public void Require(params string[] keywords)
    {
        if (!Take(keywords))
        {
            throw Unexpected(string.Join(" or ", keywords), string.Join(" か ", keywords));
        }
    }

    /// <summary>Passes the period that ends an entry. The last entry of a file may lack it.</summary>
    public void EndEntry()
    {
        if (!IsAtPeriod)
        {
            throw Unexpected("a period", "ピリオド");
        }

        Next();
    }

    /// <summary>Makes replacements in all that has not been read.</summary>
    public void ReplaceInRest(IReadOnlyList<Replacement> replacements)
    {
        var end = tokens.FindIndex(index, token => token.Is("REPLACE"));
        var count = (end < 0 ? tokens.Count : end) - index;
        var replaced = Replacement.Apply(replacements, tokens.GetRange(index, count));
        tokens.RemoveRange(index, count);
        tokens.InsertRange(index, replaced);
    }

    public CopybookException Unexpected(string expected, string expectedInJapanese)
    {
        if (IsAtEnd)
        {
            return Place.Error(
                $"the copybook ends where {expected} should follow. Complete the entry.",
                $"{expectedInJapanese} が必要なところでコピー句が終わっています。記述を最後まで書いてください。"
            );
        }

        var found = Quote.Of(Peek().Text);
        return Place.Error(
            $"{found} stands where {expected} should. Correct the entry.",
            $"{expectedInJapanese} が必要なところに {found} があります。記述を直してください。"
        );
    }

    /// <summary>A literal is part of a word only as a tag, as in <c>'XX'-NAME</c>.</summary>
    private bool ContinuesWord(int position) =>
        position < tokens.Count && tokens[position] is { IsJoined: true, Kind: TokenKind.Word };

    private Token WordAt(ref int position)
    {
        if (position == tokens.Count)
        {
            return new Token(TokenKind.Period, ".", Place);
        }

        var first = tokens[position++];
        var isTag = first.Kind == TokenKind.Literal && ContinuesWord(position) && tokens[position].Text is ['-', ..];
        if (!(first.Kind == TokenKind.Word || isTag) || !ContinuesWord(position))
        {
            return first;
        }

        var text = new StringBuilder(first.ToString());
        while (ContinuesWord(position))
        {
            text.Append(tokens[position++].Text);
        }

        return new Token(TokenKind.Word, text.ToString(), first.Place);
    }
}
