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

    public void Write(Stream target)
    {
        var byLine = all.ToLookup(difference => difference.Place?.Source);
        var tables = result
            .Tables.Where(table => table.Target is not null)
            .Select(table => new AuditSection(table, byLine, anchors, text).ToHtml())
            .ToList();
        var title = text.Say($"Audit of {result.SpecName}", $"{result.SpecName} の照合結果");
        Html[] top = [Verdict(), Differences(), NotCompared()];
        Page.Write(target, language, title, "audit-page.css", script: null, top.Concat(tables));
    }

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
            return Html.Of($"<li class=\"{AuditSection.StyleOf([difference])}\">{link}</li>\n");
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
}
