using RecordSpec.Toolkit.Manuals;
using RecordSpec.Toolkit.Pages;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Writes an audit as one page: the verdict and the differences, then each table with the code beside its rows.</summary>
internal sealed class AuditPage(AuditResult result, MessageLanguage language)
{
    private readonly AuditText text = new(language);
    private readonly List<AuditDifference> all = [.. result.Differences, .. result.DeliberateDifferences];

    /// <summary>The id of each row that has a difference, for the list at the top to link to.</summary>
    private readonly Dictionary<ManualLine, string> anchors = [];

    private ILookup<ManualLine?, AuditDifference> ByLine =>
        field ??= all.ToLookup(difference => difference.Place?.Source);

    public void Write(Stream target)
    {
        var tables = result.Tables.Where(table => table.Target is not null).Select(Section).ToList();
        var title = text.Say($"Audit of {result.SpecName}", $"{result.SpecName} の照合結果");
        Html[] top = [Verdict(), Differences(), NotCompared()];
        Page.Write(target, language, title, "audit-page.css", script: null, top.Concat(tables));
    }

    private static Html Cells(IReadOnlyList<Phrase> cells, int count) =>
        $"{Enumerable.Range(0, count).Select(index => Html.Of($"<td>{cells.ElementAtOrDefault(index)?.Text.ReplaceLineEndings(" ")}</td>"))}";

    private static Html Lines(IEnumerable<string?> texts) => $"{texts.Select(each => Html.Of($"<div>{each}</div>"))}";

    private Html Verdict()
    {
        var (style, verdict) = result switch
        {
            { Passes: true } => (
                "passes",
                text.Say("The code agrees with all that was compared.", "照合した範囲で、コードは一致しています。")
            ),
            { Differences.Count: 0 } => ("fails", text.Say("Nothing was compared.", "何も照合できませんでした。")),
            _ => ("fails", text.Say("The code differs.", "コードに相違があります。")),
        };
        return $"""
            <p class="faint">{text.Say("Compared with", "照合先")}: {result.ManualName}</p>
            <p class="verdict {style}"><b>{verdict}</b> {text.Summary(result)}</p>
            """;
    }

    private Html Differences()
    {
        if (all.Count == 0)
        {
            return Html.Empty;
        }

        var items = all.Select(difference =>
        {
            var line = Html.Of($"{text.Line(difference)}");
            var anchor = difference.Place is { } place ? anchors.GetValueOrDefault(place.Source) : null;
            var link = anchor is null ? line : Html.Of($"<a href=\"#{anchor}\">{line}</a>");
            return Html.Of($"<li class=\"{StyleOf([difference])}\">{link}</li>\n");
        });
        return $"<h2>{text.Say("Differences", "相違")}</h2>\n<ul>{items}</ul>";
    }

    private Html NotCompared()
    {
        var items = text.Omissions(result)
            .Concat(text.Notes(result))
            .Select(line => Html.Of($"<li>{line}</li>\n"))
            .ToList();
        return items.Count == 0
            ? Html.Empty
            : Html.Of($"<h2>{text.Say("Not compared", "照合していないもの")}</h2>\n<ul>{items}</ul>");
    }

    private static string StyleOf(IEnumerable<AuditDifference> differences) =>
        differences.MinBy(difference => difference.Reason is not null) switch
        {
            null => "same",
            { Reason: null } => "differs",
            _ => "deliberate",
        };

    private Html Section(AuditedTable table)
    {
        var width = table.Rows.Keys.Select(line => line.Cells.Count).Append(table.Headings.Count).Append(1).Max();
        var hasBytes = table.Rows.Values.SelectMany(views => views).Any(view => view.Length is not null);
        var rows = table
            .Rows.OrderBy(row => row.Key.File is null ? row.Key.Number : 0)
            .Select(row => Row(row.Key, row.Value, width, hasBytes))
            .ToList();
        var headings = Enumerable
            .Range(0, width)
            .Select(index => Html.Of($"<th>{table.Headings.ElementAtOrDefault(index)?.Plain}</th>"));
        var sizes = hasBytes
            ? Html.Of($"<th>{text.Say("Position", "位置")}</th><th>{text.Say("Bytes", "バイト数")}</th>")
            : Html.Empty;
        return $"""
            <section>
            <h2><span lang="ja">{table.Title
                ?? table.Target}</span> <small>{table.Place.ToString()} → {table.Target}</small></h2>
            <div class="scroll"><table><thead>
            <tr><th colspan="{width + 1}">{text.Say("Manual", "マニュアル")}</th><th class="code" colspan="{(
                hasBytes ? 4 : 2
            )}">{text.Say("Code", "コード")}</th></tr>
            <tr><th>{text.Say("Line", "行")}</th>{headings}<th class="code">{text.Say(
                "Name",
                "名前"
            )}</th>{sizes}<th></th></tr>
            </thead><tbody lang="ja">
            {rows}</tbody></table></div>
            </section>
            """;
    }

    private Html Row(ManualLine line, List<CodeRowView> views, int width, bool hasBytes)
    {
        var differences = ByLine[line].ToList();
        var style = StyleOf(differences);
        var id =
            differences.Count > 0 && anchors.TryAdd(line, $"d{anchors.Count}")
                ? Html.Of($" id=\"{anchors[line]}\"")
                : Html.Empty;
        var sizes = hasBytes
            ? Html.Of(
                $"<td class=\"number\">{Lines(views.Select(view => $"{view.Position}"))}</td><td class=\"number\">{Lines(views.Select(view => $"{view.Length}"))}</td>"
            )
            : Html.Empty;
        var code = Html.Of(
            $"<td class=\"code\">{Lines(views.Select(view => view.Name))}</td>{sizes}<td>{Lines(views.Select(view => view.Description))}</td>"
        );
        var row = Html.Of(
            $"<tr{id} class=\"{style}\"><td class=\"number faint\">{line.Number}</td>{Cells(line.Cells, width)}{code}</tr>\n"
        );
        if (differences.Count == 0)
        {
            return row;
        }

        var span = width + (hasBytes ? 4 : 2);
        return $"{row}<tr class=\"{style} message\"><td></td><td colspan=\"{span}\">{Lines(differences.Select(text.Message))}</td></tr>\n";
    }
}
