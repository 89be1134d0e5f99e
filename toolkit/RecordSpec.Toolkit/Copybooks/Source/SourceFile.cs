using System.Text;
using RecordSpec.Toolkit.Files;

namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>The lines of one copybook file.</summary>
/// <param name="Name">The name that messages give it.</param>
/// <param name="Lines">The lines, without their ends.</param>
internal sealed record SourceFile(string Name, IReadOnlyList<string> Lines)
{
    /// <summary>The length of a punched card, which is still that of a line in a host's library.</summary>
    public const int CardLength = 80;

    /// <summary>The encoding of a file in EBCDIC, or null for any other.</summary>
    public RecordEncoding? HostEncoding { get; init; }

    /// <summary>Whether another EBCDIC encoding could have given other text.</summary>
    public bool IsEncodingAssumed { get; init; }

    /// <param name="name">The file's name.</param>
    /// <param name="bytes">Its content.</param>
    /// <param name="encoding">Its encoding, if the user names one.</param>
    /// <param name="dataEncoding">The encoding of the data, which a copybook in EBCDIC is likely to share.</param>
    public static SourceFile Decode(string name, byte[] bytes, string? encoding, RecordEncoding? dataEncoding)
    {
        if (bytes.Length > CopybookLimits.FileBytes)
        {
            throw new ToolkitException(
                $"{name} passes the limit of 4 MiB for a copybook. Split it.",
                $"{name} はコピー句の上限 (4 MiB) を超えています。分割してください。"
            );
        }

        if (HostSource.Named(encoding) is { } named)
        {
            return HostSource.Decode(name, bytes, named);
        }

        if (encoding is null && HostSource.LooksEbcdic(bytes))
        {
            return HostSource.Detect(name, bytes, dataEncoding);
        }

        var saved = encoding is null ? null : SavedEncodings.Parse(encoding);
        var lines = ReadLines(name, bytes, saved);
        var isCards = lines.Count == 1 && bytes.Length > CardLength && bytes.Length % CardLength == 0;
        return new SourceFile(name, isCards ? ReadLines(name, WithLineEnds(bytes), saved) : lines);
    }

    private static byte[] WithLineEnds(byte[] cards) =>
        [.. cards.Chunk(CardLength).SelectMany(card => card.Append((byte)'\n'))];

    private static List<string> ReadLines(string name, byte[] bytes, Encoding? encoding)
    {
        var source = new TextSource(name, new Lookahead(new MemoryStream(bytes)), encoding);
        List<string> lines = [];
        while (source.ReadLine() is { } line)
        {
            if (line.IndexOf(SavedEncodings.Damage) is >= 0 and var damage)
            {
                throw new SourcePlace(name, lines.Count + 1, damage + 1).Error(
                    "the bytes here do not fit the encoding of the rest. Name the copybook's with --input-encoding, or save it as UTF-8.",
                    "ここのバイトは、ほかの部分と同じ文字コードでは読めません。--input-encoding で指定するか、UTF-8 で保存し直してください。"
                );
            }

            var text = source.MarksDuplicateCodes ? line.Replace($"{DuplicateCodes.Mark}", "") : line;
            lines.Add(text.TrimEnd(TextSource.DosEndOfFile));
        }

        return lines;
    }
}
