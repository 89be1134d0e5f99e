namespace RecordSpec.Toolkit.Migration;

/// <summary>The digits of numbers and texts, as conversions see them.</summary>
internal static class Digits
{
    /// <summary>A text in half-width characters, without the spaces around it.</summary>
    public static string Plain(string text) => KanaWidth.Narrow(text).Trim(' ');

    public static bool AreAll(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    /// <summary>The digits of a number before its point. Null if it is negative or has a fraction.</summary>
    public static string? OfWholeNumber(string number)
    {
        var whole = number.Contains('.') ? number.TrimEnd('0').TrimEnd('.') : number;
        return AreAll(whole) ? whole : null;
    }

    /// <summary>How many digits a number field has before its point.</summary>
    public static int BeforePoint(FieldType number) => number.Digits - number.Scale;

    /// <summary>Whether leading zeros may be only padding: they are part of a text, unless it fills its field.</summary>
    public static bool MayBePadded(FieldLayout field, string value) =>
        field.Type.Kind == ValueKind.Number || value.Length == field.Width;
}
