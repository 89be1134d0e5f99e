using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace RecordSpec.CompilerServices;

/// <summary>Lets System.Text.Json write a code as its text.</summary>
public sealed class CodeJsonConverter<TCode> : JsonConverter<TCode>
    where TCode : struct, ICode<TCode>
{
    public override TCode Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        TCode.FromEntry(TCode.Table.Resolve(reader.GetString()));

    public override void Write(Utf8JsonWriter writer, TCode value, JsonSerializerOptions options) => writer.WriteStringValue(value.Entry.Code);
}

/// <summary>Lets System.Text.Json read and write a list as an array.</summary>
public sealed class ValueListJsonConverter<T> : JsonConverter<ValueList<T>>
{
    public override ValueList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var items = new List<T>();
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return reader.TokenType == JsonTokenType.Null ? default : throw new JsonException();
        }

        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(JsonSerializer.Deserialize(ref reader, ItemType(options))!);
        }

        return [.. items];
    }

    public override void Write(Utf8JsonWriter writer, ValueList<T> value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var item in value.AsSpan())
        {
            JsonSerializer.Serialize(writer, item, ItemType(options));
        }

        writer.WriteEndArray();
    }

    private static JsonTypeInfo<T> ItemType(JsonSerializerOptions options) => (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
}

/// <summary>Lets System.Text.Json read and write a split field as an array.</summary>
public sealed class SplitTextJsonConverter : JsonConverter<SplitText>
{
    public override SplitText Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var array = JsonDocument.ParseValue(ref reader);
        return array.RootElement.GetArrayLength() <= 2 ? [.. array.RootElement.EnumerateArray().Select(item => item.GetString())] : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, SplitText value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var text in value)
        {
            writer.WriteStringValue(text);
        }

        writer.WriteEndArray();
    }
}

/// <summary>Lets System.Text.Json read and write a big decimal as a number.</summary>
public sealed class BigDecimalJsonConverter : JsonConverter<BigDecimal>
{
    public override BigDecimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var number = JsonDocument.ParseValue(ref reader);
        return BigDecimal.TryParse(number.RootElement.ToString(), out var value) ? value : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, BigDecimal value, JsonSerializerOptions options) => writer.WriteRawValue(value.ToString());
}
