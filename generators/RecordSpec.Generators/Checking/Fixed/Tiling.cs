using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Proves that every byte of a record or block belongs to exactly one field.</summary>
/// <param name="owner">The record or block.</param>
/// <param name="firstPosition">The position of its first byte.</param>
/// <param name="isComplete">Whether every row is placed. One that is not would show as a gap, and is reported already.</param>
internal sealed class Tiling(Section owner, int firstPosition, bool isComplete)
{
    private static readonly Message Renumber = new Message(
        "'recordspec renumber' corrects the positions and lengths that follow.",
        "'recordspec renumber' で後続の位置と長さを振り直せます。"
    );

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
                ? new Message(
                    $"add '- {{ at: {total + firstPosition}, width: {length - total}, mode: filler }}'",
                    $"'- {{ at: {total + firstPosition}, width: {length - total}, mode: filler }}' を追加してください"
                )
                : new Message("shorten the fields", "項目を短くしてください");
        owner.Report(
            owner.Has("at") ? Catalog.BlockDoesNotFit : Catalog.WrongLength,
            "length",
            new Message(
                $"the length is {length}, but the fields add up to {total}. Write 'length: {total}', or {fix.English}.",
                $"'length' は {length} ですが、項目の合計は{total}バイトです。'length: {total}' と書くか、{fix.Japanese}。"
            )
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
                new Message(
                    $"the block is {previous.Field!.Length} bytes long, so {Describe(previous).English} ends at {expected - 1}, but {Describe(row).English} ({row.Section.Span.Reference}) begins at {at}. Correct the block's length, or that position. If a field was added, removed or resized, {Renumber.English}",
                    $"ブロックは{previous.Field!.Length}バイトなので、{Describe(previous).Japanese}は{expected - 1}バイト目で終わりますが、{Describe(row).Japanese}の位置は {at} です（{row.Section.Span.JapaneseReference}）。ブロックの長さか、その位置を直してください。項目の追加、削除、桁数の変更をした場合は、{Renumber.Japanese}"
                )
            );
        }
        else if (overlaps)
        {
            var isKanji = previous!.Field!.Type is { Storage: FieldStorage.DoubleByte };
            var hint = isKanji
                ? new Message(
                    " The width of a kanji field counts characters of two bytes.",
                    "kanji の項目の 'width' は、2バイト文字の文字数です。"
                )
                : Message.None;
            row.Section.Report(
                Catalog.Overlap,
                "at",
                new Message(
                    $"the field begins at {at}, but {Describe(previous).English} runs to {expected - 1}. Move this one to {expected}, or shorten that one.{hint.English} If a field was added or widened, {Renumber.English}",
                    $"この項目の位置は {at} ですが、{Describe(previous).Japanese}が{expected - 1}バイト目まで続いています。この項目を {expected} に移すか、前の項目を短くしてください。{hint.Japanese}項目を追加したり広げたりした場合は、{Renumber.Japanese}"
                )
            );
        }
        else
        {
            row.Section.Report(
                Catalog.Gap,
                "at",
                new Message(
                    $"bytes {expected} to {at - 1} belong to no field. Move this one to {expected}, or add '- {{ at: {expected}, width: {at - expected}, mode: filler }}' before it. If a field was removed or narrowed, {Renumber.English}",
                    $"{expected}～{at - 1}バイト目が、どの項目にも属していません。この項目を {expected} に移すか、前に '- {{ at: {expected}, width: {at - expected}, mode: filler }}' を追加してください。項目を削除したり狭めたりした場合は、{Renumber.Japanese}"
                )
            );
        }
    }

    private Message Describe(FieldRow row) =>
        row.Field!.Name is { } name
            ? new Message(name, $"項目 {name} ")
            : new Message(
                $"the field at {row.Field.Offset + firstPosition}",
                $"位置 {row.Field.Offset + firstPosition} の項目"
            );
}
