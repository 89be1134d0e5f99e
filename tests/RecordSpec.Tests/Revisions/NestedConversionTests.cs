namespace RecordSpec.Tests.Revisions;

/// <summary>Conversions in lists, blocks, variants and tagged records.</summary>
public class NestedConversionTests
{
    private const string Dates = "mode: date, format: yyyyMMdd, no-date: zeros";

    private const string Orders = """
        recordspec: 1
        namespace: Acme.Orders
        encodings: [ascii]
        line-end: lf
        blocks:
          Line:
            fields:
              - { name: Item, at: 1, width: 1, mode: ank }
              - { name: Due, at: 2, width: 8, mode: number }
        records:
          Order:
            length: 42
            fields:
              - { name: Calls, at: 1, width: 8, mode: number, repeat: 3 }
              - { name: Lines, at: 25, block: Line, repeat: 2 }
        """;

    private const string Full = "202401310000000020240202A20240229B00000000\n";
    private const string Sparse = "000000000000000000000000A20240229B20240301\n";

    [Fact]
    public void Lists_and_blocks_keep_their_dates_and_their_zeros_both_ways()
    {
        using var toDates = new Revised(Orders, ("mode: number", Dates));
        using var toNumbers = new Revised(Orders.Replace("mode: number", Dates), (Dates, "mode: number"));

        Assert.All([toDates, toNumbers], specs =>
            Assert.Equal((0, Full + Sparse), (specs.Migrate(Full + Sparse).ExitCode, File.ReadAllText(specs.Output)))
        );
    }

    [Fact]
    public void A_block_that_was_blank_stays_blank()
    {
        using var specs = new Revised(Orders.Replace("mode: number", Dates), (Dates, "mode: number"));

        Assert.Equal(0, specs.Migrate("000000000000000000000000A00000000 00000000\n").ExitCode);
        Assert.Equal("000000000000000000000000A00000000         \n", File.ReadAllText(specs.Output));
    }

    [Fact]
    public void A_refusal_names_the_item_as_the_old_spec_does()
    {
        using var specs = new Revised(Orders, ("mode: number", Dates), ("name: Due,", "name: By, former-name: Due,"));
        var result = specs.Migrate(Full + "202401312024134100000000A20240229B20230229\n");

        Assert.Contains("record 2, Calls[2]: error: '20241341' is not a real date", result.Error);
        Assert.Contains("record 2, Lines[2].Due: error: '20230229' is not a real date", result.Error);
        Assert.Contains("2 records, 2 errors", result.Error);
        Assert.Contains(
            "レコード1, Calls[1]: エラー: '1' は書式 yyyyMMdd の正しい日付",
            specs.Migrate("00000001" + Full[8..], "--lang", "ja").Error
        );
    }

    [Theory]
    [InlineData("mode: number", Dates)]
    [InlineData(Dates, "mode: number")]
    public void Zeros_at_the_end_of_a_list_are_no_items_that_it_could_lose(string old, string revised)
    {
        using var specs = new Revised(
            Orders.Replace("mode: number, repeat: 3", $"{old}, repeat: 3"),
            ($"{old}, repeat: 3 }}", $"{revised}, repeat: 2 }}\n      - {{ at: 17, width: 8, mode: filler }}")
        );

        Assert.Contains("record 1, Calls: error: There are 3 items", specs.Migrate(Full).Error);
        Assert.Equal(0, specs.Migrate("202401310000000000000000A20240229         \n").ExitCode);
        Assert.Equal("2024013100000000        A20240229         \n", File.ReadAllText(specs.Output));
    }

    [Fact]
    public void A_variant_that_is_not_chosen_gets_no_zeros_and_one_that_is_shows_its_era()
    {
        const string Era = "mode: date, format: eeMMdd, era: heisei, no-date: zeros";
        using var specs = new Revised(
            $$"""
            recordspec: 1
            namespace: Acme.Events
            encodings: [ascii]
            line-end: lf
            records:
              Event:
                length: 7
                fields:
                  - { name: Kind, at: 1, width: 1, mode: ank }
                  - at: 2
                    width: 6
                    by: Kind
                    overlay:
                      - { case: D, name: Day, width: 6, {{Era}} }
                      - { case: N, name: Note, width: 6, mode: ank }
            """,
            (Era, "mode: number")
        );
        var result = specs.Migrate("D120229\nNremark\nD000000\n");

        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Equal("D120229\nNremark\nD000000\n", File.ReadAllText(specs.Output));
    }

    [Fact]
    public void A_number_becomes_the_code_that_the_new_table_lists()
    {
        using var specs = new Revised(
            """
            recordspec: 1
            namespace: Acme.Grades
            encodings: [ascii]
            line-end: lf
            codes:
              Grade: { values: [{ code: "1" }, { code: "02" }] }
            records:
              Mark:
                length: 2
                fields:
                  - { name: Level, at: 1, width: 2, mode: number }
            """,
            ("mode: number", "mode: digits, codes: Grade")
        );

        Assert.Equal((0, "1 \n02\n"), (specs.Migrate("01\n02\n").ExitCode, File.ReadAllText(specs.Output)));
    }

    [Fact]
    public void A_number_that_chooses_a_variant_still_does_as_digits()
    {
        using var specs = new Revised(
            """
            recordspec: 1
            namespace: Acme.Choices
            encodings: [ascii]
            line-end: lf
            records:
              Choice:
                length: 3
                fields:
                  - { name: Kind, at: 1, width: 2, mode: number }
                  - { at: 3, width: 1, by: Kind, overlay: [{ case: 1, name: Mark, width: 1, mode: ank }] }
            """,
            ("mode: number", "mode: digits")
        );

        Assert.Equal((0, "1 x\n"), (specs.Migrate("01x\n").ExitCode, File.ReadAllText(specs.Output)));
    }

    [Fact]
    public void Tagged_digits_and_dates_convert()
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
                  - { tag: SEEN, name: Seen, mode: digits, repeat: any }
                  - { tag: MADE, name: Made, mode: date, format: yyyy.MM.dd }
            """,
            ("Seen, mode: digits", "Seen, mode: date, format: yyyy/MM/dd"),
            ("Made, mode: date, format: yyyy.MM.dd", "Made, mode: digits")
        );

        Assert.Contains("Seen[2]: error: '240131' is not", specs.Migrate("SEEN=20240131\nSEEN=240131\n").Error);
        Assert.Equal(0, specs.Migrate("SEEN=20240131\nSEEN=20240229\nMADE=1999.12.31\n").ExitCode);
        Assert.Equal("SEEN=2024/01/31\nSEEN=2024/02/29\nMADE=19991231\n", File.ReadAllText(specs.Output));
    }
}
