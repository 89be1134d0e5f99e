namespace RecordSpec.Toolkit;

/// <summary>What separates the records of the files that a draft is for.</summary>
public enum DraftFraming
{
    /// <summary>Nothing, as in RECFM=F and FB.</summary>
    None,

    /// <summary>A line end.</summary>
    Lines,

    /// <summary>A record descriptor word before each record.</summary>
    Rdw,

    /// <summary>Those, and a block descriptor word before each block.</summary>
    Bdw,
}
