using System.Text;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Tests.Copybooks;

public sealed class DraftTests : IDisposable
{
    private readonly Drafted drafted = new();

    public void Dispose() => drafted.Dispose();

    [Theory]
    [InlineData("PIC A(3)", "C1C240", "\"AB\"")]
    [InlineData("PIC XXBX/X", "C1C240C361C4", "\"AB C/D\"")]
    [InlineData("PIC X(3) JUST RIGHT", "4040C1", "\"A\"")]
    [InlineData("PIC X(3)", "C100FF", "\"A\\u0000\\u009f\"")]
    [InlineData("PIC 9(3)V9", "F0F1F2F5", "12.5")]
    [InlineData("PIC S99", "F1D2", "-12")]
    [InlineData("PIC S99 SIGN LEADING", "D1F2", "-12")]
    [InlineData("PIC S99 LEADING SEPARATE CHARACTER", "60F1F2", "-12")]
    [InlineData("PIC S99 SIGN IS TRAILING SEPARATE", "F1F24E", "12")]
    [InlineData("PIC 99PPP", "F1F2", "12000")]
    [InlineData("PIC SVPP99 COMP-3", "012D", "-0.0012")]
    [InlineData("PIC 9(4) COMPUTATIONAL-3", "01234F", "1234")]
    [InlineData("PIC 9(4) COMP-6", "1234", "1234")]
    [InlineData("PIC S9 BINARY", "FFFF", "-1")]
    [InlineData("PIC 9(5) COMP-4", "00010000", "65536")]
    [InlineData("PIC S9(8)V99 COMP", "0000000000000101", "2.57")]
    [InlineData("PIC 9(4) COMP-5", "FFFF", "65535")]
    [InlineData("PIC X(3) COMP-X", "010000", "65536")]
    [InlineData("BINARY-CHAR UNSIGNED", "FF", "255")]
    [InlineData("USAGE INDEX", "FFFFFFFE", "-2")]
    [InlineData("USAGE IS POINTER", "00010203", "\"00010203\"")]
    [InlineData("COMP-1", "42640000", "100")]
    [InlineData("COMP-2", "C118000000000000", "-1.5")]
    [InlineData("PIC ZZ9.99CR", "40F1F24BF5F0C3D9", "-12.50")]
    [InlineData("PIC $$,$$9", "40405BF1F2F3", "123")]
    [InlineData("PIC ZZ.ZZ9,99", "40F14BF2F3F46BF5F0", "1234.50")]
    [InlineData("PIC 999 BLANK WHEN ZEROS", "404040", "0")]
    [InlineData("PIC +9.9E+99", "4EF14BF5C54EF0F2", "\"+1.5E+02\"")]
    [InlineData("PIC N(2)", "65E5672C", "\"日本\"")]
    [InlineData("PIC 99 USAGE NATIONAL", "00310032", "\"12\"")]
    [InlineData("PIC U", "E697A520", "\"日\"")]
    public void Each_picture_and_usage_reads_its_bytes_and_passes_its_audit(string clauses, string hex, string json)
    {
        drafted.Init($"01 R.\n05 A {clauses}.", "--encoding", "ibm037");

        Assert.Equal($$"""{"A":{{json}}}""", drafted.ReadAndWriteBack(Convert.FromHexString(hex)));
        drafted.AssertAuditPasses();
    }

    [Theory]
    [InlineData("X(4)", "0E000FFF")]
    [InlineData("X(4)", "0F0E0E40")]
    [InlineData("N(2)", "00004040")]
    [InlineData("9(4)", "40404040")]
    public void A_filler_in_a_Japanese_host_file_keeps_stray_bytes(string picture, string hex)
    {
        drafted.Init($"01 R.\n05 A PIC X.\n05 FILLER PIC {picture}.", "--encoding", "ibm930");

        Assert.StartsWith("""{"A":"A",""", drafted.ReadAndWriteBack(Convert.FromHexString("C1" + hex)));
        drafted.AssertAuditPasses();
    }

    [Theory]
    [InlineData("PIC N(2)", "45624566")]
    [InlineData("PIC G(2) DISPLAY-1", "45624566")]
    [InlineData("PIC X(6)", "0E456245660F")]
    [InlineData("PIC N(2) USAGE NATIONAL", "65E5672C")]
    [InlineData("PIC N(2)", "65E5672C", "--national", "utf-16")]
    public void Kanji_are_those_of_the_host_unless_they_are_said_to_be_UTF_16(
        string clauses,
        string hex,
        params string[] options
    )
    {
        drafted.Init($"* 国名\n01 R.\n05 A {clauses}.", options);

        Assert.Equal("""{"A":"日本"}""", drafted.ReadAndWriteBack(Convert.FromHexString(hex)));
        drafted.AssertAuditPasses();
    }

    [Fact]
    public void Groups_hand_their_usage_and_sign_down()
    {
        drafted.Init(
            "01 R SIGN LEADING SEPARATE.\n05 P COMP-3.\n10 A PIC S9(5).\n05 B PIC S9.\n05 C PIC 9.\n05 D PIC S9 TRAILING."
        );

        Assert.Equal(["A 1 3 packed", "B 4 2 zoned", "C 6 1 number", "D 7 1 zoned"], drafted.Fields);
    }

    // The records are the examples of IBM's Language Reference, under "Slack bytes".
    [Theory]
    [InlineData(
        "05 A PIC X(11). 05 B PIC S9999 COMP SYNC. 05 C PIC S99999 COMP SYNC. 05 D PIC S9999 COMP SYNC.",
        "A 1,B 13,C 17,D 21",
        22
    )]
    [InlineData("05 A PIC X(7). 05 G. 10 B PIC S9(6) COMP SYNC.", "A 1,B 9", 12)]
    [InlineData(
        "05 A PIC X. 05 T OCCURS 10. 10 B PIC X. 10 C PIC S9(4)V99 COMP SYNC. 10 D PIC S9(3) COMP SYNC. 10 E PIC X(5).",
        "A 1,B 2,C 5,D 9,E 11",
        161
    )]
    [InlineData(
        "05 A PIC X. 05 B PIC S9(18) COMP SYNC. 05 C COMP-2 SYNC. 05 D PIC 9 COMP-3 SYNC.",
        "A 1,B 5,C 17,D 25",
        25
    )]
    public void Synchronized_items_are_aligned_as_IBM_aligns_them(string items, string positions, int length)
    {
        drafted.Init($"01 R. {items}");

        var named = drafted.Fields.Where(field => !field.StartsWith("Slack", StringComparison.Ordinal));
        Assert.Equal(positions, string.Join(',', named.Select(field => string.Join(' ', field.Split(' ')[..2]))));
        Assert.Equal(length, Specs.Load(drafted.Yaml).Records.Single().Length);
        drafted.AssertAuditPasses();
    }

    [Theory]
    [InlineData("fixed", "1AB    1231CD    456")]
    [InlineData("padded", "1AB123    1CD456    ")]
    [InlineData("compact", "1AB1231CD456")]
    public void A_counted_table_is_stored_as_the_option_says(string occurs, string data)
    {
        const string Copybook =
            "01 R. 05 H. 10 N PIC 9 VALUE 0. 05 G. 10 T PIC XX OCCURS 1 TO 3 DEPENDING ON N OF H INDEXED BY I. 05 Z PIC 999.";

        drafted.Init(Copybook, "--encoding", "ascii", "--occurs", occurs);

        Assert.Equal(
            """
            {"H":{"N":1},"G":{"T":["AB"]},"Z":123}
            {"H":{"N":1},"G":{"T":["CD"]},"Z":456}
            """.ReplaceLineEndings("\n"),
            drafted.ReadAndWriteBack(Encoding.ASCII.GetBytes(data))
        );
        drafted.AssertAuditPasses();
    }

    [Theory]
    [InlineData("none", "F1C1")]
    [InlineData("lines", "F1C115")]
    [InlineData("rdw", "00060000F1C1")]
    [InlineData("bdw", "000A000000060000F1C1")]
    public void Records_are_framed_as_the_option_says(string framing, string hex)
    {
        drafted.Init("01 R. 05 N PIC 9. 05 T PIC X OCCURS 9 DEPENDING N.", "--framing", framing, "--occurs", "compact");

        Assert.Equal("""{"N":1,"T":["A"]}""", drafted.ReadAndWriteBack(Convert.FromHexString(hex)));
    }

    [Fact]
    public void Each_default_that_was_taken_is_a_TODO()
    {
        const string Copybook = "FD F RECORDING MODE IS V.\n01 R. 05 N PIC 9. 05 T PIC N OCCURS 9 DEPENDING N.";

        var assumed = drafted.Init(Copybook);

        string[] defaults =
        [
            "be in ibm930",
            "follow a descriptor word",
            "be stored compact",
            "PIC N is taken to be kanji",
        ];
        Assert.All(defaults, text => Assert.Contains(text, assumed.Error));
        Assert.Equal(defaults.Length, drafted.Yaml.Split("# TODO: ").Length - 1);
        drafted.Init(Copybook, "--encoding", "jef", "--framing", "rdw", "--occurs", "compact", "--national", "kanji");
        Assert.DoesNotContain("# TODO", drafted.Yaml);
    }

    [Fact]
    public void Fillers_and_slack_bytes_come_back_whatever_they_hold()
    {
        drafted.Init("01 R. 05 FILLER PIC X(2). 05 PIC 9(2). 05 FILLER PIC S9 COMP-3. 05 A PIC 9 COMP SYNC.");

        var json = drafted.ReadAndWriteBack(Convert.FromHexString("00FF" + "C1C2" + "40" + "AA" + "0001"));

        Assert.EndsWith("""Filler_2":"AB","Filler_3":"40","Slack":"AA","A":1}""", json);
    }

    [Fact]
    public void Names_that_are_repeated_missing_or_reserved_still_compile()
    {
        drafted.Init(
            "01 RECORD. 05 BILL. 10 ADDRESS. 15 1ST-LINE PIC X. 05 SHIP. 10 ADDRESS. 15 ADDRESS PIC X. 05 LAYOUT PIC X. 05 VALUE PIC X. 05 VALUE PIC X."
        );

        var nodes = FieldTreeNode.All(Specs.Load(drafted.Yaml).Records.Single());
        Assert.Equal(
            ["Bill.Address.Field1stLine", "Ship.Address.Address", "LayoutField", "Value", "Value_2"],
            nodes.Where(node => node.Field.Block is null).Select(node => node.Path)
        );
        Assert.Contains("block: ShipAddress", drafted.Yaml);
        drafted.AssertAuditPasses();
    }

    [Fact]
    public void Comments_become_notes_and_values_defaults()
    {
        drafted.Init(
            """
                  * Copyright, which is about the file.

                  *--- Loans: one a copy ---*
                   01 R.
                  *    05 OLD PIC X.
                  ******************
                  * The borrower's
                  * number.
                       05 A PIC 9(3) VALUE 007. *> Never 0.
                       05 B PIC X(4) VALUE ALL '*-'.
                       05 C PIC S9V9 VALUE -.5.
                       05 D PIC X VALUE HIGH-VALUES.
                       05 E PIC X VALUE 'TOO LONG'.
                       05 F PIC X VALUE X'C1'.
                       66 G RENAMES B THRU C.
            """
        );

        string[] rows =
        [
            "note: \"Loans: one a copy 66 G RENAMES B THRU C.\"",
            "default: 7, note: \"The borrower's number. Never 0.\" }",
            "default: \"*-*-\" }",
            "default: -0.5 }",
            "mode: ank, note: VALUE HIGH-VALUES. }",
            "mode: ank, note: \"VALUE 'TOO LONG'.\" }",
            "default: A }",
        ];
        Assert.All(rows, row => Assert.Contains(row, drafted.Yaml));
        Assert.DoesNotContain("Copyright", drafted.Yaml);
    }

    [Theory]
    [InlineData("X", "88 RED VALUE 'R'. 88 KNOWN VALUES 'R', 'G'. 88 NONE VALUE SPACE.", "RG ", "B", "unlisted-code")]
    [InlineData("99", "88 ONE VALUE 1. 88 TEN VALUE 10 WHEN SET TO FALSE IS 0.", "0110", "02", "unlisted-code")]
    [InlineData("99", "88 MONTH VALUE 1 THRU 12. 88 UNKNOWN VALUE 99.", "011299", "0013", "unnamed-value")]
    [InlineData("XX", "88 MONTH VALUE '01' THRU '12'. 88 YEAR VALUE 'Y'.", "0112Y ", "130A1 ", "unnamed-value")]
    [InlineData("X", "88 GRADE VALUE 'A' THROUGH 'F'.", "AF", "Ga", "unnamed-value")]
    [InlineData("S9V9 LEADING SEPARATE", "88 NEAR VALUE -0.5 THRU +.5.", "-05+05", "-06+06", "unnamed-value")]
    public void Conditions_warn_of_other_values(
        string picture,
        string conditions,
        string named,
        string others,
        string rule
    )
    {
        drafted.Init($"01 R. 05 A PIC {picture}. {conditions}", "--encoding", "ascii");

        drafted.ReadAndWriteBack(Encoding.ASCII.GetBytes(named));
        var findings = Cli.Run("validate", drafted.Spec, drafted.Scratch.Write("others.dat", others), "--json");
        var length = Specs.Load(drafted.Yaml).Records.Single().Length;
        Assert.Equal(
            Enumerable.Repeat($"warning {rule}", others.Length / length),
            findings.Json.Select(found => $"{found["severity"]} {found["rule"]}")
        );
        drafted.AssertAuditPasses();
    }

    [Fact]
    public void A_condition_with_several_values_is_an_attribute_of_their_codes()
    {
        drafted.Init("01 R. 05 COLOR PIC X. 88 WARM VALUE 'R' 'O'. 88 RED VALUE 'R'. 88 BLUE VALUE 'B'.");

        Assert.Contains("""{ code: "R", name: Red, label: RED, IsWarm: true }""", drafted.Yaml);
        Assert.Contains("""{ code: "O", IsWarm: true }""", drafted.Yaml);
        Assert.Contains("""{ code: "B", name: Blue, label: BLUE }""", drafted.Yaml);
    }

    [Fact]
    public void Each_01_is_a_record_and_one_may_be_chosen()
    {
        const string Copybook =
            "FD F RECORD CONTAINS 4.\n01 HEAD PIC X(4).\n01 LINE-ITEM. 05 A PIC 9(3).\n77 TOTAL PIC 99.";

        var all = drafted.Init(Copybook);

        Assert.Equal(
            ["Head 4", "LineItem 3", "Total 2"],
            Specs.Load(drafted.Yaml).Records.Select(record => $"{record} {record.Length}")
        );
        Assert.Contains("book.cpy:3: note: the FD gives records 4 bytes, but the items take 3.", all.Error);
        drafted.Init(Copybook, "--record", "line-item");
        Assert.Equal(["A 1 3 number"], drafted.Fields);
        drafted.AssertAuditPasses("--record", "LINE-ITEM");
        Assert.Equal(1, Cli.Run("audit", drafted.Spec, drafted.Source).ExitCode);
    }
}
