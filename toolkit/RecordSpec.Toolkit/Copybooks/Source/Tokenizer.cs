using System.Text;

namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>Cuts the lines of a copybook into tokens and comments.</summary>
internal sealed class Tokenizer
{
    private static readonly string[] LiteralPrefixes = ["X", "N", "G", "NX", "GX", "NC", "Z", "U", "UX", "H", "B"];

    private SourceLine line = null!;
    private int index;
    private bool isJoined;

    /// <summary>The literal that a line has left open, to be continued on the next.</summary>
    private OpenLiteral? open;

    private Tokenizer() { }

    public List<Token> Tokens { get; } = [];

    public List<Comment> Comments { get; } = [];

    /// <summary>What stopped the reading. The tokens before it may hold an earlier error.</summary>
    public CopybookException? Error { get; private set; }

    /// <summary>Whether the last line with code had more text past its margin.</summary>
    public bool IsEndCut { get; private set; }

    private ReadOnlySpan<char> Rest => line.Text.AsSpan(index);

    private SourcePlace Place => line.Start with { Column = line.Start.Column + index };

    public static Tokenizer Read(SourceFile file, SourceFormat format)
    {
        var tokenizer = new Tokenizer();
        try
        {
            for (var number = 1; number <= file.Lines.Count; number++)
            {
                tokenizer.Add(format.Read(file, number));
            }

            tokenizer.RequireClosedLiteral();
        }
        catch (CopybookException error)
        {
            tokenizer.Error = error;
        }

        return tokenizer;
    }

    private static bool IsQuote(char character) => character is '\'' or '"';

    /// <summary>A period, a comma or a semicolon separates only before a space. Elsewhere it is part of a picture or a number.</summary>
    private static bool BeginsWithSeparator(ReadOnlySpan<char> text) =>
        text is ['.' or ',' or ';', .. var after]
        && (after.IsEmpty || char.IsWhiteSpace(after[0]) || IsQuote(after[0]) || BeginsWithMark(after));

    private static bool BeginsWithMark(ReadOnlySpan<char> text) => text.StartsWith("==") || text.StartsWith("*>");

    private static bool EndsWord(ReadOnlySpan<char> text) =>
        text.IsEmpty
        || char.IsWhiteSpace(text[0])
        || IsQuote(text[0])
        || text[0] is '(' or ')' or ':'
        || text.StartsWith("==")
        || BeginsWithSeparator(text);

    private void Add(SourceLine next)
    {
        (line, index, isJoined) = (next, 0, false);
        if (line.Kind == LineKind.Comment)
        {
            Comments.Add(Comment.Of(line.Start.Line, line.Text));
            return;
        }

        if (Rest.IsWhiteSpace())
        {
            return;
        }

        IsEndCut = line.IsCut;
        index = line.Text.Length - Rest.TrimStart().Length;
        if (line.Kind == LineKind.Continuation || open is { IsHyphenated: true })
        {
            Continue();
        }

        RequireClosedLiteral(unlessAtEnd: true);
        while (!Rest.IsEmpty)
        {
            ReadToken();
        }
    }

    private void RequireClosedLiteral(bool unlessAtEnd = false)
    {
        if (open is not null && !(unlessAtEnd && Rest.IsEmpty))
        {
            throw open.Start.Place.Error(
                "this literal has no closing quote. Add it, or continue the literal with - in column 7 of the next line.",
                "この定数に閉じる引用符がありません。引用符を追加するか、次の行の7桁目に - を書いて継続してください。"
            );
        }
    }

    private void Continue()
    {
        if (open is not null && Rest[0] == open.Quote)
        {
            index++;
            ReadLiteralText();
        }
        else
        {
            isJoined = true;
        }
    }

    private void ReadToken()
    {
        if (Rest.StartsWith("*>"))
        {
            Comments.Add(Comment.Of(line.Start.Line, Rest.ToString()));
            index = line.Text.Length;
        }
        else if (Rest.StartsWith("=="))
        {
            Take(TokenKind.PseudoTextMark, 2);
            isJoined = false;
        }
        else if (Rest[0] == '.' && BeginsWithSeparator(Rest))
        {
            Take(TokenKind.Period, 1);
        }
        else if (char.IsWhiteSpace(Rest[0]) || BeginsWithSeparator(Rest))
        {
            index++;
            isJoined = false;
        }
        else
        {
            ReadWordOrLiteral();
        }
    }

    private void ReadWordOrLiteral()
    {
        var length = 0;
        while (!EndsWord(Rest[length..]))
        {
            length++;
        }

        var prefix = Rest[..length].ToString().ToUpperInvariant();
        var isQuoted = length < Rest.Length && IsQuote(Rest[length]);
        if (!isQuoted || (length > 0 && !LiteralPrefixes.Contains(prefix)))
        {
            Take(TokenKind.Word, Math.Max(length, 1));
            return;
        }

        var start = new Token(TokenKind.Literal, "", Place) { Prefix = prefix, IsJoined = isJoined };
        open = new OpenLiteral(start, Rest[length]);
        index += length + 1;
        ReadLiteralText();
    }

    private void ReadLiteralText()
    {
        var literal = open!;
        literal.IsHyphenated = false;
        while (Rest.IndexOf(literal.Quote) is >= 0 and var quote)
        {
            literal.Text.Append(Rest[..quote]);
            index += quote + 1;
            if (Rest.StartsWith(literal.Quote))
            {
                literal.Text.Append(literal.Quote);
                index++;
            }
            else if (Rest.TrimEnd() is "-")
            {
                literal.IsHyphenated = true;
                index = line.Text.Length;
                return;
            }
            else
            {
                Append(literal.Start with { Text = literal.Text.ToString() });
                open = null;
                return;
            }
        }

        literal.Text.Append(Rest).Append(' ', line.UnusedColumns);
        index = line.Text.Length;
    }

    private void Take(TokenKind kind, int length)
    {
        Append(new Token(kind, Rest[..length].ToString(), Place) { IsJoined = isJoined });
        index += length;
    }

    private void Append(Token token)
    {
        if (Tokens.Count == CopybookLimits.Words)
        {
            throw CopybookLimits.TooManyWords(token.Place);
        }

        Tokens.Add(token);
        isJoined = true;
    }

    private sealed record OpenLiteral(Token Start, char Quote)
    {
        public StringBuilder Text { get; } = new();

        /// <summary>Whether a quote and a hyphen end its line, which is how free format continues a literal.</summary>
        public bool IsHyphenated { get; set; }
    }
}
