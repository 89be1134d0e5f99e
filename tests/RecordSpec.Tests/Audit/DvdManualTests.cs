using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Tests.Audit;

public partial class DvdManualTests
{
    private const string Manual = "dvd-marc-manual.txt";
    private const int FirstLayoutLine = 717;
    private const int FirstSubjectLine = 679;
    private const int Subjects = 20;

    // The lines on which the code tables begin, the second page of the countries too.
    private static readonly (int Line, string Name)[] CodeTables =
    [
        (96, "MaterialType"),
        (109, "Unit"),
        (124, "VideoFormat"),
        (132, "Sound"),
        (154, "Color"),
        (168, "Size"),
        (176, "Accompanying"),
        (222, "Language"),
        (272, "LanguageEdition"),
        (373, "Credit1Role"),
        (410, "Credit2Role"),
        (464, "Credit3Role"),
        (517, "Country"),
        (620, "NoteKind"),
        (633, "NoteKind"),
        (648, "NoteKind"),
    ];

    [NeedsFact(Needs.Shared)]
    public void Every_layout_and_code_table_is_found_and_agrees()
    {
        var run = AuditRun.OfFile("dvd-marc", Repository.Shared($"manuals/{Manual}"));

        var lines = ManualChanges.Lines(Manual);
        run.AssertPasses(
            rows: lines.Count(LayoutRow().IsMatch) + lines.Take(FirstLayoutLine).Count(CodeRow().IsMatch) + Subjects
        );
        Assert.Equal(
            ["DvdRecord 46", "DvdRecord 52", "DvdRecord 52", "DvdRecord 52", "DvdRecord 52"],
            run.Tables[^5..]
        );
        Assert.Equal(
            CodeTables.Select(table => table.Name).Append("Subject1"),
            run.Tables[..^5].Select(table => table.Split(' ')[0])
        );
        Assert.Empty(run.Of("uncovered"));
        Assert.All(run.Of("table").Where(table => table["target"] is null), table =>
            Assert.Equal("other", (string)table["kind"])
        );
        Assert.Contains("Local.AccessionNumber", (string)Assert.Single(run.Of("note"))["message"]);
        Assert.Equal(
            ["Accompanying.Recipes", "Local.LibraryCode"],
            run.Of("deliberate").Select(found => (string)found["field"]).Distinct()
        );
    }

    [NeedsFact(Needs.Shared)]
    public void Each_changed_position_width_mode_mark_and_label_is_named()
    {
        // The example's keys are the field names in order, and the fullest tables have a row for each.
        var lines = ManualChanges.Lines(Manual);
        var names = JsonNode
            .Parse(File.ReadLines(Repository.Shared("dvd-marc/examples.jsonl")).Last())
            .AsObject()
            .SelectMany(member =>
                member.Value is JsonObject block ? block.Select(inner => $"{member.Key}.{inner.Key}") : [member.Key]
            )
            .ToList();
        var rows = lines
            .Select((text, index) => (Line: index + 1, Match: LayoutRow().Match(text)))
            .Where(row => row.Match.Success)
            .ToList();
        var positions = rows.Select(row => int.Parse(row.Match.Groups["position"].Value, null))
            .Distinct()
            .Order()
            .ToList();
        List<ManualChange> changes = [];
        foreach (var (line, match) in rows)
        {
            var name = names[positions.IndexOf(int.Parse(match.Groups["position"].Value, null))];
            void Change(string aspect, Func<string, string> change) =>
                changes.AddRange(
                    match.Groups[aspect] is { Success: true } group
                        ?
                        [
                            new ManualChange(
                                line,
                                lines[line - 1]
                                    .Remove(group.Index, group.Length)
                                    .Insert(group.Index, change(group.Value)),
                                aspect,
                                name
                            ),
                        ]
                        : []
                );
            Change("position", position => $"{int.Parse(position, null) + 1}");
            Change("width", width => $"{int.Parse(width, null) + 1}");
            Change("mode", mode => mode switch
                {
                    "ANK" => "カナ",
                    "カナ" => "漢字",
                    "漢字" => "数字",
                    _ => "ANK",
                });
            Change("label", label => "旧" + label);
            if (name != "Local.LibraryCode")
            {
                Change("codes", mark => mark.Contains('○') ? " " : " ○ ");
            }
        }

        Assert.Equal(254, changes.Count(change => change.Aspect == "position"));
        Assert.Equal((5 * 32) + (4 * 6) - 1, changes.Count(change => change.Aspect == "label"));
        ManualChanges.AssertEachIsNamed("dvd-marc", ManualChanges.Only(lines, FirstLayoutLine, lines.Length), changes);
    }

    [NeedsFact(Needs.Shared)]
    public void Each_changed_code_and_code_label_is_named()
    {
        var (lines, tables) = (ManualChanges.Lines(Manual), BundledSpecs.Load("dvd-marc").CodeTables);
        List<ManualChange> changes = [];
        foreach (var line in Enumerable.Range(1, FirstLayoutLine).Where(line => CodeRow().IsMatch(lines[line - 1])))
        {
            var (cells, table) = (lines[line - 1].Split('|'), CodeTables.Last(table => table.Line < line));
            var name = $"{table.Name}.{tables.Single(known => known.Name == table.Name).Find(cells[1].Trim()).Name}";

            // The last table gives rules, not labels, and one label is misprinted: there, nothing says which code a row meant.
            changes.Add(
                new(
                    line,
                    ManualChanges.With(cells, 1, "77" + cells[1].Trim(), '|'),
                    "code",
                    table.Line == 648 || name == "Accompanying.Recipes" ? table.Name : name
                )
            );
            changes.AddRange(
                table.Line == 648
                    ? []
                    : [new(line, ManualChanges.With(cells, 2, "旧" + cells[2].Trim(), '|'), "label", name)]
            );
        }

        Assert.Equal(275 + 269, changes.Count);
        ManualChanges.AssertEachIsNamed(
            "dvd-marc",
            ManualChanges.Only(lines, 1, FirstLayoutLine - 1),
            changes,
            alone: false
        );
    }

    [NeedsFact(Needs.Shared)]
    public void Each_changed_or_removed_subject_heading_is_found()
    {
        var lines = ManualChanges.Lines(Manual);
        var rows = Enumerable.Range(FirstSubjectLine, Subjects).ToList();
        var changed = rows.Select(line => new ManualChange(line, lines[line - 1].Insert(2, "旧"), "value", "Subject1"));

        // 動画 stands twice, so one of its rows can go.
        var removed = rows.Where(line => lines[line - 1] != "| 動画 | |")
            .Select(line => new ManualChange(line, "| 動画 | |", "value"));

        var table = ManualChanges.Only(lines, FirstSubjectLine - 7, FirstSubjectLine + Subjects);
        ManualChanges.AssertEachIsNamed("dvd-marc", table, [.. changed], alone: false);
        ManualChanges.AssertEachIsFound("dvd-marc", table, [.. removed]);
    }

    [NeedsFact(Needs.Shared)]
    public void Each_changed_item_number_is_named()
    {
        var lines = ManualChanges.Lines(Manual);
        var changes = Enumerable
            .Range(FirstLayoutLine, 50)
            .Where(line => CodeRow().IsMatch(lines[line - 1]))
            .Select(line => new ManualChange(line, lines[line - 1].Insert(2, "7"), "item"))
            .ToList();

        Assert.Equal(31, changes.Count);
        ManualChanges.AssertEachIsNamed(
            "dvd-marc",
            ManualChanges.Only(lines, FirstLayoutLine - 4, FirstLayoutLine + 115),
            changes
        );
    }

    [NeedsTheory(Needs.Shared)]
    [InlineData("examples.ebcdic-jis.dat")]
    [InlineData("examples.ebcdic-jis-gr.dat")]
    [InlineData("examples.shift-jis.dat")]
    public void The_spec_that_init_drafts_reads_the_examples(string file)
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Cli.Run("init", Repository.Shared($"manuals/{Manual}"), "-o", scratch["dvd.yaml"]).ExitCode);

        var read = Cli.Run("read", scratch["dvd.yaml"], Repository.Shared($"dvd-marc/{file}"));

        Assert.Equal(
            0,
            Cli.Run("validate", scratch["dvd.yaml"], Repository.Shared($"dvd-marc/{file}"), "--strict").ExitCode
        );
        Assert.Equal(5, read.Json.Length);
        foreach (
            var (expected, actual) in File.ReadLines(Repository.Shared("dvd-marc/examples.jsonl"))
                .Select(line => JsonNode.Parse(line))
                .Zip(read.Json)
        )
        {
            string[] ours =
            [
                "タイトルコード",
                "タイトル1ANK",
                "発売年",
                "責任表示1_コード",
                "製作国",
                "内容",
                "価格",
                "消費税",
            ];
            string[] theirs =
            [
                "TitleCode",
                "TitleReading",
                "ReleaseYear",
                "Credit1Role",
                "Country",
                "Note",
                "Price",
                "Tax",
            ];
            Assert.Equal(
                theirs.Select(name => expected[name]?.ToJsonString()),
                ours.Select(name => actual[name]?.ToJsonString())
            );
            Assert.Equal((string)expected["Local"]?["AccessionNumber"], (string)actual["登録番号"]);
        }

        // The one thing that the draft cannot settle is the mark for which the manual has no table.
        var audit = AuditRun.OfFile(scratch["dvd.yaml"], Repository.Shared($"manuals/{Manual}"));
        Assert.Equal(21, audit.Tables.Length);
        Assert.All(audit.Differences, difference => Assert.EndsWith("館コード codes: ○ / none", difference));
    }

    [GeneratedRegex(
        @"(?:\| (?<label>[^|\d ][^|]*?) (?:\| )?)?\| (?<mode>数字\(半角\)|数字|漢字|ANK|カナ) \|(?: \|)*?(?:(?<codes> ○ | )\|)? (?<width>\d+) \| (?<position>\d+) \|"
    )]
    private static partial Regex LayoutRow();

    [GeneratedRegex(@"^\| \d+ \|")]
    private static partial Regex CodeRow();
}
