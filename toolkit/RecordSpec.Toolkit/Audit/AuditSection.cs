using RecordSpec.Toolkit.Manuals;
using RecordSpec.Toolkit.Pages;

namespace RecordSpec.Toolkit.Audit;

/// <summary>One table of an audit's page: each row of the manual, with the code beside it and its differences below.</summary>
/// <param name="table">The table.</param>
/// <param name="differences">All differences, by their lines.</param>
/// <param name="anchors">Takes the id of each row that has a difference.</param>
/// <param name="text">The words.</param>
internal sealed class AuditSection(
    AuditedTable table,
    ILookup<ManualLine?, AuditDifference> differences,
    Dictionary<ManualLine, string> anchors,
    AuditText text
)
{
    private readonly int manualColumns = table
        .Rows.Keys.Select(line => line.Cells.Count)
        .Append(table.Headings.Count)
        .Max();

    private readonly bool hasBytes = table.Rows.Values.SelectMany(views => views).Any(view => view.Length is not null);

    /// <summary>The name and the description, and between them the position and the length if there are any.</summary>
    private int CodeColumns => hasBytes ? 4 : 2;

    public static string StyleOf(IEnumerable<AuditDifference> found) =>
        found.MinBy(difference => difference.Reason is not null) switch
        {
            null => "same",
            { Reason: null } => "differs",
            _ => "deliberate",
        };

    public Html ToHtml()
    {
        var title = table.Title ?? table.Target;
        var source = $"{table.Place} → {table.Target}";

        // The lines of a copybook come from several files, and are in order already.
        var rows = table.Rows.OrderBy(row => row.Key.File is null ? row.Key.Number : 0);
        return $"""
            <section>
            <h2><span lang="ja">{title}</span> <small>{source}</small></h2>
            <div class="scroll"><table><thead>{Headings()}</thead><tbody lang="ja">
            {rows.Select(row => Row(row.Key, row.Value))}</tbody></table></div>
            </section>
            """;
    }

    private static Html Lines(IEnumerable<string?> texts) => $"{texts.Select(each => Html.Of($"<div>{each}</div>"))}";

    private static Html Numbers(IEnumerable<int?> numbers) =>
        $"<td class=\"number\">{Lines(numbers.Select(number => $"{number}"))}</td>";

    private static Html Heading(string? words) => $"<th>{words}</th>";

    private Html Headings()
    {
        var manual = text.Say("Manual", "マニュアル");
        var code = text.Say("Code", "コード");
        var name = text.Say("Name", "名前");
        var own = Enumerable.Range(0, manualColumns).Select(column => table.Headings.ElementAtOrDefault(column)?.Plain);
        var left = own.Prepend(text.Say("Line", "行")).Select(Heading);
        string[] sizes = hasBytes ? [text.Say("Position", "位置"), text.Say("Bytes", "バイト数")] : [];
        return $"""
            <tr><th colspan="{manualColumns + 1}">{manual}</th><th class="code" colspan="{CodeColumns}">{code}</th></tr>
            <tr>{left}<th class="code">{name}</th>{sizes.Select(Heading)}<th></th></tr>
            """;
    }

    private Html Row(ManualLine line, List<CodeRowView> views)
    {
        var own = differences[line].ToList();
        var style = StyleOf(own);
        var cells = Html.Of($"{ManualCells(line)}{CodeCells(views)}");
        if (own.Count == 0)
        {
            return $"<tr class=\"{style}\">{cells}</tr>\n";
        }

        var isFirst = anchors.TryAdd(line, $"d{anchors.Count}");
        var id = isFirst ? Html.Of($" id=\"{anchors[line]}\"") : Html.Empty;
        var messages = Lines(own.Select(text.Message));
        return $"""
            <tr{id} class="{style}">{cells}</tr>
            <tr class="{style} message"><td></td><td colspan="{manualColumns + CodeColumns}">{messages}</td></tr>
            """;
    }

    private Html ManualCells(ManualLine line)
    {
        var texts = Enumerable.Range(0, manualColumns).Select(column => line[column].Text.ReplaceLineEndings(" "));
        return $"<td class=\"number faint\">{line.Number}</td>{texts.Select(cell => Html.Of($"<td>{cell}</td>"))}";
    }

    private Html CodeCells(List<CodeRowView> views)
    {
        var names = Lines(views.Select(view => view.Name));
        var descriptions = Lines(views.Select(view => view.Description));
        Html[] sizes = hasBytes
            ? [Numbers(views.Select(view => view.Position)), Numbers(views.Select(view => view.Length))]
            : [];
        return $"<td class=\"code\">{names}</td>{sizes}<td>{descriptions}</td>";
    }
}
