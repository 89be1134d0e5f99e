namespace RecordSpec.Toolkit;

/// <summary>What a PIC N item without a usage holds, which depends on how its compiler was set.</summary>
public enum NationalStorage
{
    /// <summary>The double-byte characters of the file's encoding.</summary>
    Kanji,

    /// <summary>UTF-16, big-endian.</summary>
    Utf16,
}
