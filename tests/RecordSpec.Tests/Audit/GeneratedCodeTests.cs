using RecordSpec.Toolkit.Audit;
using RecordSpec.Toolkit.Audit.Probing;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Tests.Audit;

/// <summary>The generated code is changed and its metadata is not, so only a probe can tell.</summary>
public class GeneratedCodeTests
{
    [Theory]
    [InlineData(
        "\"Days\", offset: 29",
        "\"Days\", offset: 38",
        "8 Days position: 30 / 39",
        " Days generated:  / 39-41"
    )]
    [InlineData(
        "\"Row\", offset: 2, length: 4",
        "\"Row\", offset: 2, length: 3",
        "10 Shelf.Row width: 4 / 3",
        " Shelf.Row generated:  / 35-37"
    )]
    [InlineData(
        "\"Title\", offset: 7, length: 20",
        "\"Title\", offset: 9, length: 18",
        "6 Title position: 8 / 10",
        " Title generated:  / 10-27"
    )]
    [InlineData("\"Id\", offset: 0, length: 7, digits: true", "\"Id\", offset: 0, length: 7", " Id generated:  / 1-7")]
    [InlineData(
        "Branch = ShelfFields.Branch.Read",
        "Branch = ShelfFields.Row.Read",
        " Shelf.Branch generated:  / 33-38"
    )]
    public void Code_that_disagrees_with_its_metadata_is_caught(
        string generated,
        string tampered,
        params string[] expected
    )
    {
        var run = Audit(generated, tampered);

        Assert.Equal(1, run.Result.ExitCode);
        Assert.All(expected, difference => Assert.Contains(difference, run.Differences));
    }

    [Theory]
    [InlineData("Write(ref writer, value.Branch)", "Write(ref writer, value.Row)")]
    [InlineData("Branch.Export(value.Branch)", "Branch.Export(value.Row)")]
    [InlineData("Branch.Import(values[0]", "Branch.Import(values[1]")]
    [InlineData("ShelfFields.Branch.Send(", "ShelfFields.Row.Send(")]
    [InlineData("Branch.Receive(ref writer, source[0])", "Branch.Receive(ref writer, source[1])")]
    public void An_error_in_one_generated_method_is_caught(string generated, string tampered) =>
        Assert.Contains(Audit(generated, tampered).Differences, found =>
            found.StartsWith(" Shelf.Branch generated:", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("reader.Accept(ShelfFields.Branch.Read(", "reader.Accept(ShelfFields.Row.Read(", "ReadOnlyLoanView")]
    [InlineData("ShelfFields.Branch.Decode(", "ShelfFields.Row.Decode(", "ReadOnlyLoanView")]
    [InlineData("_source.Slice(32, 6)", "_source.Slice(31, 6)", "ReadOnlyLoanView")]
    [InlineData("_bytes.Slice(32, 6)", "_bytes.Slice(33, 6)", "LoanView")]
    [InlineData("_source.Commit(ref writer, _bytes, 0, 2)", "_source.Commit(ref writer, _bytes, 0, 1)", "LoanView")]
    public void An_error_in_a_view_is_caught(string generated, string tampered, string view)
    {
        var difference = Audit(generated, tampered)
            .Of("difference")
            .First(found => (string)found["field"] == "Shelf.Branch");

        Assert.Equal($"the generated {view} disagrees with the C# type", (string)difference["message"]);
    }

    [Fact]
    public void A_write_outside_the_record_is_stopped_and_reported()
    {
        var run = Audit("\"Days\", offset: 29", "\"Days\", offset: 5000");

        var difference = run.Of("difference").Single(found => (string)found["field"] == "Days");
        Assert.Equal("the generated code reaches outside the record", (string)difference["message"]);
    }

    [Fact]
    public void Properties_that_the_reader_swaps_are_caught()
    {
        var run = Audit(
            ("Branch = ShelfFields.Branch.Read", "Branch = ShelfFields.Row.Read"),
            ("Row = ShelfFields.Row.Read", "Row = ShelfFields.Branch.Read")
        );

        Assert.Contains(" Shelf.Branch generated:  / 33-38", run.Differences);
        Assert.Contains(" Shelf.Row generated:  / 33-38", run.Differences);
    }

    [Theory]
    [InlineData("Text", "Number", "Shelf.Branch")]
    [InlineData("Number", "Text", "Days")]
    public void A_property_of_another_kind_than_its_metadata_is_caught(string kind, string tampered, string field)
    {
        // Digits are a value of both kinds.
        var run = Audit(
            ($"ValueKind.{kind},", $"ValueKind.{tampered},"),
            ("Digits = 3", "Digits = 3, IsDigitsOnly = true")
        );

        var difference = run.Of("difference").Single(found => (string)found["field"] == field);
        Assert.StartsWith("the generated code does not treat it as", (string)difference["message"]);
    }

    [Fact]
    public void A_kind_of_value_that_the_audit_does_not_know_is_probed_with_a_number()
    {
        var unknownKind = ("Values::ValueKind.Number,", "(Values::ValueKind)99,");

        Audit(unknownKind).AssertPasses(rows: 9);
        Assert.Contains(
            "8 Days position: 30 / 39",
            Audit(unknownKind, ("\"Days\", offset: 29", "\"Days\", offset: 38")).Differences
        );
    }

    [Fact]
    public void An_unknown_kind_of_value_that_is_no_number_fails_the_audit()
    {
        var run = Audit(
            "Values::ValueKind.Text, Values::FieldStorage.DoubleByte",
            "(Values::ValueKind)99, Values::FieldStorage.DoubleByte"
        );

        Assert.Equal([" Title generated:  / 8-27"], run.Differences);
    }

    [Fact]
    public void An_offset_that_is_out_by_one_is_caught() =>
        Assert.Contains(
            "10 Shelf.Row position: 35 / 34",
            Audit("\"Row\", offset: 2", "\"Row\", offset: 1").Differences
        );

    [Fact]
    public void A_built_assembly_is_audited() => Audit("offset", "offset").AssertPasses(rows: 9);

    [Theory]
    [InlineData("batches")]
    [InlineData("codes")]
    [InlineData("dates")]
    [InlineData("lists")]
    [InlineData("numbers")]
    [InlineData("texts")]
    public void Every_mode_is_seen_where_the_spec_puts_it(string name)
    {
        var spec = Specs.Load(File.ReadAllText(AuditRun.Spec(name)));

        var fields = spec
            .Formats.Where(format => format.Layout.Kind == RecordKind.Fixed)
            .SelectMany(format => new ProbedRecord(format).Fields)
            .ToList();

        Assert.NotEmpty(fields);
        Assert.All(fields, field =>
            Assert.Equal(
                (field.Path, new Footprint(field.Node.Position, field.Field.Length)),
                (field.Path, field.Footprint)
            )
        );
    }

    private static AuditRun Audit(string generated, string tampered) => Audit((generated, tampered));

    private static AuditRun Audit(params (string Generated, string Tampered)[] edits)
    {
        var files = Specs.Generate(File.ReadAllText(AuditRun.Lending)).Files.ToList();
        foreach (var (generated, tampered) in edits)
        {
            Assert.Contains(files, file => file.Code.Contains(generated, StringComparison.Ordinal));
            files = files.ConvertAll(file =>
                file with
                {
                    Code = file.Code.Replace(generated, tampered, StringComparison.Ordinal),
                }
            );
        }

        using var scratch = new Scratch();
        var assembly = scratch.Write("Lending.dll", SpecBuilder.Compile(files));
        return AuditRun.OfText(assembly, AuditRun.LendingManual);
    }
}
