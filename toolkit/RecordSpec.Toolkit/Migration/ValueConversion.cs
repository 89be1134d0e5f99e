namespace RecordSpec.Toolkit.Migration;

/// <summary>A value as its new field takes it, or why it cannot go there. With neither, it is blank.</summary>
internal readonly record struct Converted(string? Text, Finding? Refusal = null)
{
    public static Converted Blank => default;

    public static Converted Refused(Finding refusal) => new(null, refusal);
}

/// <summary>Spells the values of an old field for a new one that holds another kind. Every thread shares it.</summary>
internal abstract class ValueConversion
{
    /// <summary>What a blank becomes, or null if it stays blank.</summary>
    public virtual string? ForBlank => null;

    /// <summary>Null if the new field takes the values as they are.</summary>
    public static ValueConversion? Between(FormatField old, FormatField revised)
    {
        var from = old.Field.Type;
        var to = revised.Field.Type;
        if (from.Kind == to.Kind)
        {
            return null;
        }

        if (from.IsDateOrTime && to.IsDateOrTime)
        {
            return new DateToDate(from.Kind, to);
        }

        if (from.IsDateOrTime && to.Kind is ValueKind.Number or ValueKind.Text)
        {
            return DateToDigits.For(old, revised.Field);
        }

        return from.Kind switch
        {
            ValueKind.Number or ValueKind.Text when to.IsDateOrTime => new DigitsToDate(old.Field, revised),
            ValueKind.Number when to.IsDigitsOnly => new NumberToDigits(from, revised),
            ValueKind.Text when to.Kind == ValueKind.Number => new TextToNumber(),
            _ => null,
        };
    }

    /// <param name="value">A value that is not blank, as <see cref="Value.AsText"/> spells it.</param>
    public abstract Converted Convert(string value);
}
