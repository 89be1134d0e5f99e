using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>
/// Probes a field that takes a value. It writes a value that fills the field, sees which bytes change, reads the value back,
/// and changes the bytes on either side to see whether the reader uses them.
/// </summary>
internal sealed class ValueProbe(RecordFormat format, FieldTreeNode node, IReadOnlyList<FieldTreeNode> all)
{
    private readonly FieldLayout target = node.Field;
    private readonly Footprint declared = Footprint.Declared(node);
    private readonly FieldDriver driver = new(format, node);
    private readonly Footprint? lengthField = OtherLengthField(format.Layout, node, all);

    public Footprint Run()
    {
        if (ChooseValue() is not { } value)
        {
            return declared with { Error = ProbeErrors.RefusesValue(target) };
        }

        var probe = driver.Write(value);
        var record = probe.Bytes;
        var firstDependent = FirstDependentPosition();
        if (WrittenBytes(record, firstDependent) is not { } written)
        {
            return probe.HasWrongLength
                ? declared with
                {
                    IsUnread = true,
                }
                : declared with
                {
                    Error = ProbeErrors.NotWritten,
                };
        }

        var read = driver.Read(record);
        var isUnread = read.Outcome == ReadOutcome.OtherFieldRefused;

        // The probe's value in a count or a selector can make the fields that depend on it unreadable.
        var staysInPlace = declared.Contains(written.Position) && declared.Contains(written.End);
        if (isUnread && firstDependent is not null && staysInPlace)
        {
            return declared;
        }

        var used = read.Outcome == ReadOutcome.Read ? WithBytesRead(written, record, read) : written;
        var error = new ValueChecks(driver, target).FirstError(value, record, read);
        if (error is null && read.Outcome == ReadOutcome.Read && used == declared)
        {
            error = ViewError(record, hasDependents: firstDependent is not null);
        }

        return used with
        {
            IsUnread = isUnread,
            Error = error,
        };
    }

    /// <summary>A view overwrites only the field's own bytes, so it is held to the writer only where that changes no others.</summary>
    private LocalizedText? ViewError(byte[] record, bool hasDependents)
    {
        var isPlain = !hasDependents && format.Layout is { Shape: null, IsVariable: false };
        var isShared = node.Chain.Any(field => field.Condition is { Selector: "" });
        var empty = isPlain && !isShared ? driver.Write(ProbeValues.Empty(target)).Bytes : null;
        return new ViewProbe(format, node.Chain).FirstError(driver.Fold(record), empty);
    }

    private static Footprint? OtherLengthField(
        RecordLayout record,
        FieldTreeNode probed,
        IReadOnlyList<FieldTreeNode> all
    )
    {
        if (record.LengthField is not { } path || path == probed.Path)
        {
            return null;
        }

        return Footprint.Declared(all.First(other => other.Path == path));
    }

    /// <summary>The largest value that the writer accepts, or null if it accepts none.</summary>
    private string? ChooseValue()
    {
        var candidates = ProbeValues.Candidates(target);
        var takesShortValues = target.Type.Kind is ValueKind.Text or ValueKind.Number;
        if (takesShortValues && !driver.Accepts(candidates.Last()))
        {
            return null;
        }

        return candidates.FirstOrDefault(driver.Accepts);
    }

    /// <summary>Where the first of the fields begins that this one counts or selects, or null if there are none.</summary>
    private int? FirstDependentPosition()
    {
        if (node.Path == format.Layout.LengthField)
        {
            return declared.End + 1;
        }

        return all.Where(DependsOnTarget).Min(other => (int?)other.Position);
    }

    private bool DependsOnTarget(FieldTreeNode other)
    {
        if (other.Field.Count is { } count)
        {
            var start = other.Parent is null || count.IsOuter ? "" : other.Parent.Path + ".";
            return node.Path == start + count.Field
                || (count.IsOuter && node.Path.EndsWith("." + count.Field, StringComparison.Ordinal));
        }

        return other.Field.Condition is { } condition
            && other.Parent?.Path == node.Parent?.Path
            && condition.Cases.SelectMany(terms => terms).Append(condition).Any(term => term.Selector == target.Name);
    }

    /// <summary>Whether a byte belongs to another field that states the record's length, and so changes with a last text.</summary>
    private bool StatesLength(int position) => lengthField?.Contains(position) == true;

    /// <summary>The bytes in which a record differs from one without the value, or null if it does not differ.</summary>
    private Footprint? WrittenBytes(byte[] record, int? firstDependent)
    {
        var empty = driver.Write(ProbeValues.Empty(target)).Bytes;
        var changed = Enumerable
            .Range(1, Math.Min(empty.Length, record.Length))
            .Where(position => empty[position - 1] != record[position - 1] && !StatesLength(position))
            .ToList();

        // A count or a selector also changes the bytes of the fields that depend on it.
        changed.RemoveAll(position => position >= firstDependent && !declared.Contains(position));
        return changed.Count == 0 ? null : Between(changed[0], changed[^1]);
    }

    /// <summary>Adds the bytes that the reader uses although the value did not change them: signs, shift codes, high bytes.</summary>
    private Footprint WithBytesRead(Footprint written, byte[] record, ReadBack read)
    {
        var first = written.Position;
        while (first > 1 && !StatesLength(first - 1) && AffectsValue(record, first - 1, read))
        {
            first--;
        }

        var last = written.End;
        while (last < record.Length && !StatesLength(last + 1) && AffectsValue(record, last + 1, read))
        {
            last++;
        }

        return Between(first, last);
    }

    /// <summary>Whether changing a byte changes what is read. If the value only vanishes, the byte is a count or a selector.</summary>
    private bool AffectsValue(byte[] record, int position, ReadBack before)
    {
        var changed = record.ToArray();
        var flipped = (byte)(record[position - 1] ^ 1);
        foreach (var replacement in new[] { driver.ByteOf('1'), flipped })
        {
            changed[position - 1] = replacement;
            var after = driver.Read(changed);
            var isRefused = after.Outcome == ReadOutcome.Refused || (after.Text is null && VanishesIfInvalid(position));
            if (isRefused || (after.Text is not null && after.Text != before.Text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>In an overlay that no field chooses, a variant with a wrong byte is not refused, but left blank.</summary>
    private bool VanishesIfInvalid(int position) =>
        declared.Contains(position) && node.Chain.Any(field => field.Condition is { Selector: "" });

    private static Footprint Between(int first, int last) => new(first, last - first + 1);
}
