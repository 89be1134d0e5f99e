using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>What one spec declares, and what it can reach through its imports.</summary>
/// <param name="name">The spec's namespace.</param>
/// <param name="imports">The specs that it imports itself.</param>
/// <param name="isIncomplete">Whether a file or an import is broken, which may declare what seems to be missing.</param>
internal sealed class SpecScope(string name, IReadOnlyList<SpecScope> imports, bool isIncomplete)
{
    private readonly Dictionary<string, Declaration> declarations = [];
    private readonly List<Declaration> inOrder = [];
    private int depth;

    public string Namespace { get; } = name;

    /// <summary>The imported specs, and those that they import.</summary>
    public IReadOnlyList<SpecScope> Imports { get; } =
    [.. imports.Concat(imports.SelectMany(import => import.Imports)).Distinct()];

    public TypeName SpecName => new TypeName(Namespace, "").Spec;

    /// <summary>The spec's settings. Its lists of records and tables are filled in last.</summary>
    public SpecModel Settings { get; set; } = null!;

    public Repertoire Repertoire { get; set; } = null!;

    public FieldDefaults? FieldDefaults { get; set; }

    public bool HasErrors { get; set; }

    public IReadOnlyList<Declaration> Declarations => inOrder;

    /// <summary>Its own declarations, then the imported ones.</summary>
    public IEnumerable<Declaration> VisibleDeclarations => VisibleScopes.SelectMany(scope => scope.inOrder);

    public IEnumerable<TypeModel> Types =>
        inOrder.Select(declaration => declaration.Model).OfType<TypeModel>().Prepend(Settings);

    private IEnumerable<SpecScope> VisibleScopes => Imports.Prepend(this);

    public TypeName NameOf(Declaration own) => new(Namespace, own.Name.Text);

    public void Declare(Declaration declaration)
    {
        declarations[declaration.Name.Text] = declaration;
        inOrder.Add(declaration);
    }

    public Declaration? Find(string name, DeclarationKind kind)
    {
        foreach (var scope in VisibleScopes)
        {
            if (scope.declarations.TryGetValue(name, out var found) && found.Kind == kind)
            {
                return found;
            }
        }

        return null;
    }

    public Declaration Get(TypeName type) =>
        VisibleScopes.First(scope => scope.Namespace == type.Namespace).declarations[type.Name];

    /// <summary>The model of a type that has been resolved.</summary>
    public T ModelOf<T>(TypeName type)
        where T : TypeModel => (T)Get(type).Model!;

    /// <summary>Resolves the name under a key, if there is one.</summary>
    public Declaration? Resolve(Section section, string key, DeclarationKind kind) =>
        section.Scalar(key) is { } name ? Resolve(name, kind, section.Reporter) : null;

    /// <summary>Checks and gives what a name refers to. Null, and reported, if there is no such thing or it is unusable.</summary>
    public Declaration? Resolve(YamlScalar name, DeclarationKind kind, Reporter reporter)
    {
        var found = Find(name.Text, kind);
        if (found is null && !isIncomplete)
        {
            var known = VisibleDeclarations.Where(other => other.Kind == kind).Select(other => other.Name.Text);
            reporter.Report(
                Catalog.UnknownName,
                name.Span,
                new Message(
                    $"there is no {kind.Noun.English} '{name.Text}'.",
                    $"{kind.Noun.Japanese} '{name.Text}' はありません。"
                ).Then(reporter.Suggest(name.Text, known))
            );
        }
        else if (found is { IsBeingChecked: true })
        {
            reporter.Report(
                Catalog.Cycle,
                name.Span,
                new Message(
                    $"the {kind.Noun.English} '{name.Text}' would have to contain itself. Use another one here.",
                    $"{kind.Noun.Japanese} '{name.Text}' が自分自身を含むことになります。ここには別のものを指定してください。"
                )
            );
        }
        else if (depth >= Limits.Nesting)
        {
            reporter.Report(
                Catalog.OverLimit,
                name.Span,
                new Message(
                    $"the nesting is deeper than the limit of {Limits.Nesting}. Use fewer levels.",
                    $"入れ子の深さが上限の {Limits.Nesting} を超えています。階層を減らしてください。"
                )
            );
        }
        else if (found is not null && IsUsable(found))
        {
            return found;
        }

        reporter.Fail();
        return null;
    }

    private bool IsUsable(Declaration declaration)
    {
        depth++;
        var model = declaration.Model;
        depth--;
        return model is not null;
    }
}
