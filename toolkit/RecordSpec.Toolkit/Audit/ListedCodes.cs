using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>
/// Gathers where the cells of a table list the codes of one code table, and compares that with their attributes: one for the
/// columns that list a code plainly, one for those that mark it, and one for the codes in brackets after it.
/// </summary>
/// <param name="table">The codes that are listed.</param>
/// <param name="columns">The codes across the top.</param>
/// <param name="tables">All code tables.</param>
/// <param name="firstLine">The first row that lists any.</param>
/// <param name="log">Takes the rows and the differences.</param>
internal sealed class ListedCodes(
    SpecCodes table,
    SpecCodes columns,
    IReadOnlyList<SpecCodes> tables,
    ManualLine firstLine,
    AuditLog log
)
{
    private readonly OrderedDictionary<SpecCode, List<Listing>> listings = [];

    public SpecCodes Table => table;

    public ManualLine FirstLine => firstLine;

    public IEnumerable<SpecCode> Codes => listings.Keys;

    public int CountKnown(ManualLine row, IReadOnlyList<CrossCell> cells) =>
        ItemsIn(row, cells).Count(each => Find(each.Item.Label) is not null);

    public void Add(ManualLine row, IReadOnlyList<CrossCell> cells)
    {
        foreach (var (item, column) in ItemsIn(row, cells))
        {
            if (Find(item.Label) is not { } code)
            {
                log.OnlyInManual(row, table.Subject, Aspects.Code, item.Label.Text);
                continue;
            }

            if (!IsLabelled(code, item.Label))
            {
                log.Differ(row, code.Subject, Aspects.Label, item.Label.Text, code.Entry.Label);
            }

            log.Row(row, CodeRowView.Of(code));
            listings.TryAdd(code, []);
            listings[code].Add(new Listing(row, column, item));
        }
    }

    public void Compare(AttributeAudit audit)
    {
        audit.Begin(table.Table);
        var lists = SpecAttribute.All(table, tables).FindAll(attribute => attribute.Column.IsList);
        foreach (var mark in Enum.GetValues<ItemMark>())
        {
            var attribute = lists.Find(each =>
                each.Mark == mark && (mark == ItemMark.Codes || each.ValueCodes == columns)
            );
            if (attribute is not null)
            {
                audit.Compare(
                    table.Table,
                    attribute,
                    listings.Select(each => Statement(each.Key, each.Value, attribute))
                );
            }
            else if (
                listings.Values.SelectMany(each => each).FirstOrDefault(each => each.Item.Mark == mark) is { } first
            )
            {
                log.Note(
                    first.Row,
                    $"{table.Table.Name} has no attribute for items marked as {first.Item.Label} is, so those were not compared",
                    $"{first.Item.Label} と同じ印の付いた項目を表す属性が {table.Table.Name} にないため、照合していません"
                );
            }
        }
    }

    /// <summary>A remark in brackets may follow a label.</summary>
    private static bool IsLabelled(SpecCode code, Phrase label) =>
        code.Label.Key == label.Key || code.Label.Key == label.Stem;

    /// <summary>A range stands for those of the column's own codes that lie in it.</summary>
    private static IEnumerable<string> Expand(string range, SpecCode column, SpecAttribute attribute)
    {
        if (range.Split('~') is not [var from, var to])
        {
            return [range];
        }

        var own = column.Entry.Attributes.SelectMany(values => values).Where(IsInRange).ToList();
        return own.Count > 0 ? own : attribute.ValueCodes?.All.Select(code => code.Code).Where(IsInRange) ?? [range];

        bool IsInRange(string code) =>
            code.Length == from.Length
            && string.CompareOrdinal(from, code) <= 0
            && string.CompareOrdinal(code, to) <= 0;
    }

    private static AttributeStatement Statement(SpecCode code, List<Listing> all, SpecAttribute attribute)
    {
        var cells = all.Where(each => each.Item.Mark == attribute.Mark)
            .SelectMany(each =>
                attribute.Mark == ItemMark.Codes
                    ? each.Item.Codes.SelectMany(range => Expand(range, each.Column, attribute))
                    : [each.Column.Label.Text]
            );
        return new AttributeStatement(all[0].Row, code, [.. cells.Distinct().Select(cell => new Phrase(cell))]);
    }

    /// <summary>A code is also found by a misprint that the spec declares.</summary>
    private SpecCode? Find(Phrase label) =>
        table.WithLabel(label).Concat(table.WithLabel(new Phrase(label.Stem))).FirstOrDefault()
        ?? table.All.FirstOrDefault(code =>
            code.Entry.Deviations.Count > 0 && code.Subject.ReasonFor(Aspects.Label, label.Text) is not null
        );

    /// <summary>One item may name several codes. A row of marks lists the code that its own label begins with.</summary>
    private IEnumerable<(CellItem Item, SpecCode Column)> ItemsIn(ManualLine row, IReadOnlyList<CrossCell> cells)
    {
        var own = table.All.Where(code =>
            !code.Label.IsBlank && row[0].Key.StartsWith(code.Label.Key, StringComparison.Ordinal)
        );
        foreach (var (cell, listed, column) in cells)
        {
            var items =
                Vocabulary.Mark(cell) == true
                    ? own.Take(1).Select(code => new CellItem(code.Label, ItemMark.None, []))
                    : listed;
            foreach (var item in items.SelectMany(Split))
            {
                yield return (item, column);
            }
        }
    }

    private IEnumerable<CellItem> Split(CellItem item) =>
        Find(item.Label) is not null
            ? [item]
            : item.Label.Plain.Split('、').Select(part => item with { Label = new Phrase(part) });

    private sealed record Listing(ManualLine Row, SpecCode Column, CellItem Item);
}
