using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Modes;

/// <summary>The values of a number field: the whole numbers that it stores, and the scale that places their point.</summary>
internal sealed class NumberRange
{
    public const int MaxDigits = 38;

    // The limits of System.Decimal.
    private const double MaxDecimal = 7.9e28;
    private const int MaxDecimalScale = 28;

    private readonly BigInteger min;
    private readonly BigInteger max;

    /// <summary>Only a binary number is bounded by its bits, without the sign, as well as by its digits.</summary>
    public NumberRange(int digits, int scale, bool isSigned, int? bits = null)
    {
        Digits = digits;
        Scale = scale;
        IsSigned = isSigned;

        // Sixteen bytes reach 39 digits. Any more have been reported.
        var nines = BigInteger.Pow(10, Math.Max(0, Math.Min(digits, MaxDigits + 1))) - 1;
        max = bits is null ? nines : BigInteger.Min(nines, (BigInteger.One << bits.Value) - 1);
        if (isSigned)
        {
            // Two's complement reaches one further below zero.
            min = max == nines ? -max : -max - 1;
        }
    }

    public int Digits { get; }

    public int Scale { get; }

    public bool IsSigned { get; }

    /// <summary>The smallest type that holds every value exactly.</summary>
    public RuntimeType ValueType
    {
        get
        {
            if (Scale > 0)
            {
                var fitsDecimal = StoredBound <= MaxDecimal && Scale <= MaxDecimalScale;
                return new RuntimeType(fitsDecimal ? "Decimal" : "BigDecimal");
            }

            if (FitsBits(31))
            {
                return RuntimeType.Int32;
            }

            if (FitsBits(63))
            {
                return RuntimeType.Int64;
            }

            return new RuntimeType(FitsBits(127) ? "Int128" : "BigDecimal");
        }
    }

    public RuleType RuleType => Scale > 0 ? RuleType.Decimal : RuleType.Whole(WholeBound);

    // Parsing rounds to the nearest double, where a cast would cut.
    private double StoredBound =>
        double.Parse((max + 1).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private double WholeBound => StoredBound * Math.Pow(10, Math.Max(-Scale, 0));

    /// <inheritdoc cref="ValueCheck"/>
    public Message? CheckValue(string text)
    {
        var number = Regex.Match(text, @"^[-+]?[0-9]{1,80}(?:\.([0-9]{1,80}))?\z");
        if (!number.Success)
        {
            return new Message(
                "it is not a plain number. Write digits, as in 12 or -1.5",
                "数値ではありません。12 や -1.5 のように書いてください"
            );
        }

        var unscaled = BigInteger.Parse(text.Replace(".", ""), CultureInfo.InvariantCulture);
        if (unscaled < 0 && !IsSigned)
        {
            return new Message(
                "the field is unsigned. Correct it, or add 'signed: true'",
                "この項目には符号がありません。値を直すか、'signed: true' を追加してください"
            );
        }

        var shift = Scale - number.Groups[1].Length;
        var multiplier = BigInteger.Pow(10, Math.Max(shift, 0));
        var divisor = BigInteger.Pow(10, Math.Max(-shift, 0));
        var stored = BigInteger.DivRem(unscaled * multiplier, divisor, out var lost);
        if (!lost.IsZero)
        {
            return new Message(
                "the field's scale cannot hold it exactly. Correct one or the other",
                "この項目の 'scale' では正確に表せません。どちらかを直してください"
            );
        }

        return stored < min || stored > max
            ? new Message(
                "it has too many digits. Correct it, or widen the field",
                "桁数が多すぎます。値を直すか、項目を広げてください"
            )
            : null;
    }

    private bool FitsBits(int bits) => WholeBound <= Math.Pow(2, bits);
}
