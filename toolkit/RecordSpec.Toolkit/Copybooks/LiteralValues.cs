using RecordSpec.Toolkit.Copybooks.Entries;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>Gives the value that a field has when its item holds a literal, spelled as in a spec.</summary>
/// <param name="format">The item's format.</param>
/// <param name="encoding">The encoding of the data, which gives hex its meaning.</param>
internal sealed class LiteralValues(ItemFormat format, RecordEncoding encoding)
{
    public const string Blank = "";

    public bool IsNumber => format.IsFixedPoint || format.Kind is ItemKind.Edited or ItemKind.Float;

    /// <summary>The value, <see cref="Blank"/>, or null if a field has no value for the literal, as for LOW-VALUES.</summary>
    public string? Of(Literal literal)
    {
        if (literal.Kind == LiteralKind.Space)
        {
            return Blank;
        }

        if (format.Kind == ItemKind.Pointer)
        {
            return null;
        }

        return IsNumber ? NumberOf(literal) : WithoutPadding(TextOf(literal));
    }

    /// <summary>Whether two values of the field are the same, however many zeros a number is written with.</summary>
    public bool AreEqual(string one, string other) =>
        IsNumber && BigDecimal.TryParse(one, out var first) && BigDecimal.TryParse(other, out var second)
            ? first == second
            : one == other;

    private string? NumberOf(Literal literal)
    {
        var isAllDigits = literal.Text.Length == format.Picture?.Positions && literal.Text.All(char.IsAsciiDigit);
        var isDigits = literal.Kind == LiteralKind.Text && format is { Kind: ItemKind.Zoned, Scale: 0 } && isAllDigits;
        if (literal.Kind is not (LiteralKind.Number or LiteralKind.Zero) && !isDigits)
        {
            return null;
        }

        var sign = literal.Text.StartsWith('-') ? "-" : "";
        var digits = "0" + literal.Text.TrimStart('+', '-').Replace(',', '.');
        return BigDecimal.TryParse(sign + digits, out var number) ? $"{number}" : null;
    }

    private string? TextOf(Literal literal)
    {
        var positions = format.Picture!.Positions;
        var isSingleByte = format.Kind == ItemKind.Text;
        return literal.Kind switch
        {
            LiteralKind.Text => literal.Text,
            LiteralKind.Number when literal.Text.All(char.IsAsciiDigit) => literal.Text,
            LiteralKind.Zero => new string(isSingleByte ? '0' : '０', positions),
            LiteralKind.Repeated when literal.Text.Length > 0 => Repeat(literal.Text, positions),
            LiteralKind.Hex when isSingleByte => Decode(literal.Text),
            _ => null,
        };
    }

    private static string Repeat(string text, int length) =>
        string.Concat(Enumerable.Range(0, length).Select(index => text[index % text.Length]));

    private string? Decode(string hex)
    {
        var text = encoding.GetLossyString(Convert.FromHexString(hex), type: null);
        return text.Contains('\uFFFD') ? null : text;
    }

    /// <summary>A literal stands at the left even in a justified item, where spaces after it would be part of the value.</summary>
    private string? WithoutPadding(string? text)
    {
        if (!format.IsJustified || string.IsNullOrWhiteSpace(text))
        {
            return text?.TrimEnd(' ', '　');
        }

        return text.Length == format.Picture!.Positions && text[^1] != ' ' ? text.TrimStart(' ') : null;
    }
}
