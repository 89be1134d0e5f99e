using RecordSpec.Toolkit.Revisions;

namespace RecordSpec.Toolkit.Migration;

/// <summary>All that a migration works out before its first record. It never changes, so every thread shares it.</summary>
internal sealed class MigrationPlan
{
    private readonly Dictionary<RecordLayout, RecordPlan> records = [];
    private readonly Dictionary<RecordLayout, Drop?> droppedTypes;

    public MigrationPlan(RecordFormat oldFormat, MigrationOptions options, DropList drops)
    {
        OldFormat = oldFormat;
        NewFormat = options.Format;
        Drops = drops;
        MovedCodes = options.MovedCodes;
        droppedTypes = oldFormat.Layout.Types.ToDictionary(type => type, type => drops.Find(type.Name));
        foreach (var pair in Pairing.Records(oldFormat.Layout.RecordTypes(), NewFormat.Layout.RecordTypes()))
        {
            if (pair is { Old: { } old, New: { } revised })
            {
                records[old] = new RecordPlan(new FieldMap(old, revised), oldFormat, NewFormat, drops);
            }
        }
    }

    public RecordFormat OldFormat { get; }

    public required RecordOptions OldOptions { get; init; }

    public RecordFormat NewFormat { get; }

    public required RecordOptions NewOptions { get; init; }

    /// <inheritdoc cref="LayoutCheck.MayHaveUnusedBytes"/>
    public required bool MayHaveUnusedBytes { get; init; }

    public DropList Drops { get; }

    public MovedCodeHandling MovedCodes { get; }

    /// <summary>Null unless the user drops all records of this type.</summary>
    public Drop? DropOf(RecordLayout oldType) => droppedTypes.GetValueOrDefault(oldType);

    /// <summary>Null if the new layout has no such record.</summary>
    public RecordPlan? For(RecordLayout oldType) => records.GetValueOrDefault(oldType);
}
