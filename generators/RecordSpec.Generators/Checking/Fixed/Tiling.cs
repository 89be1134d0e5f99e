using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Proves that every byte of a record or block belongs to exactly one field.</summary>
/// <param name="owner">The record or block.</param>
/// <param name="firstPosition">The position of its first byte.</param>
/// <param name="isComplete">Whether every row is placed. One that is not would show as a gap, and is reported already.</param>
internal sealed class Tiling(Section owner, int firstPosition, bool isComplete)
{
    private const string Renumber = "'recordspec renumber' corrects the positions and lengths that follow.";

    /// <summary>Gives the offset at which the last field ends.</summary>
    public int Check(IReadOnlyList<FieldRow> rows, int? length)
    {
        FieldRow? furthest = null;
        var end = 0;
        var total = 0L;
        foreach (var row in InByteOrder(rows))
        {
            // One added field displaces all that follow, and one mistyped position displaces none. Each is one error.
            var field = row.Field!;
            if (field.Offset != end && field.Offset != total)
            {
                CheckStart(row, furthest);
            }

            if (furthest is null || field.End > furthest.Field!.End)
            {
                furthest = row;
            }

            end = field.End;
            total += field.TotalLength;
        }

        if (length is not null && length != end && length != total && isComplete)
        {
            ReportLength(length.Value, total);
        }

        return end;
    }

    private static List<FieldRow> InByteOrder(IReadOnlyList<FieldRow> rows)
    {
        var placed = rows.Where(row => row.Field is not null).ToList();
        var ranges = placed.ConvertAll(row => new ByteRange(row.Field!.Offset, row.Field.End));
        return RowOrder.FindOutOfOrder(ranges, 0) is null ? placed : [.. placed.OrderBy(row => row.Field!.Offset)];
    }

    private void ReportLength(int length, long total)
    {
        var fix =
            total < length
                ? $"add '- {{ at: {total + firstPosition}, width: {length - total}, mode: filler }}'"
                : "shorten the fields";
        owner.Report(
            owner.Has("at") ? Catalog.BlockDoesNotFit : Catalog.WrongLength,
            "length",
            $"the length is {length}, but the fields add up to {total}. Write 'length: {total}', or {fix}."
        );
    }

    private void CheckStart(FieldRow row, FieldRow? previous)
    {
        var at = row.Field!.Offset + firstPosition;
        var expected = (previous?.Field!.End ?? 0) + firstPosition;
        var overlaps = at < expected;
        var leavesGap = at > expected && isComplete;
        if (!overlaps && !leavesGap)
        {
            return;
        }

        // A block field without a width takes the block's length, so that is the likely error.
        if (previous?.Block is { } block && !previous.Section.Has("width"))
        {
            block.Section!.Report(
                Catalog.BlockDoesNotFit,
                "length",
                $"the block is {previous.Field!.Length} bytes long, so {Describe(previous)} ends at {expected - 1}, "
                    + $"but {Describe(row)} ({row.Section.Span.Reference}) begins at {at}. Correct the block's length, or that position. If a field was added, removed or resized, {Renumber}"
            );
        }
        else if (overlaps)
        {
            var isKanji = previous!.Field!.Type is { Storage: FieldStorage.DoubleByte };
            var hint = isKanji ? " The width of a kanji field counts characters of two bytes." : "";
            row.Section.Report(
                Catalog.Overlap,
                "at",
                $"the field begins at {at}, but {Describe(previous)} runs to {expected - 1}. Move this one to {expected}, or shorten that one.{hint} If a field was added or widened, {Renumber}"
            );
        }
        else
        {
            row.Section.Report(
                Catalog.Gap,
                "at",
                $"bytes {expected} to {at - 1} belong to no field. Move this one to {expected}, or add '- {{ at: {expected}, width: {at - expected}, mode: filler }}' before it. If a field was removed or narrowed, {Renumber}"
            );
        }
    }

    private string Describe(FieldRow row) => row.Field!.Name ?? $"the field at {row.Field.Offset + firstPosition}";
}
