using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>kanji</c>, whose width counts characters of two bytes.</summary>
internal sealed class KanjiMode()
    : TextMode("kanji", FieldStorage.DoubleByte, "cut", "shift-codes", "kanji-fill", "fill")
{
    /// <summary>The values of <c>kanji-fill</c>.</summary>
    public static readonly string[] Fills = ["4040", "A1A1", "2020"];

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        if (repertoire.Encodings.FirstOrDefault(encoding => !Repertoire.HasKanji(encoding)) is { } singleByte)
        {
            field.Report(
                Catalog.ValueDoesNotFit,
                "mode",
                new Message(
                    $"the encoding {singleByte} has no double-byte kanji. Use 'mode: text', or list other encodings.",
                    $"文字コード {singleByte} には2バイトの漢字がありません。'mode: text' を使うか、文字コードを変えてください。"
                )
            );
        }

        var hasShiftCodes = field.Flag("shift-codes");
        if (hasShiftCodes)
        {
            field.Forbid("fill", Reasons.NotWith("shift-codes"));
        }

        var codec = new Construction("KanjiField").PassIf(hasShiftCodes, "shiftCodes", true);
        var shiftCodeLength = hasShiftCodes ? repertoire.ShiftCodeLength : 0;
        var storage = Store(codec, TextStyle.Read(field) with { ShiftCodeLength = shiftCodeLength }, width, repertoire);
        return storage with
        {
            Length = (2 * width) + (2 * shiftCodeLength),
            Type = storage.Type with { HasShiftCodes = hasShiftCodes },
            RuleType = RuleType.Text with { IsKanji = true },
        };
    }
}
