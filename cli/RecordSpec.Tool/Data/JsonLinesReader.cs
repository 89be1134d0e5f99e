using System.Text;
using System.Text.Json;

namespace RecordSpec.Tool.Data;

/// <summary>Reads records from JSON Lines. A key that is absent takes its field's default; one that is unknown is an error.</summary>
internal sealed class JsonLinesReader(RecordLayout file)
{
    public const string BadInput = "bad-input";
    public const string UnknownField = "unknown-field";

    private const int MostLineLength = 1024 * 1024;

    public IEnumerable<InputRow> Read(Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        var line = new StringBuilder();
        for (var (number, next) = (1L, 0); next >= 0; number++)
        {
            for (line.Clear(); (next = reader.Read()) is >= 0 and not '\n';)
            {
                line.Append((char)next, line.Length <= MostLineLength ? 1 : 0);
            }

            if (line.ToString() is var text && !string.IsNullOrWhiteSpace(text))
            {
                yield return text.Length > MostLineLength ? new InputRow(number, null, [FileFaults.LineOverLimit()]) : Row(number, text);
            }
        }
    }

    private static FieldValue Value(JsonElement element, FieldLayout field, string path, List<Finding> findings) => element.ValueKind switch
    {
        JsonValueKind.Null => FieldValue.Blank,
        JsonValueKind.String => FieldValue.Of(element.GetString()),
        JsonValueKind.Number => FieldValue.OfNumber(element.GetRawText()),
        JsonValueKind.Array => FieldValue.Of([.. element.EnumerateArray().Select((item, index) => Value(item, field, $"{path}[{index + 1}]", findings))]),
        JsonValueKind.Object when field.Block is { } block => FieldValue.Of(Members(element, block, path + ".", findings)),
        _ => Refuse(path, findings),
    };

    private static FieldValue Refuse(string path, List<Finding> findings)
    {
        findings.Add(Fault.Fatal(BuiltInRules.InvalidValue, "The field takes text, a number or null.", "この項目には文字列、数値、または null を指定してください。") with { Field = path });
        return FieldValue.Blank;
    }

    private static RecordValues Members(JsonElement element, RecordLayout layout, string prefix, List<Finding> findings)
    {
        var values = new RecordValues(layout);
        foreach (var property in element.EnumerateObject().Where(property => prefix.Length > 0 || !(property.Name == JsonLinesWriter.TypeKey && property.Value.ToString() == layout.Name)))
        {
            var index = layout.IndexOf(property.Name);
            if (index < 0 || values[index].Kind != FieldValueKind.Missing)
            {
                findings.Add(Fault.Fatal(
                    UnknownField,
                    $"The key {Quote.Of(property.Name)} is {(index < 0 ? $"no field of {layout.Name}" : "given twice")}. Correct or remove it.",
                    $"キー {Quote.Of(property.Name)} は{(index < 0 ? $" {layout.Name} の項目にありません" : "2回指定されています")}。修正するか削除してください。") with { Field = prefix + property.Name });
            }
            else
            {
                values[index] = Value(property.Value, layout.Members[index], prefix + property.Name, findings);
            }
        }

        return values;
    }

    private InputRow Row(long number, string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = 80 });
            var root = document.RootElement;
            var type = root.TryGetProperty(JsonLinesWriter.TypeKey, out var name) ? name.ToString() : null;
            if ((file.Kind == RecordKind.File ? file.Types.FirstOrDefault(layout => layout.Name == type) : file) is not { } layout)
            {
                var types = string.Join(", ", file.Types);
                return new(number, null, [Fault.Fatal(BuiltInRules.UnknownRecordType, $"Give \"$type\" as one of {types}.", $"\"$type\" に {types} のいずれかを指定してください。")]);
            }

            List<Finding> findings = [];
            return new(number, Members(root, layout, "", findings), findings);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return new(number, null, [Fault.Fatal(BadInput, "The line is not one JSON object. Write one record a line.", "この行は JSON のオブジェクトではありません。1行に1レコードを書いてください。")]);
        }
    }
}
