using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The mode <c>date</c>.</summary>
internal sealed class DateMode()
    : Mode(
        "date",
        ValueKind.Date,
        "default",
        "format",
        "pivot",
        "era",
        "no-date",
        "blank",
        "stored-as",
        "signed",
        "sign",
        "byte-order",
        "loose"
    )
{
    public const int MaxPivot = 9900;

    // Stands in for a format that has been reported.
    private static readonly DateFormat Fallback = DateFormat.Parse("yyyyMMdd")!;

    /// <summary>The eras as the runtime numbers them.</summary>
    private enum Era
    {
        Meiji = 1,
        Taisho,
        Showa,
        Heisei,
        Reiwa,
    }

    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        var given = Format(field);
        if (given is not null)
        {
            RequireOnlyIf(
                given.HasTwoDigitYear,
                field,
                "pivot",
                "1950",
                new Message("a two-digit year without a century", "年が2桁で世紀を持たない書式")
            );
            RequireOnlyIf(
                given.HasEraYearWithoutEra,
                field,
                "era",
                "reiwa",
                new Message("an era year whose era is not stored", "元号を持たない和暦の書式")
            );
        }

        var format = given ?? Fallback;
        var pivot = field.Integer("pivot", 1, MaxPivot);
        var era = field.Choice("era", Era.Meiji, Era.Taisho, Era.Showa, Era.Heisei, Era.Reiwa);
        if (format.Kind == ValueKind.Time)
        {
            // Zeros are midnight.
            field.Disinherit("no-date");
        }

        var number = DateStorage.Check(field, given, width, repertoire);
        var blanks = number is null ? Blanks.Of(field) : null;
        var zerosForNone = field.Choice("no-date", "spaces", "zeros") == "zeros";
        var form = new Construction("DateForm")
            .Pass(format.Text)
            .SetIf(pivot is not null, "Pivot", pivot.GetValueOrDefault())
            .SetIf(era is not null, "Era", (int)era.GetValueOrDefault())
            .Flag("ZerosForNone", zerosForNone);
        var type = new FieldType(format.Kind, FieldStorage.SingleByte, format.ValueType)
        {
            DateFormat = format.Text,
            FirstYear = pivot.GetValueOrDefault(),
        };
        if (number is not null)
        {
            type = DateStorage.Describe(type, number);
            form = form.Set("Number", number.Codec!.Arguments[0].Value);
        }
        else if (blanks is not null)
        {
            type = blanks.Describe(type);
            form = form.Set("Blanks", blanks.Codec);
        }

        return new Storage
        {
            Length = width,
            Type = zerosForNone ? type with { Blank = DateStorage.Zeros(field, number) } : type,
            Codec = new Construction("DateField", format.ValueType).Pass(form),
            RuleType = RuleType.Date,
            CheckValue = format.CheckValue,
        };
    }

    private static DateFormat? Format(Section field)
    {
        if (field.RequiredText("format", "yyyyMMdd") is not { } text)
        {
            return null;
        }

        var format = DateFormat.Parse(text);
        if (format is null)
        {
            var suggestion = DateFormat.ParseAnyCase(text) is { } meant
                ? new Message($"Did you mean '{meant.Text}'? ", $"'{meant.Text}' の誤りではありませんか。")
                : Message.None;
            var tokens = string.Join(", ", DateFormat.Tokens);
            field.Report(
                Catalog.BadValue,
                "format",
                new Message(
                    $"'{text}' is not a date format. {suggestion.English}Build a date, a year and month, a month and day or a time from {tokens} and - / . : T 0.",
                    $"'{text}' は日付の書式ではありません。{suggestion.Japanese}{tokens} と - / . : T 0 を組み合わせて、年月日、年月、月日、時刻のいずれかにしてください。"
                )
            );
        }

        return format;
    }

    private static void RequireOnlyIf(bool needed, Section field, string key, string example, Message purpose)
    {
        if (needed)
        {
            field.Require(key, example);
        }
        else
        {
            field.Forbid(key, new Message($"goes only with {purpose.English}", $"{purpose.Japanese}にしか使えません"));
        }
    }
}
