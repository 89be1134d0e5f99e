using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>A row of a manual's code table, and the spec's code that it describes.</summary>
internal sealed record CodePair(CodeRow Row, SpecCode Code);

/// <summary>Pairs the rows of one column of codes with the codes of a table, and reports where they differ.</summary>
internal sealed class CodeRowAudit(IReadOnlyList<CodeRow> rows, SpecCodes table, bool hasLabels, AuditLog log)
{
    public List<CodePair> CompareRows()
    {
        var exactMatches = rows.Select(ExactMatch).ToList();
        var taken = exactMatches.OfType<SpecCode>().ToHashSet();
        List<CodePair> pairs = [];
        foreach (var (index, row) in rows.Index())
        {
            if ((exactMatches[index] ?? NearestMatch(row, taken)) is { } code)
            {
                log.Row(row.Line, CodeRowView.Of(code));
                Compare(row, code);
                pairs.Add(new CodePair(row, code));
            }
            else
            {
                log.OnlyInManual(
                    row.Line,
                    table.Subject,
                    Aspects.Code,
                    row.Code.Text,
                    hasLabels ? row.Label.Text : null
                );
            }
        }

        return pairs;
    }

    private SpecCode? ExactMatch(CodeRow row) =>
        (hasLabels ? table.WithCodeAndLabel(row) : table.WithCode(row)).FirstOrDefault();

    private SpecCode? NearestMatch(CodeRow row, HashSet<SpecCode> taken)
    {
        if (table.WithCode(row).FirstOrDefault(code => !taken.Contains(code)) is { } withOtherLabel)
        {
            return withOtherLabel;
        }

        // A row whose label is that of a code without a row has the wrong code.
        var withOtherCode = table.WithLabel(row).FirstOrDefault(code => !taken.Contains(code) && !HasRow(code));
        if (hasLabels && withOtherCode is not null)
        {
            return withOtherCode;
        }

        return table.WithCode(row).FirstOrDefault();
    }

    private bool HasRow(SpecCode code) => rows.Any(row => row.Code.Bare == code.Code && code.IsUnder(row));

    private void Compare(CodeRow row, SpecCode code)
    {
        if (!table.WithCode(row).Contains(code))
        {
            log.Differ(row.Line, code.Subject, Aspects.Code, row.Code.Text, code.Entry.Code);
        }
        else if (hasLabels && !code.IsLabelled(row.Label))
        {
            log.Differ(row.Line, code.Subject, Aspects.Label, row.Label.Text, code.Entry.Label);
        }
    }
}
