using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>The constants of a copybook, which may stand for a count in OCCURS or in a picture, and for a value.</summary>
internal sealed partial class Constants
{
    private readonly Dictionary<string, Literal> values = new(StringComparer.OrdinalIgnoreCase);

    public void Define(DataEntry entry)
    {
        if (entry is not { Name: { } name, Values: [{ To: null, From: var value }] })
        {
            throw entry.Place.Error(
                "a constant needs a name and one value. Correct the entry.",
                "定数には名前と1つの値が必要です。記述を直してください。"
            );
        }

        values[name] = Resolve(value, entry.Place);
    }

    public Literal Resolve(Literal literal, SourcePlace place) =>
        literal.Kind == LiteralKind.Constant ? Find(literal.Text, place) : literal;

    public int Count(Token word)
    {
        var number = Keywords.IsName(word) ? word with { Text = Find(word.Text, word.Place).Text } : word;
        return Keywords.NumberOf(number) is > 0 and var count
            ? count
            : throw word.Place.Error(
                $"{Quote.Of(word.Text)} cannot be a number of items. Write a whole number from 1.",
                $"{Quote.Of(word.Text)} は繰り返しの回数にできません。1以上の整数を書いてください。"
            );
    }

    /// <summary>The picture, with numbers in place of constants.</summary>
    public string Expand(Token picture) =>
        NameInBrackets().Replace(picture.Text, name => values.GetValueOrDefault(name.Value)?.Text ?? name.Value);

    [GeneratedRegex(@"(?<=\()[^()]+(?=\))")]
    private static partial Regex NameInBrackets();

    private Literal Find(string name, SourcePlace place) =>
        values.GetValueOrDefault(name)
        ?? throw place.Error(
            $"{Quote.Of(name)} is neither a value nor a constant that stands above. Write the value, with quotes if it is text.",
            $"{Quote.Of(name)} は値ではなく、上で定義された定数でもありません。値を書いてください。文字列は引用符で囲みます。"
        );
}
