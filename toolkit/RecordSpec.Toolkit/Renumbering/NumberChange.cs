using RecordSpec.Generators.Renumbering;

namespace RecordSpec.Toolkit;

/// <summary>A number that a <see cref="SpecRenumbering"/> rewrites.</summary>
public sealed class NumberChange
{
    internal NumberChange(StatedNumber number)
    {
        File = number.Path;
        Line = number.Line;
        Path = number.Field is null ? number.Owner : $"{number.Owner}.{number.Field}";
        Key = number.Key;
        Old = number.Old;
        New = (int)number.New;
    }

    /// <summary>The file's full path.</summary>
    public string File { get; }

    /// <summary>The line, from 1.</summary>
    public int Line { get; }

    /// <summary>The record or block, and the field if there is one: <c>Loan</c>, <c>Loan.Title</c> or <c>Loan.(filler)</c>.</summary>
    public string Path { get; }

    /// <summary><c>at</c>, <c>length</c>, or the <c>width</c> of an overlay or of a field that holds a block.</summary>
    public string Key { get; }

    /// <summary>The value that the file had.</summary>
    public int Old { get; }

    /// <summary>The value that it is given.</summary>
    public int New { get; }
}
