using System.Text;

namespace RecordSpec.Tests.Revisions;

/// <summary>A file that is in the new layout is noticed, and one that is in the old is not taken for it.</summary>
public class AlreadyMigratedTests
{
    private const string Members = """
        recordspec: 1
        namespace: Acme.Members
        encodings: [ascii]
        line-end: lf
        codes:
          Rank: { values: [{ code: A, name: Gold }, { code: B, name: Silver }] }
        records:
          Member:
            length: 16
            fields:
              - { name: Name, at: 1, width: 3, mode: ank }
              - { name: Town, at: 4, width: 3, mode: ank }
              - { name: Born, at: 7, width: 8, mode: date, format: yyyyMMdd }
              - { name: Grade, at: 15, width: 1, mode: ank, codes: Rank }
              - { at: 16, width: 1, mode: filler }
        """;

    private const string Old = "ANNOSA19900131A \nBOBKYO19851224B \nEVENAG20011115A \n";

    private static readonly (string, string)[] Swapped =
    [
        ("Name, at: 1", "Name, at: 4"),
        ("Town, at: 4", "Town, at: 1"),
    ];

    private static readonly (string, string)[] Longer =
    [
        ("length: 16", "length: 18"),
        ("{ at: 16, width: 1, mode: filler }", "{ name: Note, at: 16, width: 3, mode: ank }"),
    ];

    private static readonly (string, string)[] Shorter =
    [
        ("length: 16", "length: 15"),
        ("      - { at: 16, width: 1, mode: filler }", ""),
    ];

    private static readonly (string, string) DayFirst = ("yyyyMMdd", "ddMMyyyy");

    [Theory]
    [InlineData(true, "Its records have 18 bytes, as in the new spec, not 16.")]
    [InlineData(false, "Its records have 15 bytes, as in the new spec, not 16.")]
    public void Other_lengths_are_told_in_one_message(bool isLonger, string message)
    {
        using var specs = new Revised(Members, [.. Swapped, .. isLonger ? Longer : Shorter]);

        Assert.Contains(message, MigrateTwice(specs, Old).Error);
        Assert.Contains(message, MigrateTwice(specs, Old, "--drop", "filler").Error);
    }

    [Fact]
    public void Lengths_tell_even_if_a_record_has_an_error_under_the_new_spec()
    {
        using var specs = new Revised(Members, Longer);

        AssertNoticed(specs.Migrate("ANNOSA19900131Aabc\nBOBKYO19851399Babc\nEVENAG20011115Xabc\n"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void Without_line_ends_it_does_not_matter_whether_the_size_fits_both(int copies)
    {
        using var specs = new Revised(Members.Replace("line-end: lf", "line-end: none"), Longer);
        var records = string.Concat(Enumerable.Repeat(Old.Replace("\n", ""), copies));

        Assert.Contains("Its records have 18 bytes", MigrateTwice(specs, records).Error);
    }

    [Fact]
    public void A_size_that_alone_tells_is_reported_with_both_of_its_causes()
    {
        using var specs = new Revised(
            """
            recordspec: 1
            namespace: Acme.Words
            encodings: [ascii]
            line-end: none
            records:
              Word: { length: 4, fields: [{ name: Text, at: 1, width: 4, mode: ank }] }
            """,
            ("4", "5")
        );
        var result = specs.Migrate("alphabravodelta");

        Assert.Equal((1, false), (result.ExitCode, File.Exists(specs.Output)));
        Assert.Contains("Either it is already in the new layout, or bytes were lost or added.", result.Error);
        Assert.Contains("3 records, 1 error", result.Error);
    }

    [Theory]
    [InlineData("yyyyMMdd", "ddMMyyyy", "invalid-date")]
    [InlineData("mode: filler }", "mode: ank, const: '2' }", "unused-bytes")]
    [InlineData(
        "{ at: 16, width: 1, mode: filler }",
        "{ name: Paid, at: 16, width: 1, mode: ank, default: N }",
        "unused-bytes"
    )]
    [InlineData("A, name: Gold }, { code: B,", "G, name: Gold }, { code: S,", "unknown-code")]
    public void The_content_tells_where_the_lengths_are_the_same(string from, string to, string sign)
    {
        using var specs = new Revised(Members, [.. Swapped, (from, to)]);

        Assert.Contains($"the old one finds {sign}", MigrateTwice(specs, Old, "--codes", "by-name").Error);
    }

    [Theory]
    [InlineData("Name, at: 1, width: 3, mode: ank", "Name, at: 1, width: 3, mode: digits", "invalid-character")]
    [InlineData(
        "    length: 16",
        "    rules: [{ id: own-town, check: 'Town == \"OSA\"', message: Wrong town. }]\n    length: 16",
        "own-town"
    )]
    public void Digits_and_rules_tell(string from, string to, string sign)
    {
        using var specs = new Revised(Members.Replace(from, to), Swapped);

        Assert.Contains(
            $"the old one finds {sign} at record 1",
            MigrateTwice(specs, "001OSA19900131A \n002OSA19900131A \n003OSA19900131B \n").Error
        );
    }

    [Fact]
    public void A_file_that_both_specs_read_is_migrated()
    {
        using var specs = new Revised(Members, Swapped);

        Assert.Equal(0, specs.Migrate("OSAANN19900131A \n").ExitCode);
        Assert.Equal("ANNOSA19900131A \n", File.ReadAllText(specs.Output));
    }

    [Theory]
    [InlineData("BOBKYO24121985B \n", "invalid-date")]
    [InlineData("BOBKYO19851224B  x\n", "record-length")]
    public void An_old_file_with_an_error_gets_that_error(string faulty, string rule)
    {
        using var same = new Revised(Members, DayFirst);
        using var longer = new Revised(Members, Longer);

        Assert.All([same.Migrate(faulty + Old), longer.Migrate(faulty + Old)], result =>
        {
            Assert.Contains($"[{rule}]", result.Error);
            Assert.DoesNotContain("new layout", result.Error);
            Assert.Contains("4 records, 1 error", result.Error);
        });
    }

    [Fact]
    public void A_few_errors_that_the_new_spec_does_not_find_get_a_note_and_no_verdict()
    {
        using var specs = new Revised(Members, [.. Swapped, ("date, format: yyyyMMdd", "digits")]);
        var result = specs.Migrate(Old + "JOEOSA19901399A \n");

        Assert.Contains("record 4, Born, byte 7: error:", result.Error);
        Assert.Contains("check that it has not been migrated", result.Error);
        Assert.DoesNotContain("already", result.Error);
    }

    [Fact]
    public void An_old_file_may_hold_what_the_revision_comes_to_allow()
    {
        (string, string) bronze = ("name: Silver }", "name: Silver }, { code: C }");
        using var onlyAllows = new Revised(Members, bronze, ("name: Town,", "name: City, former-name: Town,"));
        using var alsoSwaps = new Revised(Members, [.. Swapped, bronze]);

        Assert.Equal(0, onlyAllows.Migrate("JOEOSA19900131C \n").ExitCode);
        var withNote = alsoSwaps.Migrate(Old + "JOEOSA19900131C \n");
        Assert.Equal(0, withNote.ExitCode);
        Assert.Contains("the old one finds unknown-code at record 4, Grade", withNote.Error);
        Assert.EndsWith("OSAJOE19900131C \n", File.ReadAllText(alsoSwaps.Output));
    }

    [Fact]
    public void Trimmed_lines_and_dropped_fillers_are_no_signs()
    {
        using var trims = new Revised(Members, [.. Swapped, ("line-end: lf", "line-end: lf\nshort-lines: trim")]);
        using var longer = new Revised(Members, Longer);
        using var named = new Revised(
            Members,
            ("at: 16, width: 1, mode: filler", "name: Paid, at: 16, width: 1, mode: ank")
        );
        const string Trimmed = "ANNOSA19900131\nBOBKYO19851224B\n";

        Assert.Equal((0, 0), (trims.Migrate(Trimmed).ExitCode, longer.Migrate(Trimmed).ExitCode));
        Assert.DoesNotContain("new layout", trims.Migrate(Old.Replace(" \n", "\n")).Error);
        Assert.Equal(0, named.Migrate(Old.Replace(' ', '*'), "--drop", "filler").ExitCode);
        Assert.Equal(Old, File.ReadAllText(named.Output));
    }

    [Fact]
    public void Bytes_in_a_filler_are_still_refused_in_a_file_that_both_specs_have_checked()
    {
        using var specs = new Revised(Members, Swapped);
        var result = specs.Migrate(Old + "JOEOSA19900131Az\n");

        Assert.Contains("record 4, byte 16: error: The bytes 7A belong to no field", result.Error);
    }

    [Fact]
    public void One_renumbered_code_stops_the_others_from_moving_twice()
    {
        using var specs = new Revised(Members, ("A, name: Gold }, { code: B,", "B, name: Gold }, { code: C,"));
        var result = specs.Migrate("ANNOSA19900131B \nBOBKYO19851224C \nEVENAG20011115B \n", "--codes", "by-name");

        Assert.Equal((1, false), (result.ExitCode, File.Exists(specs.Output)));
        Assert.Contains("record 2, Grade: error: 'C' is a code of the new spec only", result.Error);
    }

    [Fact]
    public void One_record_type_can_tell_for_a_long_file()
    {
        using var specs = new Revised(Revised.Feature("batches"), ("const: E", "const: Z"));
        var batches = string.Concat(Enumerable.Repeat("JUNE   H\n0000012D\n0100012T\n", 1000));

        Assert.Contains("record 3001: error", MigrateTwice(specs, batches + "0000751E\n").Error);
    }

    [Fact]
    public void One_wrong_value_in_the_only_header_is_no_proof()
    {
        using var specs = new Revised(
            Revised.Feature("batches").Replace("width: 7, mode: ank", "width: 7, mode: date, format: yyyyDDD"),
            ("mode: date, format: yyyyDDD", "mode: digits")
        );
        var result = specs.Migrate("2024400H\n0000012D\n0100012T\n0000001E\n");

        Assert.Equal((1, false), (result.ExitCode, File.Exists(specs.Output)));
        Assert.Contains("finds invalid-date at record 1, Name, byte 1. Either the file is", result.Error);
        Assert.Contains("[ambiguous-layout]", result.Error);
    }

    [Fact]
    public void Descriptor_words_tell()
    {
        using var longer = new Revised(Members.Replace("line-end: lf", "framing: rdw"), Longer);
        using var framed = new Revised(Members, ("line-end: lf", "framing: rdw"));

        MigrateTwice(longer, "\0\u0014\0\0ANNOSA19900131A \0\u0014\0\0BOBKYO19851224B ");
        MigrateTwice(framed, Old);
    }

    [Fact]
    public void A_file_is_noticed_in_the_encoding_that_it_was_migrated_to()
    {
        using var recoded = new Revised(Members, ("[ascii]", "[ibm037]"));
        using var specs = new Revised(Members.Replace("[ascii]", "[ascii, ibm037]"), DayFirst);

        MigrateTwice(recoded, Old);
        MigrateTwice(specs, Old, "--to", "ibm037");
    }

    [Theory]
    [InlineData("yyyyMMdd", "ddMMyyyy")]
    [InlineData("tag: NAME", "tag: TITLE")]
    [InlineData("\"=\"", "\":\"")]
    public void Tagged_records_tell(string from, string to)
    {
        using var specs = new Revised(
            """
            recordspec: 1
            namespace: Acme.Cards
            line-end: lf
            tagging:
              syntaxes:
                plain: { separator: "=" }
            records:
              Card:
                fields:
                  - { tag: NAME, name: Name }
                  - { tag: MADE, name: Made, mode: date, format: yyyyMMdd }
            """,
            (from, to)
        );

        MigrateTwice(specs, "NAME=Rivers\nMADE=20240131\n\nNAME=Hills\nMADE=19991231\n\nNAME=Lakes\nMADE=20011115\n");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(200_000)]
    public void A_pipe_is_noticed_or_migrated_whole(int copies)
    {
        using var dayFirst = new Revised(Members, DayFirst);
        using var swapped = new Revised(Members, Swapped);
        using var longer = new Revised(Members, Longer);

        var noticed = FromPipe(dayFirst, Repeat("ANNOSA31011990A \n"));

        Assert.Equal(("already-migrated", 0), (noticed.Rule, noticed.Output.Length));
        Assert.Equal((null, Repeat("OSAANN19900131A \n")), FromPipe(swapped, Repeat("ANNOSA19900131A \n")));
        Assert.Equal((null, Repeat("ANNOSA19900131A   \n")), FromPipe(longer, Repeat("ANNOSA19900131A \n")));

        string Repeat(string line) => string.Concat(Enumerable.Repeat(line, 3 * copies));
    }

    [Fact]
    public void The_message_is_in_Japanese_too()
    {
        using var specs = new Revised(Members, Longer);
        var result = Cli.Run(
            ["migrate", specs.Old, specs.New, "-", "-o", "-", "--lang", "ja"],
            "ANNOSA19900131Aabc\n"u8.ToArray()
        );

        Assert.Equal((1, ""), (result.ExitCode, result.Out));
        Assert.Contains("このファイルはすでに新しいレイアウトです。", result.Error);
    }

    /// <summary>Migrates a file in place twice. The second time must be refused, and change nothing.</summary>
    private static CliResult MigrateTwice(Revised specs, string data, params string[] options)
    {
        var file = specs.Scratch.Write("twice.dat", Encoding.ASCII.GetBytes(data));
        string[] command = ["migrate", specs.Old, specs.New, file, "-o", file, .. options];
        var first = Cli.Run(command);
        Assert.True(first.ExitCode == 0, first.Error);

        var migrated = File.ReadAllBytes(file);
        var second = Cli.Run(command);
        AssertNoticed(second);
        Assert.Equal(migrated, File.ReadAllBytes(file));
        return second;
    }

    private static void AssertNoticed(CliResult result)
    {
        Assert.True(result.Error.Contains("error: The file is already in the new layout"), result.Error);
        Assert.Contains(", 1 error, 0 warnings.", result.Error);
        Assert.Equal(1, result.ExitCode);
    }

    private static (string? Rule, string Output) FromPipe(Revised specs, string data)
    {
        var loading = new SpecLoadOptions { CacheFolder = Cli.Cache };
        var job = new RecordJob(Spec.Load(specs.Old, loading).Format());
        var options = new MigrationOptions(Spec.Load(specs.New, loading).Format());
        using var input = new InputFile("pipe", new Framing.Pipe(Encoding.ASCII.GetBytes(data), chunk: 5000));
        using var output = new MemoryStream();
        var findings = job.Migrate(input, output, options).Job.Findings;
        return (findings.SingleOrDefault()?.Rule, Encoding.ASCII.GetString(output.ToArray()));
    }
}
