using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace RecordSpec.Generators.Diagnostics;

/// <summary>An error in a spec.</summary>
/// <param name="Descriptor">Its entry in the catalogue.</param>
/// <param name="Span">Where it is.</param>
/// <param name="Message">What is wrong, and what to do.</param>
/// <param name="Place">The record and field. The text names them, because IDEs sometimes drop the location.</param>
internal sealed record SpecDiagnostic(
    DiagnosticDescriptor Descriptor,
    SourceSpan Span,
    Message Message,
    Message? Place = null
)
{
    private const int MaxTextLength = 1000;

    public Diagnostic ToDiagnostic()
    {
        var lines = new LinePositionSpan(new(Span.Line, Span.Column), new(Span.Line, Span.Column + Span.Length));
        var location = Location.Create(Span.Path, new TextSpan(Span.Start, Span.Length), lines);
        var text = Place is null
            ? Message.AsSentence()
            : new Message($"In {Place.English}: {Message.English}", $"{Place.Japanese}: {Message.Japanese}");
        return Catalog.Create(Descriptor, location, new Message(Printable(text.English), Printable(text.Japanese)));
    }

    private static string Printable(string text) =>
        new([.. text.Take(MaxTextLength).Select(character => char.IsControl(character) ? ' ' : character)]);
}
