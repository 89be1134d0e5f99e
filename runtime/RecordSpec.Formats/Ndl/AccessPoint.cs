namespace RecordSpec.Formats.Ndl;

/// <summary>The access points that <see cref="Category.Gets"/> can be asked about.</summary>
public enum AccessPoint
{
    /// <summary>A creator's link to an authority record.</summary>
    CreatorAuthority,

    /// <summary>The authorized access point for the work.</summary>
    Work,

    /// <summary>A class number of the National Diet Library Classification.</summary>
    Ndlc,

    /// <summary>A class number of the Nippon Decimal Classification.</summary>
    Ndc,

    /// <summary>A subject heading.</summary>
    Ndlsh,

    /// <summary>A genre or form term.</summary>
    Ndlgft,
}
