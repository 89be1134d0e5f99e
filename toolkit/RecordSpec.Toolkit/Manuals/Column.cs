namespace RecordSpec.Toolkit.Manuals;

/// <summary>What a column of a manual's table holds.</summary>
internal enum Column
{
    Other,
    Item,
    Label,

    /// <summary>A name for programs, beside the label.</summary>
    Name,
    Mode,

    /// <summary>A code; in a layout, the mark that a field has a code table.</summary>
    Code,

    /// <summary>A width that may count characters.</summary>
    Width,
    Bytes,
    Position,

    /// <summary>The position of the last byte.</summary>
    End,
    Repeat,
    Tag,
    Level,

    /// <summary>What a code stands for.</summary>
    Meaning,

    /// <summary>A further column of labels, each within the one to its left.</summary>
    InnerLabel,

    /// <summary>A second column on the mode, with a picture or a usage.</summary>
    Usage,

    /// <summary>COBOL's level number.</summary>
    LevelNumber,

    /// <summary>The digits before the point.</summary>
    WholeDigits,
    Decimals,
    Sign,
    Remarks,
}
