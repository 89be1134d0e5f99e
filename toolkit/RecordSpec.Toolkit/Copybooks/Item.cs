using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>A condition at level 88.</summary>
internal sealed record Condition(DataEntry Entry, IReadOnlyList<ValueRange> Values)
{
    public string Name => Entry.Name ?? "";

    public override string ToString() => $"88 {Name} VALUE {string.Join(", ", Values)}.";
}

/// <summary>A name at level 66 for the bytes from one item to another.</summary>
internal sealed record Renaming(DataEntry Entry, Item First, Item Last);

/// <summary>A record, a group or an elementary item, with what it inherits and where it lies.</summary>
internal sealed class Item(DataEntry entry, Item? parent)
{
    public const string FillerName = "FILLER";

    public DataEntry Entry { get; } = entry;

    public Item? Parent { get; set; } = parent;

    public List<Item> Children { get; } = [];

    /// <summary>The name as the copybook has it.</summary>
    public string Name => Entry.Name ?? FillerName;

    public SourcePlace Place => Entry.Place;

    public bool IsFiller => Entry.Name is null;

    /// <summary>Whether these are bytes that the compiler puts in to align a synchronized item.</summary>
    public bool IsSlack { get; init; }

    /// <summary>Null for a group, and for slack bytes.</summary>
    public ItemFormat? Format { get; set; }

    /// <summary>The greatest number of items, if it is a table.</summary>
    public int? Occurs { get; set; }

    /// <summary>The item that DEPENDING ON names, if the record has it.</summary>
    public Item? Counter { get; set; }

    /// <summary>The first of the items that share its bytes, if it redefines one.</summary>
    public Item? Redefined { get; set; }

    public Literal? Value { get; set; }

    public List<Condition> Conditions { get; } = [];

    /// <summary>For a record, its items at level 66.</summary>
    public List<Renaming> Renamings { get; } = [];

    /// <summary>For a record, the FD entry that it stands under.</summary>
    public FileEntry? File { get; set; }

    /// <summary>The bytes before it in the record, in the first item of each table.</summary>
    public int Offset { get; set; }

    /// <summary>The bytes of one item.</summary>
    public int Length { get; set; }

    /// <summary>The bytes of all its items.</summary>
    public int Extent => Length * (Occurs ?? 1);

    public bool IsGroup => Children.Count > 0;

    /// <summary>Whether it redefines another item, or is redefined.</summary>
    public bool IsVariant { get; set; }

    /// <summary>The groups that hold it, from the inside out.</summary>
    public IEnumerable<Item> Ancestors => Parent is null ? [] : Parent.Ancestors.Prepend(Parent);

    public IEnumerable<Item> Descendants => Children.SelectMany(child => child.Descendants.Prepend(child));

    /// <summary>The children, with those that share their bytes together.</summary>
    public IEnumerable<List<Item>> Areas =>
        Children.GroupBy(child => child.Redefined ?? child).Select(area => area.ToList());

    public bool IsNamed(string name) => name.Equals(Entry.Name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Name;
}
