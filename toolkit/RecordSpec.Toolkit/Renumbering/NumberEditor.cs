using System.Text;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Renumbering;

namespace RecordSpec.Toolkit.Renumbering;

/// <summary>Replaces numbers in YAML text. All else stays, but for the spaces that keep columns and comments aligned.</summary>
internal static partial class NumberEditor
{
    // The usual gap before a comment. Only more than this is padding.
    private const int CommentGap = 2;

    public static string Edit(string yaml, IEnumerable<StatedNumber> numbers)
    {
        var edits = numbers
            .Select(number => new NumberCell(yaml, number))
            .GroupBy(cell => (cell.Number.Owner, cell.Number.Key))
            .SelectMany(column => EditColumn([.. column]))
            .GroupBy(edit => edit.Line)
            .SelectMany(line => KeepCommentInPlace(yaml, [.. line]))
            .OrderBy(edit => edit.Start);

        var edited = new StringBuilder(yaml.Length);
        var copied = 0;
        foreach (var edit in edits)
        {
            edited.Append(yaml, copied, edit.Start - copied).Append(edit.Text);
            copied = edit.End;
        }

        return edited.Append(yaml, copied, yaml.Length - copied).ToString();
    }

    /// <summary>Edits the numbers that one key has in one record.</summary>
    private static IEnumerable<TextEdit> EditColumn(List<NumberCell> cells)
    {
        var rightAligned = FindAligned(cells, cell => cell.SpacesBefore);
        var aligned = rightAligned.Count > 0 ? rightAligned : FindAligned(cells, cell => cell.SpacesAfter);
        var isRightAligned = rightAligned.Count > 0;

        // If one number outgrows its padding, the whole column is widened.
        var widening = aligned.Select(cell => Growth(cell) - (Padding(cell) - 1)).Append(0).Max();
        foreach (var cell in cells)
        {
            var more = aligned.Contains(cell) ? widening - Growth(cell) : 0;
            var text = isRightAligned ? cell.Write(more, 0) : cell.Write(0, more);
            yield return new TextEdit(cell.Number.Line, cell.Start, cell.End, text);
        }

        int Padding(NumberCell cell) => isRightAligned ? cell.SpacesBefore : cell.SpacesAfter;

        static int Growth(NumberCell cell) => cell.NewText.Length - cell.OldText.Length;
    }

    /// <summary>The largest set of cells that extra spaces on one side bring to the same width. It may be empty.</summary>
    private static HashSet<NumberCell> FindAligned(List<NumberCell> cells, Func<NumberCell, int> spaces)
    {
        var largest = cells
            .Where(cell => spaces(cell) > 0)
            .GroupBy(cell => cell.OldText.Length + spaces(cell))
            .Where(sameWidth => sameWidth.Count() > 1 && sameWidth.Any(cell => spaces(cell) > 1))
            .Where(sameWidth => sameWidth.Any(cell => cell.SpacesAfter > 0) || DifferInLength(sameWidth))
            .MaxBy(sameWidth => sameWidth.Count());
        return largest is null ? [] : [.. largest];

        // On a line of its own, a number may be padded only to stand under the values of longer keys.
        static bool DifferInLength(IEnumerable<NumberCell> cells) =>
            cells.DistinctBy(cell => cell.OldText.Length).Count() > 1;
    }

    private static List<TextEdit> KeepCommentInPlace(string yaml, List<TextEdit> line)
    {
        var spaces = PaddedComment().Match(yaml, line.Max(edit => edit.End)).Groups["spaces"];
        if (!spaces.Success)
        {
            return line;
        }

        var growth = line.Sum(edit => edit.Text.Length - (edit.End - edit.Start));
        var text = new string(' ', Math.Max(CommentGap, spaces.Length - growth));
        return [.. line, new TextEdit(line[0].Line, spaces.Index, spaces.Index + spaces.Length, text)];
    }

    // A '#' within quotes begins no comment.
    [GeneratedRegex("""\G(?>[^'"#\r\n ]+|'[^'\r\n]*'|"[^"\\\r\n]*"| +(?![ #]))*(?<spaces> {3,})#""")]
    private static partial Regex PaddedComment();

    private readonly record struct TextEdit(int Line, int Start, int End, string Text);
}
