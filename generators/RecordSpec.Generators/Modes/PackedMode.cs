using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>packed</c>.</summary>
internal sealed class PackedMode : NumberMode
{
    // Twenty bytes have room for 39 digits, and are how COBOL stores 38.
    private const int MaxBytes = 20;

    public PackedMode()
        : base("packed", "digits", "positive-sign", "fill", "blank", "loose", "sign") =>
        CobolUsages = ["comp-3", "comp-6", "packed-decimal"];

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        if (field.Choice("sign", "trailing", "none") == "none")
        {
            return WithoutSign(field, width);
        }

        var digits = Digits(field, room: width == MaxBytes ? NumberRange.MaxDigits : (2 * width) - 1);
        CheckDigitCount(field, digits);
        var signed = field.Flag("signed", otherwise: field.Has("sign"));
        if (!signed)
        {
            field.Forbid("positive-sign", Reasons.OnlyWith("signed: true"));
        }

        var fill = field.Choice("fill", FieldFill.Space, FieldFill.Nul);
        var blanks = Blanks.Of(field);
        if (blanks is not null && fill is not null)
        {
            blanks = blanks with { Blank = fill.Value };
        }

        var range = new NumberRange(digits, Scale(field), signed);
        var form = Form("PackedForm", range)
            .Flag("HasSign", signed)
            .Flag("PlainPositive", HasPlainPositive(field))
            .Flag("IsLoose", field.Flag("loose"))
            .SetIf(fill == FieldFill.Nul, "Fill", FieldFill.Nul);
        var type = TypeOf(range, FieldStorage.Binary) with { Blank = FormOf(fill ?? FieldFill.Space) };
        return Store(width, range, form, type, blanks);
    }

    /// <summary>COMP-6. Spaces and NULs are digits in it, so only HIGH-VALUES can be a blank.</summary>
    private static Storage WithoutSign(Section field, int width)
    {
        ForbidSigned(field);
        field.Forbid(["positive-sign", "fill", "loose"], Reasons.NotWith("sign: none"));
        var digits = Digits(field, room: 2 * width);
        CheckDigitCount(field, digits);
        var range = new NumberRange(digits, Scale(field), isSigned: false);
        var form = Form("PackedForm", range).Flag("LacksSignNibble", true);
        var type = TypeOf(range, FieldStorage.Binary) with { Blank = FillForm.None };
        return Store(width, range, form, type, Blanks.Among(field, FieldFill.High));
    }
}
