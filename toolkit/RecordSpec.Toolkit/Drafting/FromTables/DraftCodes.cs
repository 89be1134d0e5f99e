using System.Text;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>How well a code table's heading suits a field, from worst to best.</summary>
internal enum HeadingMatch
{
    None,

    /// <summary>The heading contains the field's label, or the label the heading.</summary>
    Partial,
    PartialWithSameItem,
    Exact,
    ExactWithSameItem,
}

/// <summary>A code table of a draft, gathered from every table of the manual that has its heading.</summary>
internal sealed class DraftCodes(string name, Title? title, string? label, DraftCodes? parent)
{
    /// <summary>Labels tell codes apart. A column with more repeats than this allows holds something else.</summary>
    private const int MinPercentOfDistinctLabels = 80;

    private readonly OrderedDictionary<RowKey, CodeRow> rows = [];

    public string Name { get; } = name;

    public string? Label { get; } = label;

    /// <summary>The table that this one depends on.</summary>
    public DraftCodes? Parent { get; } = parent;

    /// <summary>Whether the manual says that there are more codes.</summary>
    public bool IsOpen { get; set; }

    public IReadOnlyList<CodeRow> Rows => rows.Values;

    public static List<DraftCodes> Gather(IEnumerable<CodeList> lists, DraftNames types)
    {
        List<DraftCodes> tables = [];
        foreach (var list in lists)
        {
            DraftCodes? parent = null;
            foreach (var (level, column) in list.CodeColumns.Index())
            {
                var label = LabelOf(list, column);
                var isPlainList = list.CodeColumns.Count == 1;
                var table = isPlainList ? tables.Find(known => known.IsContinuedBy(list.Title, label)) : null;
                if (table is null)
                {
                    table = new DraftCodes(types.Declare(label ?? "", "Codes"), list.Title, label, parent);
                    tables.Add(table);
                }

                foreach (var row in CodeRow.In(list, level, LabelColumn(list, column)))
                {
                    table.Add(row);
                }

                parent = table;
            }
        }

        return tables.FindAll(table => table.Rows.Count > 0);
    }

    /// <summary>The table that a field's remarks list.</summary>
    public static DraftCodes Of(string name, string label, IEnumerable<CodeRow> rows)
    {
        var table = new DraftCodes(name, title: null, label, parent: null);
        foreach (var row in rows)
        {
            table.Add(row);
        }

        return table;
    }

    public DraftCodeTable ToTable(DraftNames names)
    {
        var table = new DraftCodeTable(Name, Label) { DependsOn = Parent?.Name, IsOpen = IsOpen };

        // A code with the same label under several parents is one value.
        foreach (var copies in Rows.GroupBy(row => (row.Code.Bare, row.Label.Key)))
        {
            var first = copies.First();
            var text = first.Label.Quotable;
            var value = new YamlRow();
            value.AddQuoted("code", first.Code.Bare);
            value.Add("name", text.Length == 0 ? null : names.Declare(text, "Code"));
            value.Add("label", text);
            if (Parent is not null)
            {
                value.AddQuotedList("under", copies.Select(row => row.Under));
            }

            table.Values.Add(value);
        }

        return table;
    }

    public HeadingMatch Match(LayoutRow field)
    {
        var heading = new Phrase(Label ?? "").Key;
        var fieldLabel = field.Label.Stem;
        if (Parent is not null || heading.Length == 0 || fieldLabel.Length == 0)
        {
            return HeadingMatch.None;
        }

        var hasSameItem = title?.Item == field.Item.Key;
        if (heading == fieldLabel)
        {
            return hasSameItem ? HeadingMatch.ExactWithSameItem : HeadingMatch.Exact;
        }

        if (
            fieldLabel.Contains(heading, StringComparison.Ordinal)
            || heading.Contains(fieldLabel, StringComparison.Ordinal)
        )
        {
            return hasSameItem ? HeadingMatch.PartialWithSameItem : HeadingMatch.Partial;
        }

        return HeadingMatch.None;
    }

    /// <summary>Under a heading that is not known, the column after the codes holds their labels if it tells them apart.</summary>
    private static int? LabelColumn(CodeList list, int codeColumn)
    {
        if (list.LabelColumn(codeColumn) is { } headed)
        {
            return headed;
        }

        var next = codeColumn + 1;
        var distinct = list.Rows.DistinctBy(row => row[next].Key).Count();
        return distinct * 100 >= list.Rows.Count * MinPercentOfDistinctLabels ? next : null;
    }

    /// <summary>The column's heading if it says more than "code", and otherwise the table's title.</summary>
    private static string? LabelOf(CodeList list, int codeColumn)
    {
        var column = list.CodeColumns.Count > 1 ? codeColumn + 1 : codeColumn;
        var heading = list.Headings.Count > 0 ? list.Headings[0][column] : Phrase.Empty;
        if (!heading.IsBlank && Vocabulary.ColumnOf(heading) == Column.Other)
        {
            return heading.Bare;
        }

        return list.Title is null ? null : Topic(list.Title);
    }

    /// <summary>In a Japanese heading, a space separates the subject from a remark on it.</summary>
    private static string Topic(Title title)
    {
        var subject = title.Subject.Bare;
        return title.Item is null || Ascii.IsValid(subject) ? subject : subject.Split(' ')[0];
    }

    /// <summary>Of two rows for one code, the first that has a label counts.</summary>
    private void Add(CodeRow row)
    {
        if (row.Code.IsNothing)
        {
            return;
        }

        var key = new RowKey(row.Under, row.Code.Bare);
        var isWanted = rows.TryGetValue(key, out var known) ? known.Label.IsBlank : HasKnownParent(row);
        if (isWanted)
        {
            rows[key] = row;
        }
    }

    private bool HasKnownParent(CodeRow row) =>
        string.IsNullOrEmpty(row.Under) || Parent!.rows.ContainsKey(new RowKey(null, row.Under));

    private bool IsContinuedBy(Title? otherTitle, string? otherLabel)
    {
        if (Label is null || otherLabel is null || title?.Item != otherTitle?.Item)
        {
            return false;
        }

        // Under one item number, a later heading may add words to the first.
        var isNumbered = otherTitle?.Item is not null;
        return isNumbered ? otherLabel.StartsWith(Label, StringComparison.Ordinal) : otherLabel == Label;
    }

    private readonly record struct RowKey(string? Under, string Code);
}
