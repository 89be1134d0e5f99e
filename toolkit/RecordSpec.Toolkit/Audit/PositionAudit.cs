using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares where the rows of one layout begin and end with where the code has their fields.</summary>
internal sealed class PositionAudit(RowPairing pairing, AuditLog log)
{
    private static readonly LocalizedText FollowsFromRowsAbove = new(
        "that follows from the sizes above, and later rows are moved alike",
        "上の行の大きさから計算した位置で、続く行も同じだけずれます"
    );

    /// <summary>How far the last field lay from where its row puts it.</summary>
    private int shift;

    public void Compare(LayoutItem item, ProbedField probed)
    {
        var row = item.Row;
        var position = probed.Footprint.Position - pairing.Origin;
        if (row.Position is null || item.Source is not null)
        {
            CompareDerived(item, probed);
        }
        else if (row.Position != position)
        {
            log.Differ(row.Line, probed.Subject, Aspects.Position, $"{row.Position}", $"{position}");
            return;
        }

        // An end that follows from the row's own width is reported as a wrong width, if at all.
        var end = position + (probed.Footprint.Length * (probed.Field.Repeat ?? 1)) - 1;
        if (row.End is { } stated && stated != end && stated != position + item.Size.Bytes - 1)
        {
            log.Differ(row.Line, probed.Subject, Aspects.End, $"{stated}", $"{end}");
        }
    }

    /// <summary>Where positions follow from sizes, one wrong size moves all later rows. Only the first of those is reported.</summary>
    private void CompareDerived(LayoutItem item, ProbedField probed)
    {
        var position = probed.Footprint.Position - pairing.Run.Offset;
        var newShift = position - item.Start;
        if (newShift != 0 && newShift != shift)
        {
            log.Differ(
                item.Row.Line,
                probed.Subject,
                Aspects.Position,
                $"{item.Start}",
                $"{position}",
                FollowsFromRowsAbove
            );
        }

        // A size that the table leaves open moves the later rows in the same way.
        var isOtherSize = item.OtherSizes.Any(size => size.Bytes == probed.Footprint.Length);
        shift = newShift + (isOtherSize ? (probed.Footprint.Length - item.Size.Bytes) * (item.Row.Repeat ?? 1) : 0);
    }
}
