using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks.Entries;
using RecordSpec.Toolkit.Copybooks.Source;
using RecordSpec.Toolkit.Files;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>A copybook as it was given. It is parsed once the dialect and the data's encoding are known.</summary>
/// <param name="Name">The name that messages give it.</param>
/// <param name="Folder">Where COPY looks, or null if it came from no file.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="Encoding">Its encoding, if the user names one.</param>
internal sealed partial record CopybookSource(string Name, string? Folder, byte[] Bytes, string? Encoding)
{
    /// <summary>
    /// Whether a file begins as a copybook does: with an entry, after any comments, and with a clause somewhere. A table
    /// may have level numbers and pictures too, but it has headings above them, and no periods after them.
    /// </summary>
    public static bool Begins(ReadOnlySpan<byte> head)
    {
        if (HostSource.LooksEbcdic(head))
        {
            return true;
        }

        // Only the ASCII matters here.
        var marked = SavedEncodings.FromMark(head);
        var encoding = marked ?? SavedEncodings.FromZeros(head) ?? System.Text.Encoding.Latin1;
        var text = encoding.GetString(head[(marked?.Preamble.Length ?? 0)..]);
        var lines = text.Split('\r', '\n').SelectMany(Cards).Where(line => !CommentOrBlank().IsMatch(line)).ToList();
        return lines is [var first, ..]
            && EntryStart().IsMatch(first)
            && lines.Exists(Clause().IsMatch)
            && lines.Exists(Period().IsMatch);
    }

    /// <param name="options">The dialect, and the records that are wanted.</param>
    /// <param name="dataEncoding">The encoding of the data, if it is known.</param>
    public Copybook Parse(CopybookOptions options, RecordEncoding? dataEncoding)
    {
        var file = Decode(Name, Bytes);
        var entries = new CopyExpander(Folder, Decode).Expand(file);
        var records = RecordBuilder.Build(Path.GetFileNameWithoutExtension(Name), entries);
        if (records.Count == 0)
        {
            throw new ToolkitException(
                $"{Name} describes no record. A copybook needs an entry such as '05 NAME PIC X(10).'",
                $"{Name} にレコードの記述がありません。コピー句には '05 NAME PIC X(10).' のような記述が必要です。"
            );
        }

        var chosen = Choose(records, options.Records);
        chosen.ForEach(new StorageAllocator(options.Dialect).Allocate);
        return new Copybook(file, chosen, options.Dialect);

        SourceFile Decode(string name, byte[] bytes) => SourceFile.Decode(name, bytes, Encoding, dataEncoding);
    }

    /// <summary>A file of cards has no line ends, and so looks like one long line.</summary>
    private static IEnumerable<string> Cards(string line) =>
        line.Length >= 2 * SourceFile.CardLength && line.Length % SourceFile.CardLength == 0
            ? line.Chunk(SourceFile.CardLength).Select(card => new string(card))
            : [line];

    [GeneratedRegex(@"^(\s*|.{6})([*/]|>>|\$SET)|^.{6}[Dd] |^(\s*|[0-9]{6}\s*|.{6}\s{66}.*)$")]
    private static partial Regex CommentOrBlank();

    [GeneratedRegex(
        @"^(\s*|.{6}\s+|[0-9]{6})([0-9]{1,2}|FD|SD|COPY|REPLACE|EXEC|EJECT|SKIP[123]|TITLE|ID|IDENTIFICATION|DATA|FILE|WORKING-STORAGE|LINKAGE)(\s|\u0081@|\u00E3|\.?$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EntryStart();

    [GeneratedRegex(
        @"(?<![A-Z0-9-])((PIC|PICTURE|COMP(UTATIONAL)?-[12]|BINARY-[A-Z]+|FLOAT-[A-Z]+)\b|(POINTER|INDEX|PROGRAM-ID) *\.|COPY +\S+( *\.| +(OF|IN|[A-Z]+ING)\b| *$))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Clause();

    [GeneratedRegex(@"\.(\s|$|.{8}$)")]
    private static partial Regex Period();

    private List<Item> Choose(List<Item> records, IReadOnlyList<string> names)
    {
        if (names.FirstOrDefault(name => !records.Exists(record => record.IsNamed(name))) is { } unknown)
        {
            throw new ToolkitException(
                $"{Name} has no record {Quote.Of(unknown)}. Give one of {string.Join(", ", records)}.",
                $"{Name} にレコード {Quote.Of(unknown)} はありません。{string.Join("、", records)} から指定してください。"
            );
        }

        return names.Count == 0 ? records : records.FindAll(record => names.Any(record.IsNamed));
    }
}
