namespace RecordSpec.Toolkit;

/// <summary>The compiler that laid out a copybook's records. They differ in the sizes and the alignment of binary items.</summary>
public enum CobolDialect
{
    /// <summary>IBM Enterprise COBOL: a binary item has 2, 4 or 8 bytes.</summary>
    Ibm,

    /// <summary>GnuCOBOL with its default settings: a binary item has 1, 2, 4 or 8 bytes.</summary>
    GnuCobol,

    /// <summary>Micro Focus COBOL without IBMCOMP: a binary item has the fewest bytes that hold it, and SYNC has no effect.</summary>
    MicroFocus,
}
