namespace RecordSpec.Toolkit;

/// <summary>How to read a COBOL copybook.</summary>
public sealed record CopybookOptions
{
    /// <summary>The compiler whose sizes apply. The default is IBM's.</summary>
    public CobolDialect Dialect { get; init; }

    /// <summary>The names of the level-01 records to read. The default is all of them.</summary>
    public IReadOnlyList<string> Records { get; init; } = [];
}
