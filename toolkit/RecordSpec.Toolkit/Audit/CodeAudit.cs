using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares a manual's code tables with those that generated code looks codes up in.</summary>
internal sealed class CodeAudit(IReadOnlyList<SpecCodes> tables, AuditLog log)
{
    /// <summary>Each table that was compared, with the line where the manual first describes it.</summary>
    private readonly OrderedDictionary<SpecCodes, ManualLine> compared = [];
    private readonly HashSet<SpecCodes> labelsCompared = [];
    private readonly HashSet<SpecCode> listed = [];
    private readonly AttributeAudit attributes = new(tables, log);

    private CrossTableAudit Across => field ??= new(tables, attributes, log);

    public TableMatch? Compare(CodeList list)
    {
        List<string> names = [];
        HashSet<int> lines = [];
        HashSet<int> usedColumns = [];
        foreach (var (level, column) in list.CodeColumns.Index())
        {
            var labelColumn = list.LabelColumn(column);
            var rows = CodeRow.In(list, level, labelColumn ?? column + 1).FindAll(row => !row.Code.IsNothing);
            if (new CodeTableFinder(list, column, rows).Find(tables, compared.ContainsKey) is not { } table)
            {
                continue;
            }

            if (level == 0 && ParentColumn(list, table) is { } parentColumn)
            {
                rows = [.. rows.SelectMany(row => UnderEachParent(row, parentColumn))];
                usedColumns.Add(parentColumn);
            }

            // Under a heading that is not known, the column after the codes holds their labels only if it reads like them.
            var hasLabels = labelColumn is not null || HalfHaveTheirLabel(rows, table);
            var pairs = new CodeRowAudit(rows, table, hasLabels, log).CompareRows();
            usedColumns.UnionWith(attributes.Compare(list, column, table.Table, pairs));
            usedColumns.UnionWith(hasLabels ? [column, labelColumn ?? column + 1] : [column]);
            Remember(list.First, table, pairs.SelectMany(pair => ListedBy(pair, table)), hasLabels);
            names.Add(table.Table.Name);
            lines.UnionWith(rows.Select(row => row.Line.Number));
        }

        var match = new TableMatch(string.Join(", ", names), lines.Count)
        {
            OtherColumns = OtherColumns(list, usedColumns),
        };
        return names.Count == 0 ? null : match;
    }

    /// <summary>Compares a table that has codes across its top, if this is one or goes on from one.</summary>
    public TableMatch? CompareAcross(ManualTable table) => Across.Compare(table);

    /// <summary>Compares the codes that a field's row lists in its remarks with the field's table.</summary>
    public void Compare(List<CodeRow> rows, CodeTable fieldTable)
    {
        var table = tables.First(each => each.Table == fieldTable);
        var pairs = new CodeRowAudit(rows, table, hasLabels: true, log).CompareRows();
        Remember(rows[0].Line, table, pairs.SelectMany(pair => ListedBy(pair, table)), hasLabels: true);
    }

    /// <summary>Notes that a table was compared whole in another way, as with the conditions of a copybook.</summary>
    public void MarkCompared(ManualLine line, CodeTable fieldTable)
    {
        var table = tables.First(each => each.Table == fieldTable);
        Remember(line, table, table.All, hasLabels: true);
    }

    /// <summary>Reports what none of the manual's tables has.</summary>
    public void Finish()
    {
        Across.Finish((line, table, codes) => Remember(line, table, codes, hasLabels: true));
        foreach (var (table, line) in compared)
        {
            if (table.HasLabels && !labelsCompared.Contains(table))
            {
                log.Note(
                    line,
                    $"no column holds the labels of {table.Table.Name}, so they were not compared",
                    $"{table.Table.Name} の名称の列がないため、名称は照合していません"
                );
            }

            ReportUnlistedCodes(table, line);
        }

        attributes.Finish();
        log.Uncovered(tables.Where(table => !compared.ContainsKey(table)).Select(table => table.Table.Name));
    }

    private static IEnumerable<SpecCode> ListedBy(CodePair pair, SpecCodes table) =>
        pair.Row.Under is null ? table.UnderEveryParent(pair.Code) : [pair.Code];

    /// <summary>The columns that have something in them, by their headings or else by their numbers.</summary>
    private static List<string> OtherColumns(CodeList list, HashSet<int> used) =>
        [
            .. Enumerable
                .Range(0, list.Rows.Max(row => row.Cells.Count))
                .Where(column => !used.Contains(column) && list.Rows.Exists(row => !row[column].IsNothing))
                .Select(column =>
                    list.Headings.Select(line => line[column]).FirstOrDefault(cell => !cell.IsBlank)?.Plain
                    ?? $"#{column + 1}"
                ),
        ];

    private static bool HalfHaveTheirLabel(List<CodeRow> rows, SpecCodes table) =>
        rows.Count(row => table.WithCodeAndLabel(row).Any()) * 2 >= rows.Count;

    private static IEnumerable<CodeRow> UnderEachParent(CodeRow row, int parentColumn) =>
        CodeRow
            .Codes(row.Line[parentColumn])
            .Select(parent => row with { Under = parent.IsNothing ? "" : parent.Bare });

    /// <summary>A table with one column of codes may list each code's parents in a column that is headed with their table's name.</summary>
    private int? ParentColumn(CodeList list, SpecCodes table)
    {
        if (table.Table.DependsOn is not { } parent || list.Headings is not [var top, ..])
        {
            return null;
        }

        var parentNames = tables.Where(other => other.Table.Name == parent).SelectMany(other => other.Names);
        return top.ColumnHeaded([.. parentNames]);
    }

    private void Remember(ManualLine line, SpecCodes table, IEnumerable<SpecCode> codes, bool hasLabels)
    {
        compared.TryAdd(table, line);
        listed.UnionWith(codes);
        if (hasLabels)
        {
            labelsCompared.Add(table);
        }
    }

    private void ReportUnlistedCodes(SpecCodes table, ManualLine line)
    {
        foreach (var unlisted in table.All.Where(code => !listed.Contains(code)).GroupBy(code => code.Entry))
        {
            var description = unlisted.Key.Code;
            if (table.Table.DependsOn is { } parentTable)
            {
                var parents = unlisted.Select(code => code.Under is "" ? "\"\"" : code.Under);
                description += $" ({parentTable} {string.Join(", ", parents)})";
            }

            log.OnlyInSpec(line, unlisted.First().Subject, Aspects.Code, description);
        }
    }
}
