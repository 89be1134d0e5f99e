using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>
/// Finds what a row says of its layout in words that are not read. A draft makes each a TODO, and an audit a note, so that
/// neither passes over it in silence.
/// </summary>
internal static partial class RowDoubts
{
    public static IEnumerable<LocalizedText> Of(LayoutItem item)
    {
        var row = item.Row;
        foreach (var words in row.UnreadCells.Concat(UnreadWords(item)))
        {
            var quoted = Quote.Of(words.Plain);
            yield return new(
                $"{quoted} may bear on its layout, but was not read",
                $"{quoted} はレイアウトに関わる可能性がありますが、読み取っていません"
            );
        }

        if (row.FollowsGap)
        {
            yield return new(
                "item numbers are skipped before it, so rows may be left out",
                "直前で項番が飛んでいます。省略された行があるかもしれません"
            );
        }

        if (item.MayCountBytes)
        {
            yield return new(
                "its width is taken to count characters, but nothing in the table rules out bytes",
                "桁数を文字数として読みましたが、表からはバイト数の可能性も否定できません"
            );
        }
    }

    private static IEnumerable<Phrase> UnreadWords(LayoutItem item)
    {
        var row = item.Row;
        var isNumber =
            item.Size.Modes is [SpecModes.Number or SpecModes.Zoned or SpecModes.Packed or SpecModes.Binary, ..];
        var mayBeSingleByte = item.Size.Modes is [SpecModes.Ank, ..];
        var remarks = row.Remarks.Key;
        var speaksOfLayout =
            (Repetition().IsMatch(remarks) && row.Repeat is null)
            || Redefinition().IsMatch(remarks)
            || (isNumber && item.Scale is null && SignOrDecimals().IsMatch(remarks))
            || (item.Size.Modes is [SpecModes.Number or SpecModes.Zoned, ..] && Storage().IsMatch(remarks))
            || (mayBeSingleByte && DoubleBytes().IsMatch(remarks));
        if (speaksOfLayout)
        {
            yield return row.Remarks;
        }

        if ((row.Repeat is null && RangeOrRepetition().IsMatch(row.Label.Key)) || LineEnd().IsMatch(row.Label.Key))
        {
            yield return row.Label;
        }
    }

    [GeneratedRegex("繰り?返|反復|[0-9](ヶ月|ケ月|か月|カ月|回|件|個)分|occurs|repeat")]
    public static partial Regex Repetition();

    [GeneratedRegex("[0-9]~[0-9]+\\)?$|繰り?返")]
    private static partial Regex RangeOrRepetition();

    [GeneratedRegex("再定義|redefine")]
    private static partial Regex Redefinition();

    [GeneratedRegex("小数|符号|マイナス|負の|負数|9\\)?v9|decimal|signed|negative|cents")]
    private static partial Regex SignOrDecimals();

    [GeneratedRegex(@"comp(?![a-z])|パック|バイナリ|[2二]進|packed|binary")]
    private static partial Regex Storage();

    [GeneratedRegex("全角|漢字|2バイト文字")]
    private static partial Regex DoubleBytes();

    [GeneratedRegex(@"^(改行(コード|文字)?|cr\+?lf|lineend)$")]
    private static partial Regex LineEnd();
}
