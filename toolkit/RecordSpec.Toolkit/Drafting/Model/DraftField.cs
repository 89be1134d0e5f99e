namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>A row of a draft's fields. What is null is left out of the YAML.</summary>
/// <param name="Place">The place in the source that it comes from, or before which it fills a gap.</param>
internal sealed record DraftField(string Place)
{
    public string? Item { get; init; }

    public string? Name { get; init; }

    public string? Label { get; init; }

    /// <summary>The first byte, from 1. Null for a variant, which begins where its overlay does.</summary>
    public int? Position { get; init; }

    /// <summary>The width as a spec counts it.</summary>
    public long? Width { get; init; }

    public DraftMode? Mode { get; init; }

    /// <summary>The name of the block that it holds, in place of a mode.</summary>
    public string? Block { get; init; }

    /// <summary>For an overlay, its variants.</summary>
    public IReadOnlyList<DraftField> Variants { get; init; } = [];

    public int? Repeat { get; init; }

    /// <summary>The path of the field that counts its items.</summary>
    public string? Count { get; init; }

    public bool OmitsUnused { get; init; }

    /// <summary>The name of its code table.</summary>
    public string? Codes { get; init; }

    public string? Default { get; init; }

    /// <summary>A rule on the field, in the record or block that holds it.</summary>
    public YamlRow? Rule { get; init; }

    public string? Note { get; init; }

    /// <summary>What the user must check.</summary>
    public IReadOnlyList<LocalizedText> Todos { get; init; } = [];

    /// <summary>The field itself, or the variants of an overlay.</summary>
    public IReadOnlyList<DraftField> Members => Variants.Count == 0 ? [this] : Variants;

    public DraftField WithTodo(LocalizedText? todo) => todo is { } text ? this with { Todos = [.. Todos, text] } : this;
}
