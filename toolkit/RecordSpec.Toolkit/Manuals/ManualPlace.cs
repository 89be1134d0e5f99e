using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit;

/// <summary>A line of a manual.</summary>
public sealed class ManualPlace
{
    internal ManualPlace(string manualName, ManualLine line)
    {
        File = line.File ?? manualName;
        Source = line;
        Sheet = line.Sheet;
        Line = line.Number;
    }

    /// <summary>The name of the manual, or of a copybook that it copies.</summary>
    public string File { get; }

    /// <summary>The worksheet, or null if the manual is no workbook.</summary>
    public string? Sheet { get; }

    /// <summary>The line or the row, from 1.</summary>
    public int Line { get; }

    internal ManualLine Source { get; }

    /// <summary>The place as compilers give it: <c>manual.md:12</c> or <c>manual.xlsx[Loans]:3</c>.</summary>
    public override string ToString() => Sheet is null ? $"{File}:{Line}" : $"{File}[{Sheet}]:{Line}";
}
