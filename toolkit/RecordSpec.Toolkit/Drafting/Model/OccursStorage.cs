namespace RecordSpec.Toolkit;

/// <summary>How a file stores a table with OCCURS DEPENDING ON, which its copybook does not say.</summary>
public enum OccursStorage
{
    /// <summary>Every slot is stored, and no field moves.</summary>
    Fixed,

    /// <summary>Only the used items are stored, and the record is shorter by the rest.</summary>
    Compact,

    /// <summary>Only the used items are stored, and the record is padded to its full length.</summary>
    Padded,
}
