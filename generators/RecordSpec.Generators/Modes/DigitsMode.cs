using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>digits</c>: text of 0 to 9, whose leading zeros count.</summary>
internal sealed class DigitsMode() : TextMode("digits", FieldStorage.SingleByte, "align", "fill")
{
    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        var style = TextStyle.ReadPadded(field, FieldFill.Space, FieldFill.Zero, FieldFill.Nul, FieldFill.High);
        var storage = Store(new Construction("AnkField").Pass("digits", true), style, width, repertoire);
        return storage with { Type = storage.Type with { IsDigitsOnly = true } };
    }

    protected override Message? CheckValue(string text, int width, TextStyle style, Repertoire repertoire) =>
        text.All(character => character is >= '0' and <= '9')
            ? base.CheckValue(text, width, style, repertoire)
            : new Message(
                "the field holds only digits. Correct it, or use 'mode: ank'",
                "この項目には数字しか入りません。値を直すか、'mode: ank' にしてください"
            );
}
