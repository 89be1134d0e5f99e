using System.Text.Json.Nodes;
using RecordSpec.Tests.Modes;

namespace RecordSpec.Tests.Conformance;

/// <summary>IBM 930 as nablarch/nablarch-biz-sample-all and AbsaOSS/cobrix test it.</summary>
public class NablarchTests
{
    private static readonly PublicSet Set = new("cp930-nablarch");
    private static readonly Lazy<SpecLayout> Spec = new(() => Specs.Load(Set.Yaml));

    [NeedsTheory(Needs.Shared)]
    [InlineData("Shifted", "shifted_full.bin", "あいうえお")]
    [InlineData("Shifted", "shifted_padded.bin", "あいう")]
    [InlineData("Unshifted", "noshift_full.bin", "あいうえお")]
    [InlineData("Unshifted", "noshift_padded.bin", "あいう")]
    public void Double_byte_fields_are_read_and_written(string type, string file, string text)
    {
        var (driver, bytes) = (Driver.Of(Spec.Value, type), Set.Bytes(file));
        Assert.Empty(driver.Validate(bytes));
        Assert.Equal($"abcde|{text}", PublicSet.Row(Assert.Single(driver.Read(bytes)), "Key1", "Key2"));
        Assert.Equal(bytes, driver.Write([new JsonObject { ["Key1"] = "abcde", ["Key2"] = text }]));
    }

    // Cobrix drops the odd byte of the last without a word. Half a character is lost data, so here it is an error.
    [Theory]
    [InlineData("62 63 64 65 0E 46AF 467C 0F 62 63 64 65", "abcd不由abcd", null)]
    [InlineData("0E 46AF 467A 467C 40404040404040", "不丸由", "padding")]
    [InlineData("0E 467A 467C 14 4040404040404040", null, "unassigned-code")]
    public void Mixed_text_follows_its_shift_codes(string hex, string? text, string? rule)
    {
        var driver = Driver.Of(Spec.Value, "Mixed");
        Assert.Equal(text, (string)Assert.Single(driver.Read(Driver.Hex(hex)))?["Text"]);
        Assert.Equal(rule, driver.Validate(Driver.Hex(hex)).SingleOrDefault()?.Rule);
    }
}
