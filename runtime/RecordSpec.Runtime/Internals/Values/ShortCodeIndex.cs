using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace RecordSpec.Internals;

/// <summary>Finds a code of up to four bytes by those bytes, as one integer, without decoding them.</summary>
internal sealed class ShortCodeIndex
{
    private const int MostCodes = 4096;

    private readonly CodeTable table;
    private readonly int length;
    private readonly PerEncoding<Slots> slots = new();

    private ShortCodeIndex(CodeTable table, int length) => (this.table, this.length) = (table, length);

    public static ShortCodeIndex? For(CodeTable table, int length) =>
        length <= sizeof(uint) && table.Entries.Count <= MostCodes ? new ShortCodeIndex(table, length) : null;

    /// <summary>Succeeds for a blank field, with null, and for a listed code that may be used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(ref byte source, int width, CharacterTables tables, out CodeEntry? entry)
    {
        var index = slots.Find(tables) ?? Build(tables);
        var key = Unsafe.ReadUnaligned<uint>(ref source) & (uint.MaxValue >> (32 - (8 * width)));
        ref var slot = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(index.ByHash), (key * index.Multiplier) >> index.Shift);
        entry = slot.Entry;
        return slot.Key == key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(CodeEntry? entry, Span<byte> bytes, CharacterTables tables)
    {
        if (entry is null)
        {
            return true;
        }

        var keys = (slots.Find(tables) ?? Build(tables)).ByRow;
        var key = (uint)entry.Index < (uint)keys.Length ? keys[entry.Index] : 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)(key >> (8 * index));
        }

        return key != 0;
    }

    /// <summary>The code's bytes, padded with spaces, or 0 if it cannot be stored so.</summary>
    private uint Key(string code, CharacterTables tables)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        bytes.Clear();
        bytes[..length].Fill(tables.Space);
        return code.Length <= length && Kernels.EncodeSingle(code, tables, bytes) ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : 0;
    }

    /// <summary>Tries multipliers until no two codes share a slot. Any that still do are found the slow way.</summary>
    private Slots Build(CharacterTables tables)
    {
        var keys = new uint[table.Entries.Count];
        for (var row = 0; row < keys.Length; row++)
        {
            keys[row] = Key(table[row].Code, tables);
        }

        var bits = BitOperations.Log2((uint)keys.Length + 1) + 3;
        var index = new Slots(new (long, CodeEntry?)[1 << bits], keys, 0x9E3779B1, 32 - bits);
        for (var attempt = 0; !TryFill(index, Key("", tables)) && attempt < 200; attempt++)
        {
            index = index with { Multiplier = (index.Multiplier * 0x2C9277B5) + 0xAC564B04 };
        }

        return slots.Add(tables, index);
    }

    private bool TryFill(Slots index, uint blank)
    {
        index.ByHash.AsSpan().Fill((-1, null));
        index.ByHash[(blank * index.Multiplier) >> index.Shift] = (blank, null);
        var perfect = true;
        for (var row = 0; row < index.ByRow.Length; row++)
        {
            var key = index.ByRow[row];
            ref var slot = ref index.ByHash[(key * index.Multiplier) >> index.Shift];
            if (key != 0 && !table[row].IsForbidden)
            {
                perfect &= slot.Key < 0;
                slot = slot.Key < 0 ? (key, table[row]) : slot;
            }
        }

        return perfect;
    }

    private sealed record Slots((long Key, CodeEntry? Entry)[] ByHash, uint[] ByRow, uint Multiplier, int Shift);
}
