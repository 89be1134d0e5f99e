namespace RecordSpec.CompilerServices;

/// <summary>A text field whose value is a code from a table.</summary>
public readonly struct CodeField<TText, TCode> : IField<TCode?>
    where TText : struct, ITextField<TText>
    where TCode : struct, ICode<TCode>
{
    private readonly TText text;
    private readonly FieldSpot spot;
    private readonly FieldParent? under;
    private readonly ShortCodeIndex? index;

    public CodeField(TText text, FieldParent? under = null)
    {
        this.text = text;
        this.under = under;
        spot = text.Spot;
        index = under is null && text is AnkField { IsLeftAligned: true } ? ShortCodeIndex.For(TCode.Table, spot.Length) : null;
    }

    public FieldSpot Spot => spot;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCode? Read(ref FieldReader reader)
    {
        if (index is null || !index.TryFind(ref reader.Start(spot), spot.Length, reader.Tables, out var entry))
        {
            entry = ReadCarefully(ref reader);
        }

        return entry is null ? null : TCode.FromEntry(entry);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(ref FieldReader reader) => Read(ref reader);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ref FieldWriter writer, TCode? value)
    {
        var entry = value?.Entry;
        if (index is null || !index.TryWrite(entry, writer.Bytes(spot), writer.Tables))
        {
            WriteCarefully(ref writer, entry);
        }
    }

    public void Convert(ref FieldReader reader, ref FieldWriter writer) => text.Convert(ref reader, ref writer);

    public FieldValue Export(TCode? value) => FieldValue.Of(value?.Entry.Code);

    public TCode? Import(FieldValue value, ref FindingList findings) =>
        value.Scalar(spot.Name, ref findings) is { } code ? TCode.FromEntry(TCode.Table.Resolve(code)) : null;

    /// <summary>Imports a dependent code, whose row depends on the parent's code.</summary>
    public TCode? Import(FieldValue value, FieldValue parent, ref FindingList findings) =>
        value.Scalar(spot.Name, ref findings) is { } code ? TCode.FromEntry(TCode.Table.Resolve(code, parent.Text)) : null;

    private CodeEntry? ReadCarefully(ref FieldReader reader)
    {
        var parent = under?.Invoke(reader.Quiet());
        var mark = reader.Findings.Count;
        var code = text.Decode(ref reader);
        if (code.IsEmpty)
        {
            return null;
        }

        var entry = TCode.Table.Resolve(code, parent);
        if (reader.Validating && !reader.Findings.HasErrorOn(spot.Name, mark) && ValueFaults.OfCode(TCode.Table, entry, parent) is { } fault)
        {
            reader.Report(spot, fault);
        }

        return entry;
    }

    private void WriteCarefully(ref FieldWriter writer, CodeEntry? entry)
    {
        if (under is not null && entry is { Index: >= 0 } && under(writer.Written()) is var parent && !entry.Under.Contains(parent ?? ""))
        {
            writer.Refuse(spot, ValueFaults.WrongParent(entry, parent));
        }
        else
        {
            text.Encode(ref writer, entry?.Code);
        }
    }
}
