using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>float</c>: IBM hexadecimal or IEEE 754 floating point, of 4 or 8 bytes.</summary>
internal sealed class FloatMode : Mode
{
    private static readonly Form IeeeSingle = new("Single", Digits: 9, SureDigits: 6, MaxExponent: 37);
    private static readonly Form IeeeDouble = new("Double", Digits: 17, SureDigits: 15, MaxExponent: 307);

    // Its range is beyond that of a float.
    private static readonly Form IbmSingle = new("Double", Digits: 17, SureDigits: 6, MaxExponent: 75);

    // Its fraction has three more bits than that of a double.
    private static readonly Form IbmDouble = new("BigDecimal", Digits: 18, SureDigits: 15, MaxExponent: 75);

    private static readonly Regex Number = new(@"^[-+]?(?<digits>[0-9]{1,80}(\.[0-9]{1,80})?)([eE][-+]?[0-9]{1,3})?\z");

    public FloatMode()
        : base("float", ValueKind.Number, "default", "const", "float-format", "byte-order") =>
        CobolUsages = ["comp-1", "comp-2"];

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        if (width is not (sizeof(float) or sizeof(double)))
        {
            field.Report(
                Catalog.BadValue,
                "width",
                new Message(
                    $"a floating-point number takes 4 bytes (COMP-1) or 8 (COMP-2), not {width}. Correct the width.",
                    $"浮動小数点数は4バイト（COMP-1）か8バイト（COMP-2）で、{width}バイトにはできません。'width' を直してください。"
                )
            );
        }

        // Any bytes are a number in both formats, so neither can be the default.
        var isIbm = field.Require("float-format", "ibm") && field.Choice("float-format", "ibm", "ieee") == "ibm";
        var isLittleEndian = field.Choice("byte-order", "big", "little") == "little";
        var form = FormOf(isIbm, width);
        var valueType = new RuntimeType(form.ValueType);
        var codec = new Construction("FloatField", valueType);
        return new Storage
        {
            Length = width,
            Type = new FieldType(Kind, FieldStorage.Binary, valueType)
            {
                Digits = form.Digits,
                IsFloatingPoint = true,
                IsSigned = true,
                Blank = FillForm.None,
                Padding = FillForm.None,
            },
            Codec = codec.PassIf(isIbm, "ibm", true).PassIf(isLittleEndian, "littleEndian", true),
            RuleType = RuleType.Decimal with { ConvertedBy = codec.Type },
            CheckValue = text => CheckValue(text, form),
        };
    }

    private static Form FormOf(bool isIbm, int width) =>
        (isIbm, width) switch
        {
            (true, sizeof(float)) => IbmSingle,
            (true, _) => IbmDouble,
            (false, sizeof(float)) => IeeeSingle,
            (false, _) => IeeeDouble,
        };

    private static Message? CheckValue(string text, Form form)
    {
        if (Number.Match(text) is not { Success: true } match)
        {
            return new Message(
                "it is not a number. Write digits, as in 12, -1.5 or 2.5e-8",
                "数値ではありません。12、-1.5、2.5e-8 のように書いてください"
            );
        }

        var significant = match.Groups["digits"].Value.Replace(".", "").Trim('0');
        if (significant.Length > form.SureDigits)
        {
            return new Message(
                $"the field is sure to keep only {form.SureDigits} significant digits. Round it",
                $"この項目が確実に保持できる有効数字は{form.SureDigits}桁です。値を丸めてください"
            );
        }

        var isInRange =
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && Math.Abs(Math.Log10(Math.Abs(value))) <= form.MaxExponent;
        return significant.Length == 0 || isInRange
            ? null
            : new Message(
                $"it is not between 1e-{form.MaxExponent} and 1e{form.MaxExponent}. Correct it",
                $"1e-{form.MaxExponent} から 1e{form.MaxExponent} までの範囲にありません。値を直してください"
            );
    }

    /// <param name="ValueType">The smallest C# type that holds every value.</param>
    /// <param name="Digits">The most significant digits that a value is read with.</param>
    /// <param name="SureDigits">Any number of so many significant digits can be stored.</param>
    /// <param name="MaxExponent">Any number from 10 to the minus this, up to 10 to this, can be stored.</param>
    private sealed record Form(string ValueType, int Digits, int SureDigits, int MaxExponent);
}
