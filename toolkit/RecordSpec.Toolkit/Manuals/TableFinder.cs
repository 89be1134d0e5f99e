namespace RecordSpec.Toolkit.Manuals;

/// <summary>
/// Finds the tables among a manual's lines. It cuts the lines into runs of rows, each of which begins a table, or continues
/// one that a page break cut in two.
/// </summary>
internal sealed class TableFinder
{
    /// <summary>A layout has at least a label and two measures, so a shorter line of prose is not one of its rows.</summary>
    private const int MinWordsInRow = 3;

    private readonly TitleFinder titles;
    private readonly List<ManualTable> tables = [];

    /// <summary>The prose since the last run.</summary>
    private readonly List<ManualLine> prose = [];

    /// <summary>The rows that belong to no table yet.</summary>
    private readonly List<ManualLine> run = [];

    /// <summary>The table of tagged fields whose lines are being read by their words.</summary>
    private TagTable? openTagTable;

    private TableFinder(IReadOnlyList<ManualLine> lines) => titles = new TitleFinder(lines);

    private ManualTable? LastTable => tables.LastOrDefault();

    public static List<ManualTable> Find(IReadOnlyList<ManualLine> lines)
    {
        var finder = new TableFinder(lines);
        foreach (var line in Captions.ToProse(lines))
        {
            finder.Add(line);
        }

        finder.EndRun();
        RecordLengths.Assign(lines, finder.tables);
        return finder.tables;
    }

    private void Add(ManualLine line)
    {
        if (IsCutOffFromRun(line))
        {
            EndRun();
        }

        var isLengthAlone = RecordLengths.IsAlone(line) && !(run.Count > 0 && RunIsLayout());
        if (!line.FilledCells.Any() || isLengthAlone || TryBeginTaggedField(line) || TryContinueTaggedField(line))
        {
            return;
        }

        var row = line.IsRow ? line : AsRemarks(line) ?? SplitAtSpaces(line);
        if (row is null)
        {
            EndRun();
            prose.Add(line);
            return;
        }

        if (HeadingLines.HeadsTable(row) && !IsFieldThatLooksLikeHeadings(row))
        {
            EndRun();
        }

        run.Add(row);
    }

    private bool IsCutOffFromRun(ManualLine line)
    {
        if (run.Count == 0)
        {
            return false;
        }

        if (line.BeginsTable || line.Sheet != run[0].Sheet)
        {
            return true;
        }

        // After an empty row, a layout goes on only if the next rows read as fields, which a run of their own will show.
        var followsGap = run.Count > 1 && line.Number > run[^1].Number + 1;
        return followsGap && RunIsLayout();
    }

    private bool RunIsLayout() =>
        HeadingLines.HeadsLayout(run[0]) || (LastTable is LayoutTable && !HeadingLines.HeadsTable(run[0]));

    /// <summary>Among rows of fields, a label may end like the heading of a column of codes.</summary>
    private bool IsFieldThatLooksLikeHeadings(ManualLine row) =>
        run.Count > 0
        && row.DirectlyFollows(run[^1])
        && HeadingLines.HeadsFields(run[0])
        && !HeadingLines.HeadsFields(row);

    private bool TryBeginTaggedField(ManualLine line)
    {
        if (TagTable.TagOf(line) is not { } tag)
        {
            return false;
        }

        EndRun();
        openTagTable = LastTable as TagTable;
        if (openTagTable is null)
        {
            var title = prose.Count > 0 ? Title.Of(prose[^1]) : null;
            openTagTable = new TagTable(line, title);
            tables.Add(openTagTable);
        }

        openTagTable.BeginField(line, tag);
        prose.Clear();
        return true;
    }

    private bool TryContinueTaggedField(ManualLine line)
    {
        if (openTagTable is null || HeadingLines.HeadsTable(line) || line.IsMarkdownHeading)
        {
            openTagTable = null;
            return false;
        }

        openTagTable.AddWords(line);
        return true;
    }

    /// <summary>A line with one cell filled is a row after all if that cell goes on with the remarks above it.</summary>
    private ManualLine? AsRemarks(ManualLine line)
    {
        var columns = run.Count > 1 && line.DirectlyFollows(run[^1]) ? LayoutColumns.Of(run[0]) : null;
        if (line.SoleColumn <= 0 || columns?.IndexOf(Column.Remarks) != line.SoleColumn)
        {
            return null;
        }

        return line with
        {
            Cells = [.. Enumerable.Repeat(Phrase.Empty, line.SoleColumn), line[0]],
            IsRow = true,
        };
    }

    /// <summary>A layout that was pasted from a PDF may have nothing but spaces between its cells. Null for real prose.</summary>
    private ManualLine? SplitAtSpaces(ManualLine line)
    {
        if (line[0].Plain.Count(' ') + 1 < MinWordsInRow)
        {
            return null;
        }

        var words = line[0].Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var row = line with { Cells = [.. words.Select(word => new Phrase(word))], IsRow = true };
        var isMostlyHeadings = HeadingLines.KnownHeadings(row) * 2 > row.Cells.Count;
        if (isMostlyHeadings && HeadingLines.HeadsLayout(row))
        {
            return row;
        }

        var columns = run.Count > 0 ? LayoutColumns.Of(run[0]) : null;
        return columns is not null && new LayoutRowReader(columns).Read(row) is { Modes: not null } ? row : null;
    }

    private void EndRun()
    {
        if (run.Count == 0)
        {
            return;
        }

        var title = titles.Find(prose, run, LastTable);
        var isKnownKind =
            TryAddTagRows(title) || LayoutRuns.TryAdd(run, title, tables) || CodeRuns.TryAdd(run, title, tables);
        if (!isKnownKind)
        {
            if (!RunContinuesUnknownTable())
            {
                tables.Add(new ManualTable(run[0], title));
            }

            LastTable!.Lines.AddRange(run);
        }

        run.Clear();
        prose.Clear();
    }

    private bool RunContinuesUnknownTable() =>
        prose.Count == 0 && !run[0].BeginsTable && LastTable is { Kind: ManualTable.UnknownKind };

    private bool TryAddTagRows(Title? title)
    {
        if (!HeadingLines.HeadsTags(run[0]))
        {
            return false;
        }

        if (title is not null || LastTable is not TagTable table)
        {
            table = new TagTable(run[0], title);
            tables.Add(table);
        }

        table.AddColumns(run);
        return true;
    }
}
