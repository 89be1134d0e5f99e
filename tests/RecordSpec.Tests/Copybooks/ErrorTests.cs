namespace RecordSpec.Tests.Copybooks;

public sealed class ErrorTests : IDisposable
{
    private readonly Drafted drafted = new();

    public void Dispose() => drafted.Dispose();

    [Theory]
    [InlineData("01 R.\n05 A PIC X(3)\n05 B PIC X.", "2:13: the entry has no period")]
    [InlineData("01 R.\n05 A PIC 9.\n88 LOW VALUE 1\n05 B PIC X.", "3:14: the entry has no period")]
    [InlineData("FD F RECORD 5\n01 R PIC X(5).", "2:1: '01' stands where a period should")]
    [InlineData("01 R.\n05 A PIC X(3.\n05 B PIC X.", "2:10: 'X(3' is no picture")]
    [InlineData("01 R.\n05 A PIC X(0).", "2:10: 'X(0)' is no picture")]
    [InlineData("01 R.\n05 A PIC 9(39).", "2:10: '9(39)' is no picture")]
    [InlineData("01 R.\n05 A PIC 9V9V9.", "2:10: '9V9V9' is no picture")]
    [InlineData("01 R.\n05 A PIC 1(8).", "2:10: '1(8)' is no picture")]
    [InlineData("01 R.\n05 A PIC 9Z.", "2:10: ")]
    [InlineData("01 R.\n05 A PIC S9(5) V99.", "2:16: 'V99' is no clause")]
    [InlineData("01 R.\n05 A PIC 9 COMP-9.", "2:12: 'COMP-9' is no clause")]
    [InlineData("01 R.\n05 A PIC X PIC 9.", "2:16: the entry has this clause twice")]
    [InlineData("01 R.\n05 A PIC X(4) COMP-3.", "2:1: USAGE COMP-3 does not go with X(4)")]
    [InlineData("01 R.\n05 A PIC S9.9 COMP.", "2:1: USAGE COMP does not go with S9.9")]
    [InlineData("01 R.\n05 A PIC X SIGN LEADING.", "2:1: SIGN does not go with X")]
    [InlineData("01 R.\n05 A PIC 9 JUST.", "2:1: JUSTIFIED does not go with 9")]
    [InlineData("01 R.\n05 A.\n05 B PIC X.", "2:1: A has neither a picture nor items")]
    [InlineData("01 R.\n05 A PIC X.\n10 B PIC X.", "3:1: B stands under A, which has a picture")]
    [InlineData("01 R.\n55 A PIC X.", "2:1: '55' stands where a level number")]
    [InlineData(
        "01 R.\n05 A PIC X.\n05 B PIC X.\n05 C REDEFINES A PIC 9.",
        "4:16: C redefines A, but the item before it"
    )]
    [InlineData("01 R.\n05 A PIC X OCCURS 0.", "2:19: '0' cannot be a number of items")]
    [InlineData("01 R.\n05 A PIC X OCCURS MAX-A.", "2:19: 'MAX-A' is neither a value nor a constant")]
    [InlineData("01 R.\n05 N PIC 9.\n05 A PIC X OCCURS 1 TO UNBOUNDED DEPENDING N.", "3:24: 'UNBOUNDED' stands where")]
    [InlineData(
        "01 R.\n05 G.\n10 N PIC 9.\n05 H.\n10 N PIC 9.\n05 A PIC X OCCURS 3 DEPENDING N.",
        "6:31: lines 3 and 5 both have a N"
    )]
    [InlineData("01 R.\n05 G OCCURS 999999999.\n10 A PIC X(999).", "2:1: with G, the record passes the limit")]
    [InlineData("01 R.\n05 A PIC X VALUE 'A.\n05 B PIC X.", "2:18: this literal has no closing quote")]
    [InlineData("01 R.\n05 A PIC X VALUE X'F'.", "2:18: 'F' is not whole bytes")]
    [InlineData("01 R.\n05 A PIC X.\n66 B RENAMES C.", "3:14: the record has no item C")]
    [InlineData("88 A VALUE 1.\n01 R PIC X.", "1:1: an entry at level 88 needs")]
    [InlineData("01 R.\nCOPY NONE.", "2:1: there is no file 'NONE'")]
    [InlineData("01 R.\nCOPY '../book.cpy'.", "2:1: there is no file '../book.cpy'")]
    [InlineData("01 R.\nCOPY BOOK.", "2:1: BOOK copies itself")]
    [InlineData("01 R.\nCOPY PART JOINING A AS PREFIX.", "2:11: JOINING is not supported")]
    [InlineData(
        "       01 R.\n*CHG01     05 A PIC X.\n           05 B PIC X.",
        "2:12: this line begins with * before column 7"
    )]
    [InlineData("01 R.\n>>IF A DEFINED\n05 A PIC X.\n>>END-IF", "2:1: compiler directives are not read")]
    [InlineData("IDENTIFICATION DIVISION.\nPROGRAM-ID. A.", "1:1: this is a program")]
    [InlineData("000100 01 R.\n000200     05 A PIC X.\n000300X    05 B PIC X.", "3:7: column 7 holds 'X'")]
    [InlineData("000100 01 R.\n000200     05 A PIC X.\n000300     05 B PIK X.", "3:17: 'PIK' is no clause")]
    public void What_cannot_be_read_is_an_error_at_its_line_and_column(string copybook, string message)
    {
        var result = drafted.TryInit(copybook);

        Assert.Contains($"book.cpy:{message}", result.Error);
        Assert.Equal(2, result.ExitCode);
        Assert.False(File.Exists(drafted.Spec));
    }

    [Fact]
    public void Text_past_column_72_that_may_be_code_is_not_guessed_at()
    {
        var result = drafted.TryInit(
            "       01 R.\n" + "           05 A PIC 9(5)".PadRight(72) + "COMP-3\n           VALUE 0."
        );

        Assert.Contains("book.cpy:2:73: this runs past column 72", result.Error);
    }

    [Fact]
    public void An_error_in_a_copied_file_names_that_file()
    {
        drafted.Scratch.Write("inner.cpy", "05 A PIC X.\n05 B PIC Q.");

        Assert.Contains(
            "inner.cpy:2:10: 'Q' は PICTURE 文字列として読めない",
            drafted.TryInit("01 R. COPY INNER.", "--lang", "ja").Error
        );
    }

    [Fact]
    public void Copies_that_multiply_are_stopped()
    {
        for (var level = 0; level < 20; level++)
        {
            drafted.Scratch.Write($"C{level}", string.Concat(Enumerable.Repeat($"COPY C{level + 1}.\n", 10)));
        }

        drafted.Scratch.Write("C20", string.Concat(Enumerable.Repeat("05 A PIC X.\n", 500)));

        Assert.Contains("passes the limit of 500,000 words", drafted.TryInit("01 R. COPY C0.").Error);
    }

    [Theory]
    [InlineData("01 R PIC G(2).", "R holds kanji, which ibm037 lacks", "--encoding", "ibm037")]
    [InlineData("01 R PIC X.", "has no record 'S'. Give one of R.", "--record", "S")]
    [InlineData("Field\tPIC\nA\tX(2)", "--occurs is for a copybook", "--occurs", "fixed")]
    [InlineData("Field\tPIC\nA\tX(2)", "--dialect is for a copybook", "--dialect", "ibm")]
    public void An_option_that_does_not_suit_the_source_is_refused(
        string source,
        string message,
        params string[] options
    )
    {
        var result = drafted.TryInit(source, options);

        Assert.Contains(message, result.Error);
        Assert.Equal(2, result.ExitCode);
    }
}
