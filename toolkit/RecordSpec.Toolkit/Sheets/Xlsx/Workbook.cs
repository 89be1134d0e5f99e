using System.IO.Compression;
using System.Xml;
using RecordSpec.Toolkit.Files;

namespace RecordSpec.Toolkit.Sheets.Xlsx;

/// <summary>
/// An xlsx file, opened for reading. Its parts are streamed through <see cref="PartReader"/>: the spreadsheet libraries put no
/// bound on what one part or one cell may unpack to.
/// </summary>
internal sealed class Workbook : IDisposable
{
    private const long MaxStringBytes = 256 * 1024 * 1024;
    private const long MaxSettingBytes = 32 * 1024 * 1024;
    private const long MaxLinkBytes = 1024 * 1024;

    // What opening a sheet costs, so that the limit also bounds their number.
    private const long MinSheetBytes = 256 * 1024;

    private readonly ZipArchive archive;
    private readonly List<string> strings = [];
    private readonly List<Sheet> sheets = [];
    private readonly List<string> partsWithFonts = [];
    private long sheetBytes;

    private Workbook(string name, ZipArchive archive)
    {
        Name = name;
        this.archive = archive;
    }

    public string Name { get; }

    public IReadOnlyList<Sheet> Sheets => sheets;

    public IReadOnlyList<string> Strings => strings;

    public CellStyles Styles { get; } = new();

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Whether the values that were saved with its formulas may be placeholders, or out of date.</summary>
    public bool NeedsRecalculation { get; private set; }

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Opens the input if it is a workbook, and gives null if it may be text.</summary>
    public static Workbook? TryOpen(string name, Lookahead input)
    {
        if (input.Peek().StartsWith(CompoundFileSignature))
        {
            throw new ToolkitException(
                $"{name} is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.",
                $"{name} は古い .xls 形式か、パスワード付きのブックです。パスワードなしの .xlsx か CSV で保存してください。"
            );
        }

        return IsZip(input.Peek()) ? Open(name, input) : null;
    }

    public ToolkitException Damaged(string detail) =>
        new(
            $"{Name} is not a whole .xlsx workbook ({detail}). Save it again as .xlsx or CSV.",
            $"{Name} は .xlsx のブックではないか、壊れています（{detail}）。.xlsx か CSV で保存し直してください。"
        );

    /// <summary>Runs a step of reading, and turns what damage makes the zip and XML readers throw into a sentence.</summary>
    public T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(error.Message.TrimEnd('.'));
        }
    }

    public PartReader OpenPart(string path, long maxBytes) =>
        new(Name, Find(path) ?? throw Damaged($"no {path}"), maxBytes);

    /// <summary>Whether any font strikes its text through: that of a style, or of some characters in a cell.</summary>
    public bool HasStrikethrough() => Guarded(() => partsWithFonts.Exists(HasStrikethrough));

    public void Dispose() => archive.Dispose();

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or XmlException or NotSupportedException or ArgumentException or IOException;

    /// <summary>Every zip signature is PK and two small numbers, which no text has.</summary>
    private static bool IsZip(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', < 8, < 9, ..];

    /// <summary>Libraries that cannot calculate set the first flag. In manual mode, Excel calculates on saving unless told not to.</summary>
    private static bool AsksForRecalculation(PartReader calculation) =>
        calculation.Flag("fullCalcOnLoad") is true
        || calculation.Flag("calcCompleted") is false
        || (calculation["calcMode"] == "manual" && calculation.Flag("calcOnSave") is false);

    private static Workbook Open(string name, Lookahead input)
    {
        // A zip file is read from its end, so a pipe has to be copied first.
        var copy = input.Seekable is null ? TemporaryFile.Create() : null;
        try
        {
            if (copy is not null)
            {
                CopyAll(name, input, copy);
            }

            var archive = new ZipArchive(copy ?? input.Seekable!, ZipArchiveMode.Read, leaveOpen: copy is null);
            var workbook = new Workbook(name, archive);
            return workbook.Guarded(workbook.Load);
        }
        catch (Exception error)
        {
            copy?.Dispose();
            if (error is InvalidDataException)
            {
                throw new ToolkitException(
                    $"{name} is a damaged or cut-off zip file. Save it again as .xlsx or CSV.",
                    $"{name} は壊れているか、途中で切れた zip ファイルです。.xlsx か CSV で保存し直してください。"
                );
            }

            throw;
        }
    }

    private static void CopyAll(string name, Lookahead input, Stream copy)
    {
        for (var bytes = input.Peek(); !bytes.IsEmpty; bytes = input.Peek())
        {
            if (copy.Length >= SheetLimits.SheetBytes)
            {
                throw PartReader.TooLarge(name, SheetLimits.SheetBytes);
            }

            copy.Write(bytes);
            input.Skip(bytes.Length);
        }
    }

    private bool HasStrikethrough(string path)
    {
        using var part = OpenPart(path, SheetLimits.SheetBytes);
        while (part.NextElement() is { } element)
        {
            if (element == "strike" && part.Flag("val") is not false)
            {
                return true;
            }
        }

        return false;
    }

    private ZipArchiveEntry? Find(string path) =>
        archive.GetEntry(path)
        ?? archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    private Workbook Load()
    {
        var main = ReadLinks("").Find(link => link.Type == "officeDocument") ?? throw Damaged("no workbook");
        var links = ReadLinks(main.Path);
        LoadSheetList(main.Path, links);
        if (links.Find(link => link.Type == "styles") is { } styles)
        {
            using var part = OpenPart(styles.Path, MaxSettingBytes);
            Styles.Load(part);
            partsWithFonts.Add(styles.Path);
        }

        if (links.Find(link => link.Type == "sharedStrings") is { } sharedStrings)
        {
            LoadStrings(sharedStrings.Path);
            partsWithFonts.Add(sharedStrings.Path);
        }

        return sheets.Count > 0 ? this : throw Damaged("no sheet");
    }

    private void LoadSheetList(string path, List<Link> links)
    {
        using var part = OpenPart(path, MaxSettingBytes);
        while (part.NextElement() is { } element)
        {
            if (element == "workbookPr" && part.Flag("date1904") is true)
            {
                CountsFrom1904 = true;
            }
            else if (element == "calcPr")
            {
                NeedsRecalculation = AsksForRecalculation(part);
            }
            else if (element == "sheet")
            {
                var link = links.Find(link => link.Id == part["id"]) ?? throw Damaged("a sheet is missing");
                if (link.Type == "worksheet")
                {
                    AddSheet(part["name"] ?? "", link.Path, isHidden: part["state"] is "hidden" or "veryHidden");
                }
            }
        }
    }

    private void AddSheet(string name, string path, bool isHidden)
    {
        sheetBytes += Math.Clamp(Find(path)?.Length ?? 0, MinSheetBytes, int.MaxValue);
        if (sheetBytes > SheetLimits.SheetBytes)
        {
            throw PartReader.TooLarge(Name, SheetLimits.SheetBytes);
        }

        if (!isHidden)
        {
            partsWithFonts.Add(path);
        }

        var end = new SheetEnd();
        var rows = WorksheetReader.Read(this, path, end);
        sheets.Add(new Sheet(name, rows) { IsHidden = isHidden, End = end });
    }

    private void LoadStrings(string path)
    {
        using var part = OpenPart(path, MaxStringBytes);
        while (part.NextElement() is { } element)
        {
            if (element == "si")
            {
                strings.Add(part.RichText());
            }
        }
    }

    /// <summary>The parts that a part refers to. The package itself is the empty path.</summary>
    private List<Link> ReadLinks(string source)
    {
        var folder = source[..(source.LastIndexOf('/') + 1)];
        var fileName = source[folder.Length..];
        using var part = OpenPart($"{folder}_rels/{fileName}.rels", MaxLinkBytes);
        List<Link> links = [];
        while (part.NextElement() is not null)
        {
            if (part["Type"] is { } type && part["Target"] is { } target)
            {
                var path = target.StartsWith('/') ? target[1..] : folder + target;
                links.Add(new Link(part["Id"], type[(type.LastIndexOf('/') + 1)..], path));
            }
        }

        return links;
    }

    /// <summary>A relationship to a part, with the last word of its type.</summary>
    private sealed record Link(string? Id, string Type, string Path);
}
