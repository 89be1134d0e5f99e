namespace RecordSpec.Generators.Model;

/// <summary>What belongs to a spec as a whole.</summary>
internal sealed record SpecModel(TypeName Name) : TypeModel(Name)
{
    public EquatableArray<string> Encodings { get; init; }

    /// <summary>A member of the runtime's <c>LineEnd</c>.</summary>
    public required string LineEnd { get; init; }

    public RdwModel? Rdw { get; init; }

    public TaggingModel? Tagging { get; init; }

    public EquatableArray<GaijiModel> Gaiji { get; init; }

    /// <summary>Imported parameters too.</summary>
    public EquatableArray<ParameterModel> Parameters { get; init; }

    public EquatableArray<TypeName> Records { get; init; }

    /// <summary>Imported tables too.</summary>
    public EquatableArray<TypeName> CodeTables { get; init; }
}

internal sealed record RdwModel(bool ExcludesHeader, bool LittleEndian, bool LengthLast);

internal sealed record GaijiModel(string Encoding, int Code, string Character);

internal enum ParameterKind
{
    Whole,
    Decimal,
    Flag,
    Text,
}

internal sealed record ParameterModel(TypeName Spec, string Name, string? Label, ParameterKind Kind, string Default)
{
    public EquatableArray<string> Values { get; init; }

    public string? Min { get; init; }

    public string? Max { get; init; }
}
