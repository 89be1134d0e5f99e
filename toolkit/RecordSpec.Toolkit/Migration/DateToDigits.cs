namespace RecordSpec.Toolkit.Migration;

/// <summary>Gives a number or a text the characters that the old field stored for a date.</summary>
internal sealed class DateToDigits : ValueConversion
{
    private readonly DateSpelling spelling;
    private readonly FieldType type;
    private readonly bool keepsSeparators;

    private DateToDigits(FormatField old, FieldLayout revised)
    {
        spelling = new DateSpelling(old);
        type = revised.Type;
        keepsSeparators = IsText(revised) && HasRoomFor(revised, spelling.Zeros);

        // NULs may be LOW-VALUES as well as a binary zero, so they stay where they are the new field's blank too.
        var keepsNuls = old.Field.Type.Blank == FillForm.Nuls && type.Blank == FillForm.Nuls;
        if (spelling.HasZerosForNone && !keepsNuls)
        {
            ForBlank = Respell(keepsSeparators ? spelling.Zeros : new string('0', spelling.BareFormat.Length));
        }
    }

    public override string? ForBlank { get; }

    private bool IsNumber => type.Kind == ValueKind.Number;

    /// <summary>Null for a text that has room for the ISO form, which needs no spec to be understood.</summary>
    public static DateToDigits? For(FormatField old, FieldLayout revised)
    {
        var example = IsoDates.Text(old.Field.Type.Kind, DateTime.UnixEpoch);
        return IsText(revised) && HasRoomFor(revised, example) ? null : new DateToDigits(old, revised);
    }

    public override Converted Convert(string value)
    {
        var date = IsoDates.Parse(spelling.Kind, value)!.Value;
        var losesInitial = spelling.HasEraInitial && (IsNumber || type.IsDigitsOnly);
        if (losesInitial || spelling.Spell(date, keepsSeparators) is not { } stored)
        {
            return Converted.Refused(ConversionErrors.LosesEra(value, spelling.Format));
        }

        // Even a date that would fit without its leading zeros could not be read again.
        if (IsNumber && !type.IsFloatingPoint && Digits.BeforePoint(type) < spelling.DigitsNeeded)
        {
            return Converted.Refused(ConversionErrors.TooFewDigits(value, stored, spelling.DigitsNeeded));
        }

        return new(Respell(stored));
    }

    private static bool IsText(FieldLayout field) => field.Type is { Kind: ValueKind.Text, IsDigitsOnly: false };

    private static bool HasRoomFor(FieldLayout field, string text)
    {
        var hasNoLimit = field is { IsTagged: true, Width: 0 };
        var fits = field.IsFixedLength ? text.Length == field.Width : hasNoLimit || text.Length <= field.Width;
        var allowed = field.Type.Characters is { } listed ? KanaWidth.Narrow(listed) : null;
        return fits
            && (allowed is null || text.All(character => char.IsAsciiDigit(character) || allowed.Contains(character)));
    }

    /// <summary>A number is spelled without leading zeros.</summary>
    private string Respell(string stored) => IsNumber ? stored.TrimStart('0').PadLeft(1, '0') : stored;
}
