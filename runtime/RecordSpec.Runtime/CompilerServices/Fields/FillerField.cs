namespace RecordSpec.CompilerServices;

/// <summary>Bytes that belong to no value. Inside an overlaid area, a filler applies only with its reading.</summary>
public readonly struct FillerField(
    int offset, int length, FieldFill fill = FieldFill.Space, string? owner = null, FieldTest? when = null, bool unclaimed = false)
{
    private readonly FieldSpot spot = new(owner, offset, length);

    public void Check(ref FieldReader reader)
    {
        if (Applies(reader) && reader.Bytes(spot).IndexOfAnyExcept(Fill(reader.Tables)) is >= 0 and var start)
        {
            var bytes = reader.Bytes(spot)[start..].TrimEnd(Fill(reader.Tables));
            reader.Report(spot, unclaimed ? ValueFaults.Unclaimed(bytes) : ValueFaults.UnusedBytes(bytes), start, bytes.Length);
        }
    }

    public void Write(ref FieldWriter writer)
    {
        if (fill != FieldFill.Space && Applies(writer.Written()))
        {
            writer.Bytes(spot).Fill(Fill(writer.Tables));
        }
    }

    /// <summary>Nothing says what stray bytes mean, so those that are characters are converted and the rest are kept.</summary>
    public void Convert(ref FieldReader reader, ref FieldWriter writer)
    {
        if (!Applies(reader))
        {
            return;
        }

        var source = reader.Bytes(spot);
        var target = writer.Bytes(spot);
        for (var index = 0; index < source.Length; index++)
        {
            target[index] = writer.Tables.ToSingle[reader.Tables.Single[source[index]]] is not 0 and var code ? code : source[index];
        }
    }

    private bool Applies(in FieldReader reader) => when is null || when(reader.Quiet());

    private byte Fill(CharacterTables tables) => fill == FieldFill.Space ? tables.Space : fill == FieldFill.Zero ? tables.Zero : (byte)0;
}
