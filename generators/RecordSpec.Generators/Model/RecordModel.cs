namespace RecordSpec.Generators.Model;

/// <summary>A fixed record or a block.</summary>
internal sealed record RecordModel(TypeName Name, bool IsBlock, int Length) : TypeModel(Name)
{
    /// <summary>The position of the first byte, as the spec counts: 1, unless a block gives its own.</summary>
    public int FirstPosition { get; init; } = 1;

    public bool IsVariable { get; init; }

    public EquatableArray<FieldModel> Fields { get; init; }

    public EquatableArray<RuleModel> Rules { get; init; }

    public EquatableArray<FixModel> Fixes { get; init; }

    /// <summary>The constants that tell it from the other record types of a file.</summary>
    public IEnumerable<FieldModel> Marks => Fields.Where(mark => mark.Constant is not null);

    /// <summary>The fields that are properties.</summary>
    public IEnumerable<FieldModel> Members => Fields.Where(member => member.Name is not null);
}
