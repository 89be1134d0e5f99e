using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Decides which field each row of a layout table describes, though any one thing that the row says may be wrong.</summary>
internal sealed class RowPairing
{
    /// <summary>For each row, the index of its field in the run.</summary>
    private readonly int?[] fieldOfRow;
    private readonly Dictionary<LayoutItem, int> rowOfItem;
    private readonly bool[] isTaken;
    private readonly ILookup<string, int> fieldsByLabel;
    private readonly ILookup<int?, int> fieldsByPosition;

    public RowPairing(StatedLayout table, FieldRun run)
    {
        Table = table;
        Run = run;
        fieldOfRow = new int?[table.Items.Count];
        rowOfItem = table.Items.Index().ToDictionary(row => row.Item, row => row.Index);
        isTaken = new bool[run.Fields.Count];

        // An overlay without a selector has a filler for its whole area, which is no row of a copybook.
        var indexes = Enumerable.Range(0, run.Fields.Count).Where(index => !IsAreaInCopybook(index)).ToList();
        fieldsByPosition = indexes.ToLookup(index => (int?)(run.Fields[index].Node.Position - Origin));
        fieldsByLabel = indexes
            .SelectMany(index => KeysOf(run.Fields[index]), (index, key) => KeyValuePair.Create(key, index))
            .ToLookup(pair => pair.Key, pair => pair.Value);

        // From the strongest evidence to the weakest.
        PairBy(PositionLabelAndWidth);
        PairBy(PositionAndLabel);
        PairBy(LabelAlone);
        PairBy(SharedLabelInOrder);
        PairBy(PositionAlone);
        PairBy(WidthInOrder);
        Score = Enumerable.Range(0, table.Items.Count).Sum(PointsOf);
    }

    public StatedLayout Table { get; }

    public FieldRun Run { get; }

    /// <summary>What to take from a position in the record to get the position as the table counts it.</summary>
    public int Origin => Run.Offset + Table.Origin;

    /// <summary>A point for each label that agrees, and one for each position and width. Two a row is a perfect match.</summary>
    public int Score { get; }

    /// <summary>The fields that have a row.</summary>
    public IEnumerable<ProbedField> PairedFields => fieldOfRow.OfType<int>().Select(index => Run.Fields[index]);

    /// <summary>The field that an item of the table stands for, if any.</summary>
    public ProbedField? FieldOf(LayoutItem item) => fieldOfRow[rowOfItem[item]] is { } index ? Run.Fields[index] : null;

    private static IEnumerable<string> KeysOf(ProbedField probed) =>
        new[] { probed.Label.Key, probed.Label.Stem, probed.Name.Key }.Distinct();

    private bool IsAreaInCopybook(int index) =>
        Table.Table is CopybookTable && Run.Fields[index].Field is { Name: null, Condition: not null };

    private LayoutRow RowAt(int row) => Table.Items[row].Row;

    /// <summary>Gives each row that has no field yet the first of its candidates that is free.</summary>
    private void PairBy(Func<int, IEnumerable<int>> candidates)
    {
        for (var row = 0; row < fieldOfRow.Length; row++)
        {
            fieldOfRow[row] ??= candidates(row).Where(index => !isTaken[index]).Cast<int?>().FirstOrDefault();
            if (fieldOfRow[row] is { } paired)
            {
                isTaken[paired] = true;
            }
        }
    }

    private IEnumerable<int> PositionLabelAndWidth(int row) => PositionAndLabel(row).Where(index => Fits(row, index));

    private IEnumerable<int> PositionAndLabel(int row) => AtPosition(row).Where(index => IsNamed(row, index));

    private IEnumerable<int> LabelAlone(int row)
    {
        var described = RowAt(row);
        if (described.IsMerged || described.IsFiller || described.Label.IsBlank)
        {
            return [];
        }

        var expected = NextField(row) ?? 0;
        var named = Labels.KeysOf(Table.Items[row]).SelectMany(key => fieldsByLabel[key]).Distinct();
        return FittingFirst(row, named).ThenBy(index => Math.Abs(index - expected));
    }

    private IEnumerable<int> SharedLabelInOrder(int row) =>
        RowAt(row).IsMerged && NextField(row) is { } next && IsNamed(row, next) ? [next] : [];

    private IEnumerable<int> PositionAlone(int row) => FittingFirst(row, AtPosition(row));

    private IEnumerable<int> WidthInOrder(int row)
    {
        if (NextField(row) is not { } next)
        {
            return [];
        }

        var bothAreUnnamed = RowAt(row).IsFiller && Run.Fields[next].Field.Name is null;
        return Fits(row, next) || bothAreUnnamed ? [next] : [];
    }

    private IEnumerable<int> AtPosition(int row) => fieldsByPosition[RowAt(row).Position];

    /// <summary>Puts the fields of the row's width first. A block of another width is a candidate only for a group of its name.</summary>
    private IOrderedEnumerable<int> FittingFirst(int row, IEnumerable<int> indexes) =>
        indexes.Where(index => Fits(row, index) || MayBe(row, index)).OrderBy(index => !Fits(row, index));

    private bool MayBe(int row, int index) =>
        Table.Items[row].IsGroup ? Run.Fields[index].IsBlock && IsNamed(row, index) : !Run.Fields[index].IsBlock;

    /// <summary>The field after that of the row above, or null if that is not known.</summary>
    private int? NextField(int row)
    {
        var above = row - 1;
        while (above >= 0 && Table.Items[above].IsGroup && fieldOfRow[above] is null)
        {
            above--;
        }

        var next = above < 0 ? 0 : fieldOfRow[above] + 1;
        while (next < Run.Fields.Count && Run.Fields[next.Value].IsBlock && !Table.Items[row].IsGroup)
        {
            next++;
        }

        return next < Run.Fields.Count ? next : null;
    }

    private bool IsNamed(int row, int index)
    {
        var described = RowAt(row);
        var probed = Run.Fields[index];
        return Labels.KeysOf(Table.Items[row]).Intersect(KeysOf(probed)).Any()
            || described.Name.Text == probed.Path
            || (described.IsFiller && probed.IsFiller)
            || (described.IsMerged && probed.Label.Key.StartsWith(described.Label.Stem, StringComparison.Ordinal));
    }

    /// <summary>Whether the row has the field's width, counted in any of the ways that manuals count.</summary>
    private bool Fits(int row, int index)
    {
        var item = Table.Items[row];
        var field = Run.Fields[index].Field;
        if (field.Block is not null && !item.IsGroup && item.Row.Modes is not (null or [SpecModes.Block]))
        {
            return false;
        }

        // A spec may hold a group's members without a block, or the whole group as one field of its name.
        if (field.Block is null && item.IsGroup && !IsNamed(row, index))
        {
            return false;
        }

        int?[] widths = [item.Size.Bytes, item.Row.Width ?? item.Size.Bytes];
        return widths.Any(width =>
            width == field.Width || width == field.Length || width == field.Length * field.Repeat
        );
    }

    private int PointsOf(int row)
    {
        if (fieldOfRow[row] is not { } index)
        {
            return 0;
        }

        var labelAgrees = IsNamed(row, index) && !RowAt(row).IsFiller;
        var placeAgrees = Fits(row, index) && Run.Fields[index].Node.Position - Run.Offset == Table.Items[row].Start;
        return (labelAgrees ? 1 : 0) + (placeAgrees ? 1 : 0);
    }
}
