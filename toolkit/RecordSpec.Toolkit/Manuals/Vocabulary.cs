using System.Text.RegularExpressions;
using static RecordSpec.Toolkit.Manuals.SpecModes;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>The words that layout tables use, in Japanese and English. Each is written as a <see cref="Phrase.Key"/>.</summary>
internal static partial class Vocabulary
{
    private static readonly Dictionary<string, Column> Columns = Index<Column>(
        (Column.Item, "項番 項 項目番号 番号 通番 連番 no no. № # item itemno itemno. seq"),
        (
            Column.Label,
            "項目名 項目 項目名称 名称 フィールド フィールド名 データ項目 データ項目名 論理名 label field fieldname itemname dataelement"
        ),
        (Column.Name, "名前 英名 英字名 物理名 項目id 変数名 name identifier"),
        (Column.Mode, "形式 属性 型 データ型 タイプ 種別 文字種 モード mode type format datatype pic picture"),
        (Column.Code, "コード コード値 コード表 値 区分値 code codes coded codetable value"),
        (
            Column.Width,
            "桁数 桁 けた数 けた ケタ数 文字数 長さ 項目長 データ長 フィールド長 サイズ width length len size digits"
        ),
        (Column.Bytes, "バイト数 バイト長 バイト bytes byte bytelength"),
        (
            Column.Position,
            "位置 開始位置 開始 開始桁 桁位置 相対位置 カラム オフセット position positions pos pos. start startposition from at offset"
        ),
        (Column.End, "終了位置 終了 終了桁 end endposition to"),
        (Column.Repeat, "繰り返し数 繰り返し 繰返し数 繰返数 繰返し 繰返 反復回数 repeat repeats occurs"),
        (Column.Tag, "タグ tag"),
        (Column.Level, "入力レベル level inputlevel"),
        (Column.Meaning, "説明 意味 内容 コード名 description meaning")
    );

    /// <summary>These also head columns in tables of other things, so they count only beside the headings of a layout.</summary>
    private static readonly Dictionary<string, Column> LayoutOnlyColumns = Index<Column>(
        (Column.Label, "大項目 大項目名 集団項目 集団項目名 親項目 group"),
        (Column.InnerLabel, "中項目 中項目名 小項目 小項目名 細目 子項目 基本項目 基本項目名 subfield subitem"),
        (Column.Usage, "usage 用途 格納形式 内部形式"),
        (Column.Mode, "文字種類 文字種別 文字属性 データ形式 データ種別"),
        (Column.Position, "カラム位置 開始カラム バイト位置 開始バイト"),
        (Column.Repeat, "回数 反復 反復数 繰返し回数 繰り返し回数 繰返回数 配列 配列数 出現回数 occurs回数"),
        (Column.LevelNumber, "レベル レベル番号 レベルno 階層 lv lv. lvl level levelno levelno. levelnumber"),
        (Column.WholeDigits, "整数 整数部 整数桁 整数桁数 整数部桁数"),
        (
            Column.Decimals,
            "小数 少数 少数桁 小数位 スケール 小数部 小数桁 小数桁数 小数部桁数 小数点 小数点以下 小数点以下桁数 小数点桁数 decimals decimal decimalplaces dec dec. scale"
        ),
        (Column.Sign, "符号 符号有無 サイン sign signed"),
        (Column.Remarks, "備考 摘要 注記 補足 書式 編集形式 remarks remark notes note comment comments")
    );

    // The first mode is the one that a draft takes.
    private static readonly Dictionary<string, string[]> Modes = Index<string[]>(
        ([Number, Digits, Zoned, Date, Edited], "数字 半角数字 数値 9 numeric num integer decimal"),
        ([Number, Digits, Zoned, Date, Kanji], "n"),
        ([Number], "number"),
        ([Digits], "digits"),
        (
            [Ank, Date],
            "ank 英数 英数字 英字 半角英数 半角英数字 英数カナ 半角英数カナ 半角 半角文字 an a alphanumeric alphameric alpha"
        ),
        ([Ank, Kana, Text, Digits, Date], "x c 文字 文字列 char varchar varchar2 character string"),
        ([Kana], "カナ 半角カナ カタカナ 半角カタカナ kana katakana"),
        ([Kanji], "漢字 全角 全角文字 全角漢字 全角カナ 日本語 k g kanji dbcs"),
        ([Text], "混在 全半角 全半角混在 全角半角混在 mixed"),
        ([Text, Ank], "text テキスト"),
        ([Date], "日付 年月日 時刻 日時 date time"),
        ([Zoned], "ゾーン ゾーン10進 ゾーン10進数 ゾーン十進 外部10進 z zoned zoneddecimal"),
        (
            [Packed],
            "パック パック10進 パック10進数 パック十進 内部10進 p packed packeddecimal packed-decimal comp-3 comp3"
        ),
        ([Binary], "2進 2進数 二進 バイナリ b binary comp comp-4 comp-5"),
        ([Bytes], "バイト列 16進 bytes hex raw"),
        ([Filler], "予備 空白 空き 未使用 ダミー フィラー filler spaces reserved unused"),
        ([Block], "ブロック 集団 集団項目 グループ block group")
    );

    private static readonly Dictionary<string, bool> Marks = Index(
        (true, "○ ● ◎ ✓ ✔ レ 有 有り あり する * y yes"),
        (false, "× 無 しない no")
    );

    public static Column ColumnOf(Phrase heading)
    {
        var column = Columns.GetValueOrDefault(heading.Stem);
        return column == Column.Width && MentionsBytes(heading) ? Column.Bytes : column;
    }

    /// <summary>What a column holds in a layout.</summary>
    public static Column LayoutColumnOf(Phrase heading) =>
        LayoutOnlyColumns.TryGetValue(heading.Stem, out var column) ? column : ColumnOf(heading);

    /// <summary>Whether a cell, perhaps still in its quotes, is a word that heads a column.</summary>
    public static bool IsHeading(string cell)
    {
        var heading = new Phrase(cell.Trim('"'));
        return ColumnOf(heading) != Column.Other || HeadsCodes(heading);
    }

    /// <summary>Whether a heading is that of a column of codes, as in 区分コード.</summary>
    public static bool HeadsCodes(Phrase heading)
    {
        if (ColumnOf(heading) == Column.Code || heading.Bare.EndsWith(" code", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return heading.Stem.EndsWith("コード", StringComparison.Ordinal)
            && !heading.Stem.EndsWith("レコード", StringComparison.Ordinal);
    }

    /// <summary>The spec's modes that a manual's word may mean, or null if it is no such word.</summary>
    public static string[]? ModesOf(Phrase word)
    {
        if (word.IsBlank)
        {
            return null;
        }

        if (word.Key.EndsWith("(全角)", StringComparison.Ordinal) && Modes.ContainsKey(word.Stem))
        {
            return Modes[Kanji];
        }

        if (Modes.TryGetValue(word.Key, out var modes))
        {
            return modes;
        }

        if (Modes.TryGetValue(word.Stem, out modes))
        {
            return modes;
        }

        if (FloatWords.Of(word) is not null)
        {
            return [Float];
        }

        if (DateWords.FormatIn(word) is not null)
        {
            return Modes[Date];
        }

        var words = word.Plain.Split(',', '、', ' ');
        return words.Length > 1 ? Modes.GetValueOrDefault(words[0].ToLowerInvariant()) : null;
    }

    /// <summary>Whether a cell says yes or no, or null if it says neither.</summary>
    public static bool? Mark(Phrase cell)
    {
        if (cell.IsNothing)
        {
            return false;
        }

        return Marks.TryGetValue(cell.Stem, out var mark) ? mark : null;
    }

    /// <summary>Whether a label is a word for unused bytes, perhaps numbered as in 予備2.</summary>
    public static bool IsFiller(Phrase label)
    {
        var word = label.Stem.AsSpan().TrimEnd("0123456789").ToString();
        return Modes.GetValueOrDefault(word) is [Filler];
    }

    public static bool IsTotal(Phrase cell) => cell.Stem is "合計" or "計" or "total" || IsRecordLength(cell);

    public static bool IsRecordLength(Phrase cell) =>
        cell.Stem.TrimEnd(':', '=') is "レコード長" or "レコードサイズ" or "recordlength" or "recordsize" or "lrecl";

    public static bool SaysSigned(Phrase cell) =>
        cell.Key is "s" or "±" or "+" or "符号付" or "符号付き" or "符号あり" or "符号有" or "符号有り" or "signed";

    public static bool IsDitto(Phrase cell) => cell.Key is "〃" or "同上";

    /// <summary>Whether a label is that of an identifier, whose leading zeros matter.</summary>
    public static bool IsIdentifier(Phrase label) => Identifier().IsMatch(label.Bare);

    private static bool MentionsBytes(Phrase heading) =>
        heading.Key.Contains("バイト", StringComparison.Ordinal)
        || heading.Key.Contains("byte", StringComparison.Ordinal);

    private static Dictionary<string, T> Index<T>(params (T Meaning, string Words)[] rows) =>
        rows.SelectMany(row => row.Words.Split(' ').Select(word => (word, row.Meaning))).ToDictionary();

    [GeneratedRegex(@"(コード|番号|区分|種別|種目|\b(id|code|no\.?|number|type))[ 0-9]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Identifier();
}
