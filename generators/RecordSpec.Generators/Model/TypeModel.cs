namespace RecordSpec.Generators.Model;

/// <summary>Something that becomes one generated file. Models compare by value and hold no positions.</summary>
internal abstract record TypeModel(TypeName Name)
{
    public string? Label { get; init; }

    public string? Note { get; init; }
}

/// <summary>A generated type's name, as the spec spells it.</summary>
internal readonly record struct TypeName(string Namespace, string Name)
{
    /// <summary>The class that stands for the whole spec: <c>LendingSpec</c> in <c>Acme.Lending</c>.</summary>
    public TypeName Spec => new(Namespace, Namespace[(Namespace.LastIndexOf('.') + 1)..] + "Spec");

    /// <summary>A companion type, such as <c>LoanView</c>.</summary>
    public TypeName With(string suffix, string prefix = "") => new(Namespace, prefix + Name + suffix);

    public override string ToString() => $"{Namespace}.{Name}";
}

internal readonly record struct Setting(string Key, string Value);

internal sealed record DeviationModel(string Aspect, string Manual, string Reason);
