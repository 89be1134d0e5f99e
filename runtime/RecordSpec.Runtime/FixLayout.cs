using System.ComponentModel;

namespace RecordSpec;

/// <summary>A correction that a spec declares, as data.</summary>
/// <param name="id">The stable id.</param>
public sealed class FixLayout(string id)
{
    /// <summary>The stable id.</summary>
    public string Id { get; } = id;

    /// <summary>The paths of the fields that it corrects.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>The built-in correction that it applies, such as <c>upper-case</c>.</summary>
    public string? Apply { get; init; }

    /// <summary>The texts that it replaces, each with its replacement.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Replace { get; init; } = [];

    /// <summary>The expression that fills a blank field, as the spec writes it.</summary>
    public string? IfBlank { get; init; }

    /// <summary>The compiled form of <see cref="IfBlank"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<RecordValues, RecordOptions, string?>? Compute { get; init; }
}
