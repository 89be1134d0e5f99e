using System.Reflection;
using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators;
using RecordSpec.Generators.Renumbering;

namespace RecordSpec.Toolkit.Specs;

/// <summary>A user's spec as an assembly, with the namespaces that the user named and the paths that were imported.</summary>
internal sealed record CompiledSpec(byte[] Assembly, IReadOnlyList<string> Namespaces, IReadOnlyList<string> Imports);

/// <summary>The named files with all that they import, and the paths of those imports.</summary>
internal sealed record ImportClosure(IReadOnlyList<SpecText> Files, IReadOnlyList<string> Imports);

/// <summary>Runs the generator and the C# compiler in memory. Only this class touches Roslyn, so a cached spec never loads it.</summary>
internal static class SpecBuilder
{
    // The oldest that users' projects may have, so that every spec compiled here shows that it is enough.
    private static readonly CSharpParseOptions OldestLanguage = new(LanguageVersion.CSharp13);

    private static readonly string[] FrameworkAssemblies =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Collections",
        "System.Linq",
        "System.Memory",
        "System.Text.Json",
        "System.Runtime.Numerics",
    ];

    public static ImportClosure ResolveImports(SpecSources sources)
    {
        List<SpecText> files = [.. sources.Roots];
        List<string> imports = [];
        var paths = files.Select(file => file.Path).ToHashSet(FileNames.Comparer);
        for (var index = 0; index < files.Count; index++)
        {
            var newImports = SpecCompiler.Imports(Source(files[index])).Except(imports).ToList();
            imports.AddRange(newImports);
            foreach (var file in newImports.SelectMany(sources.Under))
            {
                if (paths.Add(file.Path))
                {
                    files.Add(file);
                }
            }
        }

        return new ImportClosure(files, imports);
    }

    /// <summary>The errors of files, among which are all that they import.</summary>
    public static List<SpecDiagnostic> Check(params IEnumerable<SpecText> files) =>
        Diagnostics(SpecCompiler.Compile(files.Select(Source)));

    public static RenumberingPlan Renumber(IEnumerable<SpecText> files) => SpecCompiler.Renumber(files.Select(Source));

    /// <exception cref="SpecException">The YAML has errors.</exception>
    public static List<GeneratedSource> Generate(SpecSources sources)
    {
        var generated = RunGenerator(ResolveImports(sources).Files);
        return [.. generated.Files.Select(file => new GeneratedSource(file.Name, file.Code))];
    }

    /// <exception cref="SpecException">The YAML has errors.</exception>
    public static CompiledSpec Compile(SpecSources sources)
    {
        var closure = ResolveImports(sources);
        var generated = RunGenerator(closure.Files);
        var namespaces = sources.Roots.Select(root => generated.Namespaces[root.Path]).Distinct().ToList();
        return new CompiledSpec(Compile(generated.Files), namespaces, closure.Imports);
    }

    public static byte[] Compile(IEnumerable<GeneratedFile> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Code, OldestLanguage, file.Name));
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true
        );
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("RecordSpec.UserSpec", trees, References(), options).Emit(image);
        if (!result.Success)
        {
            var error = result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
            throw new InvalidOperationException($"the generated code does not compile: {error}");
        }

        return image.ToArray();
    }

    private static IEnumerable<MetadataReference> References() =>
        FrameworkAssemblies.Select(Assembly.Load).Append(typeof(Finding).Assembly).Select(ReferenceTo);

    /// <summary>The metadata is read in memory, since an assembly of a single-file application has no file.</summary>
    private static unsafe MetadataReference ReferenceTo(Assembly assembly)
    {
        if (!assembly.TryGetRawMetadata(out var metadata, out var length))
        {
            throw new PlatformNotSupportedException(
                $"This runtime hides the metadata of {assembly}, so YAML cannot be compiled."
            );
        }

        return AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)metadata, length)).GetReference();
    }

    private static SpecCompilation RunGenerator(IEnumerable<SpecText> files)
    {
        var generated = SpecCompiler.Compile(files.Select(Source));
        return generated.Diagnostics.Count == 0 ? generated : throw new SpecException(Diagnostics(generated));
    }

    private static List<SpecDiagnostic> Diagnostics(SpecCompilation generated) =>
        [.. generated.Diagnostics.Select(ToSpecDiagnostic)];

    private static SpecDiagnostic ToSpecDiagnostic(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        var start = span.StartLinePosition;
        var message = SpecCompiler.MessageOf(diagnostic);
        return new SpecDiagnostic(span.Path, start.Line + 1, start.Character + 1, diagnostic.Id, message.English)
        {
            Japanese = message.Japanese,
        };
    }

    private static SpecSource Source(SpecText file) => new(file.Path, SourceText.From(file.Bytes, file.Bytes.Length));
}
