using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>A row of a field table with its model, which is null if its errors keep it from being placed.</summary>
internal sealed record FieldRow(Section Section, FieldModel? Field, Declaration? Block = null)
{
    public RowSize Size { get; init; } = new(Section, Field?.TotalLength, []);
}
