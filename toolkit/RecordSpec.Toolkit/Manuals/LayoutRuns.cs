namespace RecordSpec.Toolkit.Manuals;

/// <summary>Decides whether a run of rows begins a layout table, continues the last one, or is no layout.</summary>
internal static class LayoutRuns
{
    public static bool TryAdd(List<ManualLine> run, Title? title, List<ManualTable> tables)
    {
        var table = tables.LastOrDefault() as LayoutTable;
        if ((LayoutColumns.OfPictures(run[0], run[1..]) ?? LayoutColumns.Of(run[0])) is not { } columns)
        {
            if (table is null || !ContinuesWithoutHeadings(table, run))
            {
                return false;
            }

            AddRows(table, run, title, tables);
            return true;
        }

        var withSubheadings = run.Count > 1 ? LayoutColumns.Of(run[0], run[1]) : null;
        var rows = run[(withSubheadings is null ? 1 : 2)..];
        columns = withSubheadings ?? columns;
        if (
            table is not null
            && run[0].Sheet == table.First.Sheet
            && ContinuesUnderHeadings(table, rows, columns, title)
        )
        {
            table.Columns = columns;
        }
        else
        {
            table = new LayoutTable(run[0], title, columns);
            tables.Add(table);
        }

        AddRows(table, rows, title: null, tables);
        return true;
    }

    /// <summary>Under one line of headings, another record begins where the rows are numbered from 1 again.</summary>
    /// <param name="table">The table that the rows go on.</param>
    /// <param name="lines">The rows.</param>
    /// <param name="title">The text between the table and these rows, if any.</param>
    /// <param name="tables">Takes the tables of further records.</param>
    private static void AddRows(LayoutTable table, List<ManualLine> lines, Title? title, List<ManualTable> tables)
    {
        var reader = new LayoutRowReader(table.Columns);
        foreach (var line in lines)
        {
            var row = reader.Read(line);
            if (BeginsAgain(table, row))
            {
                table = new LayoutTable(line, title, table.Columns);
                tables.Add(table);
            }

            table.Add(line, row, textAbove: title?.Words);
            title = null;
        }
    }

    private static bool BeginsAgain(LayoutTable table, LayoutRow? row) =>
        row is { Item.Number: 1, Position: null or <= 1 }
        && table.Rows is [var first, .., { Item.Number: > 1, IsModeless: false }]
        && row.Level == first.Level;

    /// <summary>Whether at least half of the rows read as fields.</summary>
    private static bool ContinuesWithoutHeadings(LayoutTable table, List<ManualLine> run)
    {
        if (HeadingLines.HeadsCodes(run[0]))
        {
            return false;
        }

        // Any table of numbers can be read as positions and widths, so rows without modes must begin where the last one ended.
        var rows = run.Select(new LayoutRowReader(table.Columns).Read).OfType<LayoutRow>().ToList();
        var adjoins = rows.Count > 0 && table.Rows.Count > 0 && Adjoins(table.Rows[^1], rows[0]);
        var fields = adjoins ? rows.Count : rows.Count(row => row.Modes is not null);
        return fields * 2 >= run.Count;
    }

    private static bool ContinuesUnderHeadings(
        LayoutTable table,
        List<ManualLine> rows,
        LayoutColumns columns,
        Title? title
    )
    {
        var first = rows.Select(new LayoutRowReader(columns).Read).FirstOrDefault(row => row is not null);
        if (first is null || table.Rows.Count == 0)
        {
            return false;
        }

        // A title of its own suggests another record, so then only the very next byte counts as going on.
        var last = table.Rows[^1];
        if (title is not null)
        {
            return Adjoins(last, first);
        }

        return first.Position is { } position ? position > 1 : first.Item.Number > last.Item.Number;
    }

    /// <summary>Whether a field begins where another ends, whose width may count double-byte characters.</summary>
    private static bool Adjoins(LayoutRow last, LayoutRow next)
    {
        var distance = next.Position - last.Position;
        var width = last.Width ?? last.Format?.Picture?.Positions;
        return distance is not null
            && (distance == width || distance == 2 * width || distance == last.Format?.LengthIn(CobolDialect.Ibm));
    }
}
