using Microsoft.CodeAnalysis;

namespace RecordSpec.Generators.Diagnostics;

/// <summary>Collects errors. A child puts a place, such as a record and a field, before each message.</summary>
internal sealed class Reporter
{
    // Past this many, one mistake is being reported over and over.
    private const int MaxDiagnostics = 500;

    private readonly Log log;

    // As in "record Loan, field Title".
    private readonly Message? place;

    public Reporter() => log = new Log();

    private Reporter(Log log, Message place)
    {
        this.log = log;
        this.place = place;
    }

    public IReadOnlyList<SpecDiagnostic> Diagnostics => log.Diagnostics;

    /// <summary>How many errors there have been in all, shown or not.</summary>
    public int Count => log.Count;

    /// <summary>Whether working out a suggestion would be wasted.</summary>
    public bool IsFull => Diagnostics.Count >= MaxDiagnostics;

    public Reporter In(Message inner) =>
        new(
            log,
            place is null
                ? inner
                : new Message($"{place.English}, {inner.English}", $"{place.Japanese}、{inner.Japanese}")
        );

    /// <summary>A child for the mapping under a key.</summary>
    public Reporter Under(string key) => In(Message.Verbatim(key));

    public void Report(DiagnosticDescriptor descriptor, SourceSpan span, Message message)
    {
        Fail();
        if (!IsFull)
        {
            log.Diagnostics.Add(new SpecDiagnostic(descriptor, span, message, place));
        }
    }

    /// <summary>Counts an error that follows from one already shown.</summary>
    public void Fail() => log.Count++;

    /// <summary>The nearest of the candidates as a question, or else the candidates themselves.</summary>
    public Message Suggest(string word, IEnumerable<string> candidates) =>
        IsFull ? Message.None : Spelling.Suggest(word, candidates);

    /// <summary>What a reporter shares with its children.</summary>
    private sealed class Log
    {
        public List<SpecDiagnostic> Diagnostics { get; } = [];

        public int Count { get; set; }
    }
}
