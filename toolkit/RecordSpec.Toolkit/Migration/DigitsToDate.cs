namespace RecordSpec.Toolkit.Migration;

/// <summary>Reads a number or a text as the new field's format has it. A text may also be in the ISO form of values.</summary>
internal sealed class DigitsToDate(FieldLayout old, FormatField revised) : ValueConversion
{
    // An earlier year is rather a date with a two-digit year, padded with zeros.
    private const int FirstFullYear = 1000;

    private readonly DateSpelling spelling = new(revised);

    private bool IsNumber => old.Type.Kind == ValueKind.Number;

    public override Converted Convert(string value)
    {
        if ((IsNumber ? Digits.OfWholeNumber(value) : Digits.Plain(value)) is not { } text)
        {
            return Converted.Refused(ConversionErrors.NotADate(value, spelling.Format));
        }

        var isZeros = DateSpelling.IsZeros(text);
        if (isZeros && spelling.HasZerosForNone)
        {
            return Converted.Blank;
        }

        var byFormat = IsoText(ReadByFormat(text));
        var byIso = IsNumber ? null : IsoText(IsoDates.Parse(spelling.Kind, text));
        if (byFormat is not null && byIso is not null && byFormat != byIso)
        {
            return Converted.Refused(ConversionErrors.TwoDates(value, byIso, byFormat, spelling.Format));
        }

        if ((byIso ?? byFormat) is { } date)
        {
            return new(date);
        }

        return Converted.Refused(
            isZeros && spelling.Kind != ValueKind.Time
                ? ConversionErrors.ZerosAreNoDate(value)
                : ConversionErrors.NotADate(value, spelling.Format)
        );
    }

    private string? IsoText(DateTime? date) => date is { } value ? IsoDates.Text(spelling.Kind, value) : null;

    private DateTime? ReadByFormat(string text)
    {
        var date = spelling.Parse(Digits.AreAll(text) ? WithZerosOfFormat(text) : text);
        return spelling.HasFullYear && date?.Year < FirstFullYear ? null : date;
    }

    /// <summary>Adds the leading zeros that a number's field had room for, or takes away those that only filled a text's.</summary>
    private string WithZerosOfFormat(string digits)
    {
        var length = spelling.BareFormat.Length;
        var stored = IsNumber ? Digits.BeforePoint(old.Type) : digits.Length;
        var mayRepad = stored >= spelling.DigitsNeeded && Digits.MayBePadded(old, digits);
        return mayRepad ? digits.TrimStart('0').PadLeft(length, '0') : digits;
    }
}
