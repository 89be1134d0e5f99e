using System.Buffers;
using System.Collections.Concurrent;
using System.Text;

namespace RecordSpec.Tool.Data;

/// <summary>Writes records as JSON Lines: every field present, blank as null. Safe to use from many threads.</summary>
internal sealed class JsonLinesWriter(RecordLayout file)
{
    public const string TypeKey = "$type";

    // For each layout, its keys with the punctuation around them.
    private readonly ConcurrentDictionary<RecordLayout, byte[][]> keys = new();

    public void Write(RecordValues values, IBufferWriter<byte> output)
    {
        var cursor = new Cursor(output);
        var typed = file.Kind == RecordKind.File;
        cursor.Write(typed ? Encoding.UTF8.GetBytes($"{{\"{TypeKey}\":{JsonText.Quoted(values.Layout.Name)}") : "{"u8);
        Members(ref cursor, values, first: !typed);
        cursor.Write("}\n"u8);
        cursor.Flush();
    }

    private void Members(ref Cursor cursor, RecordValues values, bool first)
    {
        var names = keys.GetOrAdd(values.Layout, static layout => [.. layout.Members.Select(member => Encoding.UTF8.GetBytes($",{JsonText.Quoted(member.Name)}:"))]);
        for (var index = 0; index < names.Length; index++)
        {
            cursor.Write(names[index].AsSpan(first && index == 0 ? 1 : 0));
            Value(ref cursor, values[index]);
        }
    }

    private void Value(ref Cursor cursor, FieldValue value)
    {
        switch (value.Kind)
        {
            case FieldValueKind.Text:
                cursor.Advance(JsonText.Write(value.Text!, cursor.Reserve(JsonText.MostBytes(value.Text!))));
                break;
            case FieldValueKind.Number:
                cursor.Advance(Encoding.UTF8.GetBytes(value.Text, cursor.Reserve(value.Text!.Length)));
                break;
            case FieldValueKind.Group:
                cursor.Write("{"u8);
                Members(ref cursor, value.Group!, first: true);
                cursor.Write("}"u8);
                break;
            case FieldValueKind.List:
                cursor.Write("["u8);
                for (var index = 0; index < value.Items!.Length; index++)
                {
                    cursor.Write(index == 0 ? ""u8 : ","u8);
                    Value(ref cursor, value.Items[index]);
                }

                cursor.Write("]"u8);
                break;
            default:
                cursor.Write("null"u8);
                break;
        }
    }

    /// <summary>Writes many small pieces with few calls to the buffer.</summary>
    private ref struct Cursor(IBufferWriter<byte> output)
    {
        private Span<byte> room;
        private int used;

        public Span<byte> Reserve(int length)
        {
            if (room.Length - used < length)
            {
                Flush();
                room = output.GetSpan(Math.Max(length, 4096));
            }

            return room[used..];
        }

        public void Advance(int length) => used += length;

        public void Write(scoped ReadOnlySpan<byte> bytes)
        {
            bytes.CopyTo(Reserve(bytes.Length));
            used += bytes.Length;
        }

        public void Flush()
        {
            output.Advance(used);
            room = default;
            used = 0;
        }
    }
}
