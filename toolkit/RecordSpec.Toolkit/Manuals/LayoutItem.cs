using RecordSpec.Toolkit.Copybooks;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>How large one item of a row is, and what it holds.</summary>
/// <param name="Bytes">Its length.</param>
/// <param name="Modes">The spec's modes that it may have, or null if they are not known.</param>
internal sealed record RowSize(int Bytes, string[]? Modes)
{
    /// <summary>The digits of a number, decimals included, if the row gives them.</summary>
    public int? Digits { get; init; }

    public bool IsKanji => Modes is [SpecModes.Kanji, ..];
}

/// <summary>A field or a group of a layout: its row, with what the other rows show of it.</summary>
internal sealed class LayoutItem(LayoutRow row, LayoutItem? parent)
{
    public LayoutRow Row { get; } = row;

    public LayoutItem? Parent { get; } = parent;

    public List<LayoutItem> Members { get; } = [];

    public bool IsGroup => Members.Count > 0;

    /// <summary>The likeliest size.</summary>
    public RowSize Size { get; set; } = new(0, null);

    /// <summary>The other sizes that nothing in the table rules out.</summary>
    public IReadOnlyList<RowSize> OtherSizes { get; set; } = [];

    /// <summary>For kanji, whether the width was taken as characters only because nothing shows otherwise.</summary>
    public bool MayCountBytes { get; set; }

    /// <summary>The first byte in the record, from 1: as the row states it, or else after the row before.</summary>
    public int Start { get; set; }

    /// <summary>The bytes of all its items.</summary>
    public long Extent => (long)Size.Bytes * (Row.Repeat ?? 1);

    /// <summary>The item of a copybook that it stands for.</summary>
    public Item? Source { get; init; }

    public int? Scale => Row.Format is { IsFixedPoint: true } format ? format.Scale : Row.Decimals;

    public bool? IsSigned => Row.Format is { IsFixedPoint: true } format ? format.IsSigned : Row.IsSigned;

    /// <summary>The label, after the outer ones that no row of a group stands for: 氏名(カナ).</summary>
    public Phrase Label => field ??= JoinLabels();

    public IEnumerable<LayoutItem> SelfAndDescendants =>
        Members.SelectMany(member => member.SelfAndDescendants).Prepend(this);

    /// <summary>The sum of the members' widths, which is what a group has in a column that counts characters.</summary>
    public long SumOfWidths =>
        Members.Sum(member => (member.IsGroup ? member.SumOfWidths : member.Row.Width ?? 0) * (member.Row.Repeat ?? 1));

    private Phrase JoinLabels()
    {
        var covered = Parent is null ? 0 : Parent.Row.OuterLabels.Count + 1;
        var outer = Row.OuterLabels.Skip(covered).Where(label => !label.IsBlank).ToList();
        if (outer.Count == 0 || Row.IsFiller)
        {
            return Row.Label;
        }

        var inner = outer.Skip(1).Append(Row.Label).Select(label => label.Quotable);
        return new Phrase($"{outer[0].Quotable}({string.Join(' ', inner)})");
    }
}
