using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>Puts a copybook's entries together into records, by their level numbers.</summary>
internal sealed class RecordBuilder
{
    private readonly string copybookName;
    private readonly Constants constants = new();
    private readonly List<Item> records = [];
    private FileEntry? file;

    /// <summary>The item of the last entry that describes bytes.</summary>
    private Item? last;

    private RecordBuilder(string copybookName) => this.copybookName = copybookName;

    /// <summary>
    /// The records. One that is no group has a group put around it. So have the items of a copybook without a level 01, and
    /// records that redefine each other; that group has the copybook's name.
    /// </summary>
    public static List<Item> Build(string copybookName, List<Entry> entries)
    {
        var builder = new RecordBuilder(copybookName);
        entries.ForEach(builder.Add);
        return builder.records.ConvertAll(builder.Finish);
    }

    private static bool IsConstant(DataEntry entry) => entry.Level == DataEntry.ConstantLevel || entry.IsConstant;

    private static bool BeginsRecord(DataEntry entry) =>
        entry.Level is DataEntry.RecordLevel or DataEntry.StandaloneLevel;

    private static CopybookException Misplaced(DataEntry entry) =>
        entry.Place.Error(
            $"an entry at level {entry.Level} needs a name, an item above it, and its VALUE or RENAMES clause. Correct the entry.",
            $"レベル {entry.Level} の記述には、名前、その上の項目、VALUE 句または RENAMES 句が必要です。記述を直してください。"
        );

    private static void Redefine(Item item, Token target)
    {
        // An item may name the first of its area, or any other.
        var previous = item.Parent!.Children[^1];
        var first = previous.Redefined ?? previous;
        if (!item.Parent.Children.Exists(other => (other.Redefined ?? other) == first && other.IsNamed(target.Text)))
        {
            throw target.Place.Error(
                $"{item} redefines {target}, but the item before it at its level is {first}. Correct the name or the level.",
                $"{item} は {target} を再定義していますが、同じレベルの直前の項目は {first} です。名前かレベル番号を直してください。"
            );
        }

        item.Redefined = first;
        item.IsVariant = first.IsVariant = true;
    }

    private void Add(Entry entry)
    {
        switch (entry)
        {
            case FileEntry section:
                (file, last) = (section.Name is null ? null : section, null);
                break;
            case DataEntry data when IsConstant(data):
                constants.Define(data);
                break;
            case DataEntry { Level: DataEntry.ConditionLevel } data:
                AddCondition(data);
                break;
            case DataEntry { Level: DataEntry.RenamesLevel } data:
                AddRenaming(data);
                break;
            case DataEntry data:
                AddItem(data);
                break;
        }
    }

    private void AddCondition(DataEntry entry)
    {
        if (last is null || entry.Name is null || entry.Values.Count == 0)
        {
            throw Misplaced(entry);
        }

        // Those that follow level 66 are conditions on bytes that no one field holds.
        var values = entry.Values.ConvertAll(range => Resolve(range, entry.Place));
        var owner = records[^1].Renamings.Count > 0 ? records[^1] : last;
        owner.Conditions.Add(new Condition(entry, values));
    }

    private ValueRange Resolve(ValueRange range, SourcePlace place) =>
        new(constants.Resolve(range.From, place), range.To is null ? null : constants.Resolve(range.To, place));

    private void AddRenaming(DataEntry entry)
    {
        if (last is null || entry.Name is null || entry.Renames.Count == 0)
        {
            throw Misplaced(entry);
        }

        var items = entry.Renames.ConvertAll(name =>
            ItemNames.Find(name, last)
            ?? throw name.Place.Error(
                $"the record has no item {name.Name} to rename. Correct the name.",
                $"RENAMES の対象の {name.Name} がこのレコードにありません。名前を直してください。"
            )
        );
        records[^1].Renamings.Add(new Renaming(entry, items[0], items[^1]));
    }

    private void AddItem(DataEntry entry)
    {
        if (entry.Renames.Count > 0)
        {
            throw entry.Place.Error(
                "RENAMES goes only with level 66. Correct the level.",
                "RENAMES 句はレベル 66 にしか書けません。レベル番号を直してください。"
            );
        }

        var item = new Item(entry, ParentOf(entry));
        if (item.Ancestors.Count() >= CopybookLimits.Nesting)
        {
            throw entry.Place.Error(
                $"groups are nested more than {CopybookLimits.Nesting} deep here. Take out some levels.",
                $"集団項目の入れ子が {CopybookLimits.Nesting} 段を超えています。レベルを減らしてください。"
            );
        }

        // The first item of a copybook may redefine one that its program declares.
        var redefinesOutside = item.Parent!.Parent is null && item.Parent.Children.Count == 0;
        if (entry.Redefines is { } target && !redefinesOutside)
        {
            Redefine(item.Parent.IsGroup ? item : throw FirstRedefines(target), target);
        }

        item.Occurs = entry.Occurs is { } count ? constants.Count(count) : null;
        item.Value = entry.Values is [var value, ..] ? Resolve(value, entry.Place).From : null;
        item.Parent.Children.Add(item);
        last = item;

        static CopybookException FirstRedefines(Token target) =>
            target.Place.Error(
                $"no item stands before this one in its group, so it cannot redefine {target}. Correct the level.",
                $"この項目は集団の先頭にあるので、{target} を再定義できません。レベル番号を直してください。"
            );
    }

    /// <summary>Each record begins inside a holder, which <see cref="Finish"/> takes away if it is not needed.</summary>
    private Item ParentOf(DataEntry entry)
    {
        var redefinesRecord =
            entry.Redefines is { } target
            && last is not null
            && records[^1].Children.Exists(item => item.IsNamed(target.Text));
        if (last is null || (BeginsRecord(entry) && !redefinesRecord))
        {
            var holder = new DataEntry(entry.Place, level: 0) { Name = copybookName };
            records.Add(new Item(holder, parent: null) { File = file });
            return records[^1];
        }

        var level = BeginsRecord(entry) ? DataEntry.RecordLevel : entry.Level;
        return last.Ancestors.Prepend(last).First(outer => outer.Entry.Level < level || outer.Parent is null);
    }

    private Item Finish(Item holder)
    {
        foreach (var item in holder.Descendants)
        {
            item.Format = ItemClauses.FormatOf(item, constants);
        }

        var record = Unwrap(holder);
        foreach (var item in record.Descendants)
        {
            item.Counter = item.Entry.DependingOn is { } name ? ItemNames.Find(name, item) : null;
        }

        return record;
    }

    private static Item Unwrap(Item holder)
    {
        if (holder.Children is not [var only] || !BeginsRecord(only.Entry))
        {
            var named = holder.Children.FindAll(child => BeginsRecord(child.Entry) && !child.IsFiller);
            holder.Entry.Name = named is [var record] ? record.Name : holder.Entry.Name;
            return holder;
        }

        if (!only.IsGroup || only.Occurs is not null)
        {
            holder.Entry.Name = only.Entry.Name ?? holder.Entry.Name;
            return holder;
        }

        only.Parent = null;
        only.File = holder.File;
        only.Entry.Name ??= holder.Entry.Name;
        only.Renamings.AddRange(holder.Renamings);
        only.Conditions.AddRange(holder.Conditions);
        return only;
    }
}
