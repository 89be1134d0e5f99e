namespace RecordSpec;

/// <summary>What a <see cref="RecordLayout"/> describes.</summary>
public enum RecordKind
{
    /// <summary>A record whose fields stand at fixed positions.</summary>
    Fixed,

    /// <summary>A run of fields inside a fixed record.</summary>
    Block,

    /// <summary>A file of several record types.</summary>
    File,

    /// <summary>A record of tagged fields of variable length.</summary>
    Tagged,

    /// <summary>A group of fields inside a tagged record.</summary>
    Group,
}
