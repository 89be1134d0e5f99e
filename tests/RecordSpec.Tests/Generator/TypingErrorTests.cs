using CsCheck;
using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators;

namespace RecordSpec.Tests.Generator;

/// <summary>Each case mistypes the lending spec once. A § in the new text marks where the diagnostic must point.</summary>
public class TypingErrorTests
{
    private static readonly string Lending = ProjectFile.Feature("lending").Text.ReplaceLineEndings("\n");

    [Theory]
    [InlineData("mode: kanji }", "mode: kanji§", "'}' is missing on line 25.", "25行目に '}' がありません")]
    [InlineData("mode: kanji }", "mode: kanji§  # a }\n\n", "'}' is missing on line 25.", "25行目")]
    [InlineData(
        "width: 10, mode: kanji }",
        "\n          width: 10, mode: kanji§",
        "'}' is missing on line 26.",
        "26行目"
    )]
    [InlineData("mode: kanji }", "mode: kanji§ ]", "'}' is missing on line 25.", "25行目")]
    [InlineData("です。 }", "です。§", "'}' is missing on line 36.", "36行目")]
    [InlineData("ebcdic-jis]", "ebcdic-jis§", "']' is missing on line 3.", "3行目に ']' がありません")]
    [InlineData("mode: kanji }", "mode: kanji, blank: [space, nul§ }", "']' is missing on line 25.", "25行目")]
    [InlineData("mode: kanji }", "mode: kanji } §}", "this '}' closes nothing", "対応する '{' がありません")]
    [InlineData(
        "{ name: Shelf, at: 33, block: Shelf }",
        "name: Shelf, at: 33, block: Shelf §}",
        "add the '{' that is missing",
        "対応する '{'"
    )]
    [InlineData("mode: kanji }", "mode: kanji §｝", "Write the half-width '}'", "半角の '}'")]
    [InlineData("{ item: 2", "§｛ item: 2", "Write the half-width '{'", "半角の '{'")]
    [InlineData("message: {", "message: §｛", "Write the half-width '{'", "半角の '{'")]
    [InlineData("ebcdic-jis]", "ebcdic-jis§］", "Write the half-width ']'", "半角の ']'")]
    [InlineData("[shift-jis, ebcdic-jis]", "§［shift-jis］", "Write the half-width '['", "半角の '['")]
    [InlineData("書名, at", "書名§、at", "'、' stands where a comma belongs", "コンマの代わりに '、'")]
    [InlineData("書名, at", "書名§， at", "'，' stands where a comma belongs", "コンマの代わりに '，'")]
    [InlineData("書名, at", "書名§、\u3000at", "'、' stands where a comma belongs", "コンマの代わりに '、'")]
    [InlineData("\"01\", name", "\"01\"§、name", "'、' stands where a comma belongs", "コンマの代わりに '、'")]
    [InlineData(
        "shift-jis, ebcdic",
        "§shift-jis、ebcdic",
        "'、' stands where a comma belongs",
        "コンマの代わりに '、'"
    )]
    [InlineData(
        "書名, at: 8",
        "§書名、at：8",
        "'at' has become part of the value '書名、at：8'",
        "コンマの代わりに '、'"
    )]
    [InlineData(
        "name: Title, label: 書名",
        "label: §書名、name：Title",
        "'name' has become part of the value",
        "値 '書名、name：Title' の一部"
    )]
    [InlineData("書名, at", "書名§ at", "a comma is missing here", "コンマがありません")]
    [InlineData("\"01\", name", "\"01\"§ name", "a comma is missing here", "コンマがありません")]
    [InlineData("length: 43", "length§：43", "'：' stands where a colon belongs", "コロンが全角")]
    [InlineData("recordspec: 1", "recordspec§： 1", "'：' stands where a colon belongs", "コロンが全角")]
    [InlineData("  Loan:", "  Loan§：", "'：' stands where a colon belongs", "コロンが全角")]
    [InlineData("field: Days", "field§：Days", "'：' stands where a colon belongs", "コロンが全角")]
    [InlineData("width: 10", "§width：10", "Write 'width: ' with a half-width colon", "半角のコロン")]
    [InlineData("length: 43", "length§:43", "a space is missing after ':'", "':' の後に半角スペース")]
    [InlineData("- { item: 2", "-§{ item: 2", "a space is missing after '-'", "'-' の後に半角スペース")]
    [InlineData("- { item: 2", "§－ { item: 2", "Write the half-width '-'", "半角の '-'")]
    [InlineData("length: 43", "length:§\u300043", "a full-width space (U+3000)", "全角スペース")]
    [InlineData("length: 43", "length:§\u00A043", "a no-break space (U+00A0)", "ノーブレークスペース")]
    [InlineData("mode: kanji }", "mode: §kanji\u3000}", "A full-width space (U+3000)", "全角スペース")]
    [InlineData("mode: kanji }", "mode: kanji }§\u3000", "a full-width space (U+3000)", "全角スペース")]
    [InlineData(", width: 10", ",§\u3000width: 10", "A full-width space (U+3000)", "全角スペース")]
    [InlineData("      - { item: 2", "§\t- { item: 2", "indented with a tab", "字下げにタブ")]
    [InlineData(
        "code: \"01\"",
        "code: §“01”",
        "“01” is in curly quotes, which become part of the value. Write \"01\"",
        "半角の引用符で \"01\""
    )]
    [InlineData("mode: kanji", "mode: §‘kanji’", "Write 'kanji' with straight quotes", "半角の引用符で 'kanji'")]
    [InlineData("name: Title", "name: §”Title”", "is in curly quotes", "全角の引用符")]
    [InlineData("recordspec: 1", "recordspec: §＂1＂", "is in curly quotes", "全角の引用符")]
    [InlineData("code: \"01\"", "code: \"01§”", "” is a curly or full-width quote", "全角の引用符")]
    [InlineData("label: 媒体", "label: §“媒体: 種別”", "“ is a curly or full-width quote", "全角の引用符")]
    [InlineData("== \"02\"", "== §“02”", "“ is a curly or full-width quote", "全角の引用符")]
    [InlineData("Days <= 7", "Days <= §７", "Write the half-width '7'", "半角の '7'")]
    [InlineData("Days <= 7", "Days§ ＜= 7", "Write the half-width '<'", "半角の '<'")]
    [InlineData("code: \"01\"", "code: §\"01", "the quote that opens here is not closed", "引用符が閉じていません")]
    [InlineData("label: 媒体", "label: §'媒体", "Add ' at the end of the value", "引用符が閉じていません")]
    [InlineData("label: 媒体", "label: '媒体'§の種別", "text follows the closing quote", "閉じる引用符の後")]
    [InlineData("label: 媒体", "label: [注]§媒体", "text follows the closing bracket", "閉じ括弧の後")]
    [InlineData("label: 書名", "label: 書名§[1]", "a value cannot hold '['", "'[' をそのままでは")]
    [InlineData("label: 媒体", "label: 媒体§: 種別", "the value holds ': '", "値の中の ': '")]
    [InlineData("label: 媒体", "label: \"C:§\\data\"", "begins an escape", "エスケープ")]
    [InlineData("label: 媒体", "label: §@home", "cannot begin with '@'", "'@' で始まる値")]
    [InlineData("recordspec: 1", "§```yaml\nrecordspec: 1", "is Markdown, not YAML", "Markdown です")]
    [InlineData("    rules:", "   §rules:", "indented like the others", "字下げ")]
    public void The_cause_is_named_at_its_place(string old, string edit, string english, string japanese)
    {
        var start = Lending.IndexOf(old, StringComparison.Ordinal);
        var marked = Lending.Remove(start, old.Length).Insert(start, edit);
        var place = SourceText.From(marked).Lines.GetLinePosition(marked.IndexOf('§'));

        Assert.All(["\n", "\r\n"], lineEnd =>
        {
            var error = Assert.Single(Specs.Generate(marked.Replace("§", "").ReplaceLineEndings(lineEnd)).Diagnostics);

            var message = SpecCompiler.MessageOf(error);
            Assert.Contains(english, message.English, StringComparison.OrdinalIgnoreCase);
            Assert.Contains(japanese, message.Japanese);
            Assert.Equal(place, error.Location.GetLineSpan().StartLinePosition);
        });
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("brace", "(10,64): error SPEC001: '}' is missing on line 10.")]
    [InlineData("zencomma", "(10,33): error SPEC001: '、' stands where a comma belongs.")]
    [InlineData("smart", "(19,17): error SPEC017: In record Loan, field Medium: “01” is in curly quotes")]
    public void A_users_spec_gets_one_plain_message(string name, string message)
    {
        var result = Cli.Run("check", Repository.Shared($"cases/layouts/{name}.yaml"));

        Assert.Contains(message, Assert.Single(result.Out.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("“書名”")]
    [InlineData("書名、副書名：‘注’｛１｝\u3000など")]
    [InlineData("書名、at：9")]
    public void A_label_may_hold_look_alikes(string label)
    {
        var record = Specs.Load(Lending.Replace("label: 書名", $"label: {label}")).Records[0];

        Assert.Equal(label, record.Fields[1].Label);
    }

    [Fact]
    public void Valid_yaml_before_a_mistake_is_not_blamed()
    {
        const string Unusual = """
            %YAML 1.2
            ---
            a: |
              { it's "text: here
            b: folded [text
              that goes on：like this
            c: "quoted \" over

              lines" # it's {
            d:
            - 'it''s'
            - "one
              two"
            - { "x":1, y: [a, { z: b:c }],
                w: 12:30 }
            e: [
              a,
            ]
            """;
        string[] folders = [Repository.File("spec"), Repository.File("tests/RecordSpec.Tests/Specs")];
        var files = folders.SelectMany(folder => Directory.GetFiles(folder, "*.yaml", SearchOption.AllDirectories));

        Assert.All(files.Select(File.ReadAllText).Append(Unusual), yaml =>
        {
            var error = Assert.Single(Specs.Generate(yaml + "\nlast: [a\n").Diagnostics);

            Assert.StartsWith($"']' is missing on line {yaml.Count('\n') + 2}.", SpecCompiler.MessageOf(error).English);
        });
    }

    [Fact]
    public void Any_punctuation_anywhere_ends_in_a_message_with_a_place()
    {
        var edits = Gen.Select(
            Gen.Int[0, Lending.Length - 1],
            Gen.Int[0, 2],
            Gen.Char["{}[]\"':,-#|>\\ \t\r\n、：｛｝“”\u3000\u2028\u0085"]
        ).Array[1, 4];

        Seeded.Check(Gen.Select(edits, Gen.Int[0, 2 * Lending.Length]), Seeded.Mutations(3000), damage =>
        {
            var yaml = damage.Item1.Aggregate(Lending + "   ", (text, edit) =>
                text.Remove(Math.Min(edit.Item1, text.Length - 2), edit.Item2)
                    .Insert(Math.Min(edit.Item1, text.Length - 2), $"{edit.Item3}")
            );
            yaml = yaml[..Math.Min(damage.Item2, yaml.Length)];

            Assert.All(Specs.Generate(yaml).Diagnostics, error =>
            {
                Assert.InRange(error.Location.SourceSpan.Start, 0, yaml.Length + 1);
                Assert.Matches(@"\p{IsHiragana}", SpecCompiler.MessageOf(error).Japanese);
            });
        });
    }
}
