using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>What the modes of exact numbers share. Each stores its digits in a form of its own.</summary>
internal abstract class NumberMode(string name, params string[] keys)
    : Mode(name, ValueKind.Number, ["default", "const", "scale", "signed", .. keys])
{
    /// <summary>The spec's own <c>fill</c> is that of its text.</summary>
    public override bool Inherits(string key) => key != "fill" && base.Inherits(key);

    protected static int Scale(Section field) =>
        field.Integer("scale", -NumberRange.MaxDigits, NumberRange.MaxDigits) ?? 0;

    /// <summary>The digits that a field has room for, unless it says that it uses fewer.</summary>
    protected static int Digits(Section field, int room) => field.Integer("digits", 1, room) ?? room;

    /// <summary>Whether a positive number has the sign F, as an unsigned one has, and not C.</summary>
    protected static bool HasPlainPositive(Section field) => field.Choice("positive-sign", "c", "f") == "f";

    protected static bool HasDecimalComma(Section field) => field.Choice("decimal-point", "period", "comma") == "comma";

    protected static void ForbidSigned(Section field)
    {
        if (field.Flag("signed"))
        {
            field.Forbid("signed", Reasons.NotWith("sign: none"));
        }
    }

    protected static void CheckDigitCount(Section field, int digits)
    {
        if (digits < 1)
        {
            field.Report(
                Catalog.BadValue,
                "width",
                new Message(
                    "the width leaves no room for a digit. Make it larger.",
                    "この 'width' では数字が1桁も入りません。大きくしてください。"
                )
            );
        }
        else if (digits > NumberRange.MaxDigits)
        {
            field.Report(
                Catalog.OverLimit,
                "width",
                new Message(
                    $"the number has {digits} digits, past the limit of {NumberRange.MaxDigits}. Use 'mode: digits' or 'mode: bytes'.",
                    $"数値が{digits}桁あり、上限の{NumberRange.MaxDigits}桁を超えています。'mode: digits' か 'mode: bytes' を使ってください。"
                )
            );
        }
    }

    /// <summary>One of the runtime's number forms, with what all of them take.</summary>
    protected static Construction Form(string type, NumberRange range) =>
        new Construction(type).Pass("digits", range.Digits).SetIf(range.Scale != 0, "Scale", range.Scale);

    /// <summary>The type of a number that fills its field with leading zeros.</summary>
    protected static FieldType TypeOf(NumberRange range, FieldStorage storage) =>
        new(ValueKind.Number, storage, range.ValueType)
        {
            Digits = range.Digits,
            Scale = range.Scale,
            IsSigned = range.IsSigned,
            Padding = FillForm.Zeros,
            IsRightAligned = true,
        };

    protected static Storage Store(
        int width,
        NumberRange range,
        Construction form,
        FieldType type,
        Blanks? blanks = null
    ) =>
        new()
        {
            Length = width,
            Type = blanks?.Describe(type) ?? type,
            Codec = new Construction("NumberField", range.ValueType).Pass(
                blanks is null ? form : form.Set("Blanks", blanks.Codec)
            ),
            RuleType = range.RuleType,
            CheckValue = range.CheckValue,
        };
}
