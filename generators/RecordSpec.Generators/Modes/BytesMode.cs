using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>bytes</c>.</summary>
internal sealed class BytesMode() : Mode("bytes", ValueKind.Bytes, "default", "const")
{
    public override Storage Check(Section field, int width, Repertoire repertoire) =>
        new()
        {
            Length = width,
            Type = new FieldType(Kind, FieldStorage.Binary, new RuntimeType("ValueList", [new RuntimeType("Byte")]))
            {
                Blank = FillForm.None,
                Padding = FillForm.None,
            },
            Codec = new Construction("BytesField"),
            RuleType = new RuleType(RuleKind.Opaque),
            CheckValue = text => CheckHex(text, width),
        };

    private static Message? CheckHex(string text, int width)
    {
        var hex = text.Replace(" ", "");
        var fits = hex.Length == 2 * width && hex.All(Uri.IsHexDigit);
        return fits
            ? null
            : new Message(
                $"it is not {width} bytes in hex. Write {2 * width} hex digits",
                $"{width}バイト分の16進数ではありません。16進数を{2 * width}桁で書いてください"
            );
    }
}
