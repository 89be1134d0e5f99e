using RecordSpec.Toolkit.Copybooks;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>A record of a copybook as a layout table, with a row for each item.</summary>
internal sealed class CopybookTable(Item record) : ManualTable(LineOf(record), new Title(null, new Phrase(record.Name)))
{
    public const string SlackLabel = "Slack";

    public override string Kind => LayoutTable.LayoutKind;

    public static ManualLine LineOf(Item item)
    {
        var text = string.Join(' ', Clauses(item).Where(clause => !string.IsNullOrEmpty(clause)));
        return new ManualLine(item.Place.Line, [new Phrase(text)], IsRow: true) { File = item.Place.File };
    }

    public StatedLayout ToLayout() =>
        new(this, record.Children.ConvertAll(child => ItemOf(child, parent: null)))
        {
            Lengths = [new StatedLength(First, record.Length)],
        };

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
