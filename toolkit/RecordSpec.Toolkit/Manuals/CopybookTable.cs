using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>A record of a copybook as a layout table, with a row for each item.</summary>
internal sealed class CopybookTable(Item named) : ManualTable(LineOf(named), new Title(null, new Phrase(named.Name)))
{
    public const string SlackLabel = "Slack";

    public override string Kind => LayoutTable.LayoutKind;

    public static ManualLine LineAt(SourcePlace place, string text) =>
        new(place.Line, [new Phrase(text)], IsRow: true) { File = place.File };

    /// <summary>A whole record, or the record with only one variant of an area. It may then end with that variant.</summary>
    public static StatedLayout LayoutOf(Item record, Item? variant)
    {
        var table = new CopybookTable(variant ?? record);
        var area = record.Areas.FirstOrDefault(items => items.Contains(variant!)) ?? [];
        var children = record.Children.FindAll(child => child == variant || !area.Contains(child));
        var length = new StatedLength(LineOf(record), record.Length)
        {
            Shortest = children.Max(child => child.Offset + child.Extent),
        };
        return new StatedLayout(table, children.ConvertAll(child => ItemOf(child, parent: null)))
        {
            Lengths = [length],
        };
    }

    private static ManualLine LineOf(Item item) =>
        LineAt(item.Place, string.Join(' ', Clauses(item).Where(clause => !string.IsNullOrEmpty(clause))));

    private static string?[] Clauses(Item item)
    {
        if (item.IsSlack)
        {
            return ["(SYNC)"];
        }

        return
        [
            $"{Math.Max(item.Entry.Level, 1):D2}",
            item.Name,
            item.Entry.Redefines is { } redefined ? $"REDEFINES {redefined}" : null,
            item.Format?.Picture is null ? $"{item.Format}" : $"PIC {item.Format}",
            item.Occurs is { } count ? $"OCCURS {count}" : null,
            item.Entry.DependingOn is { } counter ? $"DEPENDING ON {counter.Name}" : null,
            item.Value is { } value ? $"VALUE {value}" : null,
        ];
    }

    private static LayoutItem ItemOf(Item item, LayoutItem? parent)
    {
        string[] modes = item.Format is { } format
            ? ModeCell.ModesOf(format)
            : [item.IsSlack ? SpecModes.Filler : SpecModes.Block];
        var row = new LayoutRow(LineOf(item))
        {
            Label = new Phrase(item.IsSlack ? SlackLabel : item.Name),
            Mode = new Phrase($"{item.Format}"),
            Modes = modes,
            Format = item.Format,
            Position = item.Offset + 1,
            Width = item.Length,
            CountsBytes = true,
            Repeat = item.Occurs ?? 1,
        };
        var result = new LayoutItem(row, parent)
        {
            Source = item,
            Start = item.Offset + 1,
            Size = new RowSize(item.Length, modes) { Digits = item.Format?.Digits },
        };
        result.Members.AddRange(item.Children.Select(child => ItemOf(child, result)));
        return result;
    }
}
