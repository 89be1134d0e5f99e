using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Reads the pairs of a REPLACING phrase or a REPLACE statement, up to its period.</summary>
internal static class ReplacingParser
{
    public static List<Replacement> Read(TokenReader reader)
    {
        List<Replacement> replacements = [];
        do
        {
            replacements.Add(ReadPair(reader));
        } while (!reader.IsAtPeriod);
        return replacements;
    }

    private static Replacement ReadPair(TokenReader reader)
    {
        var part = ReadPart(reader);
        var place = reader.Place;
        var old = ReadText(reader);
        reader.Require("BY");
        var replacement = new Replacement(old, ReadText(reader), part);
        if (old.Count == 0 || (part != WordPart.Whole && old.Count > 1))
        {
            throw place.Error(
                "the text to replace must not be empty, and after LEADING or TRAILING it is part of one word. Correct it.",
                "置き換える対象は空にできません。LEADING と TRAILING の後には、1つの語の一部を書いてください。"
            );
        }

        return replacement;
    }

    private static WordPart ReadPart(TokenReader reader)
    {
        if (reader.Take("LEADING"))
        {
            return WordPart.Leading;
        }

        return reader.Take("TRAILING") ? WordPart.Trailing : WordPart.Whole;
    }

    private static List<Token> ReadText(TokenReader reader)
    {
        if (reader.IsAtPeriod)
        {
            throw reader.Unexpected("a word, or text between == and ==", "語、または == で囲んだ文字列");
        }

        if (reader.Peek().Kind != TokenKind.PseudoTextMark)
        {
            return reader.NextTokens();
        }

        reader.Next();
        List<Token> tokens = [];
        while (reader.Peek().Kind != TokenKind.PseudoTextMark)
        {
            tokens.Add(reader.IsAtEnd ? throw reader.Unexpected("==", "==") : reader.NextToken());
        }

        reader.Next();
        return tokens;
    }
}
