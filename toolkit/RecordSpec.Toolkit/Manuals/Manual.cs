using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit;

/// <summary>The text and tables of a format's manual, or its copybook, to audit a spec against or to draft one from.</summary>
public sealed class Manual
{
    internal Manual(string name, IReadOnlyList<ManualLine> lines)
    {
        Name = name;
        Lines = lines;
    }

    /// <summary>Whether it is a COBOL copybook.</summary>
    public bool IsCopybook => Copybook is not null;

    /// <summary>The name that messages give the manual.</summary>
    public string Name { get; }

    internal IReadOnlyList<ManualLine> Lines { get; }

    /// <summary>If it is set, there are no <see cref="Lines"/>.</summary>
    internal CopybookSource? Copybook { get; init; }

    /// <summary>What was noticed in decoding the file.</summary>
    internal IReadOnlyList<LocalizedText> Warnings { get; init; } = [];

    /// <summary>Reads Markdown, tab-separated text, CSV, xlsx or a COBOL copybook, which it tells by their content.</summary>
    /// <param name="file">The manual. It is left open. A name that ends in .csv or .tsv marks text as a sheet. A copybook can COPY others only if it was opened by its path.</param>
    /// <param name="encoding">The encoding of text, such as <c>cp932</c>, where it cannot be detected.</param>
    /// <exception cref="ToolkitException">The file is of another kind, damaged, or too large.</exception>
    public static Manual Read(InputFile file, string? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        return ManualReader.Read(file, encoding);
    }

    /// <summary>A line's place as compilers give it, so that an editor can jump there.</summary>
    internal string Place(ManualLine? line) => line is null ? Name : new ManualPlace(Name, line).ToString();
}
