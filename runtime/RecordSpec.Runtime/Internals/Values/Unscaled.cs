using System.Numerics;

namespace RecordSpec.Internals;

/// <summary>A stored number: its digits without the point, and its sign. Zero is never negative.</summary>
internal readonly struct Unscaled(UInt128 magnitude, bool negative)
{
    public UInt128 Magnitude { get; } = magnitude;

    public bool IsNegative { get; } = negative && magnitude != 0;

    public BigDecimal At(int scale) => new(IsNegative ? -(BigInteger)Magnitude : Magnitude, scale);
}
