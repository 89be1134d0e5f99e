using System.Numerics;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>Gives each item of a record its offset and length, and puts in the slack bytes that SYNC asks for.</summary>
internal sealed class StorageAllocator(CobolDialect dialect)
{
    public void Allocate(Item record) => Place(record, offset: 0);

    private static int SlackAt(int offset, int alignment) => (alignment - (offset % alignment)) % alignment;

    private static Item Slack(Item parent, Item cause, int offset, int length) =>
        new(new DataEntry(cause.Place, cause.Entry.Level), parent)
        {
            IsSlack = true,
            Offset = offset,
            Length = length,
        };

    private void Place(Item item, int offset)
    {
        item.Offset = offset;
        item.Length = item.Format?.LengthIn(dialect) ?? PlaceChildren(item);
        if (offset + ((long)item.Length * (item.Occurs ?? 1)) > CopybookLimits.RecordBytes)
        {
            throw item.Place.Error(
                $"with {item}, the record passes the limit of 1 MiB. Shorten it, or lower an OCCURS.",
                $"{item} でレコードが上限 (1 MiB) を超えます。桁数か OCCURS の回数を減らしてください。"
            );
        }
    }

    private int PlaceChildren(Item group)
    {
        var areas = group.Areas.ToList();
        group.Children.Clear();
        var end = group.Offset;
        foreach (var area in areas)
        {
            var slack = SlackAt(end, AlignmentOfStart(area[0]));
            if (slack > 0)
            {
                group.Children.Add(Slack(group, area[0], end, slack));
                end += slack;
            }

            foreach (var item in area)
            {
                RequireAligned(item, end);
                Place(item, end);
                group.Children.Add(item);
            }

            end += area.Max(item => item.Extent);
        }

        return group.Occurs is > 1 ? AlignOccurrences(group, end - group.Offset) : end - group.Offset;
    }

    /// <summary>Pads each item of a table, so that the next is aligned as the first is.</summary>
    private int AlignOccurrences(Item table, int length)
    {
        var slack = SlackAt(length, table.Descendants.Max(AlignmentOf));
        if (slack == 0)
        {
            return length;
        }

        if (dialect == CobolDialect.GnuCobol)
        {
            throw table.Place.Error(
                $"the items of {table} need slack bytes for SYNC, and GnuCOBOL's versions put them in different places. Write them as FILLER.",
                $"{table} の各要素には SYNC の遊びバイトが必要ですが、その位置は GnuCOBOL の版によって異なります。FILLER として明記してください。"
            );
        }

        table.Children.Add(Slack(table, table, table.Offset + length, slack));
        return length + slack;
    }

    private void RequireAligned(Item item, int offset)
    {
        if (offset % AlignmentOfStart(item) != 0)
        {
            throw item.Place.Error(
                $"{item} is synchronized, but what it redefines is not on its boundary. Remove SYNC, or align that item.",
                $"{item} には SYNC がありますが、再定義する項目がその境界にありません。SYNC を外すか、元の項目の位置を合わせてください。"
            );
        }
    }

    /// <summary>IBM puts the slack bytes for a group's first item before the group, and GnuCOBOL inside it.</summary>
    private int AlignmentOfStart(Item item) =>
        item.IsGroup && dialect == CobolDialect.Ibm ? AlignmentOfStart(item.Children[0]) : AlignmentOf(item);

    private int AlignmentOf(Item item)
    {
        var isSynchronized = item.Ancestors.Prepend(item).Any(each => each.Entry.IsSynchronized);
        if (
            !isSynchronized || item.Format is not { Kind: ItemKind.Binary or ItemKind.Float or ItemKind.Pointer } format
        )
        {
            return 1;
        }

        var length = format.LengthIn(dialect);
        return dialect switch
        {
            CobolDialect.MicroFocus => 1,
            _ when !BitOperations.IsPow2(length) => 1,

            // Only COMP-2 goes on a doubleword.
            CobolDialect.Ibm when format.Kind != ItemKind.Float => Math.Min(length, sizeof(int)),
            _ => length,
        };
    }
}
