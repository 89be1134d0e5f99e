namespace RecordSpec.CompilerServices;

/// <summary>The punctuation of one element in the line of its group.</summary>
public sealed class ElementMark(string tag)
{
    public string Tag { get; } = tag;

    /// <summary>What stands before it; empty for the first.</summary>
    public string Mark { get; init; } = "";

    /// <summary>What stands before a repetition, which may then also follow a later element.</summary>
    public string? Again { get; init; }

    /// <summary>What stands after it. Such an element is written even if it is blank.</summary>
    public string? Close { get; init; }

    /// <summary>Its only value, which stands at the start of the line with no mark.</summary>
    public string? Flag { get; init; }

    /// <summary>Other spellings of the mark, which are read where the line lacks the exact one.</summary>
    public IReadOnlyList<string> Also { get; init; } = [];

    /// <summary>What must follow another spelling of the mark, or the mark of an enclosed element.</summary>
    public RulePattern? Begins { get; init; }
}
