using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Finds which cell of a line belongs under which heading of a layout, and has the row read.</summary>
internal sealed partial class LayoutRowReader(LayoutColumns columns)
{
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

    /// <summary>
    /// Reads a row. Text from a PDF gains and loses empty cells, so a row that does not fit its headings is read outwards from
    /// the cell that names a mode, or else one cell to the side.
    /// </summary>
    public LayoutRow? Read(ManualLine line)
    {
        var aligned = ReadShifted(line, 0);
        if (!columns.Has(Column.Mode))
        {
            return aligned ?? ReadShifted(line, 1) ?? ReadShifted(line, -1);
        }

        if (aligned is { Modes: not null } && !HasLabelInItemColumn(aligned))
        {
            return aligned;
        }

        // The label of a group, such as 日付, must not be taken for a mode that has slipped.
        var mayBeGroup =
            aligned is { Label.IsBlank: false } || columns.Has(Column.LevelNumber) || columns.HasInnerLabels;
        if (columns.At(line, Column.Mode).IsNothing && mayBeGroup)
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
        var hasModeInPlace = ModeCell.Of(columns.At(line, Column.Mode), Phrase.Empty, hasWidth: true).Modes is not null;
        return hasModeInPlace ? aligned : alternatives.FirstOrDefault() ?? aligned;
    }

    /// <summary>Reads a row that has no size of its own, and so can only be that of a group. Null if it cannot be one.</summary>
    public LayoutRow? ReadHeadOfGroup(ManualLine line)
    {
        var row = new RowCells(columns, line, column => columns.At(line, column), isAligned: true).Read();
        var isNumbered = row.Level is not null || IsItem(row.Item) || row.Position is not null;
        var mayBeGroup = (row.Mode.IsNothing || row.Modes is [SpecModes.Block]) && !row.Label.IsBlank;
        var hasNoSize = columns.At(line, Column.Width).IsNothing || row.Width is not null;
        return mayBeGroup && hasNoSize && (isNumbered || columns.HasInnerLabels) ? row : null;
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

    private LayoutRow? ReadShifted(ManualLine line, int shift) =>
        CreateRow(
            line,
            column => columns.Has(column) ? line[columns.IndexOf(column) + shift] : Phrase.Empty,
            isAligned: shift == 0
        );

    /// <summary>The rows that result when each word is taken for the mode, the nearest to that column first.</summary>
    private List<LayoutRow> ReadAroundEachWord(ManualLine line)
    {
        var modeColumn = columns.IndexOf(Column.Mode);
        return Enumerable
            .Range(0, line.Cells.Count)
            .Where(index => !line[index].IsBlank && line[index].Number is null)
            .OrderBy(index => Math.Abs(index - modeColumn))
            .Select(index => ReadAround(line, index))
            .OfType<LayoutRow>()
            .Where(row => row.Width is not null || !columns.Has(Column.Width))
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
        for (
            var index = columns.IndexOf(Column.Mode) + direction;
            index >= 0 && index < columns.Headings.Count;
            index += direction
        )
        {
            var column = columns.KindOf(index);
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
        var cells = new RowCells(columns, line, cell, isAligned);
        var row = cells.Read();
        var lacksSize = row.Width is null && (row.Format is null || !cells.WidthCell.IsNothing);
        var lacksPosition = row.Position is null && columns.Has(Column.Position);
        return lacksSize || lacksPosition || cells.HasUnreadableCell || row.Codes?.Number is not null ? null : row;
    }
}
