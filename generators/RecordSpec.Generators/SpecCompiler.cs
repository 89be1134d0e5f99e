using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators.Checking.Specs;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Emitting;
using RecordSpec.Generators.Reading;
using RecordSpec.Generators.Renumbering;

namespace RecordSpec.Generators;

/// <summary>A spec file by its full path. The text is null if it is not text at all.</summary>
public sealed record SpecSource(string Path, SourceText? Text);

/// <summary>One generated C# file.</summary>
public sealed record GeneratedFile(string Name, string Code);

/// <summary>The generated code, the errors, and the namespace of each spec file.</summary>
public sealed record SpecCompilation(
    IReadOnlyList<GeneratedFile> Files,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyDictionary<string, string> Namespaces
);

/// <summary>The generator's stages for a caller that is not the C# compiler.</summary>
public static class SpecCompiler
{
    /// <summary>The most bytes that a spec file may have.</summary>
    public const int MaxFileBytes = Limits.FileBytes;

    /// <summary>Compiles spec files. A spec with errors gives no code.</summary>
    public static SpecCompilation Compile(IEnumerable<SpecSource> sources)
    {
        var files = Read(sources);
        var result = ProjectChecker.Check(files);
        return new(
            [.. result.Types.Select(Emit)],
            [.. result.Diagnostics.Select(diagnostic => diagnostic.ToDiagnostic())],
            files.Where(file => file.Namespace is not null).ToDictionary(file => file.Path, file => file.Namespace!)
        );
    }

    /// <summary>The text of one of the compiler's diagnostics, in both languages.</summary>
    public static Message MessageOf(Diagnostic diagnostic) =>
        new(diagnostic.GetMessage(CultureInfo.InvariantCulture), diagnostic.GetMessage(LocalizedMessage.InJapanese));

    /// <summary>Works out the positions and lengths that follow from the sizes of the fields.</summary>
    public static RenumberingPlan Renumber(IEnumerable<SpecSource> sources) =>
        Renumberer.Run(ProjectChecker.Scopes(Read(sources)));

    /// <summary>The full paths of the files and folders that a spec file imports.</summary>
    public static IReadOnlyList<string> Imports(SpecSource source) =>
        [
            .. SpecFileReader
                .Read(source.Path, source.Text)
                .Imports.Select(import => SpecPaths.Resolve(source.Path, import.Text)),
        ];

    private static List<SpecFile> Read(IEnumerable<SpecSource> sources) =>
        [.. sources.Select(source => SpecFileReader.Read(source.Path, source.Text))];

    private static GeneratedFile Emit(TypeModel type) =>
        new(TypeEmitter.FileName(type), TypeEmitter.Emit(type, TypeAccessibility.Public));
}
