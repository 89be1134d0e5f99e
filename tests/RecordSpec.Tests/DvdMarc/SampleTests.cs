using RecordSpec.Formats.DvdMarc;

namespace RecordSpec.Tests.DvdMarc;

public class SampleTests
{
    [Fact]
    public void The_catalogue_writes_queries_and_validates()
    {
        using var scratch = new Scratch();

        var (exitCode, lines, _) = SampleProgram.Run("DvdCatalog", scratch["catalog.dat"]);

        Assert.Equal((0, 3), (exitCode, RecordFile.Read<DvdRecord>(scratch["catalog.dat"]).Count()));
        Assert.Contains("  112 min  灯台守の誓い (日本, 監督: 架空\u3000一郎)", lines);
        Assert.Contains("  ProductNumber: TRN-77 → TRN77", lines);
        Assert.Contains(lines, line => line.EndsWith("[parallel-title-case]", StringComparison.Ordinal));
        Assert.EndsWith("[too-long]", lines[^1]);
    }

    [Fact]
    public void One_replaced_file_gives_a_library_its_own_fields_and_rules()
    {
        var (_, lines, _) = SampleProgram.Run("OwnLocalBlock");

        Assert.Equal("灯台守の誓い: 120004567 at 港分館, received 2025-04-01", lines[0]);
        Assert.EndsWith("[loan-days]", lines[1]);
    }
}
