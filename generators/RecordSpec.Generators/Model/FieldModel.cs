namespace RecordSpec.Generators.Model;

/// <summary>A field of a fixed record or block. The offset counts from 0; the length is that of one item.</summary>
internal sealed record FieldModel(string? Name, string Mode, int Offset, int Width, int Length)
{
    public string? Item { get; init; }

    public string? Label { get; init; }

    public string? Note { get; init; }

    public string? FormerName { get; init; }

    /// <summary>How one value is stored. Null for a filler or a block.</summary>
    public Codec? Codec { get; init; }

    /// <summary>The type of the whole field in rules.</summary>
    public RuleType Type { get; init; } = RuleType.Faulty;

    public TypeName? Block { get; init; }

    public TypeName? Codes { get; init; }

    /// <summary>The field that holds the parent of a dependent code.</summary>
    public string? Under { get; init; }

    public int? Repeat { get; init; }

    /// <summary>The field that holds the number of items.</summary>
    public string? Count { get; init; }

    public bool IsSplit { get; init; }

    /// <summary>The split field that decides whether this one holds two texts.</summary>
    public string? SplitLike { get; init; }

    /// <summary>For a filler or the unused slots of a list, a member of the runtime's <c>FieldFill</c>.</summary>
    public string Fill { get; init; } = "Space";

    public bool IsRequired { get; init; }

    public string? Default { get; init; }

    public string? Constant { get; init; }

    public CaseModel? Case { get; init; }

    public EquatableArray<Setting> Settings { get; init; }

    public EquatableArray<DeviationModel> Deviations { get; init; }

    public bool IsFiller => Codec is null && Block is null;

    public int TotalLength => Length * (Repeat ?? 1);

    /// <summary>Whether reading or writing it looks at another field.</summary>
    public bool IsDependent => Under is not null || Count is not null || SplitLike is not null || Case is not null;

    /// <summary>Whether it is one value that stands on its own, which other fields may depend on.</summary>
    public bool IsSimple => Codec is not null && Repeat is null && !IsSplit && Constant is null && !IsDependent;
}

/// <summary>
/// The runtime struct that implements a mode, with the C# type of its values and the arguments that follow the name,
/// offset and length.
/// </summary>
internal sealed record Codec(string Type, string ValueType, RuleType RuleType, EquatableArray<string> Arguments)
{
    /// <summary>Whether the value is a list of bytes, which is never null.</summary>
    public bool IsBytes { get; init; }
}

/// <summary>When one reading of an overlaid area applies: when the selector has one of the values, or none of them.</summary>
internal sealed record CaseModel(string Selector, EquatableArray<string> Values, bool IsOtherwise)
{
    /// <summary>Whether this is the filler that stands in when no reading applies.</summary>
    public bool IsUnclaimed { get; init; }
}
