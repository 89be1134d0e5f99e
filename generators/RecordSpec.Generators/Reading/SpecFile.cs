using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>A spec file as located nodes. The root is null if the file could not be read.</summary>
internal sealed record SpecFile(string Path, YamlMapping? Root, IReadOnlyList<SpecDiagnostic> Diagnostics)
{
    /// <summary>The text that the nodes' spans lie in. It is empty if the file is not text.</summary>
    public string Text { get; init; } = "";

    public string? Namespace => (Root?["namespace"] as YamlScalar)?.Text;

    public IEnumerable<YamlScalar> Imports =>
        Root?["imports"] switch
        {
            YamlSequence list => list.Items.OfType<YamlScalar>(),
            YamlScalar { IsAbsent: false } only => [only],
            _ => [],
        };
}
