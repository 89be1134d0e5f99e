using System.Globalization;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares the width, the bytes and the repeats of one row with those of its field. Each cell is held to the code.</summary>
internal sealed class SizeAudit(LayoutItem item, ProbedField probed, AuditLog log)
{
    private readonly LayoutRow row = item.Row;
    private readonly int length = probed.Footprint.Length;
    private readonly int repeat = probed.Field.Repeat ?? 1;

    /// <summary>The reading of the row that the field follows, or else the likeliest.</summary>
    public RowSize Compare()
    {
        var size = ChooseSize();
        if (item.IsGroup)
        {
            CompareGroup();
        }
        else if (row.Format is not null && Contradictions.OfWidth(item) is { } contradiction)
        {
            CompareContradicting(size, contradiction);
        }
        else if (!HasSize(size))
        {
            ReportWidth(row.Width ?? row.Format!.Picture!.Positions, size);
        }

        if (row.Bytes is { } bytes && bytes != length && bytes != length * repeat)
        {
            log.Differ(row.Line, probed.Subject, Aspects.Bytes, $"{bytes}", $"{length}");
        }

        if (row.Repeat is { } statedRepeat && statedRepeat != repeat)
        {
            log.Differ(row.Line, probed.Subject, Aspects.Repeat, $"{statedRepeat}", $"{repeat}");
        }

        return size;
    }

    private RowSize ChooseSize()
    {
        if (item.OtherSizes is not [var other, ..])
        {
            return item.Size;
        }

        var isKanji = probed.Field.Type.Storage == FieldStorage.DoubleByte;
        var (english, japanese) =
            other.IsKanji == item.Size.IsKanji
                ? (
                    $"{item.Size.Bytes} or {other.Bytes} bytes",
                    $"{item.Size.Bytes} バイトとも {other.Bytes} バイトとも"
                )
                : ("kanji or digits", "漢字とも数字とも");
        log.Note(
            row.Line,
            $"the table does not show whether {probed.Path} is {english}, so either passes",
            $"{probed.Path} は {japanese}読めるため、どちらでも相違としません"
        );
        return item
            .OtherSizes.Prepend(item.Size)
            .FirstOrDefault(size => HasSize(size) && size.IsKanji == isKanji, item.Size);
    }

    private bool HasSize(RowSize size)
    {
        // Shift codes may give a field the bytes of a picture, but not its characters.
        if (probed.Field.Type.HasShiftCodes && row.Format?.Picture is { } picture && size.IsKanji)
        {
            return picture.Positions == probed.Width && (item.Source is null || size.Bytes == length);
        }

        // A table that has no place for the number of repeats may give the width of one item or of all.
        if (size.Bytes == length || (row.Repeat is null && size.Bytes == length * repeat))
        {
            return true;
        }

        // Shift codes are not characters. If the mode is wrong, that is reported and not a width in other units.
        var isKanji = probed.Field.Type.Storage == FieldStorage.DoubleByte;
        var isOtherMode = size.Modes is not null && size.IsKanji != isKanji;
        var characters = size.IsKanji ? size.Bytes / 2m : size.Bytes;
        return !row.CountsBytes && (isKanji || isOtherMode) && characters == probed.Width;
    }

    /// <summary>The members are compared one by one, so only what the group's own row says is left.</summary>
    private void CompareGroup()
    {
        var isStatedOtherwise = row.Width is { } width && width != length && width != length * repeat;
        var isSumOfWidths = !row.CountsBytes && row.Width == item.SumOfWidths;
        if (isStatedOtherwise && !isSumOfWidths)
        {
            log.Differ(row.Line, probed.Subject, Aspects.Width, $"{row.Width}", $"{length}");
        }
    }

    private void CompareContradicting(RowSize size, LocalizedText contradiction)
    {
        var width = row.Width!.Value;
        if (HasSize(size))
        {
            ReportWidth(width, size);
            return;
        }

        log.Differ(
            row.Line,
            probed.Subject,
            Aspects.Picture,
            row.Mode.Text,
            InUnitsOf(size, size.Digits ?? row.Format!.Picture!.Positions),
            contradiction
        );
        if (width != length && width != probed.Width && width != probed.Number?.Digits)
        {
            ReportWidth(width, size);
        }
    }

    private void ReportWidth(int width, RowSize size) =>
        log.Differ(row.Line, probed.Subject, Aspects.Width, $"{width}", InUnitsOf(size, width));

    /// <summary>The field's size as the row counts: in bytes, in characters or in digits.</summary>
    private string InUnitsOf(RowSize size, int width)
    {
        var countsBytes = row.CountsBytes || (size.Bytes == width && size.Digits != width && size.Modes is not null);
        var actual = (countsBytes, size.Digits) switch
        {
            (true, _) => length,
            (_, not null) when probed.Number is { } number && number.Digits != width => number.Digits,
            _ => probed.Width,
        };
        return actual.ToString("0.#", CultureInfo.InvariantCulture);
    }
}
