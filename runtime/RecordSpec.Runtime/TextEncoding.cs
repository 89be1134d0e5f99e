namespace RecordSpec;

/// <summary>How a file of tagged records stores its text.</summary>
public enum TextEncoding
{
    /// <summary>UTF-8. A byte order mark is read, and not written.</summary>
    Utf8,

    /// <summary>UTF-16, little-endian, written with a byte order mark.</summary>
    Utf16,

    /// <summary>UTF-16, big-endian, written with a byte order mark.</summary>
    Utf16BigEndian,

    /// <summary>ISO-2022-JP.</summary>
    Iso2022Jp,
}
