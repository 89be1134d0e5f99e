using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>What a manual says of one attribute of one code.</summary>
/// <param name="Line">The first line that says it.</param>
/// <param name="Code">The code.</param>
/// <param name="Cells">One cell, or several for a list that is spread over rows.</param>
internal sealed record AttributeStatement(ManualLine Line, SpecCode Code, IReadOnlyList<Phrase> Cells)
{
    /// <summary>The column of the cells, or −1 if they have none of their own.</summary>
    public int Column { get; init; } = -1;
}

/// <summary>Reads the columns of a manual's code table that may hold an attribute.</summary>
internal sealed class AttributeColumns(CodeList list, int codeColumn, IReadOnlyList<CodePair> pairs)
{
    /// <summary>The column that is headed with the attribute's label or name, or null if there is none.</summary>
    public List<AttributeStatement>? HeadedWith(CodeColumn attribute)
    {
        Phrase[] names = [new(attribute.Label ?? attribute.Name), new(attribute.Name)];
        var column = list.Headings.Select(line => line.ColumnHeaded(names)).FirstOrDefault(found => found is not null);
        return column is null || column == codeColumn ? null : Gather(Read(column.Value), attribute);
    }

    /// <summary>Each column to the right of the codes, and last the English that follows the labels in brackets.</summary>
    public IEnumerable<List<AttributeStatement>> Candidates(CodeColumn attribute)
    {
        var columns = Enumerable.Range(codeColumn + 1, list.Rows.Max(row => row.Cells.Count));
        return columns.Select(Read).Append(ReadGlosses()).Select(cells => Gather(cells, attribute));
    }

    /// <summary>Joins the rows of a code if the attribute is a list. Otherwise each line stands alone.</summary>
    private static List<AttributeStatement> Gather(IEnumerable<AttributeStatement> statements, CodeColumn attribute) =>
        [
            .. statements
                .GroupBy(statement => new { statement.Code.Entry, Line = attribute.IsList ? 0 : statement.Line.Number })
                .Select(Join),
        ];

    private static AttributeStatement Join(IEnumerable<AttributeStatement> statements)
    {
        var cells = statements.SelectMany(statement => statement.Cells).DistinctBy(cell => cell.Key);
        return statements.First() with { Cells = [.. cells] };
    }

    private IEnumerable<AttributeStatement> Read(int column)
    {
        var cell = Phrase.Empty;
        foreach (var (row, code) in pairs)
        {
            // To the left of the codes, a blank cell is merged with the one above.
            var isMerged = column < codeColumn && row.Line[column].IsBlank;
            if (!isMerged)
            {
                cell = row.Line[column];
            }

            yield return new AttributeStatement(row.Line, code, [cell]) { Column = column };
        }
    }

    private IEnumerable<AttributeStatement> ReadGlosses()
    {
        foreach (var (row, code) in pairs)
        {
            if (row.Label.Gloss is { } gloss)
            {
                yield return new AttributeStatement(row.Line, code, [gloss]);
            }
        }
    }
}
