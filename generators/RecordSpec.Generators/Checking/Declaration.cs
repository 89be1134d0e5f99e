using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>A named thing of a spec, which is checked when it is first needed.</summary>
internal sealed class Declaration(DeclarationKind kind, YamlScalar name, Func<Declaration, TypeModel?> check)
{
    private TypeModel? model;
    private bool started;

    public DeclarationKind Kind { get; } = kind;

    public YamlScalar Name { get; } = name;

    public bool IsBeingChecked { get; private set; }

    /// <summary>The mapping that declares it, for errors that only its users can see.</summary>
    public Section? Section { get; set; }

    /// <summary>The members that rules can name, with their types.</summary>
    public Dictionary<string, RuleType> Members { get; } = [];

    /// <summary>For a code table, the node of each code.</summary>
    public List<YamlScalar> Codes { get; } = [];

    /// <summary>For a fixed record or a block, the size of each row. Empty unless every row could be read.</summary>
    public IReadOnlyList<RowSize> Rows { get; set; } = [];

    /// <summary>How many fields it has, counting those of its blocks.</summary>
    public long FieldCount { get; set; }

    /// <summary>How many levels of blocks it has.</summary>
    public int Depth { get; set; }

    /// <summary>Null if its errors make it unusable, or while it is being checked.</summary>
    public TypeModel? Model
    {
        get
        {
            if (!started)
            {
                started = true;
                IsBeingChecked = true;
                model = check(this);
                IsBeingChecked = false;
            }

            return model;
        }
    }
}
