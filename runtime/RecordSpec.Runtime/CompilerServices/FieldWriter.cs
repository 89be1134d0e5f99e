namespace RecordSpec.CompilerServices;

/// <summary>
/// The state of writing one record. It writes into a <see cref="Workspace"/>, so that a failed write leaves the caller's
/// bytes alone. Each field is handed its bytes filled with spaces.
/// </summary>
public ref struct FieldWriter
{
    internal readonly Span<byte> Record;

    /// <inheritdoc cref="FieldReader.Tables"/>
    internal CharacterTables Tables;
    internal readonly RecordLayout Layout;
    internal FindingList Findings;
    internal int Origin;

    /// <summary>The length written, which is less than the layout's if the record is variable.</summary>
    internal int Length;

    /// <summary>Whether warnings are wanted as well as refusals.</summary>
    internal bool Validating;

    /// <summary>Whether the last field written was a variant of an overlaid area that does not apply.</summary>
    internal bool Skipped;

    /// <summary>Whether the field that states the record's length is yet to be given its value.</summary>
    internal bool ComputesLength;

    private readonly char[] scratch;

    internal FieldWriter(Span<byte> padded, char[] scratch, CharacterTables tables, RecordLayout layout)
    {
        Record = padded;
        Length = padded.Length;
        Tables = tables;
        Layout = layout;
        this.scratch = scratch;
    }

    /// <summary>Gives the blank field that states the record's length a value to hold until that is known.</summary>
    public int DeferLength()
    {
        ComputesLength = true;
        return 0;
    }

    /// <summary>The record as it is stored. This may add a finding.</summary>
    /// <param name="workspace">The workspace that was written in, if it is not the thread's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<byte> Close(Workspace? workspace = null) =>
        Layout.Folding is null
            ? Record[..Length]
            : FoldedRecord.Close(ref this, workspace ?? Workspace.For(Layout.Length));

    /// <inheritdoc cref="FieldReader.Finish"/>
    internal readonly IReadOnlyList<Finding> Finish() => Findings.Count == 0 ? [] : Written().Locate(Findings);

    /// <summary>Reads what has been written so far, for a field that depends on another.</summary>
    internal readonly FieldReader Written() => new(Record, scratch, Tables, Layout) { Origin = Origin };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly Span<byte> Bytes(scoped in FieldSpot spot) => Record.Slice(Origin + spot.Offset, spot.Length);

    internal int Enter(int offset)
    {
        Origin += offset;
        return Findings.Count;
    }

    internal void Leave(int offset, int mark, string? name, int index = -1)
    {
        Origin -= offset;
        Findings.Nest(mark, name, index);
    }

    /// <summary>Refuses a value, and leaves its field blank.</summary>
    internal void Refuse(in FieldSpot spot, Finding finding, bool kanji = false)
    {
        Kernels.Fill(Bytes(spot), kanji ? Tables.KanjiBlank : CharacterTables.Cell(Tables.Space, Tables.Space));
        Report(spot, finding with { IsFatal = true });
    }

    internal void Report(in FieldSpot spot, Finding finding) =>
        Findings.Add(finding with { Field = spot.Name, Position = Origin + spot.Offset + 1, Length = spot.Length });
}
