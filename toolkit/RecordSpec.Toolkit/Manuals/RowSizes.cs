namespace RecordSpec.Toolkit.Manuals;

/// <summary>
/// Settles the size and the start of each row of a table. It reads the widths by each set of conventions, and takes the one
/// that the most positions, byte counts and lengths bear out.
/// </summary>
internal sealed class RowSizes(StatedLayout layout)
{
    /// <summary>Keeps absurd widths from overflowing. The compiler refuses such a length.</summary>
    private const int MaxLength = int.MaxValue / 4;

    private static readonly bool[] NoThenYes = [false, true];

    private readonly List<LayoutItem> fields = [.. layout.Items.Where(item => !item.IsGroup)];

    public void Settle()
    {
        var scores = Candidates().ToDictionary(conventions => conventions, Score);
        var best = scores.MaxBy(score => score.Value);
        var rivals = scores
            .Where(score => score.Value == best.Value && score.Key.KanjiInBytes == best.Key.KanjiInBytes)
            .Select(score => score.Key)
            .ToList();
        var isKanjiOpen = scores.Any(score =>
            score.Value == best.Value && score.Key.KanjiInBytes != best.Key.KanjiInBytes
        );
        foreach (var (index, item) in fields.Index())
        {
            var sizes = SizesOf(index, rivals);
            (item.Size, item.OtherSizes) = (sizes[0], sizes[1..]);
            item.MayCountBytes =
                isKanjiOpen
                && item is { Size.IsKanji: true, Row: { Format: null, CountsBytes: false, Bytes: null } }
                && item.Row.Width % 2 == 0;
        }

        Place(layout.Roots, start: 1);
    }

    private static bool Fills(RowSize size, LayoutRow row, long? room) =>
        room == size.Bytes || room == (long)size.Bytes * row.Repeat;

    /// <summary>The likeliest first.</summary>
    private IEnumerable<Conventions> Candidates() =>
        from nIsKanji in MeaningsOfN()
        from kanjiInBytes in NoThenYes
        from packedInDigits in NoThenYes
        from decimalsApart in NoThenYes
        select new Conventions(nIsKanji, kanjiInBytes, packedInDigits, decimalsApart);

    /// <summary>N means what the table has no other word for.</summary>
    private bool[] MeaningsOfN()
    {
        var others = fields.Select(item => item.Row).Where(row => !Conventions.IsN(row)).ToList();
        if (others.Exists(row => row.Modes is [SpecModes.Number or SpecModes.Zoned, ..] && row.Mode.Key.Contains('9')))
        {
            return [true];
        }

        var hasNumbers = others.Exists(row => row.Modes is [SpecModes.Number or SpecModes.Digits, ..]);
        // Banks write C for characters, and then N for numbers.
        var isOtherNotation = others.Exists(row => row.Modes is [SpecModes.Kanji] || row.Mode.Stem == "c");
        var hasCobolText = others.Exists(row => row.Mode.Key.StartsWith('x'));
        var isJapanese = fields.Exists(item => PlainText.HasJapanese(item.Row.Label.Plain));
        if (isOtherNotation || !(isJapanese || hasCobolText))
        {
            return fields.Index().Any(field => IsShownAsKanji(field.Index)) ? NoThenYes : [false];
        }

        var hasPicture = fields.Exists(item => item.Row.Format is not null && Conventions.IsN(item.Row));
        return hasNumbers || hasPicture || hasCobolText ? [true, false] : NoThenYes;
    }

    private bool IsShownAsKanji(int index) =>
        Conventions.IsN(fields[index].Row)
        && RoomOf(index) == 2L * (fields[index].Row.Format?.Picture!.Positions ?? fields[index].Row.Width);

    private List<RowSize> SizesOf(int index, List<Conventions> rivals)
    {
        var row = fields[index].Row;

        // A letter alone may mean both in one table, and a row without a mode is kanji if it has the room.
        if (row.Format is null && !row.CountsBytes && (Conventions.IsN(row) || row.Modes is null))
        {
            var room = RoomOf(index) / (row.Repeat ?? 1);
            if (room == 2L * row.Width)
            {
                return [new RowSize(2 * row.Width!.Value, [SpecModes.Kanji])];
            }

            if (room == row.Width && !(rivals[0].NIsKanji && rivals[0].KanjiInBytes))
            {
                return [(rivals[0] with { NIsKanji = false }).SizeOf(row)];
            }
        }

        return [.. rivals.Select(rival => rival.SizeOf(row)).DistinctBy(size => (size.Bytes, size.IsKanji))];
    }

    private int Score(Conventions conventions)
    {
        fields.ForEach(item => item.Size = conventions.SizeOf(item.Row));
        var rows = fields.Index().Count(field => Fills(field.Item.Size, field.Item.Row, RoomOf(field.Index)));
        Place(layout.Roots, start: 1);
        return rows + layout.Lengths.Count(length => length.Bytes == layout.End);
    }

    /// <summary>The bytes that the table gives a row apart from its width, if it does.</summary>
    private long? RoomOf(int index)
    {
        var row = fields[index].Row;
        var next = fields.ElementAtOrDefault(index + 1)?.Row;
        return row.Bytes ?? (row.End - row.Position + 1L) ?? (next?.Position - (long?)row.Position);
    }

    /// <summary>Gives the first byte after the items.</summary>
    private long Place(IEnumerable<LayoutItem> items, long start)
    {
        var next = start;
        foreach (var item in items)
        {
            var stated = item.SelfAndDescendants.Select(each => each.Row.Position).FirstOrDefault(at => at is not null);
            item.Start = (int)Math.Min(stated + layout.Origin ?? next, MaxLength);
            if (item.IsGroup)
            {
                var bytes = Math.Clamp(Place(item.Members, item.Start) - item.Start, 0, MaxLength);
                item.Size = new RowSize((int)bytes, [SpecModes.Block]);
            }

            next = item.Start + item.Extent;
        }

        return next;
    }
}
