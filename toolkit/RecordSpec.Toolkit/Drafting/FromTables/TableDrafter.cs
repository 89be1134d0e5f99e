using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>Drafts a record from the fullest copy of each layout in a manual, and a code table from each list of codes.</summary>
internal sealed class TableDrafter
{
    /// <summary>Record types of one file may share their first fields, so a copy must share nearly all.</summary>
    private const int MinPercentOfSharedRows = 80;

    private readonly Manual manual;
    private readonly DraftOptions options;
    private readonly List<ManualTable> tables;
    private readonly List<List<StatedLayout>> layouts = [];

    public TableDrafter(Manual manual, DraftOptions options)
    {
        this.manual = manual;
        this.options = options;
        tables = TableFinder.Find(manual.Lines);
        foreach (
            var table in tables.OfType<LayoutTable>().Where(table => table.Rows.Count + table.Unreadable.Count > 0)
        )
        {
            AddCopy(StatedLayout.Of(table, manual.Name));
        }
    }

    public DraftSpec Draft(Refusals refusals)
    {
        var encodings = DraftHeader.EncodingOf(options) is { } given ? [given.Name] : LikelyEncodings();
        var space = DraftHeader.NamespaceOf(options);
        var spec = new DraftSpec(new DraftHeader(manual.Name, space, encodings, options.Framing ?? DraftFraming.Lines));
        spec.Header.Todos.AddRange(manual.Warnings);
        var types = new DraftNames(refusals);
        var codeTables = DraftCodes.Gather(tables.OfType<CodeList>(), types);
        var isHost = RecordEncoding.Get(encodings[0]).IsEbcdic;
        var modes = new PictureModes(SpecModes.Ank, options.National ?? NationalStorage.Kanji, isHost);
        var fields = new FieldDrafter(new RowModes(modes), new CodeChooser(codeTables, types));
        foreach (var copies in layouts)
        {
            var title = copies[0].Name ?? copies[0].Table.Title?.Subject;
            var fullest = copies.MaxBy(copy => copy.Items.Count)!;
            new RecordDrafter(manual, fullest, fields, types).AddTo(spec, title?.Bare);
        }

        spec.CodeTables.AddRange(codeTables.Select(codes => codes.ToTable(types.MembersOf(codes.Name))));
        return spec;
    }

    private static bool IsCopy(StatedLayout one, StatedLayout other)
    {
        var shared = one.Items.IntersectBy(other.Items.Select(Identity), Identity).Count();
        return shared * 100 >= MinPercentOfSharedRows * Math.Max(one.Items.Count, other.Items.Count);

        static (string, int, int) Identity(LayoutItem item) => (item.Label.Key, item.Start, item.Size.Bytes);
    }

    private void AddCopy(StatedLayout layout)
    {
        if (layouts.Find(copies => IsCopy(copies[0], layout)) is { } known)
        {
            known.Add(layout);
        }
        else
        {
            layouts.Add([layout]);
        }
    }

    /// <summary>Reading tells these apart. One that the manual's prose names comes first.</summary>
    private string[] LikelyEncodings()
    {
        var items = layouts.SelectMany(copies => copies[0].Items);
        var isJapanese =
            manual.Lines.SelectMany(line => line.Cells).Any(cell => PlainText.HasJapanese(cell.Plain))
            || items.Any(item => item.Size.IsKanji || item.Size.Modes is [SpecModes.Kana]);
        string[] ebcdic = isJapanese ? ["ebcdic-jis", "ebcdic-jis-gr"] : ["ibm037"];
        var other = isJapanese ? "shift-jis" : "ascii";
        var namesEbcdic = manual.Lines.Any(line =>
            !line.IsRow && line[0].Key.Contains("ebcdic", StringComparison.Ordinal)
        );
        return namesEbcdic ? [.. ebcdic, other] : [other, .. ebcdic];
    }
}
