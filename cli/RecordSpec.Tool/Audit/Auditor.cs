using RecordSpec.Tool.Manuals;

namespace RecordSpec.Tool.Audit;

/// <summary>Compares compiled specs with the tables of manuals. Each record is probed once, however many tables describe it.</summary>
internal sealed class Auditor(IReadOnlyList<SpecLayout> specs)
{
    private readonly List<ProbedRecord> records = [.. specs.SelectMany(spec => spec.Formats).Where(format => format.Layout.Kind == RecordKind.Fixed).Select(format => new ProbedRecord(format))];
    private readonly List<SpecCodes> codes = [.. specs.SelectMany(spec => spec.CodeTables).Distinct().Select(table => new SpecCodes(table))];
    private readonly List<RecordFormat> tagged = [.. specs.SelectMany(spec => spec.Formats).Where(format => format.Layout.Kind == RecordKind.Tagged)];

    public AuditResult Compare(IReadOnlyList<ManualLine> manual)
    {
        var result = new AuditResult();
        var (layouts, fields, lists) = (new LayoutAudit(records, result), new TagAudit(tagged, result), new CodeAudit(codes, result));
        foreach (var table in TableFinder.Find(manual))
        {
            result.Tables.Add(table switch
            {
                LayoutTable layout => layouts.Compare(layout),
                TagTable tags => fields.Compare(tags),
                CodeList list => lists.Compare(list),
                _ => null,
            } ?? new TableMatch(table, null, 0));
        }

        layouts.Finish();
        fields.Finish();
        lists.Finish();
        return result;
    }
}
