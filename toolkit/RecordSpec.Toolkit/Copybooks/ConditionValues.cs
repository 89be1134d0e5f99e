using System.Globalization;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>A value of a condition, or a range of them, spelled as in a spec.</summary>
internal sealed record NamedValues(Condition Condition, string From, string To)
{
    public bool IsRange => From != To;

    public string[] Ends => IsRange ? [From, To] : [From];
}

/// <summary>The values that the conditions of an elementary item name. Blanks are left out, since they are no values.</summary>
internal sealed class ConditionValues
{
    private readonly Item item;

    public ConditionValues(Item item, RecordEncoding encoding)
    {
        this.item = item;
        var literals = new LiteralValues(item.Format!, encoding);
        IsNumber = literals.IsNumber;
        foreach (var condition in item.Conditions)
        {
            foreach (var range in condition.Values)
            {
                var (from, to) = (literals.Of(range.From), literals.Of(range.To ?? range.From));
                if (from is null || to is null || (from != to && !IsOrderedAlike(from, to)))
                {
                    HasUnusableRange |= range.To is not null;
                }
                else if (from != LiteralValues.Blank)
                {
                    All.Add(new NamedValues(condition, from, to));
                }
            }
        }
    }

    public List<NamedValues> All { get; } = [];

    public bool IsNumber { get; }

    /// <summary>Whether a range was left out, because it has no ends that a field can hold or depends on the encoding.</summary>
    public bool HasUnusableRange { get; }

    public bool HasRange => HasUnusableRange || All.Exists(values => values.IsRange);

    public bool Contains(string value) => All.Exists(values => IsIn(values, value));

    /// <summary>Whether a text could be a value of the item, and no condition names it.</summary>
    public bool IsOther(string value) => !Contains(value) && (!IsNumber || BigDecimal.TryParse(value, out _));

    /// <summary>The values just outside each range, where there are such and no other condition names them.</summary>
    public IEnumerable<string> Neighbours() =>
        All.SelectMany(values => new[] { Step(values.From, -1), Step(values.To, 1) })
            .OfType<string>()
            .Where(value => !Contains(value))
            .Distinct();

    private static bool IsDigits(string text) =>
        text.Length is > 0 and <= Picture.MaxDigits && text.All(char.IsAsciiDigit);

    private static BigDecimal Number(string text) => BigDecimal.Parse(text);

    /// <summary>Encodings agree on the order of digits, and on that of letters in one case.</summary>
    private bool IsOrderedAlike(string from, string to)
    {
        if (IsNumber)
        {
            return from != LiteralValues.Blank && to != LiteralValues.Blank;
        }

        var fillItem = from.Length == item.Format!.Picture!.Positions && to.Length == from.Length;
        var areLetters = (from + to).All(char.IsAsciiLetterUpper) || (from + to).All(char.IsAsciiLetterLower);
        return fillItem && ((IsDigits(from) && IsDigits(to)) || (areLetters && from.Length == 1));
    }

    public bool IsIn(NamedValues values, string value)
    {
        if (IsNumber)
        {
            return BigDecimal.TryParse(value, out var number)
                && number >= Number(values.From)
                && number <= Number(values.To);
        }

        return value.Length == values.From.Length
            && IsDigits(value) == IsDigits(values.From)
            && string.CompareOrdinal(value, values.From) >= 0
            && string.CompareOrdinal(value, values.To) <= 0;
    }

    private string? Step(string value, int direction)
    {
        if (IsNumber)
        {
            return $"{Number(value) + new BigDecimal(direction, Math.Max(item.Format!.Scale, 0))}";
        }

        if (IsDigits(value))
        {
            var next = Int128.Parse(value, CultureInfo.InvariantCulture) + direction;
            var digits = next.ToString($"D{value.Length}", CultureInfo.InvariantCulture);
            return digits.Length == value.Length ? digits : null;
        }

        var last = (char)(value[^1] + direction);
        return char.IsAsciiLetter(last) ? value[..^1] + last : null;
    }
}
