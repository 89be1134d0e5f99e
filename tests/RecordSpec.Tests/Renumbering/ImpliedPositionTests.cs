using System.Globalization;
using System.Text.RegularExpressions;

namespace RecordSpec.Tests.Renumbering;

public class ImpliedPositionTests
{
    [Fact]
    public void A_field_without_at_follows_the_one_before()
    {
        var spec = new Marked(
            """
            blocks:
              Pair: { fields: [{ name: X, width: 1, mode: ank }, { name: Y, width: 2, mode: kanji, shift-codes: true }] }
              Local: { at: 26, fields: [{ name: P, width: 2, mode: ank }, { name: Q, width: 1, mode: ank }] }
            records:
              R:
                length: 30
                fields:
                  - { name: A, width: 2, mode: ank, repeat: 3 }
                  - { name: B, block: Pair, repeat: 2 }
                  - width: 5
                    overlay: [{ name: C, width: 5, mode: ank }, { name: D, width: 2, mode: ank }]
                  - { name: E, block: Local }
                  - { name: F, at: 29, width: 1, mode: ank }
                  - { name: G, width: 1, mode: ank }
            """
        );

        var fields = Specs.Load(spec.Before).Records[0].Fields.Where(field => field.Name is not null);

        Assert.Equal(
            "A1 B7 C21 D21 E26 F29 G30",
            string.Join(' ', fields.Select(field => $"{field.Name}{field.Position}"))
        );
    }

    [Fact]
    public void The_dvd_spec_compiles_to_the_same_code_without_its_positions()
    {
        var files = Array.ConvertAll(Directory.GetFiles(Repository.File("spec/dvd-marc"), "*.yaml"), File.ReadAllText);
        var without = Array.ConvertAll(files, yaml => Regex.Replace(yaml, @"\bat: \d+, ", ""));

        var generated = Specs.Generate(without);

        Assert.NotEqual(files, without);
        Assert.Empty(generated.Diagnostics);
        Assert.Equal(Specs.Generate(files).Files, generated.Files);
    }

    [Theory]
    [InlineData(
        "SPEC013",
        "begins at 3, but B runs to 5",
        "{ name: B, width: 3, mode: ank }",
        "{ name: C, at: 3, width: 4, mode: ank }"
    )]
    [InlineData(
        "SPEC014",
        "bytes 4 to 4 belong to no field",
        "{ name: B, width: 1, mode: ank }",
        "{ name: C, at: 5, width: 2, mode: ank }"
    )]
    [InlineData(
        "SPEC015",
        "the fields add up to 7",
        "{ name: B, width: 1, mode: ank }",
        "{ name: C, width: 4, mode: ank }"
    )]
    [InlineData("SPEC008", "'width' is 'x'", "{ name: B, width: x, mode: ank }", "{ name: C, width: 1, mode: ank }")]
    [InlineData(
        "SPEC013",
        "begins at 2, but A runs to 2",
        "{ name: B, at: 2, width: 1, mode: ank }",
        "{ name: C, at: 4, width: 3, mode: ank }"
    )]
    [InlineData(
        "SPEC013",
        "begins at 1, but A runs to 2",
        "{ name: New, at: 1, width: 1, mode: ank }",
        "{ name: C, at: 3, width: 4, mode: ank }"
    )]
    public void One_mistake_is_one_error(string id, string message, string second, string third)
    {
        var yaml = Marked.Record("6", "{ name: A, width: 2, mode: ank }", second, third).Before;

        var error = Assert.Single(Specs.Generate(yaml).Diagnostics);

        Assert.Equal(id, error.Id);
        Assert.Contains(message, error.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Rows_that_add_up_past_the_limit_are_refused_once()
    {
        var rows = Enumerable.Repeat("{ width: 1000000, mode: filler }", 5000).ToArray();

        var errors = Specs.Generate(Marked.Record("6", rows).Before).Diagnostics;

        Assert.Equal("SPEC004", Assert.Single(errors).Id);
    }
}
