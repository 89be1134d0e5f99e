namespace RecordSpec.Internals;

/// <summary>Remembers something for each encoding. The latest is found with a single comparison.</summary>
internal sealed class PerEncoding<T>
    where T : class
{
    private Node? head;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Find(CharacterTables tables)
    {
        var node = head;
        while (node is not null && node.Tables != tables)
        {
            node = node.Next;
        }

        return node?.Value;
    }

    /// <summary>Two threads may add at once and one entry be lost. It is then only computed again.</summary>
    public T Add(CharacterTables tables, T value)
    {
        head = new Node(tables, value, head);
        return value;
    }

    private sealed class Node(CharacterTables tables, T value, Node? next)
    {
        public readonly CharacterTables Tables = tables;
        public readonly T Value = value;
        public readonly Node? Next = next;
    }
}
