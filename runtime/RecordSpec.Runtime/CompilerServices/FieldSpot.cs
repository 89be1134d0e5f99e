namespace RecordSpec.CompilerServices;

/// <summary>A field's name and its bytes within the record or block that holds it. The offset counts from 0.</summary>
public readonly record struct FieldSpot(string? Name, int Offset, int Length);
