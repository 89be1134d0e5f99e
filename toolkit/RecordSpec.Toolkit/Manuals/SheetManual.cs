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

        foreach (var range in sheet.End.Merged)
        {
            FillDown(rows, range);
        }

        return [.. rows.Select(row => ManualLine.Of(row.Key, row.Value) with { Sheet = sheet.Name })];
    }

    /// <summary>A cell that is merged downwards holds for each of its rows, unless it is a heading.</summary>
    private static void FillDown(SortedDictionary<int, string[]> rows, string range)
    {
        var match = CellRange().Match(range);
        if (!match.Success)
        {
            return;
        }

        var column = Cell.ColumnIndex(range);
        var top = int.Parse(match.Groups["top"].Value, CultureInfo.InvariantCulture);
        var bottom = int.Parse(match.Groups["bottom"].Value, CultureInfo.InvariantCulture);
        var text = rows.GetValueOrDefault(top)?.ElementAtOrDefault(column);
        if (text is null || bottom <= top)
        {
            return;
        }

        if (Vocabulary.IsHeading(text) || HeadingLines.HeadsLayout(ManualLine.Of(top, rows[top])))
        {
            return;
        }

        for (var number = top + 1; number <= bottom && rows.TryGetValue(number, out var cells); number++)
        {
            var missing = Math.Max(0, column + 1 - cells.Length);
            string[] filled = [.. cells, .. Enumerable.Repeat("", missing)];
            filled[column] = text;
            rows[number] = filled;
        }
    }

    [GeneratedRegex("^[A-Z]{1,3}(?<top>[0-9]{1,7}):[A-Z]{1,3}(?<bottom>[0-9]{1,7})$")]
    private static partial Regex CellRange();
}
