using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>
/// The mapping <c>field-defaults</c>. A field of a fixed record inherits each key that its mode takes and that it does not
/// give itself. Where the mode then forbids the key, it is dropped without an error.
/// </summary>
internal sealed class FieldDefaults
{
    private const string Key = "field-defaults";

    // To let a spec set another key for all its fields, add it here and to the JSON schema.
    private static readonly Dictionary<string, Action<Section, string>> Checks = new()
    {
        ["blank"] = (section, _) => Blanks.Listed(section),
        ["fill"] = OneOf("space", "nul", "high"),
        ["control-characters"] = OneOf("true", "false"),
        ["loose"] = OneOf("true", "false"),
        ["trailing-blanks"] = OneOf("padding", "zeros"),
        ["decimal-point"] = OneOf("period", "comma"),
        ["positive-sign"] = OneOf("c", "f"),
        ["overpunch"] = OneOf("letters", "lower-case"),
        ["byte-order"] = OneOf("big", "little"),
        ["float-format"] = OneOf("ibm", "ieee"),
        ["pivot"] = (section, key) => section.Integer(key, 1, DateMode.MaxPivot),
        ["kanji-fill"] = OneOf(KanjiMode.Fills),
        ["no-date"] = OneOf("spaces", "zeros"),
    };

    private readonly List<YamlEntry> entries = [];

    public static string[] Keys => [.. Checks.Keys];

    /// <summary>What bytes that no row declares may hold, such as the unused slots of a list.</summary>
    public Blanks? SpareBytes { get; private set; }

    /// <summary>Null if no file of the spec has the mapping.</summary>
    public static FieldDefaults? Check(IEnumerable<Section> roots)
    {
        FieldDefaults? defaults = null;
        foreach (var root in roots)
        {
            if (root[Key] is { } node && Section.Open(node, Keys, root.Reporter.Under(Key)) is { } section)
            {
                defaults ??= new FieldDefaults();
                defaults.Add(section);
            }
        }

        return defaults;
    }

    public void ApplyTo(Section row, Mode mode)
    {
        foreach (var entry in entries.Where(entry => Applies(entry.Key.Text, row, mode)))
        {
            row.Inherit(entry);
        }
    }

    private static Action<Section, string> OneOf(params string[] options) =>
        (section, key) => section.Choice(key, options);

    private static bool Applies(string key, Section row, Mode mode)
    {
        // The halves of a split field are told apart by spaces.
        var isSplit = row.Has("split") || row.Has("split-like");
        return mode.Inherits(key) && !(isSplit && key is "blank" or "fill");
    }

    private static bool Agree(YamlEntry first, YamlEntry second) =>
        string.Equals(first.ValueText, second.ValueText, StringComparison.OrdinalIgnoreCase);

    private void Add(Section section)
    {
        foreach (var entry in section.All.Where(entry => Checks.ContainsKey(entry.Key.Text) && IsValid(entry, section)))
        {
            var key = entry.Key.Text;
            if (entries.Find(other => other.Key.Text == key) is not { } earlier)
            {
                entries.Add(entry);
            }
            else if (!Agree(earlier, entry))
            {
                section.Report(
                    Catalog.Conflict,
                    key,
                    new Message(
                        $"'{key}' differs from the one at {earlier.Value.Span.Reference}. Give it in one file only.",
                        $"'{key}' が {earlier.Value.Span.JapaneseReference}の指定と異なります。1つのファイルにだけ書いてください。"
                    )
                );
            }

            if (key == "blank")
            {
                SpareBytes = Blanks.OfSpareBytes(section, FieldFill.Space);
            }
        }
    }

    /// <summary>A wrong value is reported once, here, and no field inherits it.</summary>
    private static bool IsValid(YamlEntry entry, Section section)
    {
        var errorsBefore = section.Reporter.Count;
        Checks[entry.Key.Text](section, entry.Key.Text);
        return section.Reporter.Count == errorsBefore;
    }
}
