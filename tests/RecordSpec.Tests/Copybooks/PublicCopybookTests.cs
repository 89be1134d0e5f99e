using System.Text.Json.Nodes;
using RecordSpec.Tests.Audit;

namespace RecordSpec.Tests.Copybooks;

/// <summary>Other projects' copybooks, drafted and used on their files without an edit.</summary>
public sealed class PublicCopybookTests : IDisposable
{
    private readonly Drafted drafted = new();

    public void Dispose() => drafted.Dispose();

    [NeedsFact(Needs.Shared)]
    public void Every_copybook_is_drafted_and_passes_its_audit()
    {
        var copybooks = ((string[])["copybooks", "public"])
            .SelectMany(folder => Directory.GetFiles(Repository.Shared(folder), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".cpy" or ".cob")
            .ToList();

        Assert.True(copybooks.Count >= 20);
        foreach (var path in copybooks)
        {
            Drafted.Succeeded(drafted.TryInitFile(path));
            drafted.AssertAuditPasses();
        }
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("cobrix-07-redefines", "test7_fillers.cob", "test7_layout.txt")]
    [InlineData("cobrix-11-custom-header", "test11_copybook.cob", "test11_layout.txt")]
    [InlineData("../public/cobrix-06-types", "test6_copybook.cob", "test6_layout.txt")]
    [InlineData("cobrix-17-hierarchy", "test17_hierarchical.cob", "test17a_layout.txt")]
    public void Positions_are_those_that_Cobrix_prints(string set, string copybook, string layout)
    {
        Init(set, copybook);

        // A line ends with the first byte, the last and the length, which for a redefined item is that of its area.
        var printed = File.ReadLines(PathOf(set, layout))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words is [_, _, .., _, _, _] && int.TryParse(words[^1], out _))
            .Select(words => $"{words[1]} {words[^3]}");
        var named = drafted.Fields.Where(field => !field.StartsWith("FILLER", StringComparison.Ordinal));
        Assert.Empty(named.Select(field => string.Join(' ', field.Split(' ')[..2]).Replace('-', '_')).Except(printed));
        Assert.NotEmpty(named);
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("carddemo-balances", "CVTRA01Y.cpy", "AWS.M2.CARDDEMO.TCATBALF.PS", 50)]
    [InlineData("cobrix-07-redefines", "test7_fillers.cob", "TEST.FILLERS.DEC07.DATA.dat", 1000)]
    [InlineData("cobrix-09-control-bytes", "test9_copybook.cob", "TRAN.APR14.NPT.DATA.dat", 1000)]
    [InlineData("cobrix-12-two-records", "test12_copybook.cob", "data.dat", 1, "--encoding", "ascii")]
    [InlineData("cobrix-fields", "national.cpy", "national-be.dat", 2, "--national", "utf-16")]
    [InlineData("legstar-nested-odo", "ARDO03.cpy", "ardo03.dat", 6, "--occurs", "compact")]
    public void A_real_file_comes_back_byte_for_byte(
        string set,
        string copybook,
        string data,
        int records,
        params string[] options
    )
    {
        Init(set, copybook, options);

        Assert.Equal(records, drafted.ReadAndWriteBack(File.ReadAllBytes(PathOf(set, data))).Split('\n').Length);
    }

    [NeedsFact(Needs.Shared)]
    public void Values_are_those_that_Cobrix_reads()
    {
        const string Set = "cobrix-09-control-bytes";
        Init(Set, "test9_copybook.cob");

        var read = Cli.Run("read", drafted.Spec, PathOf(Set, "TRAN.APR14.NPT.DATA.dat")).Json;

        var expected = File.ReadLines(PathOf(Set, "test9_cp037_ext.txt")).Select(line => JsonNode.Parse(line)).ToList();
        Assert.Equal(
            expected.Select(record =>
                $"{record["CURRENCY"]} {record["SIGNATURE"]} {record["WEALTH_QFY"]} {(decimal)record["AMOUNT"]:F2}"
            ),
            read.Take(60)
                .Select(record =>
                    $"{record["Currency"]} {record["Signature"]} {record["WealthQfy"]} {(decimal)record["Amount"]:F2}"
                )
        );
    }

    [NeedsFact(Needs.Shared)]
    public void A_spec_may_have_a_record_type_for_each_redefinition()
    {
        var yaml = File.ReadAllText(
            Repository.File("tests/RecordSpec.Tests/Conformance/Layouts/cobrix-17-hierarchy.yaml")
        );
        var copybook = File.ReadAllText(PathOf("cobrix-17-hierarchy", "test17_hierarchical.cob"));
        var spec = drafted.Scratch.Write("types.yaml", yaml);

        var same = AuditRun.OfText(spec, copybook);
        var changed = AuditRun.OfText(spec, copybook.Replace("PIC 9(6)", "PIC 9(5)"));

        Assert.Equal(
            ["Company", "Dept", "Employee", "Office", "Customer", "Contact", "Contract"],
            same.Tables.Select(table => table.Split(' ')[0])
        );
        Assert.Empty(same.Differences);
        Assert.Equal(
            ["Extension width: 5 / 6", "Dept record-length: 108 / 29"],
            changed.Differences.Select(found => found.Split(' ', 2)[1])
        );
    }

    [NeedsFact(Needs.Shared)]
    public void A_decimal_comma_is_noticed()
    {
        Init("cobrix-fields", "comma.cpy");

        var read = Cli.Run("read", drafted.Spec, PathOf("cobrix-fields", "comma.dat")).Json;

        var expected = File.ReadLines(PathOf("cobrix-fields", "comma.expected.jsonl"))
            .Select(line => JsonNode.Parse(line));
        Assert.Equal(expected.Select(record => (decimal)record["N"]), read.Select(record => (decimal)record["N"]));
        Assert.Contains("# TODO: a picture suggests DECIMAL-POINT IS COMMA", drafted.Yaml);
    }

    [NeedsFact(Needs.Shared)]
    public void Japanese_names_keep_their_long_vowel_marks()
    {
        Init("japanese-names", "customer.cpy");

        var spec = Specs.Load(drafted.Yaml);
        Assert.Equal(("顧客ーレコード", 369), (spec.Records.Single().Name, spec.Records.Single().Length));
        Assert.NotNull(spec.Records.Single().Find("連絡先ー情報.電話番号ーケータイ"));
        Assert.Equal(
            ["一般会員", "プレミアム会員", "ゴールド会員"],
            spec.CodeTables.Single().Entries.Select(entry => entry.Name)
        );
    }

    private static string PathOf(string set, string file) => Repository.Shared($"copybooks/{set}/{file}");

    private void Init(string set, string copybook, params string[] options) =>
        Drafted.Succeeded(drafted.TryInitFile(PathOf(set, copybook), options));
}
