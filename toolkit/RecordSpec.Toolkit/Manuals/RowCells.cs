namespace RecordSpec.Toolkit.Manuals;

/// <summary>Reads what the cells of one row of a layout table say.</summary>
/// <param name="columns">The table's headings.</param>
/// <param name="line">The row.</param>
/// <param name="cell">Gives the row's cell for a column.</param>
/// <param name="isAligned">Whether the cells stand under their headings.</param>
internal sealed class RowCells(LayoutColumns columns, ManualLine line, Func<Column, Phrase> cell, bool isAligned)
{
    private static readonly Column[] WidthColumns = [Column.Width, Column.WholeDigits, Column.Bytes];

    public Phrase WidthCell => cell(WidthColumn);

    /// <summary>Whether a cell that bears on the value holds something else than it should.</summary>
    public bool HasUnreadableCell =>
        IsNoNumber(cell(Column.Decimals)) || (WidthColumn != Column.Bytes && IsNoNumber(cell(Column.Bytes)));

    /// <summary>Beside a column of digits, that of bytes is the width only of a row that has no digits.</summary>
    private Column WidthColumn =>
        WidthColumns.FirstOrDefault(column => !cell(column).IsNothing, WidthColumns.FirstOrDefault(columns.Has));

    public LayoutRow Read()
    {
        var (position, rangeEnd) = NumberPair.Of(cell(Column.Position), NumberPair.RangeSigns);
        var end = rangeEnd ?? cell(Column.End).Number;
        var mode = ModeCell.Of(
            cell(Column.Mode),
            cell(Column.Usage),
            hasWidth: WidthColumns.Any(columns.Has) || end is not null
        );
        var row = new LayoutRow(line)
        {
            Item = cell(Column.Item),
            HasOwnItem = !cell(Column.Item).IsNothing,
            Level = cell(Column.LevelNumber).Number,
            Name = cell(Column.Name),
            Mode = mode.Text,
            Modes = mode.Modes,
            Format = mode.Format,
            Codes = columns.Has(Column.Code) ? cell(Column.Code) : null,
            Position = position,
            End = end,
            Repeat = RepeatOf(cell(Column.Repeat)) ?? mode.Repeat,
            UnreadCells = [.. UnreadCells(mode)],
            Decimals = cell(Column.Decimals).Number
                ?? mode.Decimals
                ?? (columns.Has(Column.Decimals) && mode.Format is null ? 0 : null),
            IsSigned = mode.IsSigned ?? StatedSign(mode),
            Remarks = Remarks(),
        };
        return WithLabels(WithDigitsOfMode(WithWidth(row), mode.Digits));
    }

    /// <summary>As a picture does, the digits in NUMBER(7,2) decide. A width that differs from them can only count bytes.</summary>
    private static LayoutRow WithDigitsOfMode(LayoutRow row, NumberPair digits) =>
        digits.First is null
            ? row
            : row with
            {
                Width = digits.First,
                CountsBytes = false,
                Bytes = row.Bytes ?? (row.Width == digits.First && !row.CountsBytes ? null : row.Width),
                Decimals = digits.Second ?? row.Decimals,
            };

    private static int? RepeatOf(Phrase repeat) => new Phrase(repeat.Key.TrimStart('×').TrimEnd('回', '件')).Number;

    private static bool IsNoNumber(Phrase number) =>
        !number.IsNothing && NumberPair.Of(number, NumberPair.TimesSigns).First is null;

    private LayoutRow WithWidth(LayoutRow row)
    {
        if (WidthCell.IsNothing)
        {
            return row with { Width = row.End - row.Position + 1, CountsBytes = true };
        }

        // Here an asterisk multiplies, and marks no footnote.
        var (width, times) = NumberPair.Of(new Phrase(WidthCell.Plain.Replace('*', '×')), NumberPair.TimesSigns);
        var digits = width is null ? NumberPair.Of(WidthCell, NumberPair.DecimalSigns) : default;
        var decimals = digits.Second ?? row.Decimals;
        var areWholeDigits = WidthColumn == Column.WholeDigits;
        return row with
        {
            Width = (width ?? digits.First) + (areWholeDigits ? decimals ?? 0 : 0),
            IncludesDecimals = areWholeDigits,
            CountsBytes = WidthColumn == Column.Bytes,
            Bytes = WidthColumn == Column.Bytes ? null : NumberPair.Of(cell(Column.Bytes), NumberPair.TimesSigns).First,
            Repeat = times ?? row.Repeat,
            Decimals = decimals,
        };
    }

    private IEnumerable<Phrase> UnreadCells(ModeCell mode)
    {
        if (mode.HasUnreadRemark)
        {
            yield return mode.Text;
        }

        if (!cell(Column.Sign).IsNothing && StatedSign(mode) is null)
        {
            yield return cell(Column.Sign);
        }

        // Rows that share one count are repeated together, which only the row of a group can say.
        var repeat = cell(Column.Repeat);
        var isShared = line.MergedColumns.Contains(columns.IndexOf(Column.Repeat));
        if (Vocabulary.Mark(repeat) != false && (RepeatOf(repeat) is null || isShared))
        {
            yield return repeat;
        }
    }

    /// <summary>A blank cell says that there is no sign, unless a picture says more.</summary>
    private bool? StatedSign(ModeCell mode)
    {
        var sign = cell(Column.Sign);
        if (!columns.Has(Column.Sign) || (sign.IsBlank && mode.Format is not null))
        {
            return null;
        }

        return Vocabulary.SaysSigned(sign) ? true : Vocabulary.Mark(sign);
    }

    private Phrase Remarks()
    {
        var cells = isAligned ? columns.AllAt(line, Column.Remarks) : [cell(Column.Remarks)];
        return new Phrase(string.Join(' ', cells.Where(remark => !remark.IsNothing)));
    }

    private LayoutRow WithLabels(LayoutRow row)
    {
        var inner = isAligned ? columns.AllAt(line, Column.InnerLabel) : [];
        var labels = inner
            .Prepend(cell(Column.Label))
            .Select(label => Vocabulary.IsDitto(label) ? Phrase.Empty : label)
            .ToList();
        var own = Math.Max(labels.FindLastIndex(label => !label.IsNothing), 0);
        return row with { Label = labels[own], OuterLabels = labels[..own] };
    }
}
