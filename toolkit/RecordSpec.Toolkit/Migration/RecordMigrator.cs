using RecordSpec.Toolkit.Buffers;
using RecordSpec.Toolkit.Pipeline;

namespace RecordSpec.Toolkit.Migration;

/// <summary>
/// Migrates single records, on one thread at a time. Each is read by the old code, written by the new, and read back, so that
/// a loss shows whatever caused it.
/// </summary>
internal sealed class RecordMigrator
{
    private readonly MigrationPlan migration;
    private readonly RecordBuffer old = new();
    private readonly RecordBuffer revised = new();
    private readonly OutputBuffer written = new();
    private readonly List<Finding> losses = [];
    private readonly LossCheck lossCheck;
    private readonly ValueConverter converter;
    private readonly ValueMover mover;
    private readonly ReadBackCheck readBackCheck;

    public RecordMigrator(MigrationPlan migration)
    {
        this.migration = migration;
        Dropped = new DropCounts(migration.Drops);
        lossCheck = new LossCheck(migration, Dropped, losses);
        converter = new ValueConverter(losses);
        mover = new ValueMover(old, migration.MovedCodes, losses);
        readBackCheck = new ReadBackCheck(migration.NewFormat, migration.NewOptions);
    }

    public DropCounts Dropped { get; }

    /// <summary>The new records since <see cref="ClearWritten"/>.</summary>
    public ReadOnlySpan<byte> Written => written.Written;

    public void ClearWritten() => written.Clear();

    /// <param name="format">The old format, as it reads this record.</param>
    /// <param name="record">The old record.</param>
    /// <param name="output">The new file if this record is its next. Without it, one that states totals is deferred.</param>
    public MigratedRecord Migrate(RecordFormat format, ReadOnlySpan<byte> record, RecordOutput? output = null)
    {
        var unreadable = format.Read(record, old.Sink, migration.OldOptions);
        if (unreadable.Count > 0)
        {
            return new(RecordOutcome.Failed, unreadable);
        }

        if (migration.DropOf(old.Type) is { } drop)
        {
            Dropped.Add(drop);
            return new(RecordOutcome.Dropped, []);
        }

        if (migration.For(old.Type) is not { } plan)
        {
            return new(RecordOutcome.Failed, [MigrationErrors.DroppedRecord(old.Type.Name)]);
        }

        if (plan.StatesTotals && output is null)
        {
            return new(RecordOutcome.Deferred, []);
        }

        losses.Clear();
        lossCheck.Check(plan, record, old.Root);
        if (!converter.TryConvert(plan, old.Root))
        {
            return new(RecordOutcome.Failed, losses.ToArray());
        }

        mover.Move(plan, revised);
        output?.FillTotals(revised.Source, revised.Sink);
        return Write(plan);
    }

    /// <summary>What writing cuts, or a syntax leaves out, is a loss. An altered value already tells of the cut.</summary>
    private static List<Finding> Merge(IReadOnlyList<Finding> onWriting, IReadOnlyList<Finding> altered)
    {
        List<Finding> merged = [];
        foreach (var finding in onWriting)
        {
            if (finding.Rule == BuiltInRules.Cut && altered.Count > 0)
            {
                continue;
            }

            var isLoss = finding.Rule is BuiltInRules.Cut or BuiltInRules.NotHeld;
            merged.Add(isLoss ? finding with { Severity = Severity.Error } : MigrationErrors.WithAdvice(finding));
        }

        merged.AddRange(altered);
        return merged;
    }

    private MigratedRecord Write(RecordPlan plan)
    {
        var start = written.Length;
        var onWriting = migration.NewFormat.Write(revised.Source, written, migration.NewOptions);
        var bytes = start..written.Length;

        var hasFatal = onWriting.Count > 0 && onWriting.Any(finding => finding.IsFatal);
        var altered = hasFatal ? [] : readBackCheck.Check(plan, revised, Written[bytes]);
        var isClean = onWriting.Count == 0 && altered.Count == 0;
        return new(RecordOutcome.Written, losses.ToArray())
        {
            NewFindings = isClean ? Array.Empty<Finding>() : Merge(onWriting, altered),
            Bytes = bytes,
            Type = revised.Type,
        };
    }
}
