namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>How large a copybook may be. A spec has the same limits on records and nesting.</summary>
internal static class CopybookLimits
{
    public const int FileBytes = 4 * 1024 * 1024;
    public const int RecordBytes = 1024 * 1024;
    public const int Nesting = 32;

    /// <summary>The words of a copybook with all that it copies. A few files that copy each other many times would never end.</summary>
    public const int Words = 500_000;

    public static CopybookException TooManyWords(SourcePlace place) =>
        place.Error(
            "the copybook passes the limit of 500,000 words, with all that it copies. Split it.",
            "コピー句が、COPY するものと合わせて上限 (50万語) を超えています。分割してください。"
        );
}
