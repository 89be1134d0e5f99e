using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>A code table of the spec, indexed for finding the codes that a manual's row may mean.</summary>
internal sealed class SpecCodes
{
    private readonly ILookup<string, SpecCode> byCode;
    private readonly ILookup<string, SpecCode> byLabelStem;

    public SpecCodes(CodeTable table)
    {
        Table = table;
        All = [.. table.Entries.SelectMany(CodesOf)];
        Names = [.. new[] { table.Label, table.Name }.OfType<string>().Select(name => new Phrase(name))];
        byCode = All.ToLookup(code => code.Code);
        byLabelStem = All.Where(code => !code.Label.IsBlank).ToLookup(code => code.Label.Stem);
    }

    public CodeTable Table { get; }

    public IReadOnlyList<SpecCode> All { get; }

    /// <summary>The table's label and name.</summary>
    public IReadOnlyList<Phrase> Names { get; }

    public bool HasLabels => byLabelStem.Count > 0;

    public Subject Subject => new(Table.Name, Table.Label, Table.Deviations);

    public IEnumerable<SpecCode> WithCode(CodeRow row) =>
        byCode[row.Code.Bare].Union(byCode[row.Code.Plain]).Where(code => code.IsUnder(row));

    public IEnumerable<SpecCode> WithLabel(CodeRow row) => WithLabel(row.Label).Where(code => code.IsUnder(row));

    public IEnumerable<SpecCode> WithLabel(Phrase label) =>
        byLabelStem[label.Stem].Where(code => code.IsLabelled(label));

    public IEnumerable<SpecCode> WithCodeAndLabel(CodeRow row) =>
        WithCode(row).Where(code => code.IsLabelled(row.Label));

    /// <summary>A code under each of its parents.</summary>
    public IEnumerable<SpecCode> UnderEveryParent(SpecCode code) =>
        byCode[code.Code].Where(other => ReferenceEquals(other.Entry, code.Entry));

    private IEnumerable<SpecCode> CodesOf(CodeEntry entry) =>
        Table.DependsOn is null
            ? [new SpecCode(Table, entry, under: null)]
            : entry.Under.Select(under => new SpecCode(Table, entry, under));
}
