namespace RecordSpec.Generators.Model;

internal sealed record CodeTableModel(TypeName Name) : TypeModel(Name)
{
    public bool IsOpen { get; init; }

    public TypeName? DependsOn { get; init; }

    public EquatableArray<AttributeModel> Attributes { get; init; }

    public EquatableArray<CodeModel> Codes { get; init; }

    public EquatableArray<DeviationModel> Deviations { get; init; }
}

/// <summary>A column of a code table. Its type is <c>text</c>, <c>number</c>, <c>bool</c>, or the name of its table.</summary>
internal sealed record AttributeModel(string Name, string? Label, string Type, TypeName? Table, bool IsList);

internal sealed record CodeModel(string Code, string? Name, string? Label)
{
    public string? Note { get; init; }

    public bool IsForbidden { get; init; }

    public EquatableArray<string> Under { get; init; }

    public EquatableArray<EquatableArray<string>> Attributes { get; init; }

    public EquatableArray<DeviationModel> Deviations { get; init; }
}
