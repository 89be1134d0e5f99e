namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>All that a draft declares.</summary>
internal sealed record DraftSpec(DraftHeader Header)
{
    public List<DraftType> Records { get; } = [];

    public List<DraftType> Blocks { get; } = [];

    public List<DraftCodeTable> CodeTables { get; } = [];
}

/// <summary>A record or a block of a draft.</summary>
/// <param name="Name">Its C# name.</param>
/// <param name="Label">Its name in the source.</param>
/// <param name="Place">Where the source describes it.</param>
internal sealed record DraftType(string Name, string? Label, string Place)
{
    public string? Note { get; init; }

    public int Length { get; set; }

    public bool IsVariable { get; set; }

    public List<DraftField> Fields { get; } = [];

    public List<LocalizedText> Todos { get; } = [];
}

/// <summary>A code table of a draft.</summary>
internal sealed record DraftCodeTable(string Name, string? Label)
{
    public bool IsOpen { get; init; }

    /// <summary>The field that it was made for, which can do without it if a code is refused.</summary>
    public DraftField? Owner { get; init; }

    public string? DependsOn { get; init; }

    /// <summary>The keys of each attribute, by its name.</summary>
    public OrderedDictionary<string, YamlRow> Attributes { get; } = [];

    public List<YamlRow> Values { get; } = [];
}
