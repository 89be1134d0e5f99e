using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>Drafts a record from each of a copybook's, a block from each group, and an overlay from each redefined area.</summary>
internal sealed class CopybookDrafter
{
    private static readonly LocalizedText KeepsAllSlots = new(
        "inside a redefinition every slot is stored, whatever --occurs says. If only the used ones are, make the redefinition a record of its own.",
        "再定義の中では、--occurs にかかわらず全要素が格納されているものとします。使用中の要素だけの場合は、その再定義を別のレコードにしてください。"
    );

    private readonly Assumptions assumptions;
    private readonly DraftSpec spec;
    private readonly DraftNames types;
    private readonly ElementaryDrafter elementary;
    private readonly Dictionary<Item, string> names = [];

    private CopybookDrafter(Assumptions assumptions, Refusals refusals)
    {
        this.assumptions = assumptions;
        spec = new DraftSpec(assumptions.Header());
        types = new DraftNames(refusals);
        elementary = new ElementaryDrafter(assumptions, refusals, types, spec.CodeTables);
    }

    public static DraftSpec Draft(Copybook copybook, Assumptions assumptions, Refusals refusals)
    {
        var drafter = new CopybookDrafter(assumptions, refusals);
        var records = copybook.Records.Select(record => drafter.Declare(record, "Record")).ToList();
        foreach (var (record, type) in copybook.Records.Zip(records))
        {
            drafter.AddFields(record, type);
            var varies = record.Descendants.Any(drafter.IsCompacted);
            type.IsVariable = varies && assumptions.Occurs == OccursStorage.Compact;
            type.Todos.AddRange(RecordTodos.Of(record, copybook, assumptions));
            drafter.spec.Records.Add(type);
        }

        return drafter.spec;
    }

    /// <summary>The name that an item's own is made from. A filler that redefines an item takes that apart.</summary>
    private static string WordsOf(Item item)
    {
        if (item.IsSlack)
        {
            return CopybookTable.SlackLabel;
        }

        return item is { IsFiller: true, IsGroup: true, Redefined.IsFiller: false }
            ? $"{item.Redefined.Name}-PARTS"
            : item.Name;
    }

    private static string NoteOf(Item item)
    {
        var renamings = item.Renamings.Select(renaming =>
            renaming.First == renaming.Last
                ? $"66 {renaming.Entry.Name} RENAMES {renaming.First}."
                : $"66 {renaming.Entry.Name} RENAMES {renaming.First} THRU {renaming.Last}."
        );
        var conditions = item.Conditions.Select(condition => $"{condition}");
        string[] value = item.Value is { Kind: not LiteralKind.Space } literal ? [$"VALUE {literal}."] : [];
        return string.Join(' ', [item.Entry.Note, .. value, .. renamings, .. conditions]).Trim();
    }

    private DraftType Declare(Item group, string kind)
    {
        var name = types.Declare(WordsOf(group), kind, qualifier: group.Parent?.Name);
        return new DraftType(name, group.Name, group.Place.LineText)
        {
            Length = group.Length,
            Note = group.Parent is null ? NoteOf(group) : null,
        };
    }

    private void AddFields(Item group, DraftType type)
    {
        // A count is named before any list refers to it.
        var members = types.MembersOf(type.Name);
        group.Children.ForEach(child => names[child] = members.Declare(WordsOf(child), "Field"));
        foreach (var area in group.Areas)
        {
            var position = area[0].Offset - group.Offset + 1;
            var field = area is [var only] ? FieldOf(only) : OverlayOf(area);
            type.Fields.Add(field with { Position = position });
        }
    }

    private DraftField OverlayOf(List<Item> area)
    {
        var overlay = new DraftField(area[1].Place.LineText)
        {
            Width = area.Max(item => item.Extent),
            Variants = area.ConvertAll(FieldOf),
        };
        return overlay.WithTodo(
            new(
                "every variant that is valid is read. If a field chooses among them, add 'by', and a 'case' to each.",
                "正しく読める再定義をすべて読みます。どれを使うかを決める項目があれば、'by' と各行の 'case' を追加してください。"
            )
        );
    }

    private DraftField FieldOf(Item item)
    {
        var field = new DraftField(item.Place.LineText)
        {
            Name = names[item],
            Label = item.IsSlack ? null : item.Name,
            Repeat = item.Occurs,
        };
        field = item.IsGroup
            ? field with
            {
                Block = AddBlock(item),
                Note = NoteOf(item),
            }
            : elementary.Draft(field, item);
        if (item.Entry.DependingOn is null)
        {
            return field;
        }

        if (CountLinks.ObstacleTo(item) is { } obstacle)
        {
            return field.WithTodo(obstacle);
        }

        field = field with { Count = CountLinks.PathOf(item, names), OmitsUnused = IsCompacted(item) };
        return field.OmitsUnused || assumptions.Occurs == OccursStorage.Fixed ? field : field.WithTodo(KeepsAllSlots);
    }

    private string AddBlock(Item group)
    {
        var block = Declare(group, "Block");
        spec.Blocks.Add(block);
        AddFields(group, block);
        return block.Name;
    }

    /// <summary>The variants of an overlay have all their slots, since they must keep their length.</summary>
    private bool IsCompacted(Item item) =>
        assumptions.Occurs != OccursStorage.Fixed
        && item.Counter is not null
        && CountLinks.ObstacleTo(item) is null
        && !item.Ancestors.Any(group => group.IsVariant);
}
