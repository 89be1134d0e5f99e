using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RecordSpec.Tests.Audit;

public class NdlManualTests
{
    private const string Manual = "ndl-data-levels.txt";
    private const int Table2Line = 101;

    private static readonly JsonSerializerOptions Unescaped = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    // The columns of table 1, from the left. The spec leaves out the one that is prose.
    private static readonly string[] Columns =
    [
        "Group",
        "code",
        "Numbering",
        "Division",
        null,
        "Level",
        "Remarks",
        "CreatorLevel",
        "Work",
        "Ndlc",
        "Ndc",
        "Ndlsh",
        "Ndlgft",
    ];

    [NeedsFact(Needs.Shared)]
    public void The_three_tables_are_joined_across_their_pages_and_agree()
    {
        var run = AuditRun.OfFile("ndl", Repository.Shared($"manuals/{Manual}"));

        var rows = ManualChanges
            .Lines(Manual)
            .Skip(Table2Line - 1)
            .Count(line => line.Split('\t').Count(cell => cell != "") > 1);
        run.AssertPasses(rows: 48 + rows);
        Assert.Equal(
            ["Category", "DetailLevel", "CreatorLevel"],
            run.Tables.Select(table => table.Split(' ')[0]).Distinct()
        );
        Assert.Equal(
            """["該当する資料群"]""",
            run.Of("summary").Single()["columnsNotCompared"].ToJsonString(Unescaped)
        );
        Assert.Collection(
            run.Of("note").Select(note => (string)note["message"]),
            note => Assert.StartsWith("no column holds the labels of Category", note),
            note =>
                Assert.StartsWith("no column was found for Element.Clauses, Element.Unclear, Element.OmittedIn", note)
        );
    }

    [NeedsFact(Needs.Shared)]
    public void Each_changed_item_mark_and_code_of_tables_2_and_3_is_found()
    {
        (string Pattern, string Replacement)[] edits =
        [
            (@"(?<=(^|[\t >])・)(?=\S)", "旧"),
            (@"(?<=・[^\t・(（〈&*]+)\*(?=[\t <]|$)", ""),
            (@"(?<=・[^\t・(（〈&*<]+[^\s*])(?= ・|</li>|\t|$)(?<![）〉;>はる])", "*"),
            (@"(?<![#.\d])\d(\d\d)(?=[、）〉&～\t]|$)", "9$1"),
            (@"(?<=\t)(適切|主)(?=なもの)", "旧"),
            (@"(?<=\t)[○△×](?=[\t（]|$)", "—"),
            (@"(?<=\t)する", "しない"),
            (@"(?<=\t)(I+|単行)(?=\t|$)", "V"),
        ];
        var lines = ManualChanges.Lines(Manual);
        var changes =
            from number in Enumerable.Range(Table2Line, lines.Length - Table2Line)
            let line = lines[number - 1]
            from edit in edits
            from match in Regex.Matches(line, edit.Pattern)
            where match.Index > line.IndexOf('\t', 1) && line.Contains('\t') && !IsAmongAlternatives(line, match.Index)
            select new ManualChange(
                number,
                line.Remove(match.Index, match.Length).Insert(match.Index, match.Result(edit.Replacement)),
                Aspect: null
            );

        Assert.True(changes.Count() > 600, $"{changes.Count()}");
        ManualChanges.AssertEachIsFound("ndl", ManualChanges.Only(lines, Table2Line, lines.Length), [.. changes]);
    }

    /// <summary>An alternative is recorded only sometimes, with or without its asterisk.</summary>
    private static bool IsAmongAlternatives(string line, int index) =>
        line.Split('\t')[line.AsSpan(0, index).Count('\t')].Contains("または", StringComparison.Ordinal);

    [NeedsFact(Needs.Shared)]
    public void Each_changed_cell_of_table_1_is_named()
    {
        var lines = ManualChanges.Lines(Manual);
        var changes = lines
            .Take(88)
            .Select((text, index) => (Line: index + 1, Cells: text.Split('\t')))
            .Where(row => row.Cells is [_, { Length: 3 }, ..])
            .SelectMany(row =>
                Columns
                    .Select(
                        (aspect, column) =>
                            new ManualChange(
                                row.Line,
                                ManualChanges.With(
                                    row.Cells,
                                    column,
                                    aspect == "code" ? "999" : "旧" + row.Cells[column],
                                    '\t'
                                ),
                                aspect
                            )
                    )
                    .Where((_, column) => Columns[column] is not null)
            )
            .ToList();

        Assert.Equal(48 * 12, changes.Count);
        ManualChanges.AssertEachIsNamed("ndl", ManualChanges.Only(lines, 1, 88), changes, alone: false);
    }
}
