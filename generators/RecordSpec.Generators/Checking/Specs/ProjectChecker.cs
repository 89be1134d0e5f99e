using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>The models of the specs that have no errors, and the errors of the others.</summary>
internal sealed record CheckResult(EquatableArray<TypeModel> Types, EquatableArray<SpecDiagnostic> Diagnostics);

/// <summary>The second stage: sorts a project's files into specs by namespace, and checks each after those it imports.</summary>
internal sealed class ProjectChecker
{
    private readonly Reporter reporter = new();
    private readonly List<SpecFile> files;
    private readonly ILookup<string, SpecFile> specs;

    // Null while a spec is being checked, which is how an import cycle shows.
    private readonly Dictionary<string, SpecScope?> scopes = [];

    private ProjectChecker(IEnumerable<SpecFile> all)
    {
        files =
        [
            .. all.GroupBy(file => SpecPaths.Key(file.Path))
                .Select(same => same.First())
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
        specs = files.Where(HasNamespace).ToLookup(file => file.Namespace!);
    }

    public static CheckResult Check(IEnumerable<SpecFile> files)
    {
        var project = new ProjectChecker(files);
        var valid = project.CheckSpecs().Where(scope => !scope.HasErrors).ToList();
        var texts = project.files.ToDictionary(file => file.Path, file => file.Text);
        var diagnostics = project
            .files.SelectMany(file => file.Diagnostics)
            .Concat(project.reporter.Diagnostics)
            .Distinct()
            .Select(diagnostic => LookAlikes.Explain(diagnostic, texts[diagnostic.Span.Path]))
            .OrderBy(diagnostic => diagnostic.Span.Path, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Span.Start);
        return new CheckResult([.. valid.SelectMany(scope => scope.Types)], [.. diagnostics]);
    }

    /// <summary>What each spec declares, whether it has errors or not.</summary>
    public static List<SpecScope> Scopes(IEnumerable<SpecFile> files) => new ProjectChecker(files).CheckSpecs();

    private static bool IsNamespace(string? name) =>
        name is { Length: <= Limits.NameLength } and not ("RecordSpec" or "RecordSpec.CompilerServices" or "System")
        && name.Split('.').All(Names.IsIdentifier);

    private List<SpecScope> CheckSpecs() => [.. specs.Select(spec => Scope(spec.Key, 0)!)];

    private bool HasNamespace(SpecFile file)
    {
        if (file.Root is null)
        {
            return false;
        }

        if (IsNamespace(file.Namespace))
        {
            return true;
        }

        var section = Section.Open(file.Root, SpecKeys.File, reporter)!;
        if (section.Require("namespace", "Acme.Lending"))
        {
            section.Report(
                Catalog.BadName,
                "namespace",
                new Message(
                    $"'{file.Namespace}' cannot be a namespace. Join names of your own with dots, as in Acme.Lending.",
                    $"'{file.Namespace}' は名前空間に使えません。Acme.Lending のように、独自の名前をピリオドでつないでください。"
                )
            );
        }

        return false;
    }

    private SpecScope? Scope(string name, int depth)
    {
        if (scopes.TryGetValue(name, out var known) || depth > Limits.Nesting)
        {
            return known;
        }

        scopes[name] = null;
        var errorsBefore = reporter.Count;
        var imports = specs[name]
            .SelectMany(file => file.Imports.SelectMany(import => Import(file, import, depth)))
            .Distinct()
            .ToList();

        // A file that could not be read may be the one that declares what seems to be missing.
        var isIncomplete = files.Count != specs.Sum(spec => spec.Count()) || reporter.Count > errorsBefore;
        var scope = new SpecScope(name, imports, isIncomplete);
        SpecChecker.Check(scope, specs[name], reporter);
        scope.HasErrors =
            reporter.Count > errorsBefore
            || imports.Any(import => import.HasErrors)
            || specs[name].Any(file => file.Diagnostics.Count > 0);
        scopes[name] = scope;
        return scope;
    }

    private IEnumerable<SpecScope> Import(SpecFile file, YamlScalar import, int depth)
    {
        var path = SpecPaths.Resolve(file.Path, import.Text);
        var reached = files.Where(other => SpecPaths.Reaches(path, other.Path)).ToList();
        if (reached.Count == 0)
        {
            reporter.Report(
                Catalog.BadImport,
                import.Span,
                new Message(
                    $"no spec file lies at '{import.Text}'. Give a file or folder relative to this file; in a C# project, also list it under <RecordSpec Include=\"…\" />.",
                    $"'{import.Text}' に仕様ファイルがありません。このファイルからの相対パスで、ファイルかフォルダーを指定してください。C# のプロジェクトでは、<RecordSpec Include=\"…\" /> にも追加してください。"
                )
            );
        }

        var names = reached.Select(other => other.Namespace).OfType<string>().Distinct();
        foreach (var name in names.Where(name => name != file.Namespace && specs.Contains(name)))
        {
            if (Scope(name, depth + 1) is { } scope)
            {
                yield return scope;
            }
            else
            {
                reporter.Report(
                    Catalog.Cycle,
                    import.Span,
                    new Message(
                        $"{name} imports this spec in turn, or imports nest deeper than {Limits.Nesting}. Remove one of the imports.",
                        $"{name} もこの仕様をインポートしているか、インポートの入れ子が{Limits.Nesting}段を超えています。いずれかのインポートを削除してください。"
                    )
                );
            }
        }
    }
}
