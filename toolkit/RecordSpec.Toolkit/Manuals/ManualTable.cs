namespace RecordSpec.Toolkit.Manuals;

/// <summary>A table of a manual, with the parts that page breaks cut off. This type itself is one of no known kind.</summary>
internal class ManualTable(ManualLine first, Title? title)
{
    public const string UnknownKind = "other";

    public ManualLine First { get; } = first;

    /// <summary>The nearest heading above it.</summary>
    public Title? Title { get; } = title;

    /// <summary>For a table of no known kind, all its lines.</summary>
    public List<ManualLine> Lines { get; } = [];

    /// <summary>The line that heads its columns, if it has one.</summary>
    public virtual IReadOnlyList<Phrase> HeadingCells => [];

    public virtual string Kind => UnknownKind;
}
