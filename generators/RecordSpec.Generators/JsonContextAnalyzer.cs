using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators;

/// <summary>
/// Warns of a <c>JsonSerializerContext</c> that would drop a record's fields in silence. Generators cannot see each other's
/// output, so System.Text.Json's takes the project's own partial declaration of a generated type for the whole type.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class JsonContextAnalyzer : DiagnosticAnalyzer
{
    private const string Serializable = "System.Text.Json.Serialization.JsonSerializableAttribute";
    private const string Ignore = "System.Text.Json.Serialization.JsonIgnoreAttribute";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Catalog.HiddenFromJsonContext];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A context counts as generated code, since one of its parts is.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterSymbolAction(Check, SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context)
    {
        foreach (var attribute in context.Symbol.GetAttributes())
        {
            if (!Is(attribute, Serializable) || attribute.ConstructorArguments is not [{ Value: ITypeSymbol root }])
            {
                continue;
            }

            if (Reachable(root).FirstOrDefault(IsPartlyGenerated) is { } hidden)
            {
                var place = attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken).GetLocation();
                var message = new Message(
                    $"System.Text.Json's generator sees only your partial declaration of {hidden.Name}, and would drop every field. Move the specs and that declaration to a library, and reference it.",
                    $"System.Text.Json のジェネレーターには {hidden.Name} の partial 宣言しか見えないため、すべての項目が抜け落ちます。仕様とその宣言をライブラリに移し、それを参照してください。"
                );
                context.ReportDiagnostic(Catalog.Create(Catalog.HiddenFromJsonContext, place, message));
            }
        }
    }

    /// <summary>The types that System.Text.Json's generator comes to from a root.</summary>
    private static IEnumerable<ITypeSymbol> Reachable(ITypeSymbol root)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default) { root };
        var pending = new Queue<ITypeSymbol>([root]);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            yield return type;
            foreach (var part in Parts(type).Where(seen.Add))
            {
                pending.Enqueue(part);
            }
        }
    }

    private static ImmutableArray<ITypeSymbol> Parts(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return [array.ElementType];
        }

        if (type is not INamedTypeSymbol named)
        {
            return [];
        }

        // The members are those of the definition, because a generic type may name ever larger ones.
        var definition = named.OriginalDefinition;
        var isVisibleSource = !definition.DeclaringSyntaxReferences.All(IsGenerated);
        if (!isVisibleSource)
        {
            return named.TypeArguments;
        }

        var properties = definition.GetMembers().OfType<IPropertySymbol>().Where(IsSerialized);
        ITypeSymbol[] baseTypes = definition.BaseType is { } parent ? [parent] : [];
        return [.. named.TypeArguments, .. baseTypes, .. properties.Select(property => property.Type)];
    }

    private static bool IsSerialized(IPropertySymbol property) =>
        property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        && !property.GetAttributes().Any(attribute => Is(attribute, Ignore) && attribute.NamedArguments.IsEmpty);

    private static bool IsPartlyGenerated(ITypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(IsGenerated) && !type.DeclaringSyntaxReferences.All(IsGenerated);

    // The compiler files a generator's output under the generator's name.
    private static bool IsGenerated(SyntaxReference part) =>
        part.SyntaxTree.FilePath.Contains(typeof(RecordSpecGenerator).FullName);

    private static bool Is(AttributeData attribute, string name) => attribute.AttributeClass?.ToDisplayString() == name;
}
