namespace RecordSpec.Generators.Model;

internal enum RuleKind
{
    /// <summary>The type of something already reported, which fits anywhere so that nothing is reported twice.</summary>
    Invalid,
    Null,
    Condition,

    /// <summary>A whole number that surely fits a <c>long</c>.</summary>
    Whole,

    /// <summary>Any other number.</summary>
    Big,
    Text,
    Code,
    Date,
    Group,
    List,

    /// <summary>Raw bytes, which rules cannot look into.</summary>
    Opaque,
}

/// <summary>The type of a value in the rule language. Every value may also be blank.</summary>
internal sealed record RuleType(RuleKind Kind)
{
    public static readonly RuleType Invalid = new(RuleKind.Invalid);
    public static readonly RuleType Null = new(RuleKind.Null);
    public static readonly RuleType Condition = new(RuleKind.Condition);
    public static readonly RuleType Text = new(RuleKind.Text);
    public static readonly RuleType Date = new(RuleKind.Date);
    public static readonly RuleType Decimal = new(RuleKind.Big) { HasFraction = true };

    /// <summary>A length or a count.</summary>
    public static readonly RuleType Size = Whole(int.MaxValue);

    /// <summary>The <see cref="Bound"/> of a number that may be of any size.</summary>
    public const double UnknownBound = 1e100;

    // Just below long.MaxValue.
    private const double MaxWhole = 9e18;

    /// <summary>For a whole number, a bound on its size, from which the bound on a result follows.</summary>
    public double Bound { get; init; }

    public bool HasFraction { get; init; }

    /// <summary>Whether text comes from a kanji field, where two spaces and U+3000 are the same.</summary>
    public bool IsKanji { get; init; }

    /// <summary>For a field whose C# type does not convert to a rule's number by itself, the codec whose <c>ToNumber</c> does it.</summary>
    public RuntimeType? ConvertedBy { get; init; }

    /// <summary>The code table or the block.</summary>
    public TypeName? Of { get; init; }

    public RuleType? Item { get; init; }

    /// <summary>The only texts that a parameter can be.</summary>
    public EquatableArray<string> Choices { get; init; }

    public bool IsNumber => Kind is RuleKind.Whole or RuleKind.Big;

    public bool IsTextual => Kind is RuleKind.Text or RuleKind.Code;

    /// <summary>Whether it is one value that can be shown or stored.</summary>
    public bool IsScalar => IsTextual || IsNumber || Kind == RuleKind.Date;

    public static RuleType Whole(double bound) =>
        bound <= MaxWhole ? new(RuleKind.Whole) { Bound = bound } : new(RuleKind.Big) { Bound = bound };

    public static RuleType Code(TypeName table) => new(RuleKind.Code) { Of = table };

    public static RuleType Group(TypeName block) => new(RuleKind.Group) { Of = block };

    public static RuleType List(RuleType item) => new(RuleKind.List) { Item = item };
}
