using System.Text;

namespace RecordSpec.Tests.Revisions;

/// <summary>One field in two modes. Each is given as its width and keys, and its bytes as text, or in hex after a #.</summary>
public class ConversionTests
{
    private const string Number8 = "8, mode: number";
    private const string Date8 = "8, mode: date, format: yyyyMMdd";
    private const string Date8OrZeros = Date8 + ", no-date: zeros";
    private const string Date6 = "6, mode: date, format: yyMMdd, pivot: 1950";
    private const string Stamp = "12, mode: date, format: yyyyMMddHHmm";

    [Theory]
    [InlineData(Number8, "20240131", Date8, "20240131")]
    [InlineData(Number8, "        ", Date8, "        ")]
    [InlineData(Number8, "00000000", Date8OrZeros, "00000000")]
    [InlineData("8, mode: digits", "20240229", Date8, "20240229")]
    [InlineData("8, mode: digits", "00000000", "10, mode: date, format: yyyy/MM/dd, no-date: zeros", "0000/00/00")]
    [InlineData("8, mode: ank", "20240131", "10, mode: date, format: yyyy/MM/dd", "2024/01/31")]
    [InlineData("10, mode: ank", "2024-01-31", Date8, "20240131")]
    [InlineData("10, mode: digits, fill: zero", "0020240131", Date8, "20240131")]
    [InlineData("8, mode: zoned, signed: true", "2024013A", Date8, "20240131")]
    [InlineData("5, mode: packed", "#020240131F", Date8, "20240131")]
    [InlineData("4, mode: binary", "#0135256C", Date8, "20260204")]
    [InlineData("4, mode: binary", "#00000000", Date8OrZeros, "00000000")]
    [InlineData("10, mode: edited, picture: 9999/99/99", "2024/01/31", Date8, "20240131")]
    [InlineData("10, mode: number, scale: 2", "2024013100", Date8, "20240131")]
    [InlineData(Number8, "20260204", "5, mode: date, format: yyyyMMdd, stored-as: packed", "#020260204F")]
    [InlineData(Number8, "00000000", "4, mode: date, format: yyyyMMdd, stored-as: binary, no-date: zeros", "#00000000")]
    [InlineData("6, mode: number", "126035", "4, mode: date, format: 0CyyDDD, stored-as: packed", "#0126035F")]
    [InlineData("6, mode: number", "000229", Date6, "000229")]
    [InlineData("6, mode: number, fill: space", " 50131", Date6, "050131")]
    [InlineData(Number8, "01022024", "8, mode: date, format: ddMMyyyy", "01022024")]
    [InlineData("7, mode: number", "2024366", "7, mode: date, format: yyyyDDD", "2024366")]
    [InlineData("6, mode: number", "202401", "7, mode: date, format: yyyy-MM", "2024-01")]
    [InlineData("4, mode: number", "0229", "4, mode: date, format: MMdd", "0229")]
    [InlineData("4, mode: number", "0000", "4, mode: date, format: HHmm", "0000")]
    [InlineData("6, mode: digits", "093005", "8, mode: date, format: 'HH:mm:ss'", "09:30:05")]
    [InlineData("12, mode: number", "202401312359", "16, mode: date, format: 'yyyy-MM-ddTHH:mm'", "2024-01-31T23:59")]
    [InlineData("7, mode: number", "3640107", "7, mode: date, format: GeeMMdd", "3640107")]
    [InlineData("5, mode: number", "50105", "5, mode: date, format: GeeMM", "50105")]
    [InlineData("7, mode: ank", "T150101", "7, mode: date, format: geeMMdd", "T150101")]
    [InlineData("9, mode: ank", "R06.01.31", "9, mode: date, format: gee.MM.dd", "R06.01.31")]
    [InlineData("6, mode: number", "060229", "6, mode: date, format: eeMMdd, era: reiwa", "060229")]
    [InlineData("6, mode: number", "990229", "6, mode: date, format: eeMMdd, era: showa", "990229")]
    [InlineData("4, mode: digits", "0107", "4, mode: date, format: eeMM, era: meiji", "0107")]
    [InlineData("5, mode: number", "00042", "5, mode: digits", "00042")]
    [InlineData("5, mode: number", "00000", "5, mode: digits", "00000")]
    [InlineData("3, mode: packed", "#00042F", "5, mode: digits", "00042")]
    [InlineData("5, mode: number", "00042", "3, mode: digits", "042")]
    [InlineData("5, mode: number", "00042", "7, mode: digits, fill: zero", "0000042")]
    [InlineData("5, mode: number, fill: space", "   42", "5, mode: digits", "42   ")]
    [InlineData("5, mode: number", "00042", "5, mode: digits, align: right", "   42")]
    [InlineData("5, mode: number", "00042", "5, mode: ank", "42   ")]
    [InlineData("5, mode: number, scale: 2", "04200", "2, mode: digits", "42")]
    [InlineData("6, mode: edited, picture: 'ZZ,ZZ9'", " 1,234", "3, mode: packed", "#01234F")]
    [InlineData("4, mode: zoned, signed: true", "012L", "2, mode: binary, signed: true", "#FF85")]
    [InlineData(Date8, "20240131", Date6, "240131")]
    [InlineData(Date8, "19890107", "7, mode: date, format: geeMMdd", "S640107")]
    [InlineData(Date8, "20240301", "7, mode: date, format: yyyyDDD", "2024061")]
    [InlineData(Date8, "20240131", Stamp, "202401310000")]
    public void A_value_goes_there_and_back(string one, string inOne, string other, string inOther)
    {
        AssertConverts(one, inOne, other, inOther);
        AssertConverts(other, inOther, one, inOne);
    }

    [Theory]
    [InlineData("5, mode: number", "00042", "7, mode: digits", "00042  ")]
    [InlineData("2, mode: number", "01", "2, mode: digits, const: '1'", "1 ")]
    [InlineData("5, mode: digits", "42   ", "5, mode: number, scale: 2", "04200")]
    [InlineData("5, mode: ank", "  42 ", "5, mode: number", "00042")]
    [InlineData("4, mode: text", "４２", "5, mode: number", "00042")]
    [InlineData("16, mode: text", "２０２４０１３１", Date8, "20240131")]
    [InlineData("10, mode: ank", "2024/01/31", Date8, "20240131")]
    [InlineData("5, mode: ank", "09:30", "4, mode: date, format: HHmm", "0930")]
    [InlineData(Number8, "00240131", Date6, "240131")]
    [InlineData(Number8, "00000000", "6, mode: date, format: yyyyMM, no-date: zeros", "000000")]
    [InlineData(Date8, "20240131", "10, mode: ank, characters: [0-9]", "20240131  ")]
    [InlineData(Date8OrZeros, "00000000", "10, mode: ank", "          ")]
    [InlineData(Date8OrZeros, "00000000", Stamp, "            ")]
    [InlineData(
        "5, mode: date, format: yyyyMMdd, stored-as: packed, blank: nul",
        "#0000000000",
        "5, mode: packed, blank: nul",
        "#0000000000"
    )]
    public void A_value_goes_one_way(string old, string before, string revised, string after) =>
        AssertConverts(old, before, revised, after);

    [Theory]
    [InlineData(Number8, "20241341", Date8, "'20241341' is not a real date or time of the format yyyyMMdd. Correct")]
    [InlineData(Number8, "20230229", Date8, "'20230229' is not a real date")]
    [InlineData(Number8, "20240100", Date8, "'20240100' is not a real date")]
    [InlineData(Number8, "99999999", Date8, "'99999999' is not a real date")]
    [InlineData(Number8, "99991232", Date8, "'99991232' is not a real date")]
    [InlineData(Number8, "00240131", Date8, "'240131' is not a real date")]
    [InlineData(Number8, "20240131", Date6, "say so in the old spec with 'mode: date'")]
    [InlineData(Number8, "20240131", Stamp, "'20240131' is not a real date")]
    [InlineData(Number8, "00000000", Date8, "give the new field 'no-date: zeros'")]
    [InlineData("6, mode: number", "240131", Date8, "'240131' is not a real date")]
    [InlineData("4, mode: number", "1201", Date6, "'1201' is not a real date")]
    [InlineData("6, mode: digits", "1201  ", Date6, "'1201' is not a real date")]
    [InlineData("8, mode: digits", "00240131", Date8, "'00240131' is not a real date")]
    [InlineData("9, mode: ank", "2024/1/31", Date8, "'2024/1/31' is not a real date")]
    [InlineData("9, mode: number, signed: true", "-20240131", Date8, "'-20240131' is not a real date")]
    [InlineData("9, mode: number, scale: 1", "202401315", Date8, "'20240131.5' is not a real date")]
    [InlineData("7, mode: number", "2023366", "7, mode: date, format: yyyyDDD", "'2023366' is not a real date")]
    [InlineData("4, mode: number", "2400", "4, mode: date, format: HHmm", "'2400' is not a real date or time")]
    [InlineData("4, mode: number", "0960", "4, mode: date, format: HHmm", "'960' is not a real date or time")]
    [InlineData("7, mode: number", "4310501", "7, mode: date, format: GeeMMdd", "'4310501' is not a real date")]
    [InlineData("7, mode: number", "5060131", "7, mode: date, format: geeMMdd", "'5060131' is not a real date")]
    [InlineData("6, mode: number", "060229", "6, mode: date, format: eeMMdd, era: heisei", "'60229' is not a real")]
    [InlineData("5, mode: ank", "01-02", "5, mode: date, format: dd-MM", "is 01-02 in ISO order, but 02-01")]
    [InlineData("5, mode: number, signed: true", "-0042", "5, mode: digits", "-42 cannot become digits")]
    [InlineData("5, mode: number, scale: 2", "01250", "5, mode: digits", "12.50 cannot become digits")]
    [InlineData("5, mode: number", "12345", "3, mode: digits", "'12345' takes 5 bytes")]
    [InlineData("5, mode: digits", "0042 ", "5, mode: number", "'0042' would become '42'")]
    [InlineData("5, mode: ank", "1.10 ", "5, mode: number, scale: 1", "'1.10' would become '1.1'")]
    [InlineData("5, mode: digits", "12345", "2, mode: packed", "12345 has too many digits for the field. Correct")]
    [InlineData(Date8, "20240131", "6, mode: date, format: yyyyMM", "2024-01-31 would lose its day")]
    [InlineData(Date8, "20240101", "6, mode: date, format: yyyyMM", "2024-01-01 would lose its day")]
    [InlineData(Date8, "20000131", "4, mode: date, format: MMdd", "2000-01-31 would lose its year")]
    [InlineData(Date8, "20500101", Date6, "whose years are 1950 to 2049. Correct the value or the new field.")]
    [InlineData(Date8, "20240131", "6, mode: number", "2024-01-31 is stored as 20240131")]
    [InlineData(Date8, "20240131", "6, mode: digits", "'20240131' takes 8 bytes")]
    [InlineData(Date6, "000131", "4, mode: number", "2000-01-31 is stored as 000131")]
    [InlineData(Stamp, "202401310930", Date8, "2024-01-31T09:30:00 would lose its time")]
    [InlineData("14, mode: date, format: yyyyMMddHHmmss", "20240131093001", Stamp, "cannot be written exactly")]
    [InlineData("6, mode: date, format: yyyyMM", "202401", Date8, "2024-01 has no day")]
    [InlineData("4, mode: date, format: HHmm", "0000", Stamp, "00:00:00 has no year")]
    [InlineData("7, mode: date, format: geeMMdd", "R060131", "7, mode: digits", "2024-01-31 would lose its era")]
    public void A_loss_or_a_guess_is_refused(string old, string before, string revised, string message)
    {
        using var specs = Specs(old, revised);
        var result = specs.Migrate(Line(before));

        Assert.Equal((1, false), (result.ExitCode, File.Exists(specs.Output)));
        Assert.Contains("record 1, Value: error: ", result.Error);
        Assert.Contains(message, result.Error);
        Assert.Contains("1 record, 1 error", result.Error);
    }

    [Theory]
    [InlineData(6, "yyMMdd, pivot: 1901")]
    [InlineData(6, "eeMMdd, era: taisho")]
    [InlineData(7, "GeeMMdd")]
    [InlineData(5, "GeeMM")]
    [InlineData(6, "CyyDDD")]
    [InlineData(4, "ddMM")]
    [InlineData(6, "HHmmss")]
    public void Just_those_numbers_convert_that_the_date_field_reads_without_a_finding(int width, string format)
    {
        var number = $"{width}, mode: number";
        var date = $"{width}, mode: date, format: {format}";
        using var toDates = Specs(number, date);
        using var toNumbers = Specs(date, number);
        var random = new Random(width);
        string[] lines = [.. Enumerable.Range(0, 5000).Select(_ => $"{random.GetString("0001112234569", width)}\n")];
        var file = toDates.Scratch.Write("all.dat", string.Concat(lines));
        var findings = Cli.Run("validate", toDates.New, file, "--json").Json;
        var faulty = findings.Select(finding => (int)finding["record"]).ToHashSet();
        var dates = string.Concat(lines.Where((_, index) => !faulty.Contains(index + 1)));

        Assert.InRange(faulty.Count, 100, 4900);
        Assert.Contains($"5000 records, {faulty.Count} errors", toDates.Migrate(string.Concat(lines)).Error);
        Assert.All([toDates, toNumbers], specs =>
            Assert.Equal((0, dates), (specs.Migrate(dates).ExitCode, File.ReadAllText(specs.Output)))
        );
    }

    [Theory]
    [InlineData(Number8, Date8)]
    [InlineData(Date8, "8, mode: digits")]
    [InlineData(Number8, "8, mode: digits")]
    [InlineData("8, mode: digits", Number8)]
    public void A_diff_calls_it_a_break_since_a_value_may_be_refused_or_read_otherwise(string old, string revised)
    {
        using var specs = Specs(old, revised);

        Assert.Contains("field Row.Value retyped mode: both", specs.Diff());
    }

    private static void AssertConverts(string old, string before, string revised, string after)
    {
        using var specs = Specs(old, revised);
        var result = specs.Migrate(Line(before));

        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Equal(Line(after), File.ReadAllBytes(specs.Output));
    }

    private static byte[] Line(string stored)
    {
        var shiftJis = CodePagesEncodingProvider.Instance.GetEncoding(932)!;
        return [.. stored.StartsWith('#') ? Convert.FromHexString(stored[1..]) : shiftJis.GetBytes(stored), (byte)'\n'];
    }

    private static Revised Specs(string old, string revised) =>
        new(
            $"""
            recordspec: 1
            namespace: Acme.Converted
            encodings: [shift-jis]
            line-end: lf
            records:
              Row:
                {Record(old)}
            """,
            (Record(old), Record(revised))
        );

    private static string Record(string field) =>
        $"{{ length: {field.Split(',')[0]}, fields: [{{ name: Value, at: 1, width: {field} }}] }}";
}
