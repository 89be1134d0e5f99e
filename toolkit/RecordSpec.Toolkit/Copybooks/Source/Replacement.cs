namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>How much of a word a replacement matches.</summary>
internal enum WordPart
{
    Whole,
    Leading,
    Trailing,
}

/// <summary>One pair of a REPLACING phrase or a REPLACE statement.</summary>
internal sealed record Replacement(IReadOnlyList<Token> Old, IReadOnlyList<Token> New, WordPart Part)
{
    /// <summary>The tokens, with the first replacement that matches made at each place. What was put in is not matched again.</summary>
    public static List<Token> Apply(IReadOnlyList<Replacement> replacements, IReadOnlyList<Token> tokens)
    {
        List<Token> result = [];
        var followsSpace = false;
        for (var index = 0; index < tokens.Count; )
        {
            var first = tokens[index];
            var match = replacements.FirstOrDefault(replacement => replacement.MatchesAt(tokens, index));
            var inserted = match?.Replace(first) ?? [first];
            index += match?.Old.Count ?? 1;

            // The space before a word that is replaced by nothing must still separate its neighbours.
            followsSpace |= !first.IsJoined;
            foreach (var (position, token) in inserted.Index())
            {
                var isJoined = position == 0 ? !followsSpace : token.IsJoined;
                result.Add(token with { Place = first.Place, IsJoined = isJoined });
            }

            followsSpace &= inserted.Count == 0;
            if (result.Count > CopybookLimits.Words)
            {
                throw CopybookLimits.TooManyWords(first.Place);
            }
        }

        return result;
    }

    private bool MatchesAt(IReadOnlyList<Token> tokens, int index)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var token = tokens[index];
        return Part switch
        {
            WordPart.Leading => token.Kind == TokenKind.Word && token.Text.StartsWith(Old[0].Text, AnyCase),
            WordPart.Trailing => token.Kind == TokenKind.Word && token.Text.EndsWith(Old[0].Text, AnyCase),
            _ => index + Old.Count <= tokens.Count
                && Old.Index().All(old => old.Item.Matches(tokens[index + old.Index])),
        };
    }

    private IReadOnlyList<Token> Replace(Token first)
    {
        var text = string.Concat(New);
        return Part switch
        {
            WordPart.Leading => [first with { Text = text + first.Text[Old[0].Text.Length..] }],
            WordPart.Trailing => [first with { Text = first.Text[..^Old[0].Text.Length] + text }],
            _ => New,
        };
    }
}
