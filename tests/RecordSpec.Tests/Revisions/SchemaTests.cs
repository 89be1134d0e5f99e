using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using RecordSpec.Generators.Checking;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RecordSpec.Tests.Revisions;

/// <summary>Keeps spec/recordspec.schema.json in step with the compiler.</summary>
public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.File("spec/recordspec.schema.json"));
    private static readonly JsonObject Definitions = JsonNode.Parse(Text)["definitions"].AsObject();
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void Each_part_has_exactly_the_compilers_keys()
    {
        var compiler = SpecKeys.Parts.SelectMany(part => part.Value.Select(key => $"{part.Key}.{key}")).ToList();
        var schema = Definitions
            .SelectMany(part => part.Value["properties"].AsObject().Select(key => $"{part.Key}.{key.Key}"))
            .ToList();

        Assert.Empty(compiler.Except(schema));
        Assert.Empty(schema.Except(compiler));
    }

    [Fact]
    public void Every_key_and_mode_has_hover_text()
    {
        var mode = Definitions["field"]["properties"]["mode"];

        Assert.All(Definitions.SelectMany(part => part.Value["properties"].AsObject().Append(part)), key =>
            Assert.Matches(@"\w+ \w+", (string)key.Value["description"] ?? "")
        );
        Assert.Equal(SpecKeys.Modes.Order(), mode["enum"].AsArray().Select(name => (string)name).Order());
        Assert.Equal(SpecKeys.Modes.Count, mode["enumDescriptions"].AsArray().Count);
    }

    /// <summary>Given a wrong choice, the compiler lists the right ones.</summary>
    [Theory]
    [InlineData("lending", "spec", "line-end", "line-end: crlf")]
    [InlineData("lending", "rule", "severity", "severity: warning")]
    [InlineData("codes", "fix", "apply", "apply: upper-case")]
    [InlineData("numbers", "field", "sign", "sign: leading-separate")]
    [InlineData("numbers", "field", "overpunch", "overpunch: lower-case")]
    [InlineData("numbers", "field", "byte-order", "byte-order: little")]
    [InlineData("texts", "field", "fill", "fill: zero")]
    [InlineData("texts", "field", "align", "align: right")]
    [InlineData("dates", "field", "era", "era: reiwa")]
    [InlineData("dates", "field", "no-date", "no-date: zeros")]
    public void The_choices_offered_are_the_compilers(string spec, string part, string key, string setting)
    {
        var faults = Specs
            .Generate(Revised.Feature(spec).Replace(setting, $"{key}: qqqqqqqq"))
            .Diagnostics.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture));
        var listed = Regex
            .Match(
                faults.First(message => message.Contains("cannot be 'qqqqqqqq'")),
                @"'qqqqqqqq'\. Use (?:one of:? )?(.*)\.$"
            )
            .Groups[1]
            .Value;

        Assert.Equal(
            Regex.Split(listed.Replace("'", ""), ",? or |, ").Order(),
            Definitions[part]["properties"][key]["enum"].AsArray().Select(choice => (string)choice).Order()
        );
    }

    [Fact]
    public void Every_spec_in_the_repository_is_valid()
    {
        var files = Directory
            .EnumerateFiles(Repository.Root, "*.yaml", SearchOption.AllDirectories)
            .Where(path =>
                !Regex.IsMatch(Path.GetRelativePath(Repository.Root, path), @"(^|[\\/])(bin|obj|\.\w+)[\\/]")
                && File.ReadAllText(path).Contains("recordspec: 1")
            )
            .Where(path => path != Repository.File("tests/compatibility/inputs/broken.yaml"))
            .ToList();

        Assert.Contains(Repository.File("spec/dvd-marc/dvd-record.yaml"), files);
        Assert.All(files, path => Assert.True(Fits(File.ReadAllText(path)), $"{path} does not fit the schema."));
    }

    [Theory]
    [InlineData("mode: kanji", "mode: kanzi")]
    [InlineData("width: 10, ", "")]
    [InlineData("at: 8", "at: 0")]
    [InlineData("required: true", "requierd: true")]
    [InlineData("length: 43", "length: long")]
    [InlineData("{ en: A", "{ fr: A")]
    [InlineData("namespace:", "namepsace:")]
    public void A_slip_that_the_compiler_refuses_is_marked_in_the_editor_too(string right, string wrong)
    {
        var yaml = Revised.Feature("lending").Replace(right, wrong);

        Assert.NotEmpty(Specs.Generate(yaml).Diagnostics);
        Assert.False(Fits(yaml));
    }

    private static bool Fits(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(stream.Documents[0].RootNode))).IsValid;
    }

    /// <summary>Types scalars by YAML 1.2's core schema, as editors do.</summary>
    private static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMappingNode mapping => new JsonObject(
                mapping.Select(entry => KeyValuePair.Create(((YamlScalarNode)entry.Key).Value, ToJson(entry.Value)))
            ),
            YamlSequenceNode list => new JsonArray([.. list.Select(ToJson)]),
            YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => null,
            YamlScalarNode { Style: ScalarStyle.Plain } flag when bool.TryParse(flag.Value, out var value) => value,
            YamlScalarNode { Style: ScalarStyle.Plain } number
                when decimal.TryParse(number.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) =>
                value,
            _ => ((YamlScalarNode)node).Value,
        };
}
