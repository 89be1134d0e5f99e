namespace RecordSpec.Toolkit.Migration;

/// <summary>Judges whether a value came through a migration whole.</summary>
internal static class ValueSameness
{
    /// <summary>Whether two texts are one value, allowing only for the spelling that the new field's type asks for.</summary>
    public static bool Holds(FieldLayout old, ReadOnlySpan<char> before, FieldLayout revised, ReadOnlySpan<char> after)
    {
        if (before.SequenceEqual(after))
        {
            return true;
        }

        if (after.IsEmpty)
        {
            return false;
        }

        return before.IsEmpty
            ? after.SequenceEqual(ReadingOfBlank(revised))
            : IsRespelling(old, before.ToString(), revised.Type, after.ToString());
    }

    /// <summary>An absent tag reads as its default, and a constant is always there.</summary>
    private static string? ReadingOfBlank(FieldLayout field) => field.IsTagged ? field.Default : field.Constant;

    private static bool IsRespelling(FieldLayout old, string before, FieldType type, string after)
    {
        if (type.Kind == ValueKind.Number)
        {
            var onlyGainsDecimals = after.StartsWith(before, StringComparison.Ordinal);
            return (onlyGainsDecimals || Digits.MayBePadded(old, before)) && AreSameNumber(before, after);
        }

        if (type is { IsDigitsOnly: true, Padding: FillForm.Zeros })
        {
            return after == KanaWidth.Narrow(before).PadLeft(after.Length, '0');
        }

        if (type.IsDateOrTime)
        {
            return before.Where(char.IsAsciiDigit).SequenceEqual(after.Where(char.IsAsciiDigit));
        }

        // Another storage has other widths of the same characters.
        return old.Type.Storage != type.Storage && KanaWidth.Widen(before) == KanaWidth.Widen(after);
    }

    private static bool AreSameNumber(string before, string after) =>
        BigDecimal.TryParse(before, out var first) && BigDecimal.TryParse(after, out var second) && first == second;
}
