namespace RecordSpec.Toolkit.Migration;

/// <summary>Gives a field of digits a whole number, with the leading zeros that the old field padded it with.</summary>
internal sealed class NumberToDigits(FieldType old, FieldLayout revised) : ValueConversion
{
    private readonly int paddedLength = KeepsZeros(old, revised) ? Math.Min(Digits.BeforePoint(old), revised.Width) : 0;

    public override Converted Convert(string value)
    {
        if (Digits.OfWholeNumber(value) is not { } digits)
        {
            return Converted.Refused(ConversionErrors.NotDigits(value));
        }

        var padded = digits.PadLeft(Math.Max(paddedLength, 0), '0');
        return new(IsListed(digits) && !IsListed(padded) ? digits : padded);
    }

    /// <summary>A field that aligns right says itself what stands before the digits, and a tag's limit is no width to fill.</summary>
    private static bool KeepsZeros(FieldType old, FieldLayout revised) =>
        old.Padding == FillForm.Zeros && !revised.Type.IsRightAligned && (!revised.IsTagged || revised.IsFixedLength);

    /// <summary>Whether the new spec spells a code or the constant so.</summary>
    private bool IsListed(string digits) =>
        revised.Constant == digits || revised.Codes?.Entries.Any(entry => entry.Code == digits) == true;
}
