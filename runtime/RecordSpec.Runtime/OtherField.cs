using System.Text.Json.Serialization;

namespace RecordSpec;

/// <summary>A field or group of a tagged record that the spec does not list, such as an index key. It is kept as it is.</summary>
/// <param name="Tag">The tag.</param>
/// <param name="Value">The text; null for a group.</param>
public readonly record struct OtherField(string Tag, string? Value)
{
    /// <summary>For a group, its fields.</summary>
    [JsonConverter(typeof(ValueListJsonConverter<OtherField>))]
    public ValueList<OtherField> Fields { get; init; }
}
