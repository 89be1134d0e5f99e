namespace RecordSpec.Generators.Renumbering;

/// <summary>A position, width or length that a spec states, with the value that renumbering gives it.</summary>
/// <param name="Path">The file.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Start">The index of its first character in the file's text, after any byte-order mark.</param>
/// <param name="Text">The number as it is written, without quotes.</param>
/// <param name="Owner">The record or block.</param>
/// <param name="Field">The field's name, or its label or mode if it has none. Null for the owner's length.</param>
/// <param name="Key"><c>at</c>, <c>width</c> or <c>length</c>.</param>
/// <param name="Old">The value that is stated.</param>
/// <param name="New">The value that is right, which may be the same.</param>
public sealed record StatedNumber(
    string Path,
    int Line,
    int Start,
    string Text,
    string Owner,
    string? Field,
    string Key,
    int Old,
    long New
);
