using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>edited</c>: a number as a COBOL picture shows it.</summary>
internal sealed class EditedMode()
    : NumberMode("edited", "picture", "blank-when-zero", "decimal-point", "blank", "loose")
{
    // Stands in for a picture that has been reported. Most defaults and constants fit it.
    private static readonly EditedPicture Fallback = new("-9", Digits: 28, Scale: 10);

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        field.Forbid(
            ["scale", "signed"],
            new Message(
                "does not go with 'mode: edited', whose picture says that",
                "'mode: edited' では 'picture' から決まります"
            )
        );
        var hasDecimalComma = HasDecimalComma(field);
        var picture = Picture(field, width, hasDecimalComma) ?? Fallback;
        CheckDigitCount(field, Math.Max(picture.Digits, Math.Abs(picture.Scale)));
        CheckCurrency(field, picture, repertoire);
        var isBlankWhenZero = field.Flag("blank-when-zero");
        if (isBlankWhenZero && picture.HasAsterisks)
        {
            field.Forbid(
                "blank-when-zero",
                new Message("does not go with * in the picture", "* を含む 'picture' と一緒には使えません")
            );
        }

        var range = new NumberRange(picture.Digits, picture.Scale, picture.IsSigned);
        var form = Form("EditedForm", range)
            .Pass("picture", picture.Symbols)
            .Flag("DecimalComma", hasDecimalComma)
            .Flag("BlankWhenZero", isBlankWhenZero)
            .Flag("IsLoose", field.Flag("loose"));

        // Where spaces are zero, they cannot also be no value.
        var spacesAreZero = isBlankWhenZero || picture.HidesZero;
        var blanks = spacesAreZero ? Blanks.Among(field, FieldFill.Nul, FieldFill.High) : Blanks.Of(field);
        var type = TypeOf(range, FieldStorage.SingleByte) with
        {
            TrailingSpaces = picture.TrailingSpaces,
            Blank = spacesAreZero ? FillForm.None : FillForm.Spaces,
            Padding =
                picture.Symbols.Count(symbol => symbol == '9') == picture.Digits ? FillForm.Zeros : FillForm.Spaces,
        };
        return Store(width, range, form with { Type = form.Type with { IsQualified = true } }, type, blanks);
    }

    private static EditedPicture? Picture(Section field, int width, bool hasDecimalComma)
    {
        if (field.RequiredText("picture", "\"ZZ,ZZ9.99-\"") is not { } text)
        {
            return null;
        }

        var picture = EditedPicture.Parse(text, hasDecimalComma, out var error);
        if (picture is null)
        {
            field.Report(
                Catalog.BadValue,
                "picture",
                new Message(
                    $"'{text}' is not an edited picture: {error.English}.",
                    $"'{text}' は数字編集の PICTURE として正しくありません。{error.Japanese}。"
                )
            );
        }
        else if (picture.Length != width)
        {
            field.Report(
                Catalog.Conflict,
                "picture",
                new Message(
                    $"the picture takes {picture.Length} bytes, but the width is {width}. Correct one or the other.",
                    $"'picture' は{picture.Length}バイトですが、'width' は {width} です。どちらかを直してください。"
                )
            );
        }

        return picture;
    }

    private static void CheckCurrency(Section field, EditedPicture picture, Repertoire repertoire)
    {
        if (
            picture.Currency is { } currency
            && repertoire.Encodings.FirstOrDefault(encoding => !Has(encoding, currency)) is { } lacking
        )
        {
            field.Report(
                Catalog.ValueDoesNotFit,
                "picture",
                new Message(
                    $"the encoding {lacking} has no single byte for '{currency}'. Use another currency sign, or list other encodings.",
                    $"文字コード {lacking} には、1バイトの '{currency}' がありません。別の通貨記号を使うか、文字コードを変えてください。"
                )
            );
        }
    }

    /// <summary>Outside EBCDIC, an encoding without a yen sign has it at the backslash's code.</summary>
    private static bool Has(string encoding, char currency)
    {
        var set = CharacterSet.Of(encoding);
        return set.HasSingleByte(currency) || (currency == EditedPicture.Yen && !set.Encoding.IsEbcdic);
    }
}
