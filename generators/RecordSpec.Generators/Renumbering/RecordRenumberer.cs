using RecordSpec.Generators.Checking;
using RecordSpec.Generators.Checking.Fixed;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Renumbering;

/// <summary>Lays the rows of one record or block end to end, and adds the numbers that they state to the plan.</summary>
internal sealed class RecordRenumberer(Renumberer project, Declaration owner)
{
    private readonly Section section = owner.Section!;
    private readonly RenumberingPlan plan = project.Plan;

    /// <summary>Gives the new length, or null if errors hide it.</summary>
    public int? Run()
    {
        var lengths = owner.Rows.Select(LengthOf).OfType<long>().ToList();
        var first = IsFixed(owner) ? Stated(section, "at") : 1;
        if (lengths.Count < owner.Rows.Count || first is null)
        {
            return null;
        }

        var total = lengths.Sum();
        if (total > Limits.RecordBytes)
        {
            plan.Refusals.Add(Refusals.TooLong(owner, total));
            return null;
        }

        var numbersBefore = plan.Numbers.Count;
        var positions = Positions(lengths, first.Value);
        for (var index = 0; index < lengths.Count; index++)
        {
            Place(owner.Rows[index], positions[index], lengths[index]);
        }

        if (IsFixed(owner) && Stated(section, "length") is { } room && room != total)
        {
            plan.Refusals.Add(Refusals.Resized(owner, room, total));
            return null;
        }

        Add(section, "length", total);
        if (plan.Numbers.Skip(numbersBefore).Any(number => number.New != number.Old))
        {
            NoteLengthFormula();
        }

        return (int)total;
    }

    /// <summary>A block that gives <c>at</c> lies where the manual puts it.</summary>
    private static bool IsFixed(Declaration block) => block.Kind == DeclarationKind.Block && block.Section!.Has("at");

    // A new row may hold a place with 'at: 0'.
    private static int? Stated(Section mapping, string key) => mapping.Integer(key, 0, Limits.RecordBytes);

    private static string NameOf(Section row) =>
        row.Text("name") ?? $"({row.Text("label") ?? row.Text("mode") ?? "overlay"})";

    private static bool CoverEachByteOnce(List<ByteRange> rows, long first)
    {
        var sorted = rows.OrderBy(row => row.Start).ToList();
        return sorted
            .Select(row => row.Start)
            .SequenceEqual(sorted.Select(row => row.End).Prepend(first).Take(rows.Count));
    }

    private long? LengthOf(RowSize row)
    {
        if (row.Section.Has("block"))
        {
            var itemLength = project.BlockOf(row.Section, owner) is { } block ? project.LengthOf(block) : null;
            return (long?)itemLength * (Stated(row.Section, "repeat") ?? 1);
        }

        // An overlay grows to hold its longest variant. It does not shrink, since a variant may be short.
        var lengths = row.Variants.Select(LengthOf).Append(row.Length).ToList();
        return lengths.Contains(null) ? null : lengths.Max();
    }

    private List<long> Positions(List<long> lengths, int first)
    {
        List<ByteRange> stated = [];
        List<long> inListedOrder = [];
        long next = first;
        for (var index = 0; index < lengths.Count; index++)
        {
            var start = Stated(owner.Rows[index].Section, "at") ?? (index == 0 ? first : stated[^1].End);
            stated.Add(new ByteRange(start, start + lengths[index]));
            inListedOrder.Add(next);
            next += lengths[index];
        }

        if (CoverEachByteOnce(stated, first))
        {
            return stated.ConvertAll(row => row.Start);
        }

        if ((RowOrder.FindOutOfOrder(stated, first) ?? FindAppended(stated, first)) is { } misplaced)
        {
            var row = owner.Rows[misplaced].Section;
            plan.Refusals.Add(Refusals.OutOfOrder(row, NameOf(row), stated[misplaced].Start));
        }

        return inListedOrder;
    }

    /// <summary>A row that was added after the old last one, but whose position says that it belongs further up.</summary>
    private int? FindAppended(List<ByteRange> stated, int first)
    {
        var oldEnd = first + Stated(section, "length");
        var oldLast = stated.FindLastIndex(row => row.End == oldEnd);
        if (oldLast < 0)
        {
            return null;
        }

        var index = stated.FindIndex(oldLast + 1, row => row.Start >= first && row.Start < stated[oldLast].Start);
        return index < 0 ? null : index;
    }

    private void Place(RowSize row, long position, long length)
    {
        Add(row.Section, "at", position);
        if (project.BlockOf(row.Section, owner) is { } block)
        {
            PlaceBlock(row.Section, block, position);
        }
        else if (row.Section.Has("overlay"))
        {
            Add(row.Section, "width", length);
        }

        foreach (var variant in row.Variants)
        {
            Place(variant, position, length);
        }
    }

    private void PlaceBlock(Section row, Declaration block, long position)
    {
        if (project.LengthOf(block) is not { } length)
        {
            return;
        }

        Add(row, "width", length);
        if (!IsFixed(block))
        {
            return;
        }

        if (Stated(block.Section!, "at") is { } at && at != position)
        {
            plan.Refusals.Add(Refusals.Moved(block, owner, at, position));
        }

        if (!block.Section!.Has("length") && Stated(row, "width") is { } room && room != length)
        {
            plan.Refusals.Add(Refusals.Resized(block, room, length));
        }
    }

    private void Add(Section mapping, string key, long value)
    {
        if (Stated(mapping, key) is not { } old || mapping[key] is not YamlScalar scalar)
        {
            return;
        }

        var span = scalar.Locate(0, scalar.Text.Length);
        if (span.Length != scalar.Text.Length && value != old)
        {
            plan.Refusals.Add(Refusals.NotPlain(span, key, value));
        }
        else if (span.Length == scalar.Text.Length)
        {
            var field = mapping == section ? null : NameOf(mapping);
            plan.Numbers.Add(
                new StatedNumber(
                    span.Path,
                    span.Line + 1,
                    span.Start,
                    scalar.Text,
                    owner.Name.Text,
                    field,
                    key,
                    old,
                    value
                )
            );
        }
    }

    /// <summary>In <c>TextLength + 2</c>, the 2 may be the size of the fields before the text.</summary>
    private void NoteLengthFormula()
    {
        if (section["length-from"] is YamlScalar formula && !formula.Text.Split('.').All(Names.IsIdentifier))
        {
            plan.Notes.Add(
                new Message(
                    $"{formula.Span.Reference}: 'length-from: {formula.Text}' is left as it is. Check that it still gives the length of {owner.Name.Text}.",
                    $"{formula.Span.JapaneseReference}: 'length-from: {formula.Text}' は書き換えません。{owner.Name.Text} の長さを正しく表しているか確認してください。"
                )
            );
        }
    }
}
