namespace RecordSpec;

/// <summary>What follows each record in a file.</summary>
public enum LineEnd
{
    /// <summary>Nothing: records follow each other directly.</summary>
    None,

    /// <summary>0D 0A.</summary>
    CrLf,

    /// <summary>0A.</summary>
    Lf,

    /// <summary>0D.</summary>
    Cr,

    /// <summary>15, EBCDIC's new line.</summary>
    EbcdicNl,

    /// <summary>25, EBCDIC's line feed.</summary>
    EbcdicLf,

    /// <summary>0D 25.</summary>
    EbcdicCrLf,
}
