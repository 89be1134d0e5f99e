using System.Globalization;
using System.Text;

namespace RecordSpec.Tool.Printing;

/// <summary>Builds one flat JSON object, as <c>--json</c> prints it on a line.</summary>
internal sealed class JsonLine
{
    private readonly StringBuilder members = new();

    public JsonLine Add(string key, string? text) => AddRaw(key, JsonString.Quoted(text));

    public JsonLine Add(string key, long? number) =>
        AddRaw(key, number?.ToString(CultureInfo.InvariantCulture) ?? "null");

    public JsonLine Add(string key, bool flag) => AddRaw(key, flag ? "true" : "false");

    public JsonLine Add(string key, IEnumerable<string> texts) =>
        AddRaw(key, $"[{string.Join(',', texts.Select(text => JsonString.Quoted(text)))}]");

    public override string ToString() => $"{{{members}}}";

    private JsonLine AddRaw(string key, string json)
    {
        members.Append(members.Length == 0 ? "\"" : ",\"").Append(key).Append("\":").Append(json);
        return this;
    }
}
