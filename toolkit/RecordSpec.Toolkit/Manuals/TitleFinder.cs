using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Picks a table's title from the prose above it.</summary>
internal sealed partial class TitleFinder(IReadOnlyList<ManualLine> manual)
{
    private readonly HashSet<string> repeatedProse = RepeatedProse(manual);

    /// <param name="prose">The prose since the table before.</param>
    /// <param name="rows">The table's rows, from its headings on.</param>
    /// <param name="previous">The table before.</param>
    public Title? Find(List<ManualLine> prose, List<ManualLine> rows, ManualTable? previous)
    {
        var candidates = prose.FindAll(line => !IsPageHeaderOrFooter(line));
        var marked = candidates.FindAll(line => line.IsMarkdownHeading);
        var title = LastTitle(marked.Count > 0 ? marked : candidates);
        if (title is null)
        {
            return SheetTitle(rows[0], previous);
        }

        // A numbered section on one field may be the last thing before the table of all fields.
        return NamesOneField(title, rows) ? LastTitle(prose) : title;
    }

    private static HashSet<string> RepeatedProse(IReadOnlyList<ManualLine> manual) =>
        manual
            .Where(line => !line.IsRow)
            .CountBy(line => line[0].Text)
            .Where(count => count.Value > 1)
            .Select(count => count.Key)
            .ToHashSet();

    private static Title? LastTitle(List<ManualLine> lines) =>
        lines.Select(Title.Of).LastOrDefault(title => title is not null);

    /// <summary>The first table of a worksheet, after any form at its top, may have no title but the sheet's name.</summary>
    private static Title? SheetTitle(ManualLine first, ManualTable? previous)
    {
        var followsForm = previous is { Kind: ManualTable.UnknownKind } && previous.Title?.Words.Text == first.Sheet;
        var isFirst = first.Sheet is not null && (first.Sheet != previous?.First.Sheet || followsForm);
        return isFirst ? new Title(null, new Phrase(first.Sheet!)) : null;
    }

    private static bool NamesOneField(Title title, List<ManualLine> rows) =>
        title.Item is not null
        && rows.Exists(row => row[0].Key == title.Item && row[1].Key == title.Subject.Key)
        && HeadingLines.HeadsLayout(rows[0]);

    /// <summary>A running head, a page number or a note that a table goes on.</summary>
    private bool IsPageHeaderOrFooter(ManualLine line)
    {
        var isRunningHead = repeatedProse.Contains(line[0].Text) && !line.IsMarkdownHeading;
        return isRunningHead || PageNumberOrContinued().IsMatch(line[0].Plain);
    }

    [GeneratedRegex(
        @"^[-( ]*(p\.?|page)? ?[0-9]+( ?(/|of) ?[0-9]+)? ?(ページ|頁)?[-) ]*$|\((続き|つづき|continued|cont\.)\)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PageNumberOrContinued();
}
