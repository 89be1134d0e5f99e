namespace RecordSpec.Tests.Renumbering;

public sealed class RefusalTests : IDisposable
{
    private static readonly Marked Widened = Marked.Record(
        "«3→4»",
        "{ name: A, at: 1, width: 3, mode: ank }",
        "{ name: B, at: «3→4», width: 1, mode: ank }"
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(
        "at: 11, width: 34",
        "at: 11, width: 36",
        "LocalBlock is fixed at 955 (local-block.yaml, line 10), but the fields before it in DvdRecord would move it to 959. Make the fields before it shorter by 4"
    )]
    [InlineData("at: 11, width: 34", "at: 11, width: 33", "would move it to 953. Add a filler of width 2 before it")]
    [InlineData(
        "at: 955, width: 7",
        "at: 955, width: 9",
        "LocalBlock has a fixed place of 21 bytes (local-block.yaml, line 11), but its fields add up to 23"
    )]
    public void The_local_block_stays_where_the_manual_puts_it(string old, string edit, string message)
    {
        Cli.Run("init", "dvd-marc", "-o", scratch.Folder);
        foreach (var path in Directory.GetFiles(scratch.Folder, "*.yaml"))
        {
            File.WriteAllText(path, File.ReadAllText(path).Replace(old, edit));
        }

        AssertRefused(scratch.Folder, message, "固定されています");
    }

    [Fact]
    public void A_fixed_block_without_a_length_keeps_the_room_that_its_field_gives_it()
    {
        var yaml =
            Marked.Record("2", "{ name: A, width: 2, block: B }").Before
            + "blocks:\n  B: { at: 1, fields: [{ name: X, width: 3, mode: ank }] }";

        AssertRefused(scratch.Write("spec.yaml", yaml), "B has a fixed place of 2 bytes", "2バイトに固定");
    }

    [Theory]
    [InlineData(
        "6",
        "{ name: A, at: 1, width: 3, mode: ank }",
        "{ name: C, at: 6, width: 1, mode: ank }",
        "{ name: B, at: 3, width: 3, mode: ank }"
    )]
    [InlineData(
        "5",
        "{ name: A, at: 1, width: 3, mode: ank }",
        "{ name: C, at: 4, width: 2, mode: ank }",
        "{ name: B, at: 3, width: 1, mode: ank }"
    )]
    public void Rows_out_of_order_are_not_guessed_at(string length, params string[] rows) =>
        AssertRefused(
            scratch.Write("spec.yaml", Marked.Record(length, rows).Before),
            "B (spec.yaml, line 10) is at 3, but is listed after",
            "どこに置くか決められません"
        );

    [Theory]
    [InlineData("mode: ank }", "mode: ank, colour: red }", "error SPEC005")]
    [InlineData("width: 3", "width: three", "error SPEC008")]
    [InlineData("width: 3, mode: ank", "block: None", "error SPEC018")]
    [InlineData("fields:", "fields: [", "error SPEC001")]
    [InlineData("width: 3", "width: 1048576", "past the limit of 1 MiB")]
    [InlineData("at: 3", "at: \"\\x33\"", "Write 'at: 4' there")]
    public void Other_errors_are_shown_without_those_that_renumbering_corrects(string old, string edit, string message)
    {
        var path = scratch.Write("spec.yaml", Widened.Before.Replace(old, edit));

        Assert.DoesNotContain("SPEC013", AssertRefused(path, message, "何も変更していません"));
    }

    [Fact]
    public void A_block_that_holds_itself_is_an_error()
    {
        var yaml = Marked.Head + "blocks:\n  B: { fields: [{ name: X, block: B }] }";

        AssertRefused(scratch.Write("spec.yaml", yaml), "error SPEC019", "何も変更していません");
    }

    [Fact]
    public void An_imported_spec_is_used_but_never_rewritten()
    {
        var block = new Marked("blocks:\n  B: { length: «2→3», fields: [{ name: X, width: 3, mode: ank }] }\n");
        var record = Marked.Record("«2→3»", "{ name: A, block: B }");
        var imported = scratch.Write("common/b.yaml", block.Before.Replace("Acme", "Common"));
        var own = scratch.Write("own/r.yaml", record.Before + "imports: ../common\n");

        AssertRefused(own, $"Renumber {imported} or its folder first", "インポートされた");
        SpecRenumbering.Plan(imported).Save();
        SpecRenumbering.Plan(own).Save();

        Assert.Equal(record.After + "imports: ../common\n", File.ReadAllText(own));
    }

    [Fact]
    public void A_bundled_or_built_spec_has_no_file_to_change()
    {
        AssertRefused("dvd-marc", "recordspec init dvd-marc -o FOLDER", "同梱の仕様");
        AssertRefused(scratch.Write("spec.dll", "MZ"), "is built already", "ビルド済み");
        AssertRefused(scratch["none.yaml"], "there is no spec", "がありません");
    }

    [Fact]
    public void No_file_changes_if_one_is_read_only()
    {
        scratch.Write("a.yaml", Widened.Before);
        var locked = new FileInfo(scratch.Write("b.yaml", Widened.Before.Replace("R:", "S:"))) { IsReadOnly = true };

        AssertRefused(scratch.Folder, "b.yaml is read-only", "読み取り専用");

        locked.IsReadOnly = false;
    }

    [Fact]
    public void An_edit_made_after_the_plan_is_not_overwritten()
    {
        var path = scratch.Write("spec.yaml", Widened.Before);
        var plan = SpecRenumbering.Plan(path);
        var edited = Widened.Before.Replace("name: B", "name: C");
        File.WriteAllText(path, edited);

        Assert.Contains("has changed since it was read", Assert.Throws<ToolkitException>(plan.Save).Message);
        Assert.Equal(edited, File.ReadAllText(path));
    }

    private string AssertRefused(string spec, string english, string japanese)
    {
        var before = Contents();

        var result = Cli.Run("renumber", spec);

        Assert.Equal((2, ""), (result.ExitCode, result.Out));
        Assert.Contains(english, result.Error);
        Assert.Contains(japanese, Cli.Run("renumber", spec, "--lang", "ja").Error);
        Assert.Equal(before, Contents());
        return result.Error;

        string[] Contents() =>
            [.. Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
    }
}
