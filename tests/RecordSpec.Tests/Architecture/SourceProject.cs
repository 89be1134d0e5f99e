using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RecordSpec.Tests.Architecture;

/// <summary>A place where a file names a type or a member.</summary>
internal sealed record SymbolUse(string File, ISymbol Symbol)
{
    public override string ToString() => $"{File} uses {Symbol}";
}

/// <summary>The source of one project as the compiler understands it. Paths are from the project's folder, with slashes.</summary>
internal sealed class SourceProject
{
    private readonly List<SyntaxTree> trees;
    private readonly CSharpCompilation compilation;

    public SourceProject(string project)
    {
        var root = Repository.File(project);
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories);
        var usings = files
            .Where(file => file.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal))
            .MaxBy(File.GetLastWriteTimeUtc);
        trees = [.. files.Where(file => PathOf(file).Split('/')[0] is not ("bin" or "obj")).Select(Parse)];
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != Path.GetFileName(root))
            .Select(path => MetadataReference.CreateFromFile(path));
        compilation = CSharpCompilation.Create(Path.GetFileName(root), [.. trees, Parse(usings)], references);

        string PathOf(string file) => Path.GetRelativePath(root, file).Replace('\\', '/');
        SyntaxTree Parse(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: PathOf(file));
    }

    public IEnumerable<string> Folders => trees.Select(tree => FolderOf(tree.FilePath)).Distinct();

    /// <summary>The folders that declare a type, or an extension method, of each name.</summary>
    public ILookup<string, string> Declarations =>
        trees
            .SelectMany(tree => tree.GetRoot().DescendantNodes())
            .Select(node => (Name: DeclaredName(node), Folder: FolderOf(node.SyntaxTree.FilePath)))
            .Where(declared => declared.Name is not null)
            .ToLookup(declared => declared.Name, declared => declared.Folder);

    public static string FolderOf(string file) => file[..Math.Max(file.LastIndexOf('/'), 0)];

    /// <summary>What some of the names in the source stand for. Binding all of them would take a minute.</summary>
    /// <param name="isWanted">Chooses by a file's path and a name in it.</param>
    public IEnumerable<SymbolUse> Uses(Func<string, string, bool> isWanted) =>
        from tree in trees
        let model = compilation.GetSemanticModel(tree)
        from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        where isWanted(tree.FilePath, name.Identifier.Text)
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceSymbol)
        select new SymbolUse(tree.FilePath, symbol);

    /// <summary>Some nodes of a kind, each with what can tell its meaning.</summary>
    public IEnumerable<(T Node, SemanticModel Model)> Nodes<T>(Func<T, bool> isWanted)
        where T : SyntaxNode =>
        from tree in trees
        let model = compilation.GetSemanticModel(tree)
        from node in tree.GetRoot().DescendantNodes().OfType<T>().Where(isWanted)
        select (node, model);

    private static string DeclaredName(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method
                when first.Modifiers.Any(SyntaxKind.ThisKeyword) => method.Identifier.Text,
            _ => null,
        };
}
