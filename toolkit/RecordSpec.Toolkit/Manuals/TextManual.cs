using System.Buffers;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Parsers;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>
/// Cuts Markdown or tab-separated text into lines of cells. A Markdown parser would drop the cells that a ragged row has
/// beyond its heading, and the rows that a page break leaves without one, so only the text within a cell goes to Markdig.
/// </summary>
internal static partial class TextManual
{
    private static readonly SearchValues<char> Markup = SearchValues.Create("\\*`<&[");

    /// <summary>The lines, one at a time, so that a manual past a limit is refused before it is held whole.</summary>
    public static IEnumerable<ManualLine> Parse(string text)
    {
        using var reader = new StringReader(text);
        var followsTableLine = false;
        var next = reader.ReadLine();
        for (var number = 1; next is { } current; number++)
        {
            next = reader.ReadLine();
            if (IsRule(current))
            {
                followsTableLine = true;
                continue;
            }

            var beginsTable = next is not null && IsRule(next) && next.Contains('|');
            var line = Line(number, current, withinTable: beginsTable || followsTableLine);
            yield return line with
            {
                BeginsTable = beginsTable,
            };
            followsTableLine = line.IsRow && current.Contains('|');
        }
    }

    public static ManualLine Line(int number, string text, bool withinTable = false)
    {
        // Markdown lets a table go without its outer bars.
        var row = text.Trim();
        var isMarkdownRow = row.StartsWith('|') || (withinTable && row.Contains('|'));
        if (!isMarkdownRow)
        {
            return ManualLine.Of(number, text.Split('\t').Select(Unquote));
        }

        var cells = UnescapedBar().Split(row);
        var start = cells[0].Length == 0 ? 1 : 0;
        var end = cells[^1].Length == 0 ? cells.Length - 1 : cells.Length;
        return new ManualLine(number, [.. cells[start..end].Select(MarkdownCell)], IsRow: true);
    }

    private static string Unquote(string cell) =>
        cell is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal) : cell;

    private static Phrase MarkdownCell(string cell) =>
        new(cell.AsSpan().ContainsAny(Markup) ? Inline.Text(cell.Trim()) : cell);

    /// <summary>Whether a line only draws a border, such as the one under a table's headings.</summary>
    private static bool IsRule(string line)
    {
        if (!line.Contains('-') || line.AsSpan().IndexOfAnyExcept("|-:+ ") >= 0)
        {
            return false;
        }

        // A dash alone between spaces is a cell that says "nothing".
        var hasOnlyShortRules = line.Contains('|') && !line.Contains(" - ", StringComparison.Ordinal);
        return hasOnlyShortRules || line.Contains("--", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"(?<=(?<!\\)(?:\\\\)*)\|")]
    private static partial Regex UnescapedBar();

    /// <summary>Apart, so that Markdig loads only for a cell with markup.</summary>
    private static class Inline
    {
        private static readonly MarkdownPipeline Pipeline = Build();

        public static string Text(string cell) => Markdown.ToPlainText(cell, Pipeline);

        private static MarkdownPipeline Build()
        {
            var builder = new MarkdownPipelineBuilder();
            builder.BlockParsers.RemoveAll(parser => parser is not ParagraphBlockParser);
            return builder.Build();
        }
    }
}
