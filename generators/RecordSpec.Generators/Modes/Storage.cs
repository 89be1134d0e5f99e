using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Modes;

/// <summary>Says why a code, constant or default cannot be stored, and what to do. Gives null if it can be stored.</summary>
internal delegate Message? ValueCheck(string text);

/// <summary>What a mode makes of a field's settings.</summary>
internal sealed record Storage
{
    /// <summary>The bytes that one value takes.</summary>
    public required int Length { get; init; }

    public required FieldType Type { get; init; }

    /// <inheritdoc cref="FieldModel.Codec"/>
    public required Construction? Codec { get; init; }

    /// <summary>The type of one value in rules.</summary>
    public required RuleType RuleType { get; init; }

    public required ValueCheck CheckValue { get; init; }

    /// <summary>What a filler holds.</summary>
    public FieldFill Fill { get; init; }

    /// <inheritdoc cref="FieldModel.Blanks"/>
    public Construction? Blanks { get; init; }
}
