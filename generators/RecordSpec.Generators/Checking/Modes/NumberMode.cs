using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Modes;

/// <summary>What the number modes share: the scale, and the choice of the smallest C# type that is exact.</summary>
internal abstract class NumberMode(string name, params string[] keys) : Mode(name, ["default", "const", "scale", "signed", .. keys])
{
    protected const int MostDigits = 38;

    protected static int Scale(Section field) => field.Integer("scale", -MostDigits, MostDigits) ?? 0;

    /// <summary>The digits that a field has room for, unless it says that it uses fewer.</summary>
    protected static int Digits(Section field, int room) => field.Integer("digits", 1, room) ?? room;

    /// <summary>Builds the storage of a number whose stored digits stay below <paramref name="bound"/>.</summary>
    protected static Storage Store(Section field, int width, int digits, double bound, int scale, bool signed, string form, params (string, string?)[] settings)
    {
        if (digits < 1)
        {
            field.Report(Catalog.BadValue, "width", "the width leaves no room for a digit. Make it larger.");
        }
        else if (digits > MostDigits && !form.StartsWith("Binary", StringComparison.Ordinal))
        {
            field.Report(Catalog.OverLimit, "width", $"the number has {digits} digits, past the limit of {MostDigits}. Use 'mode: digits' or 'mode: bytes'.");
        }

        var greatest = bound * Math.Pow(10, Math.Max(-scale, 0));
        var type = scale > 0 ? (bound <= 7.9e28 && scale <= 28 ? "decimal" : "BigDecimal")
            : greatest <= 2147483648.0 ? "int"
            : greatest <= 9223372036854775808.0 ? "long"
            : greatest <= Math.Pow(2, 127) ? "Int128"
            : "BigDecimal";
        var initializer = CSharp.Initializer([("Scale", scale == 0 ? null : scale.ToString(CultureInfo.InvariantCulture)), .. settings]);
        var codec = new Codec($"NumberField<{type}>", type, scale > 0 ? RuleType.Decimal : RuleType.Whole(greatest), [$"new {form}{initializer}"]);
        return new Storage(width, codec, text => Misfit(text, bound, scale, signed));
    }

    private static string? Misfit(string text, double bound, int scale, bool signed)
    {
        if (Regex.Match(text, @"^[-+]?([0-9]{1,80})(?:\.([0-9]{1,80}))?\z") is not { Success: true } number)
        {
            return "it is not a plain number. Write digits, as in 12 or -1.5";
        }

        var (whole, fraction) = (number.Groups[1].Value, number.Groups[2].Value.TrimEnd('0'));
        var exact = scale >= 0 ? fraction.Length <= scale : fraction.Length == 0 && whole.PadLeft(-scale, '0').EndsWith(new string('0', -scale), StringComparison.Ordinal);
        var stored = double.Parse($"{whole}.{fraction}0e{scale}", CultureInfo.InvariantCulture);
        return text[0] == '-' && !signed ? "the field is unsigned. Correct it, or add 'signed: true'"
            : !exact ? "the field's scale cannot hold it exactly. Correct one or the other"
            : stored >= bound && bound < 1e15 || stored > bound ? "it has too many digits. Correct it, or widen the field"
            : null;
    }
}
