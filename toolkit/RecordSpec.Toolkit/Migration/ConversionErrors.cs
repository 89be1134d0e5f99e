using static RecordSpec.BuiltInRules;

namespace RecordSpec.Toolkit.Migration;

/// <summary>The findings on values that cannot become another kind without a loss or a guess.</summary>
internal static class ConversionErrors
{
    public static Finding NotDigits(string number) =>
        Fault
            .Fatal(
                InvalidCharacter,
                $"{number} cannot become digits, which have no sign and no decimals. Correct the value, or keep the field a number.",
                $"{number} は digits にできません。digits には符号も小数もありません。値を修正するか、項目を数値のままにしてください。"
            )
            .On(number);

    public static Finding NotADate(string value, string format) =>
        Fault
            .Fatal(
                InvalidDate,
                $"{Quote.Of(value)} is not a real date or time of the format {format}. Correct the value. If the field holds another format, say so in the old spec with 'mode: date'.",
                $"{Quote.Of(value)} は書式 {format} の正しい日付・時刻ではありません。値を修正してください。別の書式で記録されているのなら、古い仕様でこの項目を 'mode: date' にして、その書式を指定してください。"
            )
            .On(value);

    public static Finding ZerosAreNoDate(string value) =>
        Fault
            .Fatal(
                InvalidDate,
                $"{Quote.Of(value)} is not a date. If zeros mean no date, give the new field 'no-date: zeros'.",
                $"{Quote.Of(value)} は日付ではありません。0 が「日付なし」の意味なら、新しい項目に 'no-date: zeros' を付けてください。"
            )
            .On(value);

    public static Finding TwoDates(string value, string byIso, string byFormat, string format) =>
        Fault
            .Fatal(
                InvalidDate,
                $"{Quote.Of(value)} is {byIso} in ISO order, but {byFormat} in the format {format}. Say which in the old spec, with 'mode: date' and a format.",
                $"{Quote.Of(value)} は ISO の順では {byIso}、書式 {format} では {byFormat} です。古い仕様でこの項目を 'mode: date' にして、書式を指定してください。"
            )
            .On(value);

    public static Finding LosesPart(string value, LocalizedText part, string format) =>
        Fault
            .Fatal(
                InvalidDate,
                $"{value} would lose its {part.English} in the format {format}. Give the new field a format that has the {part.English}.",
                $"{value} を書式 {format} にすると「{part.Japanese}」が失われます。新しい項目を「{part.Japanese}」のある書式にしてください。"
            )
            .On(value);

    public static Finding LacksPart(string value, LocalizedText part, string format) =>
        Fault
            .Fatal(
                InvalidDate,
                $"{value} has no {part.English}, which the format {format} needs. Give the new field a format without the {part.English}.",
                $"{value} には、書式 {format} に必要な「{part.Japanese}」がありません。新しい項目を「{part.Japanese}」のない書式にしてください。"
            )
            .On(value);

    public static Finding LosesEra(string value, string format) =>
        Fault
            .Fatal(
                InvalidValue,
                $"{value} would lose its era: digits cannot show that of the format {format}. Migrate it first to a format such as yyyyMMdd or GeeMMdd.",
                $"{value} の元号が失われます。書式 {format} の元号は数字では表せません。先に yyyyMMdd や GeeMMdd などの書式へ移行してください。"
            )
            .On(value);

    public static Finding TooFewDigits(string value, string stored, int needed) =>
        Fault
            .Fatal(
                OutOfRange,
                $"{value} is stored as {stored}, but the new field has fewer digits. Give it {needed} or more.",
                $"{value} は {stored} と記録されていますが、新しい項目の桁数が足りません。{needed}桁以上にしてください。"
            )
            .On(value);
}
