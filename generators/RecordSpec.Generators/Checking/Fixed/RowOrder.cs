namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>The bytes of a row, from the first to just past the last.</summary>
internal readonly record struct ByteRange(long Start, long End);

/// <summary>Tells rows that are listed in another order than their bytes from rows whose positions are only stale.</summary>
internal static class RowOrder
{
    /// <summary>The index of the first row that belongs before an earlier one, which left room for it. Null if none does.</summary>
    public static int? FindOutOfOrder(IReadOnlyList<ByteRange> rows, long start)
    {
        var end = start;
        long? afterGap = null;
        for (var index = 0; index < rows.Count; index++)
        {
            var row = rows[index];
            if (row.Start < afterGap)
            {
                return index;
            }

            if (row.Start > end)
            {
                afterGap = row.Start;
            }

            end = Math.Max(end, row.End);
        }

        return null;
    }
}
