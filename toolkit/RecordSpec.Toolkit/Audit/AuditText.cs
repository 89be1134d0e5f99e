namespace RecordSpec.Toolkit.Audit;

/// <summary>Puts an audit's result into words.</summary>
internal sealed class AuditText(MessageLanguage language)
{
    /// <summary>Words something in the language of the current UI culture.</summary>
    public static string InCurrentLanguage(Func<AuditText, string> word)
    {
        var english = word(new AuditText(MessageLanguage.English));
        var japanese = word(new AuditText(MessageLanguage.Japanese));
        return new LocalizedText(english, japanese).ToString();
    }

    public string Report(AuditResult result) => string.Join('\n', Lines(result));

    public string Line(AuditedTable table)
    {
        var title = table.Title ?? Quote.Of(table.FirstLine);
        var outcome = table.Target is null
            ? Say("matched nothing", "対応するものがありません")
            : Say(
                $"{Counted(table.RowsCompared, "row")} compared with {table.Target}",
                $"{table.RowsCompared}行を {table.Target} と照合しました"
            );
        return Quote.Printable($"{table.Place}: {Say("table", "表")} ({title}): {outcome}");
    }

    public string Line(AuditDifference difference)
    {
        var place = difference.Place?.ToString() ?? difference.SpecName;
        return Quote.Printable($"{place}: {Message(difference)}");
    }

    /// <summary>A difference without its place.</summary>
    public string Message(AuditDifference difference)
    {
        var kind = difference.Reason is null ? Say("difference", "相違") : Say("deliberate", "意図した相違");
        var aspect = Say(difference.Aspect, Aspects.InJapanese(difference.Aspect));
        var reason = difference.Reason is null ? "" : $" ({difference.Reason})";
        return $"{kind}: {difference.Subject}: {aspect}: {difference.Text.In(language)}{reason}";
    }

    /// <summary>A line for each note, after one on what the manual has no table for.</summary>
    public IEnumerable<string> Notes(AuditResult result)
    {
        var names = string.Join(", ", result.Uncovered);
        var uncovered = new LocalizedText(
            $"the manual has no table for {names}",
            $"{names} の表はマニュアルにありません"
        );
        var notes = result.Uncovered.Count == 0 ? result.Notes : result.Notes.Prepend(new AuditNote(null, uncovered));
        return notes.Select(note => Line(note, result.SpecName));
    }

    /// <summary>A line on the columns that were not compared, and one on the tables, where there are any.</summary>
    public IEnumerable<string> Omissions(AuditResult result)
    {
        var columns = result
            .Tables.SelectMany(table => table.ColumnsNotCompared, (table, column) => (table.Target, Column: column))
            .GroupBy(each => each.Column, each => each.Target)
            .Select(column => $"{column.Key} ({string.Join(", ", column.Distinct())})")
            .ToList();
        if (columns.Count > 0)
        {
            yield return Say("Columns not compared: ", "照合していない列: ") + string.Join("; ", columns);
        }

        var tables = result.Tables.Where(table => table.Target is null).Select(TitleAndLine).ToList();
        if (tables.Count > 0)
        {
            yield return Say("Tables not compared: ", "照合していない表: ") + string.Join("; ", tables);
        }
    }

    private string TitleAndLine(AuditedTable table)
    {
        var sheet = table.Place.Sheet is { } name ? $"{name}, " : "";
        var line = Say($"line {table.Place.Line}", $"{table.Place.Line}行目");
        return $"{table.Title ?? Quote.Of(table.FirstLine)} ({sheet}{line})";
    }

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The differences that need action come last, where a terminal leaves them in view.</summary>
    private IEnumerable<string> Lines(AuditResult result) =>
        [
            .. result.Tables.Select(Line),
            .. Notes(result),
            .. result.DeliberateDifferences.Concat(result.Differences).Select(Line),
            .. Omissions(result).Select(line => Quote.Printable(line)),
            Summary(result),
        ];

    private string Line(AuditNote note, string specName) =>
        Quote.Printable($"{note.Place?.ToString() ?? specName}: {Say("note", "注記")}: {note.Text.In(language)}");

    public string Summary(AuditResult result)
    {
        var rows = result.RowsCompared;
        var matched = result.Tables.Count(table => table.Target is not null);
        var unmatched = result.Tables.Count - matched;
        var differences = result.Differences.Count;
        var deliberate = result.DeliberateDifferences.Count;
        return Say(
            $"{Counted(rows, "row")} compared in {Counted(matched, "table")}; {unmatched} matched nothing. "
                + $"{Counted(differences, "difference")}, {deliberate} deliberate.",
            $"{matched}件の表で{rows}行を照合しました。対応のない表 {unmatched}件。相違 {differences}件、意図した相違 {deliberate}件。"
        );
    }

    public string Say(string english, string japanese) => new LocalizedText(english, japanese).In(language);
}
