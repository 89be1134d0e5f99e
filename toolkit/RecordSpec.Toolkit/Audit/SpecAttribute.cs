using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>An attribute of one of the spec's code tables, with the ways in which a manual may spell its values.</summary>
/// <param name="column">The attribute.</param>
/// <param name="index">Its place among the table's attributes.</param>
/// <param name="tables">All the code tables, since its values may be the codes of another.</param>
internal sealed class SpecAttribute(CodeColumn column, int index, IReadOnlyList<SpecCodes> tables)
{
    private static readonly char[] ItemSeparators = [',', '、', ';'];

    private readonly CodeTable? valueTable = tables
        .Select(codes => codes.Table)
        .FirstOrDefault(table => table.Name == column.Type.Split('.')[^1]);

    public CodeColumn Column { get; } = column;

    /// <summary>The table that its values are codes of, if any.</summary>
    public SpecCodes? ValueCodes => tables.FirstOrDefault(codes => codes.Table == valueTable);

    /// <summary>What heads its column or its row.</summary>
    public Phrase Heading { get; } = new(column.Label ?? column.Name);

    /// <summary>The mark of the items that it takes from lists.</summary>
    public ItemMark Mark =>
        Heading.Plain switch
        {
            [.., '(', '*', ')'] => ItemMark.Asterisk,
            [.., '(', '〈' or '<', '〉' or '>', ')'] => ItemMark.Codes,
            _ => ItemMark.None,
        };

    public bool IsText => Column.Type == "text";

    private bool IsBool => Column.Type == "bool";

    private bool IsNumber => Column.Type == "number";

    public static List<SpecAttribute> All(SpecCodes table, IReadOnlyList<SpecCodes> tables) =>
        [.. table.Table.Attributes.Select((column, index) => new SpecAttribute(column, index, tables))];

    public IReadOnlyList<string> ValuesOf(SpecCode code) => code.Entry.Attributes[index];

    /// <summary>A code's values, as a manual would list them.</summary>
    public string Describe(SpecCode code) => string.Join(", ", ValuesOf(code).Select(value => LabelOf(value) ?? value));

    /// <summary>Whether the manual gives all of a code's values, and no others.</summary>
    public bool Agrees(AttributeStatement statement)
    {
        var values = ValuesOf(statement.Code);
        if (values.Count == 0)
        {
            return statement.Cells.All(cell => cell.IsNothing || (IsBool && Vocabulary.Mark(cell) == false));
        }

        var items = statement
            .Cells.Where(cell => !cell.IsBlank)
            .SelectMany(cell => ItemsOf(cell, values))
            .DefaultIfEmpty(Phrase.Empty)
            .ToList();
        return items.All(item => values.Any(value => Means(item, value)))
            && values.All(value => items.Any(item => Means(item, value)));
    }

    /// <summary>A cell is split into items unless it is one value, which may itself have a comma.</summary>
    private IEnumerable<Phrase> ItemsOf(Phrase cell, IReadOnlyList<string> values)
    {
        if (!Column.IsList || values.Any(value => Means(cell, value)))
        {
            return [cell];
        }

        return cell.Plain.Split(ItemSeparators, StringSplitOptions.RemoveEmptyEntries).Select(item => new Phrase(item));
    }

    private bool Means(Phrase cell, string value) =>
        new Phrase(value).Key == cell.Key
        || (LabelOf(value) is { } label && new Phrase(label).Key == cell.Key)
        || (IsBool && Vocabulary.Mark(cell) == (value == "true"))
        || (IsNumber && $"{cell.Number}" == value);

    /// <summary>The label of a value that is a code of another table.</summary>
    private string? LabelOf(string value) => valueTable?.Entries.FirstOrDefault(entry => entry.Code == value)?.Label;
}
