using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The modes <c>number</c> and <c>zoned</c>. They differ only in where a sign goes unless the field says.</summary>
internal sealed class DisplayMode : NumberMode
{
    private readonly SignPlace defaultSign;

    private DisplayMode(string name, SignPlace defaultSign)
        : base(
            name,
            "sign",
            "positive-sign",
            "overpunch",
            "point",
            "align",
            "fill",
            "blank",
            "loose",
            "trailing-blanks",
            "decimal-point"
        ) => this.defaultSign = defaultSign;

    /// <summary>The runtime has an enum of the same name and members.</summary>
    private enum SignPlace
    {
        None,
        Minus,
        LeadingSeparate,
        TrailingSeparate,
        Leading,
        Trailing,
    }

    public static DisplayMode Number() => new("number", SignPlace.Minus);

    public static DisplayMode Zoned() => new("zoned", SignPlace.Trailing) { CobolUsages = ["display"] };

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        var sign = Sign(field);
        if (sign is not (SignPlace.Leading or SignPlace.Trailing))
        {
            field.Forbid(
                ["positive-sign", "overpunch"],
                new Message("goes only with an overpunched sign", "符号を数字の桁に重ねる項目にしか使えません")
            );
        }

        var alignsLeft = field.Choice("align", "left", "right") == "left";
        var defaultFill = alignsLeft ? FieldFill.Space : FieldFill.Zero;
        var fill = field.Choice("fill", FieldFill.Zero, FieldFill.Space, FieldFill.Nul, FieldFill.High) ?? defaultFill;
        if (alignsLeft && fill == FieldFill.Zero)
        {
            field.Report(
                Catalog.Conflict,
                "align",
                new Message(
                    "zeros after a number would change it. Remove 'align', or use 'fill: space'.",
                    "数値の後ろを 0 で埋めると、値が変わってしまいます。'align' を削除するか、'fill: space' にしてください。"
                )
            );
        }

        if (alignsLeft)
        {
            field.Forbid(
                "trailing-blanks",
                new Message(
                    "does not go with 'align: left', which pads with them",
                    "後ろを空白で埋める 'align: left' と一緒には使えません"
                )
            );
        }

        var scale = Scale(field);
        var hasPoint = field.Flag("point");
        var isLoose = field.Flag("loose");
        if (!hasPoint && !isLoose)
        {
            field.Forbid(
                "decimal-point",
                new Message(
                    "goes only with 'point: true' or 'loose: true'",
                    "'point: true' か 'loose: true' がないと使えません"
                )
            );
        }

        var hasSignByte = sign is SignPlace.LeadingSeparate or SignPlace.TrailingSeparate;
        var digits = width - (hasPoint ? 1 : 0) - (hasSignByte ? 1 : 0);
        if (hasPoint && (scale < 1 || scale > digits))
        {
            field.Report(
                Catalog.Conflict,
                "point",
                new Message(
                    "an explicit point needs a 'scale' of at least 1, and room for that many digits after it. Correct the scale or the width.",
                    "小数点を書く項目には、1以上の 'scale' と、その分の小数部が入る桁数が必要です。'scale' か 'width' を直してください。"
                )
            );
        }

        CheckDigitCount(field, digits);
        var range = new NumberRange(digits, scale, isSigned: sign != SignPlace.None);
        var form = Form("DisplayForm", range)
            .Set("Fill", fill == FieldFill.Zero ? fill : FieldFill.Space)
            .SetIf(range.IsSigned, "Sign", sign)
            .Flag("PlainPositive", HasPlainPositive(field))
            .Flag("LowerCaseOverpunch", field.Choice("overpunch", "letters", "lower-case") == "lower-case")
            .Flag("HasPoint", hasPoint)
            .Flag("DecimalComma", HasDecimalComma(field))
            .Flag("AlignLeft", alignsLeft)
            .Flag("IsLoose", isLoose)
            .Flag("TrailingBlanksAreZeros", field.Choice("trailing-blanks", "padding", "zeros") == "zeros");
        var type = TypeOf(range, FieldStorage.SingleByte) with { Padding = FormOf(fill), IsRightAligned = !alignsLeft };
        return Store(width, range, form, type, Blanks.Of(field, fill == FieldFill.Zero ? FieldFill.Space : fill));
    }

    private SignPlace Sign(Section field)
    {
        var given = field.Choice(
            "sign",
            SignPlace.Minus,
            SignPlace.LeadingSeparate,
            SignPlace.TrailingSeparate,
            SignPlace.Leading,
            SignPlace.Trailing,
            SignPlace.None
        );
        if (given == SignPlace.None)
        {
            ForbidSigned(field);
            return SignPlace.None;
        }

        if (field.Flag("signed", otherwise: given is not null))
        {
            return given ?? defaultSign;
        }

        field.Forbid("sign", Reasons.NotWith("signed: false"));
        return SignPlace.None;
    }
}
