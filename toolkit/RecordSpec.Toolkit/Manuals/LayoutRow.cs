using RecordSpec.Toolkit.Copybooks;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>What one row of a layout table says of a field or a group.</summary>
internal sealed record LayoutRow(ManualLine Line)
{
    public Phrase Item { get; init; } = Phrase.Empty;

    /// <summary>Whether the item number stands in this row, and not in one above.</summary>
    public bool HasOwnItem { get; init; }

    /// <summary>COBOL's level number.</summary>
    public int? Level { get; init; }

    public Phrase Label { get; init; } = Phrase.Empty;

    /// <summary>In a table with several columns of labels, those to the left of the row's own.</summary>
    public IReadOnlyList<Phrase> OuterLabels { get; init; } = [];

    /// <summary>Whether the label is that of the row above, because the two share a cell.</summary>
    public bool IsMerged { get; init; }

    /// <summary>The text under the label on a line of its own, which may be the label's end or a subheading.</summary>
    public Phrase Overflow { get; init; } = Phrase.Empty;

    public Phrase Name { get; init; } = Phrase.Empty;

    public Phrase Mode { get; init; } = Phrase.Empty;

    /// <summary>The spec's modes that <see cref="Mode"/> may mean, or null if the word is not known.</summary>
    public string[]? Modes { get; init; }

    /// <summary>The picture and the usage, if <see cref="Mode"/> gives them.</summary>
    public ItemFormat? Format { get; init; }

    /// <summary>The cell that says whether the field has a code table, or null if there is no such column.</summary>
    public Phrase? Codes { get; init; }

    public int? Position { get; init; }

    /// <summary>Bytes, characters or digits, as the table counts. Null if the row has only a picture, or is a group's.</summary>
    public int? Width { get; init; }

    /// <summary>Whether the width is known to be in bytes.</summary>
    public bool CountsBytes { get; init; }

    /// <summary>Whether the width is known to count the decimals too.</summary>
    public bool IncludesDecimals { get; init; }

    /// <summary>The length in bytes, where the table gives it beside the width.</summary>
    public int? Bytes { get; init; }

    public int? End { get; init; }

    public int? Repeat { get; init; }

    /// <summary>The decimals, if the row gives them outside a picture.</summary>
    public int? Decimals { get; init; }

    /// <summary>Whether there is a sign, if the row says so outside a picture.</summary>
    public bool? IsSigned { get; init; }

    public Phrase Remarks { get; init; } = Phrase.Empty;

    /// <summary>The cells, and the text above the row, that may bear on its layout but could not be read.</summary>
    public IReadOnlyList<Phrase> UnreadCells { get; init; } = [];

    /// <summary>Whether item numbers are skipped before it, in a table where no position would show missing rows.</summary>
    public bool FollowsGap { get; init; }

    public bool IsCoded => Codes is not null && Vocabulary.Mark(Codes) != false;

    public bool IsFiller => Modes is [SpecModes.Filler] || Vocabulary.IsFiller(Label);

    /// <summary>Whether it has no mode of its own, as the row of a group has none.</summary>
    public bool IsModeless => Mode.IsNothing || Modes is [SpecModes.Block];
}
