namespace RecordSpec.Tool.Printing;

/// <summary>Prints an audit: the tables, then the notes and differences, then a summary.</summary>
internal sealed class AuditReport(AuditResult result, Terminal terminal)
{
    public void WriteText(TextWriter text)
    {
        foreach (var line in result.ToString(terminal.Language).Split('\n'))
        {
            text.WriteLine(line);
        }
    }

    public void WriteJson()
    {
        JsonLine[] lines =
        [
            .. result.Tables.Select(Table),
            .. result.Uncovered.Select(name => Begin("uncovered").Add("target", name)),
            .. result.Notes.Select(Note),
            .. result.DeliberateDifferences.Select(difference => Difference("deliberate", difference)),
            .. result.Differences.Select(difference => Difference("difference", difference)),
            Summary(),
        ];
        foreach (var line in lines)
        {
            terminal.Out.WriteLine(line);
        }
    }

    private static JsonLine Begin(string type, ManualPlace? place = null)
    {
        var json = new JsonLine().Add("type", type);
        if (place?.Sheet is { } sheet)
        {
            json.Add("sheet", sheet);
        }

        return place is null ? json : json.Add("line", place.Line).Add("file", place.File);
    }

    private static JsonLine Table(AuditedTable table) =>
        Begin("table", table.Place)
            .Add("title", table.Title)
            .Add("kind", table.Kind)
            .Add("target", table.Target)
            .Add("rows", table.RowsCompared)
            .Add("columnsNotCompared", table.ColumnsNotCompared);

    private JsonLine Note(AuditNote note) => Begin("note", note.Place).Add("message", note.Text.In(terminal.Language));

    private JsonLine Difference(string type, AuditDifference difference) =>
        Begin(type, difference.Place)
            .Add("field", difference.Name)
            .Add("label", difference.Label)
            .Add("in", difference.Aspect)
            .Add("manual", difference.ManualValue)
            .Add("actual", difference.ActualValue)
            .Add("reason", difference.Reason)
            .Add("message", difference.Text.In(terminal.Language));

    private JsonLine Summary() =>
        Begin("summary")
            .Add("rows", result.RowsCompared)
            .Add("tables", result.Tables.Count(table => table.Target is not null))
            .Add("unmatched", result.Tables.Count(table => table.Target is null))
            .Add("differences", result.Differences.Count)
            .Add("deliberate", result.DeliberateDifferences.Count)
            .Add("columnsNotCompared", result.Tables.SelectMany(table => table.ColumnsNotCompared).Distinct())
            .Add(
                "tablesNotCompared",
                result.Tables.Where(table => table.Target is null).Select(table => $"{table.Place}")
            );
}
