using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Finds the fixed record or block that each layout table of a manual describes, and has the two compared.</summary>
internal sealed class LayoutAudit(IReadOnlyList<ProbedRecord> records, CodeAudit codes, AuditLog log)
{
    // Added to the score of a pairing, in which a row that agrees in everything is worth two.
    private const int TitleIsNamePoints = 2;
    private const int TitleMentionsNamePoints = 1;

    private readonly List<RowPairing> compared = [];

    public bool ComparedAny => compared.Count > 0;

    public TableMatch? Compare(StatedLayout table)
    {
        if (BestPairing(table) is not { } pairing)
        {
            return null;
        }

        // Each probe writes and reads whole records, so those of a long record take a while.
        Parallel.ForEach(pairing.PairedFields, probed => _ = probed.Footprint);
        new LayoutRowAudit(pairing, codes, log).CompareRows();
        foreach (var line in table.Unreadable)
        {
            log.UnreadableRow(line);
        }

        CompareLength(pairing);
        compared.Add(pairing);
        return new TableMatch(pairing.Run.Layout.Name, table.Items.Count) { OtherColumns = OtherColumns(pairing) };
    }

    /// <summary>The elementary items that a comparison would find fields for. Nothing is compared yet.</summary>
    public IEnumerable<LayoutItem> ItemsWithFields(StatedLayout table) =>
        BestPairing(table) is { } pairing
            ? table.Items.Where(item =>
                !item.IsGroup && pairing.FieldOf(item) is { } probed && Labels.Agree(item, probed, isRepeated: false)
            )
            : [];

    /// <summary>Reports what only all the tables together show, and where generated code departs from its own metadata.</summary>
    public void Finish()
    {
        new MissingRowAudit(compared, log).Report();

        var described = compared.Select(pairing => pairing.Run.Layout).ToHashSet();
        log.Uncovered(records.Where(record => !described.Contains(record.Layout)).Select(record => record.Layout.Name));
        foreach (var record in compared.Select(pairing => pairing.Run.Record).Distinct())
        {
            MetadataAudit.Compare(record, log);
        }
    }

    /// <summary>The headings of the columns that have something in them which was not compared.</summary>
    private static List<string> OtherColumns(RowPairing pairing)
    {
        if (pairing.Table.Table is not LayoutTable { Columns: var columns })
        {
            return [];
        }

        var hasItems = pairing.PairedFields.Any(probed => probed.Field.Item is not null);
        return [.. columns.FilledHeadings(pairing.Table.Items, IsLeftOut)];

        bool IsLeftOut(Column column) =>
            column is Column.Other or Column.Remarks or Column.Name || (column == Column.Item && !hasItems);
    }

    private static bool IsPlausible(RowPairing pairing)
    {
        var halfTheRowsAgree = pairing.Score * 2 >= pairing.Table.Items.Count;
        var titlePoints = TitlePoints(pairing);
        return titlePoints == TitleIsNamePoints || (pairing.Score > 0 && (halfTheRowsAgree || titlePoints > 0));
    }

    private static int TitlePoints(RowPairing pairing)
    {
        if (pairing.Table.Table.Title is not { } title)
        {
            return 0;
        }

        var layout = pairing.Run.Layout;
        var names = new[] { layout.Label, layout.Name }.OfType<string>().Select(name => new Phrase(name)).ToList();
        if (names.Exists(title.Is))
        {
            return TitleIsNamePoints;
        }

        return names.Exists(title.Mentions) ? TitleMentionsNamePoints : 0;
    }

    /// <summary>A record's length that stands near the table of one of its blocks is not that block's.</summary>
    private void CompareLength(RowPairing pairing)
    {
        var layout = pairing.Run.Layout;
        var last = pairing.Run.Fields.Where(probed => !probed.IsBlock).TakeLast(1);
        var subject = new Subject(layout.Name, layout.Label, [.. last.SelectMany(probed => probed.Field.Deviations)]);
        if (pairing.Table.Lengths.Count == 0 && pairing.Table.End < layout.Length && pairing.Run.Fields[^1].IsFiller)
        {
            log.Note(
                pairing.Table.Table.First,
                $"the rows end at byte {pairing.Table.End}, and no record length is stated, so the {layout.Length} of {layout.Name} was not compared",
                $"表は {pairing.Table.End} バイト目で終わり、レコード長の記載がないため、{layout.Name} の長さ {layout.Length} は照合していません"
            );
        }

        foreach (var stated in pairing.Table.Lengths)
        {
            var isOfRecord = pairing.Table.Table is LayoutTable && stated.Bytes == pairing.Run.Record.Layout.Length;
            log.Row(stated.Line, new CodeRowView(layout.Name, Position: null, layout.Length, Description: null));
            if (layout.Length != stated.Bytes && layout.Length != stated.Shortest && !isOfRecord)
            {
                log.Differ(stated.Line, subject, Aspects.RecordLength, $"{stated.Bytes}", $"{layout.Length}");
            }
        }
    }

    /// <summary>
    /// Among equal scores, a record goes before a block, and one without a table before one that has one. A manual may print
    /// one layout many times, but each record of a copybook needs its own.
    /// </summary>
    private RowPairing? BestPairing(StatedLayout table) =>
        records
            .SelectMany(record => record.Runs)
            .Where(run => table.Table is not CopybookTable || !compared.Exists(earlier => earlier.Run == run))
            .Select(run => new RowPairing(table, run))
            .Where(IsPlausible)
            .OrderByDescending(pairing => pairing.Score + TitlePoints(pairing))
            .ThenBy(pairing => pairing.Run.Layout.Kind == RecordKind.Block)
            .ThenBy(pairing => compared.Exists(earlier => earlier.Run == pairing.Run))
            .ThenBy(pairing => Math.Abs(pairing.Run.Fields.Count - table.Items.Count))
            .FirstOrDefault();
}
