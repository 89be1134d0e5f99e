using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators;

namespace RecordSpec.Tests.Generator;

/// <summary>Each case edits the lending spec once. A § in the new text marks where the diagnostic must point.</summary>
public class DiagnosticTests
{
    private static readonly string Lending = File.ReadAllText(
        Repository.File("tests/RecordSpec.Tests/Specs/lending.yaml")
    );

    [Theory]
    [InlineData(
        "SPEC001",
        "    length: 43",
        "§\tlength: 43",
        "The line is indented with a tab. Use ordinary half-width spaces."
    )]
    [InlineData(
        "SPEC001",
        "    length: 43",
        "  §\u3000length: 43",
        "The line is indented with a full-width space (U+3000). Use ordinary half-width spaces."
    )]
    [InlineData("SPEC001", "length: 43", "length: §*size", "YAML anchors and aliases ('&', '*') are not supported")]
    [InlineData("SPEC001", "check: Days <= 7", "check: §!Days", "YAML reads a leading '!' as a tag.")]
    [InlineData(
        "SPEC002",
        "label: 書名",
        "label: §\uFFFD\uFFFD",
        "The file is not UTF-8; it may be Shift_JIS. Save it again with the encoding UTF-8."
    )]
    [InlineData(
        "SPEC003",
        "recordspec: 1",
        "recordspec: §2",
        "This RecordSpec reads format version 1, not '2'. Write 'recordspec: 1', or update RecordSpec."
    )]
    [InlineData(
        "SPEC003",
        "recordspec: 1\n",
        "§",
        "The file does not give its format version. Begin it with 'recordspec: 1'."
    )]
    [InlineData(
        "SPEC004",
        "length: 43",
        "length: §1048577",
        "In record Loan: 'length' is 1048577, past the limit of 1 MiB (1048576 bytes) for a record. Make it smaller."
    )]
    [InlineData(
        "SPEC005",
        "width: 10",
        "§widht: 10",
        "In record Loan, field Title: unknown key 'widht'. Did you mean 'width'?"
    )]
    [InlineData(
        "SPEC005",
        "label: 書名",
        "label: 書名, §副書名",
        "unknown key '副書名'. If it is part of the value before it, put that whole value in quotes."
    )]
    [InlineData(
        "SPEC006",
        "at: 8,",
        "at: 8, §at: 9,",
        "'at' is given twice for 'Title'; the first is on line 25. Remove or rename one."
    )]
    [InlineData(
        "SPEC007",
        "{ item: 4, name: Days, label: 日数, at: 30, width: 3,",
        "§{ name: Days,",
        "In record Loan, field Days: 'width' is missing. Add it, as in 'width: 10'."
    )]
    [InlineData("SPEC008", "mode: kanji", "mode: §COMP-3", "'mode' cannot be 'COMP-3'. Did you mean 'packed'?")]
    [InlineData(
        "SPEC008",
        "width: 10, mode: kanji",
        "width: 20, mode: date, format: §YYYYMMDDHHMM",
        "Did you mean 'yyyyMMddHHmm'?"
    )]
    [InlineData(
        "SPEC008",
        "mode: kanji",
        "mode: §kanzi",
        "In record Loan, field Title: 'mode' cannot be 'kanzi'. Did you mean 'kanji'?"
    )]
    [InlineData(
        "SPEC008",
        "[shift-jis,",
        "[§shift-jsi,",
        "There is no encoding 'shift-jsi'. Did you mean 'shift-jis'?"
    )]
    [InlineData(
        "SPEC009",
        "mode: kanji",
        "mode: kanji, §scale: 2",
        "In record Loan, field Title: 'scale' does not go with 'mode: kanji'. Remove it."
    )]
    [InlineData(
        "SPEC010",
        "name: Title",
        "name: §Id",
        "In record Loan, field Id: the name 'Id' is already used at spec.yaml, line 24. Rename one of them."
    )]
    [InlineData(
        "SPEC010",
        "name: Dvd",
        "name: §Book",
        "In code table Medium, code 02: the name 'Book' is already used at spec.yaml, line 10."
    )]
    [InlineData(
        "SPEC011",
        "code: \"01\", name: Book, label: 図書 }",
        "code: \"01\" }\n      - { code: §01 }",
        "In code table Medium, code 01: the code '01' is listed twice; the first is on line 10. Remove or correct one."
    )]
    [InlineData(
        "SPEC012",
        "name: Title",
        "name: §Parse",
        "In record Loan, field Parse: the generated C# needs the name 'Parse' for itself. Choose another."
    )]
    [InlineData("SPEC012", "name: Title", "name: §Loan", "the generated C# needs the name 'Loan' for itself.")]
    [InlineData("SPEC012", "name: Title", "name: §'x; class Y'", "'x; class Y' cannot be a name. Begin with a letter")]
    [InlineData(
        "SPEC012",
        "blocks:",
        "  LoanView: { values: [] }\nblocks:\n#records:\n#  §",
        "'Loan' would generate the name 'LoanView', which is taken.",
        24,
        3
    )]
    [InlineData(
        "SPEC013",
        "at: 8, width: 10, mode: kanji }\n      - { item: 3, name: Medium, label: 媒体, at: 28, width: 2",
        "at: 8, width: 10, mode: kanji }\n      - { name: Medium, at: §27, width: 3",
        "In record Loan, field Medium: the field begins at 27, but Title runs to 27. Move this one to 28, or shorten that one. The width of a kanji field counts characters of two bytes."
    )]
    [InlineData(
        "SPEC014",
        "at: 30, width: 3",
        "at: §31, width: 2",
        "In record Loan, field Days: bytes 30 to 30 belong to no field. Move this one to 30, or add '- { at: 30, width: 1, mode: filler }' before it."
    )]
    [InlineData(
        "SPEC015",
        "length: 43",
        "length: §45",
        "In record Loan: the length is 45, but the fields add up to 43. Write 'length: 43', or add '- { at: 44, width: 2, mode: filler }'."
    )]
    [InlineData(
        "SPEC016",
        "length: 6\n    fields:\n",
        "length: §7\n    fields:\n      - { at: 7, width: 1, mode: filler }\n",
        "In block Shelf: the block is 7 bytes long, so Shelf ends at 39, but the field at 39 (spec.yaml, line 30) begins at 39."
    )]
    [InlineData(
        "SPEC016",
        "length: 6\n    fields:\n      - { name: Branch, label: 館, at: 1, width: 2, mode: ank }\n      - { name: Row, label: 棚, at: 3,",
        "at: §35\n    fields:\n      - { at: 35, width: 2, mode: filler }\n      - { name: Row, at: 37,",
        "In block Shelf: the block begins at 35, but field Shelf of record Loan (spec.yaml, line 28) puts it at 33."
    )]
    [InlineData(
        "SPEC017",
        "code: \"01\"",
        "code: §\"001\"",
        "In record Loan, field Medium: the code '001' of Medium does not fit: it takes 3, but the width is 2."
    )]
    [InlineData(
        "SPEC017",
        "code: \"01\"",
        "code: §A1",
        "the code 'A1' of Medium does not fit: the field holds only digits. Correct it, or use 'mode: ank'."
    )]
    [InlineData(
        "SPEC017",
        "width: 2, mode: ank",
        "width: 2, mode: ank, default: §é",
        "In block Shelf, field Branch: the default 'é' does not fit: the mode ank cannot hold its characters in shift-jis."
    )]
    [InlineData(
        "SPEC017",
        "mode: number",
        "mode: number, default: §1000",
        "the default '1000' does not fit: it has too many digits."
    )]
    [InlineData(
        "SPEC018",
        "codes: Medium",
        "codes: §Medum",
        "In record Loan, field Medium: there is no code table 'Medum'. Did you mean 'Medium'?"
    )]
    [InlineData(
        "SPEC018",
        "block: Shelf",
        "block: §Rack",
        "In record Loan, field Shelf: there is no block 'Rack'. Use one of: Shelf."
    )]
    [InlineData(
        "SPEC019",
        "at: 3, width: 4, mode: ank",
        "at: 3, block: §Shelf",
        "In block Shelf, field Row: the block 'Shelf' would have to contain itself."
    )]
    [InlineData(
        "SPEC020",
        "Days <= 7",
        "Days <=§",
        "In record Loan, rule dvd-loan-period: 'Days <=' is not a complete expression."
    )]
    [InlineData("SPEC020", "Days <= 7", "§Days = 7", "a single '=' does not compare. Write '=='.")]
    [InlineData("SPEC020", "Days <= 7", "Days < 1 || §$\"{Id}\" == Id", "is not part of the rule language.")]
    [InlineData("SPEC020", "Days <= 7", "Id.Matches(§\"(a+)+$\")", "the pattern repeats a repetition")]
    [InlineData("SPEC020", "Days <= 7", "Id.Matches(§\"(?=a)b\")", "the pattern uses a back-reference, a lookaround")]
    [InlineData("SPEC021", "Days <= 7", "§Dyas <= 7", "there is no field or parameter 'Dyas'. Did you mean 'Days'?")]
    [InlineData("SPEC021", "Days <= 7", "Days <= §\"7\"", "\"7\" is text, but a number is needed here.")]
    [InlineData(
        "SPEC021",
        "Days <= 7",
        "§Days",
        "Days is a number, but a condition is needed here. Compare it with something"
    )]
    [InlineData("SPEC021", "Days <= 7", "System.Environment.§Exit(1)", "there is no function 'Exit'.")]
    [InlineData("SPEC021", "== \"02\"", "== §\"03\"", "Medium has no code \"03\".")]
    [InlineData("SPEC021", "== \"02\"", "== §2", "2 is a number, but text is needed here. Put it in double quotes.")]
    [InlineData("SPEC022", "line-end: crlf", "imports: [§../other]", "No spec file lies at '../other'.")]
    [InlineData(
        "SPEC023",
        "line-end: crlf",
        "files: { All: { order: \"Loan+ §Loan\" } }",
        "In file All: the order needs ',' or '|' here."
    )]
    public void The_fault_is_named_at_its_place(
        string id,
        string old,
        string edit,
        string message,
        int line = 0,
        int column = 0
    )
    {
        Assert.Contains(old, Lending);
        var marked = Lending
            .Remove(Lending.IndexOf(old, StringComparison.Ordinal), old.Length)
            .Insert(Lending.IndexOf(old, StringComparison.Ordinal), edit);
        var place =
            line > 0
                ? new LinePosition(line - 1, column - 1)
                : SourceText.From(marked).Lines.GetLinePosition(marked.IndexOf('§'));

        var result = Specs.Generate(marked.Replace("§", ""));

        var diagnostic = Assert.Single(result.Diagnostics);
        Assert.Contains(message, Text(diagnostic));
        Assert.Equal(
            (id, "spec.yaml", place),
            (diagnostic.Id, diagnostic.Location.GetLineSpan().Path, diagnostic.Location.GetLineSpan().StartLinePosition)
        );
        Assert.Empty(result.Files);
    }

    [Fact]
    public void All_faults_come_in_one_build() =>
        Assert.Equal(
            ["SPEC011", "SPEC005", "SPEC018", "SPEC013", "SPEC021"],
            Specs
                .Generate(
                    Lending
                        .Replace("code: 02", "code: 01")
                        .Replace("label: 棚", "lable: 棚")
                        .Replace("codes: Medium", "codes: X")
                        .Replace("at: 30", "at: 29")
                        .Replace("width: 3,", "width: 4,")
                        .Replace("Days <=", "Weeks <=")
                )
                .Diagnostics.Select(diagnostic => diagnostic.Id)
        );

    [Fact]
    public void A_broken_file_is_not_also_reported_as_what_it_would_have_declared() =>
        Assert.Equal(
            ["SPEC001"],
            Specs
                .Generate(Lending.Replace("block: Shelf", "block: Other"), "blocks: {")
                .Diagnostics.Select(diagnostic => diagnostic.Id)
        );

    [Fact]
    public void A_file_that_windows_read_as_shift_jis_is_reported()
    {
        var source = SourceText.From(Lending, CodePagesEncodingProvider.Instance.GetEncoding(932));

        Assert.Equal("SPEC002", Assert.Single(SpecCompiler.Compile([new("spec.yaml", source)]).Diagnostics).Id);
    }

    [Theory]
    [
        InlineData("size", "limit of 4 MiB"),
        InlineData("nesting", "limit of 32"),
        InlineData("fields", "limit of 10,000 fields"),
        InlineData("codes", "limit of 100,000 codes")
    ]
    [
        InlineData("blocks", "limit of 32"),
        InlineData("doubling", "limit of 10,000 fields"),
        InlineData("expression", "limit of 2000 characters")
    ]
    public void A_limit_is_refused_by_name(string limit, string name)
    {
        static string Times(int count, Func<int, string> text) =>
            string.Concat(Enumerable.Range(0, count).Select(text));
        var body = limit switch
        {
            "size" => "# " + new string('x', 4 << 20),
            "nesting" => "codes: " + new string('[', 100_000),
            "fields" => $"records: {{ R: {{ length: 1, fields: [{Times(10_001, _ => "{},")}] }} }}",
            "codes" => $"codes: {{ C: {{ values: [{Times(100_001, _ => "{},")}] }} }}",
            "blocks" => "blocks:\n"
                + Times(2000, level => $"  B{level}: {{ fields: [{{ name: X, at: 1, block: B{level + 1} }}] }}\n")
                + "  B2000: { fields: [{ at: 1, width: 1, mode: filler }] }",
            "doubling" => "blocks:\n  B0: { fields: [{ name: X, at: 1, width: 1, mode: ank }] }\n"
                + Times(18, level =>
                    $"  B{level + 1}: {{ fields: [{{ name: X, at: 1, block: B{level} }}, {{ name: Y, at: {1 + (1 << level)}, block: B{level} }}] }}\n"
                ),
            _ =>
                $"records: {{ R: {{ length: 1, fields: [{{ at: 1, width: 1, mode: filler }}], rules: [{{ id: a, message: m, check: '{new string('(', 5000)}' }}] }} }}",
        };

        var diagnostics = Specs.Generate("recordspec: 1\nnamespace: A\nencodings: [ascii]\n" + body).Diagnostics;

        Assert.NotEmpty(diagnostics);
        Assert.All(diagnostics, diagnostic =>
            Assert.Equal(("SPEC004", true), (diagnostic.Id, Text(diagnostic).Contains(name)))
        );
    }

    private static string Text(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);
}
