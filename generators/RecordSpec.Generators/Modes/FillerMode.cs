using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>filler</c>, which has no value.</summary>
internal sealed class FillerMode() : Mode(ModeName, ValueKind.Blank, "fill", "blank")
{
    private const string ModeName = "filler";

    /// <summary>A filler of spaces that no row of the spec declares.</summary>
    public static FieldModel Implicit(int offset, int length) =>
        new(null, ModeName, offset, length, length) { Type = TypeOf(FieldFill.Space) };

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        field.Forbid(
            ["required", "repeat", "former-name"],
            new Message("does not go with a filler", "filler には使えません")
        );
        var fill = field.Choice("fill", FieldFill.Space, FieldFill.Zero, FieldFill.Nul, FieldFill.High)
            ?? Blanks.Listed(field).DefaultIfEmpty(FieldFill.Space).First();
        var blanks = Blanks.OfSpareBytes(field, fill);
        return new Storage
        {
            Length = width,
            Type = blanks?.Describe(TypeOf(fill)) ?? TypeOf(fill),
            Blanks = blanks?.Codec,
            Codec = null,
            RuleType = RuleType.Invalid,
            CheckValue = _ => null,
            Fill = fill,
        };
    }

    private static FieldType TypeOf(FieldFill fill) =>
        new(ValueKind.Blank, FieldStorage.Mixed, null) { Blank = FormOf(fill) };
}
