using System.Globalization;

namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>A line of a draft's YAML, with the field that it declares or checks.</summary>
internal sealed record DraftLine(string Text, DraftField? Field = null, bool IsRule = false, bool IsCode = false);

/// <summary>Writes the YAML of a first spec, with a comment wherever the source left something to assume.</summary>
internal sealed class DraftWriter(MessageLanguage language)
{
    private readonly List<DraftLine> lines = [];

    public IReadOnlyList<DraftLine> Lines => lines;

    /// <summary>What the comments say, in their order.</summary>
    public List<DraftTodo> Todos { get; } = [];

    public string Yaml => string.Concat(lines.Select(line => line.Text + "\n"));

    public void Write(DraftSpec spec)
    {
        WriteHeader(spec.Header);
        WriteSection("records", spec.Records, WriteType);
        WriteSection("blocks", spec.Blocks, WriteType);
        WriteSection("codes", spec.CodeTables, WriteCodeTable);
    }

    private static YamlRow RowOf(DraftField field)
    {
        var row = new YamlRow();
        row.Add("item", field.Item);
        row.Add("name", field.Name);
        row.Add("label", field.Label);
        row.Add("at", field.Position);
        row.Add("width", field.Width);
        field.Mode?.AddTo(row);
        row.Add("block", field.Block);
        row.Add("repeat", field.Repeat);
        row.Add("count", field.Count);
        row.Add("unused", field.OmitsUnused ? "none" : null);
        row.Add("codes", field.Codes);
        row.Add("default", field.Default);
        row.Add("note", field.Note);
        return row;
    }

    private void Line(string text) => lines.Add(new DraftLine(text));

    private void Key(string indent, string key, string? value)
    {
        if (!string.IsNullOrEmpty(value))
        {
            Line($"{indent}{key}: {YamlRow.Scalar(value)}");
        }
    }

    private string Todo(string place, LocalizedText text)
    {
        Todos.Add(new DraftTodo(place, text));
        return $"# TODO: {Quote.Printable(text.In(language))}";
    }

    private void WriteHeader(DraftHeader header)
    {
        var source = Quote.Printable(Path.GetFileName(header.Source));
        var advice = new LocalizedText(
            $"A first spec from {source}. Check the encodings, the line end and each TODO, and choose better names.",
            $"{source} から作った下書きです。文字コード、改行、各 TODO を確認し、名前を整えてください。"
        );
        Line($"# {advice.In(language)}");
        header.Todos.ForEach(todo => Line(Todo(header.Source, todo)));
        Line("recordspec: 1");
        Key("", "namespace", header.Namespace);
        Line($"encodings: [{string.Join(", ", header.Encodings)}]");
        Line(
            header.Framing switch
            {
                DraftFraming.None => "line-end: none",
                DraftFraming.Lines => $"line-end: {header.LineEnd}",
                DraftFraming.Rdw => "framing: rdw",
                _ => "framing: bdw",
            }
        );
        if (!header.FieldDefaults.IsEmpty)
        {
            Line($"field-defaults: {header.FieldDefaults}");
        }
    }

    private void WriteSection<T>(string key, List<T> items, Action<T> writeItem)
    {
        foreach (var (index, item) in items.Index())
        {
            Line("");
            if (index == 0)
            {
                Line($"{key}:");
            }

            writeItem(item);
        }
    }

    private void WriteType(DraftType type)
    {
        type.Todos.ForEach(todo => Line($"  {Todo(type.Place, todo)}"));
        Line($"  {type.Name}:");
        Key("    ", "label", type.Label);
        Key("    ", "note", type.Note);
        Key("    ", "length", type.Length.ToString(CultureInfo.InvariantCulture));
        Key("    ", "variable", type.IsVariable ? "true" : null);
        Line("    fields:");
        type.Fields.ForEach(field => WriteField("      ", field));

        var checkedFields = type.Fields.SelectMany(field => field.Members).Where(field => field.Rule is not null);
        foreach (var (index, field) in checkedFields.Index())
        {
            if (index == 0)
            {
                Line("    rules:");
            }

            foreach (var (position, entry) in field.Rule!.Entries.Index())
            {
                lines.Add(new DraftLine($"      {(position == 0 ? '-' : ' ')} {entry}", field, IsRule: true));
            }
        }
    }

    private void WriteField(string indent, DraftField field)
    {
        var comment = string.Concat(field.Todos.Select(todo => $" {Todo(field.Place, todo)}"));
        if (field.Variants.Count == 0)
        {
            lines.Add(new DraftLine($"{indent}- {RowOf(field)}{comment}", field));
            return;
        }

        Line(FormattableString.Invariant($"{indent}- at: {field.Position}{comment}"));
        Line(FormattableString.Invariant($"{indent}  width: {field.Width}"));
        Line($"{indent}  overlay:");
        foreach (var variant in field.Variants)
        {
            WriteField(indent + "    ", variant);
        }
    }

    private void WriteCodeTable(DraftCodeTable table)
    {
        Line($"  {table.Name}:");
        Key("    ", "label", table.Label);
        Key("    ", "open", table.IsOpen ? "true" : null);
        Key("    ", "depends-on", table.DependsOn);
        if (table.Attributes.Count > 0)
        {
            Line("    attributes:");
        }

        foreach (var (name, keys) in table.Attributes)
        {
            Line($"      {name}: {keys}");
        }

        Line("    values:");
        lines.AddRange(table.Values.Select(value => new DraftLine($"      - {value}", table.Owner, IsCode: true)));
    }
}
