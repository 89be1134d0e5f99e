using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Sheets;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Turns the rows of a sheet into a manual's lines.</summary>
internal static partial class SheetManual
{
    public static List<ManualLine> Lines(string name, Sheet sheet)
    {
        SortedDictionary<int, string[]> rows = [];
        long characters = 0;
        var limits = new ManualLimits(name);
        foreach (var row in sheet.Rows)
        {
            // Each cell counts one more, as its separator would in text.
            characters += row.Cells.Sum(cell => cell.Text.Length + 1L);
            if (characters > ManualLimits.MaxCharacters)
            {
                throw ManualLimits.TooLarge(name);
            }

            var texts = row.Texts;
            limits.Count(ManualLine.Of((int)row.Number, texts) with { Sheet = sheet.Name });
            rows[(int)row.Number] = texts;
        }

        List<(int Row, int Column)> merged = [];
        foreach (var range in sheet.End.Merged)
        {
            merged.AddRange(FillDown(rows, range).Select(number => (number, Cell.ColumnIndex(range))));
        }

        var mergedColumns = merged.ToLookup(cell => cell.Row, cell => cell.Column);
        return
        [
            .. rows.Select(row =>
                ManualLine.Of(row.Key, row.Value) with
                {
                    Sheet = sheet.Name,
                    MergedColumns = [.. mergedColumns[row.Key]],
                }
            ),
        ];
    }

    /// <summary>A cell that is merged downwards holds for each of its rows, unless it is a heading. Gives those rows.</summary>
    private static IEnumerable<int> FillDown(SortedDictionary<int, string[]> rows, string range)
    {
        var match = CellRange().Match(range);
        if (!match.Success)
        {
            yield break;
        }

        var column = Cell.ColumnIndex(range);
        var top = int.Parse(match.Groups["top"].Value, CultureInfo.InvariantCulture);
        var bottom = int.Parse(match.Groups["bottom"].Value, CultureInfo.InvariantCulture);
        var text = rows.GetValueOrDefault(top)?.ElementAtOrDefault(column);
        if (text is null || bottom <= top)
        {
            yield break;
        }

        if (Vocabulary.IsHeading(text) || HeadingLines.HeadsLayout(ManualLine.Of(top, rows[top])))
        {
            yield break;
        }

        for (var number = top + 1; number <= bottom && rows.TryGetValue(number, out var cells); number++)
        {
            var missing = Math.Max(0, column + 1 - cells.Length);
            string[] filled = [.. cells, .. Enumerable.Repeat("", missing)];
            filled[column] = text;
            rows[number] = filled;
            yield return number;
        }
    }

    [GeneratedRegex("^[A-Z]{1,3}(?<top>[0-9]{1,7}):[A-Z]{1,3}(?<bottom>[0-9]{1,7})$")]
    private static partial Regex CellRange();
}
