using RecordSpec.Toolkit.Audit;

namespace RecordSpec.Toolkit;

/// <summary>All that one audit found.</summary>
public sealed class AuditResult
{
    internal AuditResult(string specName) => SpecName = specName;

    /// <summary>
    /// Whether at least one row was compared, and there are no <see cref="Differences"/>. Assert this, since an audit that
    /// recognized no table has no differences either.
    /// </summary>
    public bool Passes => RowsCompared > 0 && Differences.Count == 0;

    /// <summary>How many rows of the manual were compared.</summary>
    public int RowsCompared => Tables.Sum(table => table.RowsCompared);

    /// <summary>Every table of the manual, including those that matched nothing.</summary>
    public IReadOnlyList<AuditedTable> Tables { get; internal init; } = [];

    /// <summary>The differences that fail the audit.</summary>
    public IReadOnlyList<AuditDifference> Differences { get; internal init; } = [];

    /// <summary>The differences that the spec declares with <c>differs</c>.</summary>
    public IReadOnlyList<AuditDifference> DeliberateDifferences { get; internal init; } = [];

    /// <summary>The names of the spec's records and code tables that no table of the manual describes.</summary>
    public IReadOnlyList<string> Uncovered { get; internal init; } = [];

    /// <summary>What else was not compared.</summary>
    public IReadOnlyList<AuditNote> Notes { get; internal init; } = [];

    internal string SpecName { get; }

    internal string ManualName { get; init; } = "";

    /// <summary>Writes the report as one self-contained page, with each row of the manual beside what the code has for it.</summary>
    public void WriteHtml(Stream target, MessageLanguage language)
    {
        ArgumentNullException.ThrowIfNull(target);
        new AuditPage(this, language).Write(target);
    }

    /// <summary>The report in the language of the current UI culture.</summary>
    public override string ToString() => AuditText.InCurrentLanguage(text => text.Report(this));

    /// <summary>The report: a line for each table, note and difference, and a summary. Line feeds separate them.</summary>
    public string ToString(MessageLanguage language) => new AuditText(language).Report(this);
}
