using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The key <c>stored-as</c>, which keeps the digits of a date in a number of another mode.</summary>
internal static class DateStorage
{
    /// <summary>Checks that a format fits its field. Gives the number that stores it, or null for characters.</summary>
    public static Storage? Check(Section field, DateFormat? format, int width, Repertoire repertoire)
    {
        var name = field.Choice("stored-as", "characters", "zoned", "packed", "binary") ?? "characters";
        ForbidOtherKeys(field, name);
        if (name == "characters")
        {
            CheckRoom(
                field,
                format,
                format?.Text.Length == width,
                new Message($"bytes, but the width is {width}", $"バイトですが、'width' は {width} です")
            );
            return null;
        }

        // Any bytes are a binary number, but HIGH-VALUES are no date.
        var number =
            name == "binary"
                ? BinaryMode.Check(field, width, Blanks.Among(field, FieldFill.High))
                : Mode.All.First(mode => mode.Name == name).Check(field, width, repertoire);
        var room = number.Type.Digits;
        CheckRoom(
            field,
            format,
            format?.Text.Length <= room,
            new Message($"digits, but the field has room for {room}", $"桁ですが、項目に入るのは{room}桁です")
        );
        if (format is { IsAllDigits: false })
        {
            field.Report(
                Catalog.Conflict,
                "format",
                new Message(
                    $"a {name} number holds only digits. Remove the separators and letters from the format.",
                    $"{name} の数値には数字しか入りません。書式から区切り文字と英字を除いてください。"
                )
            );
        }

        return number;
    }

    public static FieldType Describe(FieldType date, Storage number) =>
        date with
        {
            Storage = number.Type.Storage,
            IsSigned = number.Type.IsSigned,
            Blank = number.Type.Blank,
            AcceptedBlanks = number.Type.AcceptedBlanks,
        };

    /// <summary>What a date of zeros is stored as. Without a half byte for the sign, a binary zero is all NULs.</summary>
    public static FillForm Zeros(Section field, Storage? number)
    {
        var isAllNuls = number is not null && (Is(field, "stored-as", "binary") || Is(field, "sign", "none"));
        return isAllNuls ? FillForm.Nuls : FillForm.Zeros;
    }

    private static bool Is(Section field, string key, string word) =>
        field[key] is YamlScalar value && value.Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static void ForbidOtherKeys(Section field, string storedAs)
    {
        string[] others = storedAs switch
        {
            "zoned" => ["sign", "byte-order"],
            "packed" => ["byte-order"],
            "binary" => ["sign", "loose"],
            _ => ["signed", "sign", "byte-order", "loose"],
        };
        field.Forbid(others, Reasons.NotWith($"stored-as: {storedAs}"));
    }

    private static void CheckRoom(Section field, DateFormat? format, bool fits, Message reason)
    {
        if (format is not null && !fits)
        {
            field.Report(
                Catalog.Conflict,
                "format",
                new Message(
                    $"the format takes {format.Text.Length} {reason.English}. Correct one or the other.",
                    $"書式の長さは{format.Text.Length}{reason.Japanese}。どちらかを直してください。"
                )
            );
        }
    }
}
