using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>The headings of a layout table, and the reading of a row under them.</summary>
internal sealed partial class LayoutColumns
{
    /// <summary>One alone, such as a width, also occurs in tables of other things.</summary>
    private const int MinMeasures = 2;

    private static readonly Column[] Measures =
    [
        Column.Position,
        Column.Width,
        Column.Bytes,
        Column.End,
        Column.Mode,
        Column.WholeDigits,
    ];

    /// <summary>What holds the labels where no column is headed as such, the likeliest first.</summary>
    private static readonly Column[] LabelSubstitutes = [Column.InnerLabel, Column.Name, Column.Item, Column.Meaning];

    /// <summary>The columns whose cell may be blank in any row, so that the next filled one is not theirs.</summary>
    private static readonly Column[] MayBeBlank =
    [
        Column.Other,
        Column.Remarks,
        Column.Repeat,
        Column.InnerLabel,
        Column.Usage,
        Column.Decimals,
        Column.Sign,
    ];

    private readonly Column[] columns;

    private LayoutColumns(Column[] columns) => this.columns = columns;

    /// <summary>The headings, from the left.</summary>
    public IReadOnlyList<Phrase> Headings { get; private init; } = [];

    public bool HasInnerLabels => Has(Column.InnerLabel);

    private bool IsLevelsAndModes => Has(Column.LevelNumber) && Has(Column.Mode);

    /// <summary>The columns that a line heads, or null if it is not the heading of a layout.</summary>
    public static LayoutColumns? Of(ManualLine line) => line.HasNumber ? null : Of(line.Cells);

    /// <summary>The same for two lines, if the second splits headings of the first, as 開始 and 終了 do 位置.</summary>
    public static LayoutColumns? Of(ManualLine top, ManualLine below)
    {
        var areHeadings = below.FilledCells.All(cell => Vocabulary.LayoutColumnOf(cell) != Column.Other);
        if (!areHeadings || !below.DirectlyFollows(top) || below.FilledCells.Count() * 2 > top.Cells.Count + 2)
        {
            return null;
        }

        var count = Math.Max(top.Cells.Count, below.Cells.Count);
        return Of([.. Enumerable.Range(0, count).Select(index => below[index].IsBlank ? top[index] : below[index])]);
    }

    public bool Has(Column column) => columns.Contains(column);

    public Column KindOf(int index) => columns[index];

    public Phrase At(ManualLine line, Column column) => line[IndexOf(column)];

    /// <summary>Reads a row that has no size of its own, and so can only be that of a group. Null if it cannot be one.</summary>
    public LayoutRow? ReadHeadOfGroup(ManualLine line)
    {
        var row = new RowCells(this, line, column => At(line, column), isAligned: true).Read();
        var isNumbered = row.Level is not null || IsItem(row.Item) || row.Position is not null;
        var mayBeGroup = (row.Mode.IsNothing || row.Modes is [SpecModes.Block]) && !row.Label.IsBlank;
        var hasNoSize = At(line, Column.Width).IsNothing || row.Width is not null;
        return mayBeGroup && hasNoSize && (isNumbered || HasInnerLabels) ? row : null;
    }

    /// <summary>The cells of every column of one kind.</summary>
    public IEnumerable<Phrase> AllAt(ManualLine line, Column column) =>
        Enumerable.Range(0, columns.Length).Where(index => columns[index] == column).Select(index => line[index]);

    /// <summary>
    /// Reads a row. Text from a PDF gains and loses empty cells, so a row that does not fit its headings is read outwards from
    /// the cell that names a mode, or else one cell to the side.
    /// </summary>
    public LayoutRow? Read(ManualLine line)
    {
        var aligned = ReadShifted(line, 0);
        if (!Has(Column.Mode))
        {
            return aligned ?? ReadShifted(line, 1) ?? ReadShifted(line, -1);
        }

        if (aligned is { Modes: not null } && !HasLabelInItemColumn(aligned))
        {
            return aligned;
        }

        // The label of a group, such as 日付, must not be taken for a mode that has slipped.
        var mayBeGroup = aligned is { Label.IsBlank: false } || Has(Column.LevelNumber) || HasInnerLabels;
        if (At(line, Column.Mode).IsNothing && mayBeGroup)
        {
            return aligned;
        }

        var alternatives = ReadAroundEachWord(line);
        if (alternatives.Find(row => row.Modes is not null) is { } withKnownMode)
        {
            return withKnownMode;
        }

        if (aligned is not null && !HasStrayCodeCell(aligned))
        {
            return aligned;
        }

        // With its mode in place, a row has not slipped, but has a cell that cannot be read.
        var hasModeInPlace = ModeCell.Of(At(line, Column.Mode), Phrase.Empty, hasWidth: true).Modes is not null;
        return hasModeInPlace ? aligned : alternatives.FirstOrDefault() ?? aligned;
    }

    private static LayoutColumns? Of(IReadOnlyList<Phrase> headings)
    {
        var columns = headings.Select(Vocabulary.LayoutColumnOf).ToArray();
        foreach (var substitute in LabelSubstitutes)
        {
            if (!columns.Contains(Column.Label) && columns.Contains(substitute))
            {
                columns[Array.IndexOf(columns, substitute)] = Column.Label;
            }
        }

        for (var index = 0; index < columns.Length; index++)
        {
            columns[index] = KindAfter(columns.AsSpan(0, index), columns[index], headings[index]);
        }

        var layout = new LayoutColumns(columns) { Headings = headings };
        var isTagged = layout.Has(Column.Tag) || layout.Has(Column.Level);
        var hasPictures = headings.Any(heading => heading.Stem is "pic" or "picture" or "ピクチャ");
        var hasSizes = Measures.Count(layout.Has) >= MinMeasures || hasPictures || layout.IsLevelsAndModes;
        return layout.Has(Column.Label) && hasSizes && !isTagged ? layout : null;
    }

    /// <summary>Of two columns of one kind, the first counts, unless the second adds to it.</summary>
    private static Column KindAfter(ReadOnlySpan<Column> before, Column column, Phrase heading)
    {
        // A heading that is merged across columns leaves the later ones blank.
        var followsLabel = before is [.., Column.Label or Column.InnerLabel];
        return column switch
        {
            Column.Other when heading.IsBlank && followsLabel => Column.InnerLabel,
            Column.Label when followsLabel => Column.InnerLabel,
            Column.Meaning or Column.Remarks => Column.Remarks,
            Column.InnerLabel => column,
            Column.Mode when before.Contains(Column.Mode) && !before.Contains(Column.Usage) => Column.Usage,
            _ => before.Contains(column) ? Column.Other : column,
        };
    }

    private static bool HasLabelInItemColumn(LayoutRow row) =>
        row.Label.IsBlank && !row.Item.IsBlank && !IsItem(row.Item);

    private static bool HasStrayCodeCell(LayoutRow row) => row.Codes is { } cell && Vocabulary.Mark(cell) is null;

    private static bool IsItem(Phrase cell) => ItemNumber().IsMatch(cell.Key);

    private static bool Fits(Column column, Phrase cell) =>
        column switch
        {
            Column.Item => IsItem(cell),
            Column.Label or Column.Name => cell.Number is null,
            Column.Code => Vocabulary.Mark(cell) is not null,
            _ => NumberPair.Of(cell, NumberPair.RangeSigns + NumberPair.TimesSigns).First is not null,
        };

    private static int NextFilled(ManualLine line, int from, int direction)
    {
        var index = from + direction;
        while (index >= 0 && index < line.Cells.Count && line[index].IsBlank)
        {
            index += direction;
        }

        return index;
    }

    [GeneratedRegex(@"^\(?[a-z]?[0-9]+([-.][0-9]+)*[a-z.)]?$")]
    private static partial Regex ItemNumber();

    private int IndexOf(Column column) => Array.IndexOf(columns, column);

    private LayoutRow? ReadShifted(ManualLine line, int shift) =>
        CreateRow(line, column => Has(column) ? line[IndexOf(column) + shift] : Phrase.Empty, isAligned: shift == 0);

    /// <summary>The rows that result when each word is taken for the mode, the nearest to that column first.</summary>
    private List<LayoutRow> ReadAroundEachWord(ManualLine line)
    {
        var modeColumn = IndexOf(Column.Mode);
        return Enumerable
            .Range(0, line.Cells.Count)
            .Where(index => !line[index].IsBlank && line[index].Number is null)
            .OrderBy(index => Math.Abs(index - modeColumn))
            .Select(index => ReadAround(line, index))
            .OfType<LayoutRow>()
            .ToList();
    }

    private LayoutRow? ReadAround(ManualLine line, int modeCell)
    {
        Dictionary<Column, Phrase> cells = new() { [Column.Mode] = line[modeCell] };
        MatchCells(line, modeCell, direction: 1, cells);
        MatchCells(line, modeCell, direction: -1, cells);
        return CreateRow(line, column => cells.GetValueOrDefault(column, Phrase.Empty), isAligned: false);
    }

    /// <summary>Gives each column on one side of the mode the next filled cell, if that can be its value.</summary>
    private void MatchCells(ManualLine line, int modeCell, int direction, Dictionary<Column, Phrase> cells)
    {
        var cursor = modeCell;
        for (var index = IndexOf(Column.Mode) + direction; index >= 0 && index < columns.Length; index += direction)
        {
            var column = columns[index];
            var takesAnyCell = MayBeBlank.Contains(column);
            var next = takesAnyCell ? cursor + direction : NextFilled(line, cursor, direction);
            if (takesAnyCell || (!line[next].IsBlank && Fits(column, line[next])))
            {
                cells[column] = line[next];
                cursor = next;
            }
        }
    }

    /// <summary>The row, or null if the cells lack a width or a position, or have a number where a mark belongs.</summary>
    private LayoutRow? CreateRow(ManualLine line, Func<Column, Phrase> cell, bool isAligned)
    {
        var cells = new RowCells(this, line, cell, isAligned);
        var row = cells.Read();
        var lacksSize = row.Width is null && (row.Format is null || !cells.WidthCell.IsNothing);
        var lacksPosition = row.Position is null && Has(Column.Position);
        return lacksSize || lacksPosition || cells.HasUnreadableCell || row.Codes?.Number is not null ? null : row;
    }
}
