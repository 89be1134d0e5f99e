using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using RecordSpec.Tests.Copybooks;

namespace RecordSpec.Tests.Audit;

/// <summary>The forms that layout sheets come in. Each is drafted, compared with what it says, and audited.</summary>
public sealed class TableFormTests : IDisposable
{
    private readonly Drafted drafted = new();

    public void Dispose() => drafted.Dispose();

    [Theory]
    // A picture decides, whatever the width counts.
    [InlineData("項目名|属性|桁数|位置/番号|9(5)|5|1/氏名|N(20)|20|6", 45, "width: 20, mode: kanji")]
    [InlineData("項目名|属性|桁数|位置/番号|9(5)|5|1/氏名|N(20)|40|6", 45, "width: 20, mode: kanji")]
    [InlineData("項目名|属性|桁数|位置/番号|9(5)|5|1/氏名|N(20)|42|6", 47, "width: 20, mode: kanji, shift-codes: true")]
    [InlineData(
        "項目名|属性|桁数/金額|S9(7) COMP-3|7/率|9(2)V9(2) COMP-3|3",
        7,
        "width: 3, mode: packed, digits: 4, scale: 2 }"
    )]
    [InlineData("項目名|属性|桁数/件数|S9(4) COMP|4/累計|9(9) BINARY|4", 6, "width: 4, mode: binary, digits: 9 }")]
    [InlineData(
        "項目名|属性|桁数/差|S9(3) SIGN LEADING SEPARATE|3/表示|ZZ,ZZ9|6",
        10,
        "width: 6, mode: edited, picture: \"ZZ,ZZ9\""
    )]
    [InlineData("項目名|PIC|USAGE/金額|S9(5)V99|COMP-3/名|X(3)|", 7, "width: 4, mode: packed, scale: 2, signed: true")]
    [InlineData("項目名|属性|形式|桁数/金額|パック|S9(5)|5/名|英数|X(3)|3", 6, "width: 3, mode: packed, signed: true")]
    [InlineData("項目名|属性|桁数|位置/番号|N(5)|5|1/名|C(3)|3|6", 8, "width: 5, mode: digits")]
    [InlineData("Field|Type|Length/Count|N(5)|5/Name|AN|3", 8, "width: 5, mode: number")]
    [InlineData("項目名|属性|桁数/金額|9(7) P|4/名|X|3", 7, "width: 4, mode: packed")]
    [InlineData("項目名|桁数/番号|9(5)/名|X(3)", 8, "width: 3, mode: ank")]
    [InlineData("項目名|属性/金額|N(1)/名|C(15)", 16, "width: 1, mode: number")]
    // Letters and words.
    [InlineData("項目名|属性|バイト数/金額|数字(パック)|4/名|X|1", 5, "width: 4, mode: packed")]
    [InlineData("項目名|属性|桁数/率|数字(小数2桁)|5/名|X|1", 6, "width: 5, mode: number, scale: 2")]
    [InlineData("項目名|属性|桁数/差|数字(符号あり)|5/名|X|1", 6, "width: 5, mode: zoned, signed: true")]
    // Lists.
    [InlineData("項目名|属性|桁数/月額|9|10*3/名|X|1", 31, "repeat: 3")]
    [InlineData("項目名|PIC/月額|9(4) OCCURS 3/名|X(1)", 13, "repeat: 3")]
    [InlineData("項目名|属性|桁数|回数/月額|9|4|3回/名|X|1|", 13, "repeat: 3")]
    [InlineData("項目名|属性|桁数/数|9|5/氏名|N|10", 25, "width: 10, mode: kanji")]
    [InlineData("項目名|属性|桁数/数|N|5/氏名|K|10", 25, "width: 5, mode: number")]
    [InlineData("項目名|属性|桁数|位置/金額|パック|7|1/名|X|2|5/残|パック|5|7", 9, "at: 7, width: 3, mode: packed")]
    [InlineData("項目名|属性|桁数|位置/金額|パック|4|1/名|X|2|5/残|パック|5|7", 11, "at: 7, width: 5, mode: packed")]
    [InlineData("項目名|属性|桁数|位置/値|COMP-2 (IBM)|8|1", 8, "mode: float, float-format: ibm")]
    // 桁数 beside バイト数.
    [InlineData("項目名|属性|桁数|バイト数/氏名|N|10|20/金額|P|6|4", 24, "width: 4, mode: packed, digits: 6")]
    [InlineData("項目名|属性|桁数|バイト数/住所|文字|10|20/略称|文字|4|4", 24, "width: 10, mode: kanji")]
    // Decimals and signs.
    [InlineData("項目名|属性|桁数|小数|位置/単価|9|7|2|1/名|X|5||8", 12, "width: 7, mode: number, scale: 2")]
    [InlineData("項目名|属性|桁数|小数|位置/単価|9|7|2|1/名|X|5||10", 14, "width: 9, mode: number, scale: 2")]
    [InlineData("項目名|属性|桁数|位置/単価|数値|5,2|1/名|文字|5|6", 10, "width: 5, mode: number, scale: 2")]
    [InlineData("レコード長 12/項目名|属性|桁数/単価|数値|5,2/名|文字|5", 12, "width: 7, mode: number, scale: 2")]
    [InlineData(
        "項目名|属性|整数|小数|符号/単価|数値|5|2|○/名|文字|5||",
        12,
        "width: 7, mode: zoned, scale: 2, signed: true"
    )]
    [InlineData("Field|Type|Start/Price|NUMBER(7,2)|1/Name|CHAR(3)|8", 10, "width: 7, mode: number, scale: 2")]
    [InlineData("項目名|属性|桁数|小数/残高|S9|7|0/名|X|1|", 8, "width: 7, mode: zoned, signed: true")]
    // Groups.
    [InlineData(
        "レベル|項目名|PIC/01|会員|/03|生年月日|/05|年|9(4)/05|月|9(2)/03|名|X(3)",
        9,
        "name: 生年月日, label: 生年月日, at: 1, block: 生年月日"
    )]
    [InlineData(
        "Level|Field|Type|Length|Occurs/5|Line|||3/10|Item|X|2|/10|Qty|9|1|/5|End|X|1|",
        10,
        "block: Line, repeat: 3"
    )]
    [InlineData("項目名|属性|桁数|位置/日付||6|1/年|9|4|1/月|9|2|5/名|X|3|7", 9, "at: 1, block: 日付")]
    [InlineData("No|項目名|属性|桁数/1|住所||/1-1|郵便|X|7/1-2|町|N(5)|5/2|数|9|1", 18, "at: 1, block: 住所")]
    [InlineData("大項目|小項目|属性|桁数/氏名|カナ|X|4/|漢字|K|2/年齢||9|3", 11, "name: 氏名_漢字, label: 氏名(漢字)")]
    [InlineData("No|項目名|属性|桁数/1|日付|9|6/1-1|年|9|4/1-2|月|9|2/2|名|X|3", 9, "block: 日付")]
    // Record lengths.
    [InlineData("レコード長|10//項目名|属性|桁数|位置/名|X|4|1/数|9|3|5", 10, "at: 8, width: 3, mode: filler } # TODO")]
    [InlineData("項目名|属性|桁数|位置/名|漢字|4|1/数|9|3|9/合計||7|", 11, "at: 9, width: 3")]
    // Dates and codes.
    [InlineData("項目名|属性|桁数|備考/区分|9|1|1:普通 2:当座 など", 1, "open: true")]
    [InlineData("項目名|属性|桁数|備考/区分|9|1|1:普通/|||2:当座/名|X|1|", 2, "{ code: \"2\", name: 当座")]
    [InlineData(
        "項目名|属性|桁数|備考/開始|9(8)|8|yyyymmdd 未定はゼロ/名|X|1|",
        9,
        "mode: date, format: yyyyMMdd, no-date: zeros"
    )]
    [InlineData(
        "項目名|属性|備考|桁数/開始|S9(8) COMP-3|YYYYMMDD形式|5",
        5,
        "format: yyyyMMdd, stored-as: packed, signed: true"
    )]
    [InlineData("項目名|属性|桁数/年月(YYYYMM)|X|6/時刻|HHMMSS|6", 12, "mode: date, format: HHmmss")]
    [InlineData("項目名|属性|桁数|備考/開始|9|6|YYMMDD", 6, "mode: number, note: YYMMDD } # TODO: for a date")]
    [InlineData(
        "項目名|属性|桁数|説明/区分|9|2|１：普通、２：当座（法人）、9=その他",
        2,
        "{ code: \"02\", name: 当座_法人, label: 当座(法人) }"
    )]
    [InlineData(
        "Field|Type|Size|Notes/Sex|A|1|M=Male, F=Female, blank=unknown",
        1,
        "{ code: \"F\", name: Female, label: Female }"
    )]
    public void A_table_gives_the_spec_that_it_describes(string table, int length, string row)
    {
        drafted.Init(Tabs(table));

        Assert.Contains(row, drafted.Yaml);
        Assert.Equal(length, Specs.Load(drafted.Yaml).Records.Single().Length);
        drafted.AssertAuditPasses();
    }

    [Theory]
    [InlineData("項目名|属性|桁数|備考/月額|9|5|12回繰り返し", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/金額|9|5|COMP-3", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/氏名|X|10|全角5文字", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/月額|9|5|12ヶ月分", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/率|9|4|99V99", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/差|9|5|負の値あり", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/件数|9|4|2進数", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/氏名|X|10|漢字", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|備考/氏名|X|10|2バイト文字", "may bear on its layout")]
    [InlineData("項目名|属性|桁数|符号/金額|9|5|先頭", "may bear on its layout")]
    [InlineData("項目名|属性|桁数/名|X|5/改行コード|X|2", "may bear on its layout")]
    [InlineData("No|項目名|属性|桁数/1|名|X|5/4|数|9|2", "item numbers are skipped")]
    [InlineData("項目名|属性|桁数/氏名|漢字|20/数|9|2", "nothing in the table rules out bytes")]
    public void What_is_not_read_is_a_TODO_in_the_draft_and_a_note_in_the_audit(string table, string doubt)
    {
        drafted.Init(Tabs(table));

        Assert.Matches($"# TODO: .*{doubt}", drafted.Yaml);
        Assert.Contains(doubt, Cli.Run("audit", drafted.Spec, drafted.Scratch.Write("t.txt", Tabs(table))).Out);
    }

    [Fact]
    public void Rows_that_are_numbered_from_1_again_are_another_record()
    {
        drafted.Init(Tabs("No|項目名|属性|桁数/1|区分|X|1/2|日|9|8/1|種別|X|1/2|金額|9|5"));

        Assert.Equal([9, 6], Specs.Load(drafted.Yaml).Records.Select(record => record.Length));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Struck_text_in_a_workbook_is_a_TODO(bool isStruck)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("会員");
        sheet
            .FirstCell()
            .InsertData(
                (string[][])
                    [
                        ["項目名", "属性", "桁数"],
                        ["名", "X", "1"],
                    ]
            );
        sheet.Cell("C2").GetRichText().AddText("8").SetStrikethrough(isStruck);
        var path = drafted.Scratch.Write("layout.xlsx", "");
        book.SaveAs(path);

        Drafted.Succeeded(drafted.TryInitFile(path));

        Assert.Equal(isStruck, drafted.Yaml.Contains("# TODO: the workbook uses strikethrough"));
    }

    [Theory]
    [InlineData("9:00から17:00まで")]
    [InlineData("0:未設定")]
    [InlineData("1～5:予備 9:その他")]
    [InlineData("1,2:個人 3:法人")]
    [InlineData("TEL:内線 FAX:なし")]
    public void Remarks_that_are_no_list_of_codes_give_none(string remarks)
    {
        drafted.Init(Tabs($"項目名|属性|桁数|備考/区分|X|1|{remarks}"));

        Assert.DoesNotContain("codes:", drafted.Yaml);
    }

    [Theory]
    [InlineData("項目名|属性|桁数/金額|パック|7", "the field was given 7 bytes, but may have 4", "7 or 4 bytes")]
    [InlineData("項目名|属性|桁数/単価|数値|5,2", "the field was given 5 bytes, but may have 7", "5 or 7 bytes")]
    [InlineData(
        "項目名|属性|桁数/氏名|N(9)|9",
        "N may mean kanji or digits here, and was taken as kanji",
        "kanji or digits"
    )]
    public void What_a_table_leaves_open_is_said_by_both_commands(string table, string todo, string note)
    {
        Assert.Contains(todo, drafted.Init(Tabs(table)).Error);
        Assert.Contains(note, Cli.Run("audit", drafted.Spec, drafted.Source).Out);
    }

    [Theory]
    [InlineData("項目名|属性|桁数/名|X(25)|20", ":2: 名: X(25) contradicts width 20")]
    [InlineData("項目名|属性|バイト数/金額|S9(7) COMP-3|7", ":2: 金額: S9(7) COMP-3 contradicts width 7")]
    [InlineData(
        "項目名|属性|桁数|バイト数/数|9|7|4",
        ":2: 数: its mode and width make 7 bytes, which contradicts the 4"
    )]
    [InlineData(
        "項目名|属性|桁数|開始|終了/名|X|4|1|5",
        ":2: 名: it takes 4 bytes, which contradicts positions 1 to 5"
    )]
    [InlineData("項目名|属性|桁数|小数/率|9(3)V9|4|2", ":2: 率: 9(3)V9 contradicts 2 decimals")]
    [InlineData("項目名|属性|桁数|符号/率|9(3)|3|有", ":2: 率: 9(3) contradicts the column of signs")]
    [InlineData(
        "レベル|項目名|属性|桁数/3|日付||8/5|年|9|4/5|月|9|2",
        ":2: 日付: its members take 6 bytes, which contradicts width 8"
    )]
    [InlineData(
        "項目名|属性|桁数|位置/数|9(2)|2|1/氏名|N(4)|4|3/名|X|1|7",
        ":4: 名 begins at 7, but the rows above run to 10"
    )]
    [InlineData(
        "レコード長: 9バイト/項目名|属性|桁数/名|X|4/数|9|3",
        ":1: the record length of 9 contradicts the rows, which take 7"
    )]
    [InlineData("項目名|属性|桁数|位置/名|X|4|1/数|9|3|5/レコード長|6", ":4: the record length of 6 contradicts")]
    [InlineData("項目名|属性|桁数|小数/率|9|4|二", ":2: the row has no position or width")]
    [InlineData("No|項目名|属性|桁数/1|名|X|4/2|数||", ":3: the row has no position or width")]
    public void A_table_that_contradicts_itself_is_refused(string table, string message)
    {
        var result = drafted.TryInit(Tabs(table));

        Assert.Contains(message, result.Error);
        Assert.Equal(2, result.ExitCode);
    }

    [Fact]
    public void Every_changed_cell_of_a_full_table_fails_the_audit()
    {
        var rows = Tabs(
                "レコード長|53/項番|レベル|項目名|属性|桁数|小数|符号|バイト数|位置|備考"
                    + "/1|3|番号|9(5)|5|||5|1|/2|3|氏名||30|||30|6|/3|5|カナ|X(10)|10|||10|6|/4|5|漢字|N(10)|10|||20|16|"
                    + "/5|3|生年月日|9(8)|8|||8|36|YYYYMMDD/6|3|性別|X(1)|1|||1|44|1:男 2:女"
                    + "/7|3|延滞金|数値|5|2|○|5|45|/8|3|残高|S9(5)V9 COMP-3|6|1|○|4|50|"
            )
            .Split('\n');
        drafted.Init(string.Join('\n', rows));
        (string Pattern, string Replacement)[] edits =
        [
            (@"\b(?<!COMP-)\d+(?=\)|\t|$|:)(?!\()", "${0}1"),
            (@"(?<=\t)(番号|氏名|カナ|漢字|性別|残高)|男|女", "旧$0"),
            (@"(?<=2\t)○|S(?=9)|V9", ""),
            (@"X(?=\()", "9"),
            (@"\b9(?=\()", "S9"),
            ("YYYYMMDD", "DDMMYYYY"),
        ];

        // A level may be any number that keeps its row in its group.
        var changes =
            from row in rows.Index()
            where row.Index != 1
            from edit in edits
            from match in Regex.Matches(row.Item, edit.Pattern)
            where !(row.Index > 1 && row.Item.AsSpan(0, match.Index).Count('\t') == 1)
            select new ManualChange(
                row.Index + 1,
                row.Item.Remove(match.Index, match.Length).Insert(match.Index, match.Result(edit.Replacement)),
                null
            );

        Assert.True(changes.Count() > 55, $"{changes.Count()}");
        ManualChanges.AssertEachIsFound(drafted.Spec, rows, [.. changes]);
    }

    [Fact]
    public void Rows_without_positions_must_be_in_the_order_of_the_fields()
    {
        drafted.Init(Tabs("項目名|属性|桁数/姓|X|4/名|X|4/数|9|3"));

        var run = AuditRun.OfText(drafted.Spec, Tabs("項目名|属性|桁数/名|X|4/姓|X|4/数|9|3"));

        Assert.Equal(["2 名 position: 1 / 5", "3 姓 position: 5 / 1"], run.Differences);
    }

    [Fact]
    public void A_sheet_may_have_a_form_above_and_headings_in_two_rows()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("会員");
        string[] rows =
        [
            "ファイル名|形式|レコード長",
            "会員マスタ|固定長|12",
            "",
            "項目名||属性|桁数|",
            "|||整数|小数",
            "氏名|姓|X|4|",
            "|名|X|3|",
            "会費||9|3|2",
        ];
        sheet.Cell(1, 1).InsertData(rows.Select(row => row.Split('|')));
        Array.ForEach(["A4:B5", "C4:C5", "D4:E4", "A6:A7"], range => sheet.Range(range).Merge());
        book.SaveAs(drafted.Scratch["book.xlsx"]);

        Drafted.Succeeded(drafted.TryInitFile(drafted.Scratch["book.xlsx"]));

        Assert.Equal(["氏名(姓) 1 4 ank", "氏名(名) 5 3 ank", "会費 8 5 number"], drafted.Fields);
        File.WriteAllText(
            drafted.Spec,
            drafted.Yaml.Replace("length: 12", "length: 13") + "      - { width: 1, mode: filler }\n"
        );
        Assert.Equal(["1 会員 record-length: 12 / 13"], AuditRun.OfFile(drafted.Spec, drafted.Source).Differences);
    }

    [Theory]
    [InlineData("\t", 200_000, 10_004)]
    [InlineData(",", 200_000, 10_004)]
    [InlineData("\t", 100, 10_104)]
    public void A_table_past_the_limit_is_refused_before_it_is_held_whole(string separator, int rowsInPage, int line)
    {
        var rows = Enumerable.Range(1, 200_000).Select(number => $"F{number}|X|1|{number}");
        var pages = rows.Chunk(rowsInPage).SelectMany(page => page.Prepend("Field|Type|Width|At"));
        var bytes = Encoding.UTF8.GetBytes(string.Join('\n', pages).Replace("|", separator));

        var error = Assert.Throws<ToolkitException>(() => Manual.Read(new InputFile("big", new MemoryStream(bytes))));

        Assert.StartsWith($"big:{line}: the table passes the limit of 10,000 fields", error.Message);
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("init-N20-last.tsv", "番号 1 5 digits", "氏名 6 40 kanji")]
    [InlineData("init-packed-last.tsv", "番号 1 5 digits", "金額 6 4 packed")]
    [InlineData(
        "init-group.tsv",
        "番号 1 5 digits",
        "年 6 4 number",
        "月 10 2 number",
        "日 12 2 number",
        "氏名 14 20 kanji"
    )]
    [InlineData(
        "init-two-label-columns.xlsx",
        "利用者番号 1 10 digits",
        "氏名(カナ) 11 20 ank",
        "氏名(漢字) 31 40 kanji",
        "生年月日(年) 71 4 number",
        "生年月日(月) 75 2 number",
        "生年月日(日) 77 2 number"
    )]
    public void The_reported_tables_are_drafted(string file, params string[] fields)
    {
        Drafted.Succeeded(drafted.TryInitFile(Case(file)));

        Assert.Equal(fields, drafted.Fields);
        drafted.AssertAuditPasses();
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("audit-base.yaml", "audit-pic.tsv", "6 氏名カナ picture: X(25) / 20")]
    [InlineData("audit-scale.yaml", "audit-scale.md", "11 延滞金 scale: 2 / 0", "11 延滞金 sign: signed / unsigned")]
    public void The_reported_specs_fail_their_audits(string spec, string manual, params string[] differences) =>
        Assert.Equal(differences, AuditRun.OfFile(Case(spec), Case(manual)).Differences);

    [Theory]
    [InlineData("N(20)|20", "width: 20, mode: digits", "3 B mode: N(20) / digits")]
    [InlineData("S9(7) COMP-3|7", "width: 7, mode: packed, signed: true", "3 B width: 7 / 13")]
    [InlineData("9(4) COMP-3|3", "width: 3, mode: packed", "3 B digits: 4 / 5")]
    public void A_spec_that_misread_a_last_row_fails(string cells, string keys, string difference)
    {
        var length = 5 + int.Parse(keys.Split(' ', ',')[1], null);
        var spec = drafted.Scratch.Write(
            "old.yaml",
            $$"""
            recordspec: 1
            namespace: Old
            encodings: [shift-jis]
            records: { R: { length: {{length}}, fields: [{ name: A, width: 5, mode: digits }, { name: B, {{keys}} }] } }
            """
        );

        Assert.Equal(
            [difference],
            AuditRun.OfText(spec, Tabs($"項目名|位置|属性|桁数/A|1|9(5)|5/B|6|{cells}")).Differences
        );
    }

    private static string Case(string file) => Repository.Shared($"cases/layouts/{file}");

    private static string Tabs(string table) => table.Replace('|', '\t').Replace('/', '\n');
}
