using RecordSpec.Toolkit.Tables;

namespace RecordSpec.Toolkit.Audit;

/// <summary>What the code has for a row of the manual, to be shown beside it.</summary>
/// <param name="Name">The field's path, or the code's name.</param>
/// <param name="Position">The first byte that the code was seen to use.</param>
/// <param name="Length">How many it used.</param>
/// <param name="Description">The label, and the mode with its keys or the code with its attributes.</param>
internal sealed record CodeRowView(string? Name, int? Position, int? Length, string? Description)
{
    public static CodeRowView Of(ProbedField probed, int origin) =>
        Of(probed.Path, probed.Field) with
        {
            Position = probed.Footprint.Position - origin,
            Length = probed.Footprint.Length,
        };

    public static CodeRowView Of(string? path, FieldLayout field)
    {
        string?[] keys =
        [
            field.Label,
            field.Mode,
            TableCells.KeyValue("repeat", field.Repeat is { } repeat and < int.MaxValue ? $"{repeat}" : null),
            .. TableCells.Settings(field),
        ];
        return new CodeRowView(path, Position: null, field.Width == 0 ? null : field.Width, TableCells.Join(keys));
    }

    public static CodeRowView Of(SpecCode code)
    {
        var attributes = code
            .Entry.Attributes.Where(values => values.Count > 0)
            .Select(values => string.Join(", ", values));
        return new CodeRowView(
            code.Subject.Name,
            null,
            null,
            TableCells.Join([code.Entry.Code, code.Entry.Label, .. attributes])
        );
    }
}
