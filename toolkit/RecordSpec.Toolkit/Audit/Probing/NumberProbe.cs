using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>What the generated code of a number field was seen to do.</summary>
/// <param name="Digits">The digits of the longest number that it takes.</param>
/// <param name="Scale">The decimals of the smallest step that it takes.</param>
/// <param name="IsLittleEndian">For a binary number, whether its lowest byte is first.</param>
/// <param name="IsSignless">For a packed number, whether it ends in a digit.</param>
/// <param name="SignPlace">For a number in characters, a spec's word for where its sign is. Null if it takes no negative number.</param>
internal sealed record SeenNumber(int Digits, int Scale, bool IsLittleEndian, bool IsSignless, string? SignPlace)
{
    public bool IsSigned => SignPlace is not null;
}

/// <summary>Sees which numbers the generated code of a field takes, and where it puts their signs and their last digits.</summary>
internal sealed class NumberProbe(RecordFormat format, FieldTreeNode node, Footprint footprint)
{
    private const int MaxDigits = 39;
    private const int MaxScale = 38;

    private readonly FieldDriver driver = new(format, node);

    public SeenNumber Run()
    {
        // The metadata's scale is tried first, since it is nearly always right.
        var scale = Enumerable
            .Range(-MaxScale, (2 * MaxScale) + 1)
            .Prepend(node.Field.Type.Scale)
            .FirstOrDefault(each => Takes(PowerOfTen(-each)) && !Takes(PowerOfTen(-each - 1)));
        var digits = Enumerable.Range(0, MaxDigits).TakeWhile(zeros => Takes(PowerOfTen(zeros - scale))).Count();
        var step = PowerOfTen(-scale);
        var one = Stored(step);
        return new SeenNumber(
            digits,
            scale,
            IsLittleEndian: one is [not 0, .., 0],
            IsSignless: (one[^1] & 0x0F) == 1,
            SignPlace: Takes($"-{step}") ? SignPlace(one, Stored($"-{step}")) : null
        );
    }

    private static string PowerOfTen(int exponent) =>
        exponent >= 0 ? "1" + new string('0', exponent) : $"0.{new string('0', -exponent - 1)}1";

    private string SignPlace(byte[] positive, byte[] negative)
    {
        var isLeading = positive[^1] == negative[^1];
        var side = isLeading ? "leading" : "trailing";
        if (!negative.Contains(driver.ByteOf('-')))
        {
            return side;
        }

        return positive[isLeading ? 0 : ^1] == driver.ByteOf('+') ? $"{side}-separate" : "minus";
    }

    private bool Takes(string number) => driver.Stores(number);

    private byte[] Stored(string number) => driver.Write(number).Bytes[(footprint.Position - 1)..footprint.End];
}
