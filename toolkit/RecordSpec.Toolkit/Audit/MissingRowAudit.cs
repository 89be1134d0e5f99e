using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Reports the fields that have no row in the layout tables of their record. A manual may print one layout many times.</summary>
internal sealed class MissingRowAudit(IReadOnlyList<RowPairing> pairings, AuditLog log)
{
    private readonly HashSet<FieldLayout> inAnyTable =
    [
        .. pairings.SelectMany(pairing => pairing.PairedFields).Select(probed => probed.Field),
    ];
    private readonly HashSet<FieldLayout> reported = [];

    public void Report()
    {
        foreach (var pairing in pairings)
        {
            Report(pairing);
        }
    }

    /// <summary>One row gone from between its neighbours is a slip. A longer stretch was left out on purpose.</summary>
    private static bool IsSlip(List<ProbedField> fields, int index, HashSet<ProbedField> inThisTable) =>
        fields[index].Node.Parent is null
        && index > 0
        && index + 1 < fields.Count
        && inThisTable.Contains(fields[index - 1])
        && inThisTable.Contains(fields[index + 1]);

    private void Report(RowPairing pairing)
    {
        var inThisTable = pairing.PairedFields.ToHashSet();
        var fields = pairing.Run.Fields.Where(probed => !probed.IsBlock && !probed.IsFiller).ToList();
        List<string> leftOut = [];
        foreach (var (index, probed) in fields.Index())
        {
            if (inThisTable.Contains(probed))
            {
                continue;
            }

            if (!inAnyTable.Contains(probed.Field))
            {
                if (reported.Add(probed.Field))
                {
                    ReportMissing(pairing, probed);
                }
            }
            else if (IsSlip(fields, index, inThisTable) || pairing.Table.Table is CopybookTable)
            {
                ReportMissing(pairing, probed);
            }
            else
            {
                leftOut.Add(probed.Path);
            }
        }

        if (leftOut.Count > 0)
        {
            var names = string.Join(", ", leftOut);
            log.Note(
                pairing.Table.Table.First,
                $"this table lacks {names}, which another table has",
                $"この表には {names} がありません (別の表にはあります)"
            );
        }
    }

    private void ReportMissing(RowPairing pairing, ProbedField probed)
    {
        var position = probed.Node.Position - pairing.Run.Offset;
        log.OnlyInSpec(pairing.Table.Table.First, probed.Subject, Aspects.Field, $"{probed.Label} ({position})".Trim());
    }
}
