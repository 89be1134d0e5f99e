using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>binary</c>.</summary>
internal sealed class BinaryMode : NumberMode
{
    private const int MaxBytes = 16;

    public BinaryMode()
        : base("binary", "digits", "byte-order") => CobolUsages = ["comp", "comp-4", "comp-5"];

    public override Storage Check(Section field, int width, Repertoire repertoire) => Check(field, width, blanks: null);

    public static Storage Check(Section field, int width, Blanks? blanks)
    {
        if (width > MaxBytes)
        {
            field.Report(
                Catalog.OverLimit,
                "width",
                new Message(
                    $"a binary number of {width} bytes is past the limit of {MaxBytes}. Use 'mode: bytes'.",
                    $"{width}バイトの2進数は、上限の{MaxBytes}バイトを超えています。'mode: bytes' を使ってください。"
                )
            );
        }

        var signed = field.Flag("signed");
        var bits = (8 * Math.Min(width, MaxBytes)) - (signed ? 1 : 0);
        var digits = Digits(field, room: (int)Math.Ceiling(bits * Math.Log10(2)));
        var range = new NumberRange(digits, Scale(field), signed, bits);
        var form = Form("BinaryForm", range)
            .Pass("length", width)
            .Flag("HasSign", signed)
            .Flag("LittleEndian", field.Choice("byte-order", "big", "little") == "little");
        return Store(width, range, form, TypeOf(range, FieldStorage.Binary) with { Blank = FillForm.None }, blanks);
    }
}
