using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>
/// Compares tables that have the codes of one table across their top. A row gives an attribute of those codes, or lists
/// under each of them the codes of a second table, whose attributes then say where they are listed.
/// </summary>
internal sealed class CrossTableAudit(IReadOnlyList<SpecCodes> tables, AttributeAudit attributes, AuditLog log)
{
    private const int MinColumns = 2;

    private readonly List<CrossHeading> headings = [];
    private readonly OrderedDictionary<SpecCodes, ListedCodes> listings = [];

    /// <summary>The heading of the last such table, which also holds for the parts that subheadings cut off.</summary>
    private CrossHeading? heading;

    public TableMatch? Compare(ManualTable table)
    {
        var rows = 0;
        List<string> leftOut = [];
        for (var index = 0; index < table.Lines.Count; index++)
        {
            var line = table.Lines[index];
            if (heading is not null && (CompareAttribute(line) || CompareListing(line)))
            {
                rows++;
            }
            else if (FindHeading(line, table.Lines.ElementAtOrDefault(index + 1)) is { } found)
            {
                Begin(found);
                index += found.LineCount - 1;
                rows += found.LineCount;
            }
            else
            {
                leftOut.Add(line.FilledCells.First().Plain);
            }
        }

        var match = new TableMatch(heading?.Table.Table.Name ?? "", rows)
        {
            Kind = CodeList.CodesKind,
            OtherColumns = leftOut,
        };
        return rows == 0 ? null : match;
    }

    /// <summary>Compares what only all rows together show, and tells which codes of each table were found.</summary>
    public void Finish(Action<ManualLine, SpecCodes, IEnumerable<SpecCode>> found)
    {
        headings.ForEach(each => found(each.Line, each.Table, each.Codes.OfType<SpecCode>()));
        foreach (var (table, listing) in listings)
        {
            listing.Compare(attributes);
            found(listing.FirstLine, table, listing.Codes);
        }
    }

    private CrossHeading? FindHeading(ManualLine line, ManualLine? next) =>
        tables
            .Select(table => CrossHeading.Find(table, line, next))
            .OfType<CrossHeading>()
            .Where(found => found.Codes.Count >= MinColumns && found.KnownCount * 2 > found.Codes.Count)
            .Where(found => found.KnownCount == found.Codes.OfType<SpecCode>().Count())
            .OrderByDescending(found => found.KnownCount)
            .ThenBy(found => found.Table.All.Count)
            .FirstOrDefault();

    private void Begin(CrossHeading found)
    {
        heading = found;
        headings.Add(found);
        attributes.Begin(found.Table.Table);
        foreach (var (label, code) in found.Labels.Zip(found.Codes))
        {
            log.Row(found.Line, code is null ? null : CodeRowView.Of(code) with { Description = code.Entry.Label });
            if (code is null)
            {
                log.OnlyInManual(found.Line, found.Table.Subject, Aspects.Code, label.Text);
            }
        }
    }

    private bool CompareAttribute(ManualLine line)
    {
        var table = heading!.Table;
        var stub = string.Concat(line.Cells.Take(heading.FirstColumn).Select(cell => cell.Key));
        var all = SpecAttribute.All(table, tables);
        var attribute = all.Where(each => each.Mark == ItemMark.None && each.Heading.Key.Length > 0)
            .Where(each => stub.Contains(each.Heading.Key, StringComparison.Ordinal))
            .MaxBy(each => each.Heading.Key.Length);
        if (attribute is null)
        {
            return false;
        }

        var marked = all.Find(each => each.Mark == ItemMark.Asterisk && each.Column.Type == attribute.Column.Type);
        foreach (var (cell, items, code) in heading.CellsOf(line))
        {
            var plain = items.Where(item => marked is null || item.Mark == ItemMark.None).Select(item => item.Label);
            Compare(attribute, items.Count == 0 ? [cell] : [.. plain]);
            if (marked is not null)
            {
                Compare(marked, [.. items.Where(item => item.Mark != ItemMark.None).Select(item => item.Label)]);
            }

            void Compare(SpecAttribute each, List<Phrase> cells)
            {
                log.Row(
                    line,
                    new CodeRowView($"{code.Subject.Name}.{each.Column.Name}", null, null, each.Describe(code))
                );
                attributes.Compare(table.Table, each, [new AttributeStatement(line, code, cells)]);
            }
        }

        return true;
    }

    /// <summary>The second table is the one that has an attribute for the first one's codes, and the most of the row's labels.</summary>
    private bool CompareListing(ManualLine line)
    {
        var candidates = tables
            .Where(table =>
                SpecAttribute.All(table, tables).Exists(each => each.Column.IsList && each.ValueCodes == heading!.Table)
            )
            .Select(table =>
                listings.GetValueOrDefault(table) ?? new ListedCodes(table, heading!.Table, tables, line, log)
            );
        var cells = heading!.CellsOf(line).ToList();
        if (candidates.MaxBy(listing => listing.CountKnown(line, cells)) is not { } best)
        {
            return false;
        }

        // Once a table is known to list codes, a row whose items are all unknown is still one of its rows.
        var hasItems = listings.ContainsKey(best.Table) && cells.Exists(cell => cell.Items.Count > 0);
        if (!hasItems && best.CountKnown(line, cells) == 0)
        {
            return false;
        }

        listings.TryAdd(best.Table, best);
        best.Add(line, cells);
        return true;
    }
}
