using System.Text;

namespace RecordSpec.Tests.Renumbering;

public sealed class RenumberTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(
        "«5→8»",
        "{ name: A, at: 1, width: 2, mode: ank }",
        "{ name: New, width: 3, mode: ank }",
        "{ name: B, at: «3→6», width: 3, mode: ank }"
    )]
    [InlineData(
        "«5→9»",
        "{ name: A, at: 1, width: 2, mode: ank }",
        "{ name: N, at: «0→3», width: 1, mode: ank }",
        "{ name: M, at: «1→4», width: 3, mode: ank }",
        "{ name: B, at: «3→7», width: 3, mode: ank }"
    )]
    [InlineData(
        "«3→7»",
        "{ name: N, at: 1, width: 2, mode: ank }",
        "{ name: M, at: 3, width: 2, mode: ank }",
        "{ name: B, at: «1→5», width: 3, mode: ank }"
    )]
    [InlineData(
        "«12→5»",
        "{ name: A, at: «4→1», width: 2, mode: ank }",
        "{ name: B, at: «10→3», width: 3, mode: ank }"
    )]
    [InlineData("«5→2»", "{ name: A, at: 1, width: 2, mode: ank }")]
    [InlineData(
        "«7→11»",
        "{ name: A, at: 1, width: 4, mode: kanji, shift-codes: true }",
        "{ name: B, at: «7→11», width: 1, mode: ank }"
    )]
    [InlineData("«7→10»", "{ name: A, width: 3, mode: ank, repeat: 3 }", "{ name: B, width: 1, mode: ank }")]
    [InlineData("20", "{ name: A, at: 1, width: 6, mode: ank }", "{ at: «5→7», width: 14, mode: filler }")]
    [InlineData("«5→6»", "{ name: B, at: 3, width: 4, mode: ank }", "{ name: A, at: 1, width: 2, mode: ank }")]
    public void Rows_are_laid_end_to_end(string length, params string[] rows) => Check(Marked.Record(length, rows));

    [Fact]
    public void A_block_that_grows_moves_the_fields_of_all_that_hold_it() =>
        Check(
            new(
                """
                records:
                  R:
                    length: «17→26»
                    fields:
                      - { name: Outers, at: 1, width: «5→8», block: Outer, repeat: 2 }
                      - at: «11→17»
                        width: «6→8»
                        overlay:
                          - { name: One, at: «11→17», block: Outer }
                          - { name: Text, width: 6, mode: ank }
                      - { name: End, at: «17→25», width: 2, mode: ank }
                blocks:
                  Outer:
                    fields:
                      - { name: In, at: 1, block: Inner }
                      - { name: Z, at: «4→7», width: 2, mode: ank }
                  Inner:
                    length: «3→6»
                    fields:
                      - { name: X, at: 1, width: 5, mode: ank }
                      - { name: Y, at: «3→6», width: 1, mode: ank }
                """
            )
        );

    [Fact]
    public void A_fixed_block_follows_the_place_that_the_user_gives_it() =>
        Check(
            new(
                """
                blocks:
                  Local:
                    at: 7
                    length: 4
                    fields:
                      - { name: X, at: «5→7», width: 3, mode: ank }
                      - { name: Y, at: «7→10», width: 1, mode: ank }
                records:
                  R:
                    length: «7→10»
                    fields:
                      - { name: A, at: 1, width: 6, mode: ank }
                      - { name: Own, at: «5→7», width: «3→4», block: Local }
                """
            )
        );

    [Theory]
    [InlineData(
        "\"«9→11»\"",
        "{ name: A, at: '1', width: 9, mode: ank }",
        "{ name: B, at: '«8→10»', width: 2, mode: ank }"
    )]
    [InlineData(
        "«９→１１»",
        "{ name: A, at: 001, width: 9, mode: ank }",
        "{ name: B, at: «008→010», width: 2, mode: ank }"
    )]
    [InlineData(
        "«9 →11»     # at: 8",
        "{ name: A, label: '𠮷 at: 8', width: 9, mode: ank }",
        "{ name: B, at: «8→10», width: 2, mode: ank } # 8"
    )]
    [InlineData(
        "«9→11»",
        "{ name: A, at: 1,   width: 9, mode: ank }",
        "{ name: B, at: «8, →10,»  width: 2, mode: ank }"
    )]
    [InlineData(
        "«9→11»",
        "{ name: A, at:   1, width: 9, mode: ank }",
        "{ name: B, at:  « 8→10», width: 2, mode: ank }"
    )]
    [InlineData(
        "«10→100»",
        "{ name: A, at: «→ » 1, width: 99, mode: ank }",
        "{ name: B, at: «10→100», width: 1, mode: ank }"
    )]
    [InlineData("«10→9»", "{ name: A, at: 1,  width: 8, mode: ank }", "{ name: B, at: «10,→9, » width: 1, mode: ank }")]
    [InlineData(
        "«9→11»",
        "{ name: A, width: 9, mode: ank }",
        "{ name: B, at: «8→10», width: 2, mode: ank, label: 'a    # b' }« →»    # c"
    )]
    [InlineData(
        "«9→11»",
        "name:  A\n        at:    1\n        width: 9\n        mode:  ank",
        "name:  B\n        at:    «8→10»\n        width: 2\n        mode:  ank"
    )]
    public void The_way_a_number_is_written_is_kept(string length, params string[] rows) =>
        Check(Marked.Record(length, rows));

    [Theory]
    [InlineData("utf-8", "", "\r\n")]
    [InlineData("utf-8", "\uFEFF", "\r\n")]
    [InlineData("utf-8", "", "\r")]
    [InlineData("utf-16", "\uFEFF", "\r\n")]
    [InlineData("utf-16BE", "\uFEFF", "\n")]
    public void The_encoding_and_line_ends_are_kept(string encoding, string mark, string lineEnd)
    {
        var spec = Marked.Record(
            "«9→11» # 𠮷野家",
            "{ name: 書名, width: 9, mode: ank }",
            "{ name: B, at: «8→10», width: 2, mode: ank }"
        );
        var path = scratch.Write("spec.yaml", Saved(spec.Before));

        SpecRenumbering.Plan(path).Save();

        Assert.Equal(Saved(spec.After), File.ReadAllBytes(path));

        byte[] Saved(string yaml) => Encoding.GetEncoding(encoding).GetBytes(mark + yaml.ReplaceLineEndings(lineEnd));
    }

    [Fact]
    public void A_folder_is_renumbered_as_one_spec_and_what_moved_is_printed()
    {
        var block = new Marked("blocks:\n  B: { length: «2→3», fields: [{ name: X, at: 1, width: 3, mode: ank }] }\n");
        var record = Marked.Record("«3→4»", "{ name: A, at: 1, block: B }", "{ at: «3→4», width: 1, mode: filler }");
        string[] paths = [scratch.Write("a.yaml", block.Before), scratch.Write("sub/b.yml", record.Before)];

        var dryRun = Cli.Run("renumber", scratch.Folder, "--dry-run");
        Assert.Equal([block.Before, record.Before], paths.Select(File.ReadAllText));
        var result = Cli.Run("renumber", scratch.Folder);

        var changes =
            $"{paths[0]}(5): B: length 2 → 3\n{paths[1]}(6): R: length 3 → 4\n{paths[1]}(9): R.(filler): at 3 → 4\n";
        Assert.Equal((0, changes + "Numbers to rewrite: 3. Nothing was changed.\n"), (dryRun.ExitCode, dryRun.Out));
        Assert.Equal((0, changes + "Numbers rewritten: 3.\n"), (result.ExitCode, result.Out));
        Assert.Equal([block.After, record.After], paths.Select(File.ReadAllText));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_formula_for_the_length_is_pointed_out()
    {
        var spec = Marked.Record(
            "«12→13»\n    length-from: Size + 2",
            "{ name: Size, width: 3, mode: number }",
            "{ name: Text, at: «3→4», width: 10, mode: ank, rest: true }"
        );

        var result = Cli.Run("renumber", scratch.Write("spec.yaml", spec.Before));

        Assert.Contains("line 7: 'length-from: Size + 2' is left as it is", result.Error);
        Assert.Equal(spec.After, File.ReadAllText(scratch["spec.yaml"]));
    }

    [Fact]
    public void No_spec_that_compiles_is_changed()
    {
        string[] specs =
        [
            Repository.File("spec"),
            .. Directory.GetFiles(Repository.File("tests/RecordSpec.Tests/Specs"), "*.yaml"),
        ];

        Assert.All(specs, path => Assert.Empty(SpecRenumbering.Plan(path).Changes));
    }

    [NeedsFact(Needs.Shared)]
    public void An_inserted_field_is_one_error_that_renumbering_corrects()
    {
        var path = scratch.Write("insert.yaml", File.ReadAllBytes(Repository.Shared("cases/layouts/insert.yaml")));

        var error = Assert.Single(Assert.Throws<SpecException>(() => Spec.GenerateCode(path)).Diagnostics);
        var changes = SpecRenumbering.Plan(path).Changes;

        Assert.Contains("'recordspec renumber'", error.Message);
        Assert.Equal(
            ["Loan 44", "Loan.Medium 38", "Loan.Days 40", "Loan.Branch 43"],
            changes.Select(change => $"{change.Path} {change.New}")
        );
    }

    private void Check(Marked spec)
    {
        var path = scratch.Write("spec.yaml", spec.Before);

        SpecRenumbering.Plan(path).Save();

        Assert.Equal(spec.After, File.ReadAllText(path));
        Assert.Empty(SpecRenumbering.Plan(path).Changes);
    }
}
