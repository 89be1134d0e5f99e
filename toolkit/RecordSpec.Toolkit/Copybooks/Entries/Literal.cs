using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

internal enum LiteralKind
{
    Text,
    Number,
    Hex,
    Space,
    Zero,

    /// <summary>A character or a text that is repeated to fill the item, as with ALL and QUOTES.</summary>
    Repeated,

    /// <summary>The name of a constant at level 78.</summary>
    Constant,

    /// <summary>LOW-VALUES, HIGH-VALUES and all else that no value of a spec stands for.</summary>
    Other,
}

/// <summary>A value in a VALUE clause.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">The characters, the number or the hex digits.</param>
/// <param name="Source">As the copybook spells it.</param>
internal sealed partial record Literal(LiteralKind Kind, string Text, string Source)
{
    /// <summary>Reads the literal that comes next, or gives null if none does.</summary>
    public static Literal? Read(TokenReader reader)
    {
        if (reader.Take("ALL"))
        {
            var repeated = ReadOne(reader) ?? throw reader.Unexpected("a literal", "定数");
            var kind = repeated.Kind switch
            {
                LiteralKind.Text => LiteralKind.Repeated,
                LiteralKind.Space or LiteralKind.Zero => repeated.Kind,
                _ => LiteralKind.Other,
            };
            return new Literal(kind, repeated.Text, $"ALL {repeated}");
        }

        var literal = ReadOne(reader);
        while (literal is not null && reader.Take("&"))
        {
            var next = ReadOne(reader) ?? throw reader.Unexpected("a literal", "定数");
            var isText = literal.Kind == LiteralKind.Text && next.Kind == LiteralKind.Text;
            var kind = isText ? LiteralKind.Text : LiteralKind.Other;
            literal = new Literal(kind, literal.Text + next.Text, $"{literal} & {next}");
        }

        return literal;
    }

    public override string ToString() => Source;

    private static Literal? ReadOne(TokenReader reader)
    {
        var token = reader.Peek();
        var literal = token.Kind switch
        {
            TokenKind.Literal => Quoted(token),
            TokenKind.Word => Unquoted(token.Text),
            _ => null,
        };
        if (literal is not null)
        {
            reader.Next();
        }

        return literal;
    }

    private static Literal Quoted(Token token)
    {
        var kind = token.Prefix switch
        {
            "" or "N" or "G" or "NC" or "U" => LiteralKind.Text,
            "X" => LiteralKind.Hex,
            _ => LiteralKind.Other,
        };
        if (kind == LiteralKind.Hex && (token.Text.Length % 2 != 0 || !token.Text.All(char.IsAsciiHexDigit)))
        {
            throw token.Place.Error(
                $"{Quote.Of(token.Text)} is not whole bytes in hex. Write two digits from 0 to F for each.",
                $"{Quote.Of(token.Text)} は16進のバイト列ではありません。1バイトを 0～F の2桁で書いてください。"
            );
        }

        return new Literal(kind, token.Text, token.ToString());
    }

    private static Literal? Unquoted(string word) =>
        word.ToUpperInvariant() switch
        {
            "SPACE" or "SPACES" => new(LiteralKind.Space, "", word),
            "ZERO" or "ZEROS" or "ZEROES" => new(LiteralKind.Zero, "0", word),
            "QUOTE" or "QUOTES" => new(LiteralKind.Repeated, "\"", word),
            "LOW-VALUE" or "LOW-VALUES" or "HIGH-VALUE" or "HIGH-VALUES" => new(LiteralKind.Other, "", word),
            "NULL" or "NULLS" => new(LiteralKind.Other, "", word),
            _ when Number().IsMatch(word) => new(LiteralKind.Number, word, word),
            _ => null,
        };

    [GeneratedRegex(@"^[-+]?([0-9]{1,40}([.,][0-9]{1,40})?|[.,][0-9]{1,40})([eE][-+]?[0-9]{1,3})?\z")]
    private static partial Regex Number();
}
