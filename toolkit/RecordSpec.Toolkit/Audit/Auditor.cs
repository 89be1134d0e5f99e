using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares a compiled spec with the tables of manuals. Each record is probed once, however many tables describe it.</summary>
internal sealed class Auditor
{
    /// <summary>A line that names a field is a row of a layout if it has at least a position and a width.</summary>
    private const int MinNumbersInRow = 2;

    private const int MinRowsInTable = 2;

    private readonly string specName;
    private readonly List<ProbedRecord> fixedRecords;
    private readonly List<RecordFormat> taggedRecords;
    private readonly List<SpecCodes> codeTables;

    public Auditor(Spec spec)
    {
        specName = spec.Name;
        var formats = spec.Layouts.SelectMany(layout => layout.Formats).ToLookup(format => format.Layout.Kind);
        fixedRecords = [.. formats[RecordKind.Fixed].Select(format => new ProbedRecord(format))];
        taggedRecords = [.. formats[RecordKind.Tagged]];

        var tables = spec.Layouts.SelectMany(layout => layout.CodeTables).Distinct();
        codeTables = [.. tables.Select(table => new SpecCodes(table))];
    }

    public AuditResult Compare(Manual manual, CopybookOptions? options = null)
    {
        var log = new AuditLog(specName, manual);
        var codes = new CodeAudit(codeTables, log);
        var layouts = new LayoutAudit(fixedRecords, codes, log);
        var tags = new TagAudit(taggedRecords, log);
        if (manual.Copybook is { } source)
        {
            var encoding = fixedRecords.FirstOrDefault()?.Layout.Spec.DefaultEncoding;
            var copybook = source.Parse(options ?? new CopybookOptions(), encoding);
            Note(copybook.Warnings, log);
            copybook.Records.ToList().ForEach(new CopybookAudit(layouts, log).Compare);
        }
        else
        {
            Note(manual.Warnings, log);
            var values = new ValueListAudit(fixedRecords, log);
            foreach (var table in TableFinder.Find(manual.Lines))
            {
                var match = table switch
                {
                    LayoutTable layoutTable => layouts.Compare(StatedLayout.Of(layoutTable, manual.Name)),
                    TagTable tagTable => tags.Compare(tagTable),
                    CodeList codeList => codes.Compare(codeList),
                    _ => values.Compare(table) ?? codes.CompareAcross(table),
                };
                log.Table(table, match);
            }
        }

        layouts.Finish();
        tags.Finish();
        codes.Finish();
        if (!layouts.ComparedAny)
        {
            fixedRecords.ForEach(record => ReportUnrecognizedTable(record, manual, log));
        }

        return log.ToResult();
    }

    private static void Note(IEnumerable<LocalizedText> warnings, AuditLog log)
    {
        foreach (var warning in warnings)
        {
            log.Note(line: null, warning.English, warning.Japanese);
        }
    }

    /// <summary>An audit must not pass on its code tables alone when the layout is there, under headings that are not known.</summary>
    private static void ReportUnrecognizedTable(ProbedRecord record, Manual manual, AuditLog log)
    {
        // The label of a coded field also stands in its code table.
        var labels = record
            .Fields.Where(probed => probed.Field is { Label: not null, Codes: null })
            .Select(probed => probed.Label.Key)
            .ToHashSet();
        var rows = manual
            .Lines.Where(line => line.Cells.Count(cell => cell.Number is not null) >= MinNumbersInRow)
            .Where(line => line.Cells.Any(cell => labels.Contains(cell.Key)))
            .ToList();
        var listsHalfTheFields = rows.Count >= labels.Count / 2;
        if (rows.Count >= MinRowsInTable && listsHalfTheFields)
        {
            log.UnrecognizedTable(rows[0], record.Layout);
        }
    }
}
