namespace RecordSpec.Toolkit;

/// <summary>What a manual or a copybook does not say of a spec.</summary>
public sealed record DraftOptions
{
    /// <summary>Where the YAML will be saved. Diagnostics name it, and nothing is written there.</summary>
    public string Path { get; init; } = "draft.yaml";

    /// <summary>The C# namespace. The default follows the file name of <see cref="Path"/>.</summary>
    public string? Namespace { get; init; }

    /// <summary>The name of the data files' encoding. The default follows the language of the source and its dialect.</summary>
    public string? Encoding { get; init; }

    /// <summary>What separates the records. The default is lines for a table, and for a copybook none unless its FD says otherwise.</summary>
    public DraftFraming? Framing { get; init; }

    /// <summary>How a table with DEPENDING ON is stored. The default is compact after descriptor words, and otherwise padded.</summary>
    public OccursStorage? Occurs { get; init; }

    /// <summary>What PIC N holds. The default is kanji if the encoding has them.</summary>
    public NationalStorage? National { get; init; }

    /// <summary>How to read a copybook.</summary>
    public CopybookOptions Copybook { get; init; } = new();

    /// <summary>The language of the comments in the YAML.</summary>
    public MessageLanguage Language { get; init; } = MessageLanguage.English;
}
