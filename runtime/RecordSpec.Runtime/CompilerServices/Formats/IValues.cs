namespace RecordSpec.CompilerServices;

/// <summary>What is generated for every record and block: its layout, and its values without their types.</summary>
public interface IValues<TSelf>
    where TSelf : struct, IValues<TSelf>
{
    static abstract RecordLayout Layout { get; }

    static abstract RecordValues Export(in TSelf value);

    static abstract TSelf Import(RecordValues values, ref FindingList findings);
}
