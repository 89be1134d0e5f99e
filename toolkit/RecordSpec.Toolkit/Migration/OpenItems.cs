using RecordSpec.Toolkit.Buffers;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Does something with a field's value, wherever a record has one.</summary>
/// <typeparam name="T">What the visitor knows of the field.</typeparam>
internal interface IFieldVisitor<in T>
{
    /// <param name="field">The field.</param>
    /// <param name="block">The record or block that holds it.</param>
    void Visit(T field, Slot block);
}

/// <summary>The items that a walk through a record is inside. Only a finding needs their path, so none is built before.</summary>
internal sealed class OpenItems
{
    // One for each block on the way down from the record. A block that does not repeat is its own item 0.
    private readonly List<int> indexes = [];

    public void Enter(int index) => indexes.Add(index);

    public void Leave() => indexes.RemoveAt(indexes.Count - 1);

    /// <summary>Goes down from a block to a field, through every item of the lists on the way.</summary>
    public void Visit<T>(FieldTreeNode node, Slot block, IFieldVisitor<T> visitor, T field)
    {
        var step = node.Chain[indexes.Count];
        if (step == node.Field)
        {
            visitor.Visit(field, block);
            return;
        }

        var value = block[step];
        for (var index = 0; index < value.Count; index++)
        {
            Enter(index);
            Visit(node, value.ItemAt(index), visitor, field);
            Leave();
        }
    }

    /// <summary>The path of a field of the innermost block, such as <c>Items[2].Date</c>.</summary>
    public string PathOf(FieldTreeNode node)
    {
        var steps = indexes.Select((item, depth) => Step(node.Chain[depth], item));
        return string.Join(".", steps.Append(node.Field.Name));
    }

    /// <summary>The path of one item of such a field.</summary>
    public string PathOf(FieldTreeNode node, int item) => PathOf(node) + Subscript(node.Field, item);

    private static string Step(FieldLayout field, int item) => field.Name + Subscript(field, item);

    private static string Subscript(FieldLayout field, int item) => field.Repeat is null ? "" : $"[{item + 1}]";
}
