using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>The length that a line gives a record.</summary>
internal sealed record StatedLength(ManualLine Line, int Bytes)
{
    /// <summary>Whether it is the total of a column that need not count bytes.</summary>
    public bool IsSum { get; init; }

    /// <summary>The length that the record has instead if it ends with its last row.</summary>
    public int? Shortest { get; init; }
}

/// <summary>Finds record lengths outside the rows of a layout, as in <c>レコード長: 100</c>, and gives each to its table.</summary>
internal static partial class RecordLengths
{
    /// <summary>Whether a line gives a length and nothing else, so that it is neither a title nor a table.</summary>
    public static bool IsAlone(ManualLine line) =>
        line.Text.Length < 40 && Statement().Match(new Phrase(line.Text).Key) is { Success: true, Index: 0 };

    public static void Assign(IReadOnlyList<ManualLine> lines, List<ManualTable> tables)
    {
        var layouts = tables.OfType<LayoutTable>().ToLookup(table => table.First.Sheet);
        foreach (var (index, line) in lines.Index())
        {
            var own = layouts[line.Sheet];
            var isInTable = own.Any(table => line.Number >= table.First.Number && line.Number <= table.LastLine);
            if (!isInTable && LengthIn(line, lines.ElementAtOrDefault(index + 1)) is { } bytes)
            {
                TableOf(line, own)?.Lengths.Add(new StatedLength(line, bytes));
            }
        }
    }

    /// <summary>A length belongs to the table that it directly follows, or else to the next, or else to the last.</summary>
    private static LayoutTable? TableOf(ManualLine line, IEnumerable<LayoutTable> tables)
    {
        var before = tables.LastOrDefault(table => table.LastLine < line.Number);
        var after = tables.FirstOrDefault(table => table.First.Number > line.Number);
        var distanceBefore = line.Number - before?.LastLine;
        var isRightBelow = distanceBefore <= 2 && distanceBefore < after?.First.Number - line.Number;
        return isRightBelow && before!.Lengths.Count == 0 ? before : after ?? before;
    }

    private static int? LengthIn(ManualLine line, ManualLine? below)
    {
        var column = line.Cells.TakeWhile(cell => !Vocabulary.IsRecordLength(cell)).Count();
        if (column < line.Cells.Count)
        {
            var beside = line.Cells.Skip(column + 1).FirstOrDefault(cell => !cell.IsBlank);
            var isAboveValues = line.IsRow && !line.HasNumber && below is { IsRow: true };
            if ((isAboveValues ? below![column] : beside)?.Number is { } number)
            {
                return number;
            }
        }

        var statements = line
            .Cells.SelectMany(cell => Statement().Matches(cell.Key).Concat(InTitle().Matches(cell.Key)))
            .ToList();
        return statements is [var only] ? new Phrase(only.Groups["bytes"].Value).Number : null;
    }

    /// <summary>A greatest or a logical length, or one with a range, is not that of every record.</summary>
    [GeneratedRegex(
        @"(?<!最[大小]|物理|max|min|maximum|minimum)(レコード(長|サイズ)|record(length|size)|lrecl)(\(バイト\)|\(bytes\))?(:|=|は、?|is)?(?<bytes>(?>[0-9]+(,[0-9]{3})*))(?![~-]|桁|文字)"
    )]
    private static partial Regex Statement();

    /// <summary>As in データレコード(120バイト) and 1レコード120バイト.</summary>
    [GeneratedRegex(@"レコード(\(|は)?(?<bytes>[0-9]+(,[0-9]{3})*)(バイト|桁|bytes?)(?!以|目|まで)")]
    private static partial Regex InTitle();
}
