namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>
/// What the compiler refused in earlier attempts at a draft. Only it knows which names generated code needs for itself, and
/// which values a field can hold in each encoding.
/// </summary>
internal sealed class Refusals
{
    private readonly HashSet<string> names = [];
    private readonly HashSet<(string Place, string? Label, Part Part)> parts = [];

    /// <summary>What a field can do without.</summary>
    public enum Part
    {
        Default,
        Codes,
        Rule,
    }

    public bool HasName(string name) => names.Contains(name);

    public bool Has(string place, string? label, Part part) => parts.Contains((place, label, part));

    /// <summary>Notes what a diagnostic points at. False if that was known already.</summary>
    public bool Add(DraftLine line, int column)
    {
        if (line.Field is { } field && PartAt(line, column) is { } part)
        {
            return parts.Add((field.Place, field.Label, part));
        }

        return names.Add(line.Text[Math.Min(column - 1, line.Text.Length)..].Split(',', ':', ' ')[0]);
    }

    /// <summary>The codes and the default are the last keys of a row that can be wrong.</summary>
    private static Part? PartAt(DraftLine line, int column)
    {
        if (line.IsRule)
        {
            return Part.Rule;
        }

        if (line.IsCode)
        {
            var hasName = line.Text.Contains(", name: ", StringComparison.Ordinal);
            return hasName && IsFrom("name") ? null : Part.Codes;
        }

        if (line.Field!.Default is not null && IsFrom("default"))
        {
            return Part.Default;
        }

        return line.Field.Codes is not null && IsFrom("codes") ? Part.Codes : null;

        bool IsFrom(string key) => column > line.Text.IndexOf($", {key}: ", StringComparison.Ordinal);
    }
}
