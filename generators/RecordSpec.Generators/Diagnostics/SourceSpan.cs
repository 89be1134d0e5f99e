namespace RecordSpec.Generators.Diagnostics;

/// <summary>Some characters of a spec file. Lines and columns count from 0.</summary>
internal readonly record struct SourceSpan(string Path, int Start, int Length, int Line, int Column)
{
    /// <summary>The place as a message names it.</summary>
    public string Reference => $"{System.IO.Path.GetFileName(Path)}, line {Line + 1}";

    public string JapaneseReference => $"{System.IO.Path.GetFileName(Path)} の{Line + 1}行目";

    public SourceSpan Slice(int offset, int length) => new(Path, Start + offset, length, Line, Column + offset);
}
