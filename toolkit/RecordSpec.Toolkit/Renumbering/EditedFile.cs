using System.Text;
using RecordSpec.Generators.Renumbering;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Renumbering;

/// <summary>A spec file as it was read, and with its new numbers.</summary>
internal sealed record EditedFile(SpecText Before, SpecText After)
{
    private const char ByteOrderMark = '\uFEFF';

    public bool IsChanged => !ReferenceEquals(Before, After);

    public static EditedFile Renumber(SpecText file, List<StatedNumber> numbers)
    {
        if (numbers.TrueForAll(number => number.New == number.Old))
        {
            return new EditedFile(file, file);
        }

        // The mark is decoded as a character, so that it is written back only if it was there.
        var encoding = EncodingOf(file.Bytes);
        var text = encoding.GetString(file.Bytes);
        var yaml = text.TrimStart(ByteOrderMark);
        var edited = text[..^yaml.Length] + NumberEditor.Edit(yaml, numbers);
        return new EditedFile(file, file with { Bytes = encoding.GetBytes(edited) });
    }

    private static Encoding EncodingOf(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
        reader.Peek();
        return reader.CurrentEncoding;
    }
}
