namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>Reads a copybook that was taken from a host without conversion.</summary>
internal static class HostSource
{
    private const byte Space = 0x40;
    private const byte Period = 0x4B;
    private const byte Tab = 0x05;
    private const byte CarriageReturn = 0x0D;
    private const byte NewLine = 0x15;
    private const byte LineFeed = 0x25;
    private const byte AsciiLineFeed = 0x0A;
    private const char Unassigned = '\uFFFD';

    /// <summary>In the order in which they are tried. The first has no kanji, and the second no lower case where the third has it.</summary>
    private static readonly string[] UsualEncodings = ["ibm037", "ibm930", "ibm939"];

    /// <summary>The EBCDIC encoding of that name, or null if it names none.</summary>
    public static RecordEncoding? Named(string? name) =>
        name is not null && RecordEncoding.TryGet(name, out var encoding) && encoding.IsEbcdic ? encoding : null;

    /// <summary>Source code is mostly spaces, and those of EBCDIC are at signs in other encodings.</summary>
    public static bool LooksEbcdic(ReadOnlySpan<byte> bytes)
    {
        const int MaxBytesPerSpace = 10;
        var spaces = bytes.Count(Space);
        return spaces * MaxBytesPerSpace > bytes.Length && spaces > bytes.Count((byte)' ') && bytes.Contains(Period);
    }

    public static SourceFile Detect(string name, byte[] bytes, RecordEncoding? dataEncoding)
    {
        if (dataEncoding is { IsEbcdic: true } && CountPictures(Lines(bytes, dataEncoding)) > 0)
        {
            return Decode(name, bytes, dataEncoding);
        }

        var readings = UsualEncodings.Select(RecordEncoding.Get).ToDictionary(each => each, each => Lines(bytes, each));
        var (best, lines) = readings
            .OrderBy(reading => reading.Value.Exists(line => line.Contains(Unassigned)))
            .ThenByDescending(reading => CountPictures(reading.Value))
            .ThenBy(reading => reading.Value.Sum(CountAccents))
            .First();
        var othersAgree = readings.Values.All(other => other.SequenceEqual(lines));
        return Decode(name, bytes, best) with { IsEncodingAssumed = !othersAgree };
    }

    public static SourceFile Decode(string name, byte[] bytes, RecordEncoding encoding)
    {
        var lines = Lines(bytes, encoding);
        var damaged = lines.FindIndex(line => line.Contains(Unassigned));
        if (damaged >= 0)
        {
            throw new SourcePlace(name, damaged + 1, lines[damaged].IndexOf(Unassigned) + 1).Error(
                $"the bytes here are not {encoding}. Name the copybook's encoding with --input-encoding.",
                $"ここのバイトは {encoding} として読めません。コピー句の文字コードを --input-encoding で指定してください。"
            );
        }

        return new SourceFile(name, lines) { HostEncoding = encoding };
    }

    /// <summary>Katakana that are read by a Western code page turn into accented letters.</summary>
    private static int CountAccents(string line) => line.Count(character => character is >= 'À' and <= 'ÿ');

    private static int CountPictures(List<string> lines) =>
        lines.Count(line => line.Contains("PIC", StringComparison.OrdinalIgnoreCase));

    private static List<string> Lines(byte[] bytes, RecordEncoding encoding) =>
        [.. Split(bytes).Select(line => Text(line, encoding))];

    private static string Text(byte[] line, RecordEncoding encoding) =>
        string.Join('\t', SplitAt(line, Tab).Select(part => encoding.GetLossyString(part, type: null)));

    /// <summary>A shift code of KEIS holds the line feed of ASCII, so whole cards are tried before that.</summary>
    private static IEnumerable<byte[]> Split(byte[] bytes)
    {
        var lineEnd = bytes.FirstOrDefault(code => code is NewLine or LineFeed, AsciiLineFeed);
        var isCards = bytes.Length % SourceFile.CardLength == 0 && bytes[^1] != AsciiLineFeed;
        if (lineEnd == AsciiLineFeed && isCards)
        {
            return bytes.Chunk(SourceFile.CardLength);
        }

        return SplitAt(bytes, lineEnd).Select(line => line.AsSpan().TrimEnd(CarriageReturn).ToArray());
    }

    private static List<byte[]> SplitAt(byte[] bytes, byte separator)
    {
        List<byte[]> parts = [];
        foreach (var range in bytes.AsSpan().Split(separator))
        {
            parts.Add(bytes[range]);
        }

        return parts;
    }
}
