using System.Text;

namespace RecordSpec.Tests.Copybooks;

/// <summary>One record in the forms that copybooks are kept in.</summary>
public sealed class SourceFormTests : IDisposable
{
    private static readonly string[] Entries =
    [
        "01  LOAN.",
        "    05  LOAN-ID     PIC 9(7).",
        "    05  TITLE-TEXT  PIC X(10) VALUE 'A. B'.",
        "    05  FINE        PIC S9(5)V99 COMP-3.",
    ];

    private static readonly string[] Expected = ["LOAN-ID 1 7 number", "TITLE-TEXT 8 10 ank", "FINE 18 4 packed"];

    private readonly Drafted drafted = new();

    public static TheoryData<string, string> Forms =>
        new()
        {
            { "free", string.Join('\n', Entries) },
            { "one line", string.Join(' ', Entries) },
            { "fixed", Lines(entry => "       " + entry) },
            { "level in column 7", Lines(entry => "      " + entry) },
            { "sequence numbers", Lines(entry => "000100 " + entry) },
            { "change marks", Lines(entry => "CHG01  " + entry) },
            { "identification area", Lines(entry => Card("000100 " + entry, "LOAN0001")) },
            { "numbers in the identification area", Lines(entry => Card("       " + entry, "00000100")) },
            { "cards without line ends", string.Concat(Entries.Select(entry => Card("       " + entry, "LOAN0001"))) },
            { "code past column 72", Lines(entry => "000100 " + entry.Replace(" PIC", new string(' ', 45) + "PIC")) },
            { "tabs", Lines(entry => "\t" + entry.Replace("  ", "\t")) },
            { "tabs after a sequence number", Lines(entry => "000100\t" + entry.Replace("  ", "\t")) },
            { "wide spaces", Lines(entry => entry.Replace("  ", "　")) },
            { "CR LF, a mark and Ctrl-Z", "\uFEFF" + string.Join("\r\n", Entries) + "\r\n\u001A" },
            { "no last period", string.Join('\n', Entries)[..^1] },
            { "no 01", string.Join('\n', Entries[1..]) },
            { "an entry on several lines", Lines(entry => entry.Replace(" PIC ", "\nPICTURE IS\n")) },
            {
                "separators",
                Lines(entry => entry.Replace(" COMP-3", ", USAGE IS PACKED-DECIMAL").Replace(" VALUE", "; VALUE"))
            },
            { "spaces in pictures", Lines(entry => entry.Replace("X(10)", "X ( 10 )").Replace("9(7).", "9(007) .")) },
            {
                "comments and listing",
                "      * A. 05 X PIC X.\n       EJECT\n"
                    + Lines(entry => $"      /\n       {entry} *> 'it\n      D    05 TEST PIC X.\n       SKIP2")
            },
            {
                "continued word and literal",
                Lines(entry => "       " + entry)
                    .Replace("LOAN-ID     PIC", "LOAN\n      -    -ID PIC")
                    .Replace(" VALUE 'A. B'.", "\n" + "VALUE 'A.".PadLeft(71) + "\n      -    'B'.")
            },
            { "literal continued in free format", string.Join('\n', Entries).Replace("'A. B'", "'A.'-\n' B'") },
            {
                "an FD entry",
                "       FD  LOAN-FILE BLOCK CONTAINS 1 RECORDS\n           RECORD CONTAINS 21 CHARACTERS LABEL RECORD IS STANDARD.\n"
                    + Lines(entry => "       " + entry)
            },
            { "a directive", ">>SOURCE FORMAT IS FREE\n" + string.Join('\n', Entries) },
            {
                "a Db2 declaration",
                "EXEC SQL DECLARE LOAN TABLE\n( ID DECIMAL(7, 0) NOT NULL )\nEND-EXEC.\n" + string.Join('\n', Entries)
            },
            {
                "constants",
                "78 SIZE-OF-TITLE VALUE 10.\n" + string.Join('\n', Entries).Replace("(10)", "(SIZE-OF-TITLE)")
            },
            {
                "REPLACE",
                "REPLACE ==:N:== BY ==10==.\n" + string.Join('\n', Entries).Replace("(10)", "(:N:)") + "\nREPLACE OFF."
            },
        };

    public void Dispose() => drafted.Dispose();

    [Theory, MemberData(nameof(Forms))]
    public void Each_form_gives_the_same_record(string form, string copybook)
    {
        drafted.Init(copybook, "--encoding", "ibm037");

        Assert.True(Expected.SequenceEqual(drafted.Fields), $"{form}: {drafted.Yaml}");
        Assert.Contains("default: A. B", drafted.Yaml);
    }

    [Fact]
    public void Lower_case_is_kept_in_labels_only()
    {
        drafted.Init(string.Join('\n', Entries).ToLowerInvariant());

        Assert.Contains("{ name: LoanId, label: loan-id, at: 1, width: 7, mode: number }", drafted.Yaml);
        Assert.Contains("mode: packed, scale: 2, signed: true }", drafted.Yaml);
    }

    [Theory]
    [InlineData("")]
    [InlineData("15")]
    [InlineData("25")]
    [InlineData("0D25")]
    [InlineData("0D0A")]
    public void A_copybook_may_still_be_in_EBCDIC(string lineEnd)
    {
        var ebcdic = CodePagesEncodingProvider.Instance.GetEncoding(37);
        var cards = Entries.SelectMany(entry =>
            ebcdic.GetBytes(Card("000100 " + entry, "LOAN0001")).Concat(Convert.FromHexString(lineEnd))
        );

        Drafted.Succeeded(drafted.TryInit([.. cards]));

        Assert.Equal(Expected, drafted.Fields);
    }

    [NeedsTheory(Needs.Iconv)]
    [InlineData("IBM930", "ibm930", 2)]
    [InlineData("CP932", "ibm930", 0)]
    [InlineData("UTF-8", "ibm930", 0)]
    [InlineData("UTF-16", "ibm930", 0)]
    [InlineData("CP932", "ibm930", 2)]
    public void Kanji_take_two_columns_and_perhaps_shift_codes(string saved, string assumed, int shiftCodes)
    {
        // The period stands in column 72. A host's shift codes take columns too, and a transfer may have dropped them.
        static string Line(string name, int width, string rest) =>
            $"000100     05  {name}{rest.PadLeft(57 - width)}KOKYAKU1";
        string[] lines =
        [
            "000100*顧客マスタ",
            Line("顧客番号", 8 + shiftCodes, "PIC 9(6)."),
            "000100*    ｶﾅ氏名",
            Line("氏名－カナ", 10 + shiftCodes, "PIC X(20)."),
            Line("F", 1, "PIC N(4)."),
            Line("F", 1, "PIC X."),
        ];
        var bytes = Machine.Run(
            "iconv",
            ["-f", "UTF-8", "-t", saved],
            Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")
        );

        Drafted.Succeeded(drafted.TryInit(bytes.Output));

        Assert.Equal(["顧客番号 1 6 number", "氏名－カナ 7 20 text", "F 27 8 kanji", "F 35 1 text"], drafted.Fields);
        Assert.Contains($"encodings: [{assumed}]", drafted.Yaml);
        Assert.Contains(
            "{ name: 氏名_カナ, label: \"氏名－カナ\", at: 7, width: 20, mode: text, note: ｶﾅ氏名 }",
            drafted.Yaml
        );
    }

    [Fact]
    public void Copy_replaces_words_tags_and_parts_of_words()
    {
        drafted.Scratch.Write(
            "ADDRESS.CPY",
            "000100     10  :T:-ZIP PIC X(:N:).\n000200     10  (X)-TOWN PIC X(4).\n000300     COPY 'tel.inc'."
        );
        drafted.Scratch.Write("tel.inc", "10 OLD-TEL PIC 9(3) VALUE 1.\n10 :T:-FAX-OLD PIC 9.");

        drafted.Init(
            """
            01 PARTY.
               05 HOME. COPY address REPLACING ==:T:== BY ==HOME== ==:N:== BY ==7== ==(X)== BY ==H==
                  LEADING ==OLD== BY ==NEW==.
               05 WORK. COPY ADDRESS OF LIB REPLACING ==:T:== BY ==W== ==:N:== BY ==5== OLD-TEL BY DESK
                  ==PIC 9(3)== BY ==PIC 9(5) COMP-3==.
            """
        );

        Assert.Equal(
            [
                "HOME-ZIP 1 7 ank",
                "H-TOWN 8 4 ank",
                "NEW-TEL 12 3 number",
                "HOME-FAX-OLD 15 1 number",
                "W-ZIP 16 5 ank",
                "(X)-TOWN 21 4 ank",
                "DESK 25 3 packed",
                "W-FAX-OLD 28 1 number",
            ],
            drafted.Fields
        );
        drafted.AssertAuditPasses();
    }

    [Fact]
    public void A_table_of_levels_and_pictures_is_no_copybook()
    {
        drafted.Init("Level\tField\tPicture\n05\tLOAN-ID\tPIC 9(7).\n05\tTITLE\tPIC X(10).");

        Assert.Contains("line-end: crlf", drafted.Yaml);
        Assert.Equal(["LOAN-ID 1 7 digits", "TITLE 8 10 ank"], drafted.Fields);
    }

    private static string Card(string code, string identification) => code.PadRight(72) + identification;

    private static string Lines(Func<string, string> form) => string.Join('\n', Entries.Select(form));
}
