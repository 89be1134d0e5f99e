using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>A field with the record type that it is in, and the format that reads and writes that.</summary>
internal sealed record FormatField(RecordFormat Format, RecordLayout Type, FieldTreeNode Node)
{
    public FieldLayout Field => Node.Field;
}
