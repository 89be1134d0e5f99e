namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>A place in a copybook, or in one that it copies. Lines and columns count from 1.</summary>
internal readonly record struct SourcePlace(string File, int Line, int Column)
{
    /// <summary>The file and the line, without the column.</summary>
    public string LineText => $"{File}:{Line}";

    public CopybookException Error(string english, string japanese) => new(this, new(english, japanese));

    public CopybookException Error(LocalizedText text) => new(this, text);

    public bool IsAfter(SourcePlace other) => (Line, Column).CompareTo((other.Line, other.Column)) > 0;

    public override string ToString() => $"{File}:{Line}:{Column}";
}
