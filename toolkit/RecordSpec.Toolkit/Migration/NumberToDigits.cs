namespace RecordSpec.Toolkit.Migration;

/// <summary>Gives a field of digits a whole number, with the leading zeros that the old field padded it with.</summary>
internal sealed class NumberToDigits(FieldType old, FormatField revised) : ValueConversion
{
    private readonly int paddedLength = PaddedLength(old, revised.Field);
    private readonly HashSet<string?> listed = ListedValues(revised);

    public override Converted Convert(string value)
    {
        if (Digits.OfWholeNumber(value) is not { } digits)
        {
            return Converted.Refused(ConversionErrors.NotDigits(value));
        }

        var padded = digits.PadLeft(paddedLength, '0');
        return new(listed.Contains(digits) && !listed.Contains(padded) ? digits : padded);
    }

    /// <summary>A field that aligns right says itself what stands before the digits, and a tag's limit is no width to fill.</summary>
    private static int PaddedLength(FieldType old, FieldLayout revised)
    {
        var hasWidthToFill = !revised.Type.IsRightAligned && (!revised.IsTagged || revised.IsFixedLength);
        return old.Padding == FillForm.Zeros && hasWidthToFill
            ? Math.Clamp(Digits.BeforePoint(old), 0, revised.Width)
            : 0;
    }

    /// <summary>The values that the new spec spells out for the field: its codes, its constant, and the cases that it chooses.</summary>
    private static HashSet<string?> ListedValues(FormatField revised)
    {
        var field = revised.Field;
        var block = revised.Node.Parent?.Field.Block ?? revised.Type;
        var cases = block
            .Fields.Select(variant => variant.Condition)
            .OfType<FieldCondition>()
            .SelectMany(condition => condition.Cases.SelectMany(terms => terms).Append(condition))
            .Where(term => term.Selector == field.Name)
            .SelectMany(term => term.Values);
        var codes = field.Codes?.Entries.Select(entry => entry.Code) ?? [];
        return [.. codes, field.Constant, .. cases];
    }
}
