namespace RecordSpec.CompilerServices;

/// <summary>What is generated for a fixed record or a block: each operation, applied to its fields one after another.</summary>
public interface IFixedFields<TSelf> : IValues<TSelf>, IEquatable<TSelf>
    where TSelf : struct, IFixedFields<TSelf>
{
    static abstract TSelf Read(ref FieldReader reader);

    static abstract void Check(ref FieldReader reader);

    static abstract void Write(ref FieldWriter writer, in TSelf value);

    static abstract void Convert(ref FieldReader reader, ref FieldWriter writer);
}
