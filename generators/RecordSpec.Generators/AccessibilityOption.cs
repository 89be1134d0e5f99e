using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators;

/// <summary>The MSBuild property <c>RecordSpecAccessibility</c>, as the project gives it.</summary>
internal sealed record AccessibilityOption(string Text)
{
    private const string Property = "RecordSpecAccessibility";

    /// <summary>After a wrong value the types are public, so that the error is not buried under missing types.</summary>
    public TypeAccessibility Value => Is("internal") ? TypeAccessibility.Internal : TypeAccessibility.Public;

    public static AccessibilityOption Read(AnalyzerConfigOptions options) =>
        new(options.TryGetValue($"build_property.{Property}", out var text) ? text.Trim() : "");

    public Diagnostic? Check()
    {
        if (Text.Length == 0 || Is("public") || Is("internal"))
        {
            return null;
        }

        var message = new Message(
            $"The project sets {Property} to '{Text}'. Set it to 'public' or 'internal', or remove it.",
            $"プロジェクトの {Property} が '{Text}' になっています。'public' か 'internal' にするか、削除してください。"
        );
        return Catalog.Create(Catalog.BadProperty, Location.None, message);
    }

    // MSBuild compares values without regard to case.
    private bool Is(string value) => Text.Equals(value, StringComparison.OrdinalIgnoreCase);
}
