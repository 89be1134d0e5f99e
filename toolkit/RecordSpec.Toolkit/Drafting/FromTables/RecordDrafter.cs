using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>Drafts the record of one layout table, and a block for each of its groups. Rows that contradict each other stop it.</summary>
internal sealed class RecordDrafter(Manual manual, StatedLayout layout, FieldDrafter fields, DraftNames types)
{
    public void AddTo(DraftSpec spec, string? label)
    {
        if (layout.Unreadable is [var unreadable, ..])
        {
            throw Error(
                unreadable,
                $"the row has no position or width that can be read: {Quote.Of(unreadable.Text)}. Write a width as 10, 5,2 or 2×12, or remove the row.",
                $"この行の位置または桁数を読み取れません: {Quote.Of(unreadable.Text)}。桁数を 10、5,2、2×12 のように書くか、行を削除してください。"
            );
        }

        var record = new DraftType(types.Declare(label ?? "", "Record"), label, manual.Place(layout.Table.First));
        NoteUnknownColumns(record);
        AddFields(spec, record, layout.Roots, start: 1);
        foreach (var stated in layout.Lengths)
        {
            Extend(record, stated);
        }

        spec.Records.Add(record);
    }

    private void NoteUnknownColumns(DraftType record)
    {
        var columns = ((LayoutTable)layout.Table).Columns;
        var unknown = string.Join(", ", columns.FilledHeadings(layout.Items, column => column == Column.Other));
        if (unknown.Length > 0)
        {
            record.Todos.Add(
                new($"these columns were not read: {unknown}.", $"次の列は読み取っていません: {unknown}。")
            );
        }
    }

    private ToolkitException Error(ManualLine line, string english, string japanese) =>
        new($"{manual.Place(line)}: {english}", $"{manual.Place(line)}: {japanese}");

    /// <param name="spec">Takes the blocks.</param>
    /// <param name="type">The record or the block.</param>
    /// <param name="items">Its rows.</param>
    /// <param name="start">Its first byte in the record.</param>
    private void AddFields(DraftSpec spec, DraftType type, IReadOnlyList<LayoutItem> items, int start)
    {
        var names = types.MembersOf(type.Name);
        foreach (var (index, item) in items.Index())
        {
            RequireConsistent(item, lastUsed: start + type.Length - 1);
            FillGap(type, item.Row.Line, start, last: item.Start - 1);
            var place = new DraftField(manual.Place(item.Row.Line)) { Position = type.Length + 1 };
            var field = fields.Draft(place, item, items.ElementAtOrDefault(index + 1), names);
            type.Fields.Add(item.IsGroup ? field with { Block = AddBlock(spec, item) } : field);
            type.Length = (int)Math.Min(int.MaxValue / 2, type.Length + item.Extent);
        }
    }

    private string AddBlock(DraftSpec spec, LayoutItem group)
    {
        var label = group.Label.Quotable;
        var name = types.Declare(
            group.Row.Name.IsBlank ? label : group.Row.Name.Text,
            "Block",
            group.Parent?.Label.Bare
        );
        var block = new DraftType(name, label, manual.Place(group.Row.Line));
        spec.Blocks.Add(block);
        AddFields(spec, block, group.Members, group.Start);
        return name;
    }

    private void RequireConsistent(LayoutItem item, int lastUsed)
    {
        var row = item.Row;
        if (item.Start <= lastUsed)
        {
            throw Error(
                row.Line,
                $"{item.Label} begins at {item.Start}, but the rows above run to {lastUsed}. Correct a position or a width, or remove the row.",
                $"{item.Label} は {item.Start} から始まりますが、上の行が {lastUsed} まで続いています。位置か桁数を直すか、この行を削除してください。"
            );
        }

        // What is wrong with a member explains what is wrong with its group.
        foreach (var each in item.SelfAndDescendants.OrderBy(each => each.IsGroup))
        {
            if (Contradictions.In(each) is { } text)
            {
                throw Error(
                    each.Row.Line,
                    $"{each.Label}: {text.English}. Correct one or the other.",
                    $"{each.Label}: {text.Japanese}。どちらかを直してください。"
                );
            }
        }
    }

    /// <summary>Without positions, bytes that no row has may be missing anywhere.</summary>
    private void Extend(DraftType record, StatedLength stated)
    {
        var isFirst = stated == layout.Lengths[0];
        if (stated.Bytes < record.Length || (stated.Bytes > record.Length && !(layout.HasPositions && isFirst)))
        {
            throw Error(
                stated.Line,
                $"the record length of {stated.Bytes} contradicts the rows, which take {record.Length} bytes. Correct the length or a row.",
                $"レコード長 {stated.Bytes} と、各行の合計 {record.Length} バイトが矛盾しています。レコード長か行を直してください。"
            );
        }

        FillGap(record, stated.Line, start: 1, last: stated.Bytes);
    }

    /// <summary>Adds a filler up to a byte of the record, if the fields end before it.</summary>
    private void FillGap(DraftType type, ManualLine line, int start, int last)
    {
        var first = start + type.Length;
        if (last < first)
        {
            return;
        }

        var filler = new DraftField(manual.Place(line))
        {
            Position = type.Length + 1,
            Width = last - first + 1,
            Mode = new DraftMode(SpecModes.Filler),
        };
        type.Fields.Add(
            filler.WithTodo(
                new(
                    $"the table says nothing of bytes {first} to {last}.",
                    $"表に {first}～{last} バイト目の記載がありません。"
                )
            )
        );
        type.Length += last - first + 1;
    }
}
