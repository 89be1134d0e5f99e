namespace RecordSpec.CompilerServices;

/// <summary>Gives a default or a constant of the spec its field's type. The generator has checked that it fits.</summary>
public static class FieldLiteral
{
    public static T Of<TField, T>(TField field, string text)
        where TField : struct, IField<T>
    {
        var ignored = default(FindingList);
        return field.Import(FieldValue.Of(text), ref ignored);
    }
}
