using System.ComponentModel;

namespace RecordSpec;

/// <summary>One row of a <see cref="CodeTable"/>.</summary>
/// <param name="code">The code as it is stored.</param>
/// <param name="name">The C# name.</param>
/// <param name="label">The label in the manual.</param>
public sealed class CodeEntry(string code, string? name = null, string? label = null) : IEquatable<CodeEntry>
{
    /// <summary>The row behind a code type's default value: an empty code that no table lists.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static CodeEntry Blank { get; } = new("");

    /// <summary>The code as it is stored.</summary>
    public string Code { get; } = code;

    /// <summary>The C# name, if the spec gives one.</summary>
    public string? Name { get; } = name;

    /// <summary>The label in the manual.</summary>
    public string? Label { get; } = label;

    /// <summary>The row's place in its table, from 0, or −1 for a code that the table does not list.</summary>
    public int Index { get; internal set; } = -1;

    /// <summary>Whether the table lists the code but does not allow its use.</summary>
    public bool IsForbidden { get; init; }

    /// <summary>In a dependent table, the parent codes that this row belongs to. An empty text stands for a blank parent.</summary>
    public IReadOnlyList<string> Under { get; init; } = [];

    /// <summary>The attribute values as text, in the order of <see cref="CodeTable.Attributes"/>. A single value is a list of one.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Attributes { get; init; } = [];

    /// <summary>Deliberate differences from the manual.</summary>
    public IReadOnlyList<Deviation> Deviations { get; init; } = [];

    /// <inheritdoc/>
    public bool Equals(CodeEntry? other) => other is not null && Index == other.Index && Code == other.Code;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CodeEntry);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Index, Code);

    /// <summary>The code.</summary>
    public override string ToString() => Code;
}
