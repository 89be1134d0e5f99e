using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares the further columns of a code table with the attributes of its codes.</summary>
internal sealed class AttributeAudit(IReadOnlyList<SpecCodes> tables, AuditLog log)
{
    /// <summary>A column without the attribute's heading needs so many values that agree, or it may agree by chance.</summary>
    private const int MinAgreeingValues = 2;

    private readonly OrderedDictionary<CodeTable, HashSet<CodeColumn>> compared = [];

    /// <summary>Gives the columns that hold attributes.</summary>
    public List<int> Compare(CodeList list, int codeColumn, CodeTable table, IReadOnlyList<CodePair> pairs)
    {
        Begin(table);
        List<int> used = [];
        var columns = new AttributeColumns(list, codeColumn, pairs);
        foreach (var (index, column) in table.Attributes.Index())
        {
            var attribute = new SpecAttribute(column, index, tables);
            if (FindStatements(columns, attribute) is { } statements)
            {
                Compare(table, attribute, statements);
                used.AddRange(statements.Take(1).Select(statement => statement.Column));
            }
        }

        return used;
    }

    /// <summary>Notes that a table's codes were found, so that its attributes are looked for too.</summary>
    public void Begin(CodeTable table) => compared.TryAdd(table, []);

    public void Compare(CodeTable table, SpecAttribute attribute, IEnumerable<AttributeStatement> statements)
    {
        compared[table].Add(attribute.Column);
        foreach (var statement in statements.Where(statement => !attribute.Agrees(statement)))
        {
            var stated = string.Join(", ", statement.Cells);
            var code = statement.Code;
            log.Differ(statement.Line, code.Subject, attribute.Column.Name, stated, attribute.Describe(code));
        }
    }

    /// <summary>Notes the attributes that no table had a column for.</summary>
    public void Finish()
    {
        foreach (var (table, found) in compared)
        {
            var missing = table.Attributes.Except(found).ToList();
            if (missing.Count > 0)
            {
                var names = string.Join(", ", missing.Select(attribute => $"{table.Name}.{attribute.Name}"));
                log.Note(
                    line: null,
                    $"no column was found for {names}. Give an attribute its heading as its label",
                    $"{names} の列が見つかりません。属性の label には列の見出しを指定してください"
                );
            }
        }
    }

    /// <summary>What the manual says of an attribute, or null if no column has it.</summary>
    private static List<AttributeStatement>? FindStatements(AttributeColumns columns, SpecAttribute attribute)
    {
        if (columns.HeadedWith(attribute.Column) is { } headed)
        {
            return headed;
        }

        // Numbers and marks look alike in every column, so only text is sought by its values.
        return attribute.IsText
            ? columns.Candidates(attribute.Column).FirstOrDefault(candidate => MostAgree(candidate, attribute))
            : null;
    }

    private static bool MostAgree(List<AttributeStatement> statements, SpecAttribute attribute)
    {
        var agreeing = statements.Count(statement => !statement.Cells[0].IsNothing && attribute.Agrees(statement));
        return agreeing >= MinAgreeingValues && agreeing * 2 > statements.Count;
    }
}
