namespace RecordSpec.Toolkit;

/// <summary>An error in a spec's YAML.</summary>
/// <param name="Path">The file's full path.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Id">The id that the source generator gives the same error.</param>
/// <param name="Message">What is wrong, in English.</param>
public sealed record SpecDiagnostic(string Path, int Line, int Column, string Id, string Message)
{
    /// <summary>What is wrong, in both languages.</summary>
    public LocalizedText Text => new(Message, Japanese ?? Message);

    internal string? Japanese { get; init; }

    /// <summary>The error as a compiler prints it, in English, with control characters escaped.</summary>
    public override string ToString() => ToString(MessageLanguage.English);

    /// <summary>The error as a compiler prints it, with control characters escaped.</summary>
    public string ToString(MessageLanguage language) =>
        Quote.Printable($"{Path}({Line},{Column}): error {Id}: {Text.In(language)}");
}
