using RecordSpec.Generators.Checking;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Renumbering;

/// <summary>Why a spec is not renumbered: what stands in the way, where, and what to do.</summary>
internal static class Refusals
{
    public static Message Moved(Declaration block, Declaration holder, int at, long position)
    {
        var place = block.Section!["at"]!.Span;
        var bytes = Math.Abs(position - at);
        var fix =
            position > at
                ? new Message(
                    $"Make the fields before it shorter by {bytes}",
                    $"その前の項目を合計{bytes}バイト減らしてください"
                )
                : new Message(
                    $"Add a filler of width {bytes} before it",
                    $"その前に{bytes}バイトの filler を入れてください"
                );
        return new(
            $"The block {block.Name.Text} is fixed at {at} ({place.Reference}), but the fields before it in {holder.Name.Text} would move it to {position}. {fix.English}, or, if the manual has moved the block, write 'at: {position}' there and renumber again.",
            $"ブロック {block.Name.Text} の位置は {at} に固定されていますが（{place.JapaneseReference}）、{holder.Name.Text} で振り直すと {position} に動いてしまいます。{fix.Japanese}。マニュアルで位置が変わったのであれば、ブロックに 'at: {position}' と書いてから、やり直してください。"
        );
    }

    public static Message Resized(Declaration block, int room, long total)
    {
        var place = block.Section!["length"]?.Span ?? block.Name.Span;
        return new(
            $"The block {block.Name.Text} has a fixed place of {room} bytes ({place.Reference}), but its fields add up to {total}. Make them add up to {room}, with a filler if need be, or, if the manual has resized the block, write 'length: {total}' there and renumber again.",
            $"ブロック {block.Name.Text} の領域は{room}バイトに固定されていますが（{place.JapaneseReference}）、項目の合計は{total}バイトです。filler などで合計を{room}バイトに合わせてください。マニュアルで長さが変わったのであれば、ブロックに 'length: {total}' と書いてから、やり直してください。"
        );
    }

    public static Message OutOfOrder(Section row, string name, long at) =>
        new(
            $"{name} ({row.Span.Reference}) is at {at}, but is listed after a field with a later position, so its place is unclear. List the rows in the order of their bytes, or remove the 'at' that is wrong.",
            $"{name}（{row.Span.JapaneseReference}）の位置は {at} ですが、それより後ろの項目の下に書かれているため、どこに置くか決められません。行を位置の順に並べるか、誤っている 'at' を削除してください。"
        );

    public static Message TooLong(Declaration owner, long total) =>
        new(
            $"The fields of {owner.Name.Text} ({owner.Name.Span.Reference}) add up to {total} bytes, past the limit of 1 MiB for a record. Make them smaller.",
            $"{owner.Name.Text}（{owner.Name.Span.JapaneseReference}）の項目の合計は{total}バイトで、レコードの上限の 1 MiB を超えます。項目を小さくしてください。"
        );

    public static Message NotPlain(SourceSpan place, string key, long value) =>
        new(
            $"'{key}' ({place.Reference}) is written with an escape or over several lines. Write '{key}: {value}' there.",
            $"'{key}'（{place.JapaneseReference}）がエスケープや複数行で書かれています。'{key}: {value}' と書いてください。"
        );
}
