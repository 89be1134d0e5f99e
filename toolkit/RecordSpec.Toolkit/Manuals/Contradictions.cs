namespace RecordSpec.Toolkit.Manuals;

/// <summary>Finds the cells of one row that cannot all be right.</summary>
internal static class Contradictions
{
    /// <summary>The first that the row has, as a sentence without its period. Null if it has none.</summary>
    public static LocalizedText? In(LayoutItem item) =>
        OfWidth(item) ?? OfBytes(item) ?? OfEnd(item) ?? OfDecimals(item.Row) ?? OfSign(item.Row);

    /// <summary>Beside a picture, a width may count bytes, characters, digits, or the digits before the point.</summary>
    public static LocalizedText? OfWidth(LayoutItem item)
    {
        var row = item.Row;
        if (row.Width is not { } width || IsBytes(item, width))
        {
            return null;
        }

        if (item.IsGroup)
        {
            return width == item.SumOfWidths && !row.CountsBytes
                ? null
                : new(
                    $"its members take {item.Size.Bytes} bytes, which contradicts width {width}",
                    $"従属する項目の合計 {item.Size.Bytes} バイトと、桁数 {width} が矛盾しています"
                );
        }

        if (row.Format is not { Picture: { } picture })
        {
            return null;
        }

        var isWholeDigits = row.Decimals > 0 && width == picture.Digits - row.Decimals;
        return !row.CountsBytes && (width == picture.Positions || isWholeDigits)
            ? null
            : new($"{row.Mode} contradicts width {width}", $"{row.Mode} と桁数 {width} が矛盾しています");
    }

    private static bool IsBytes(LayoutItem item, long count) => count == item.Size.Bytes || count == item.Extent;

    private static LocalizedText? OfBytes(LayoutItem item) =>
        item.Row.Bytes is { } bytes && !IsBytes(item, bytes)
            ? new(
                $"its mode and width make {item.Size.Bytes} bytes, which contradicts the {bytes} beside them",
                $"形式と桁数からは {item.Size.Bytes} バイトになり、バイト数 {bytes} と矛盾しています"
            )
            : null;

    private static LocalizedText? OfEnd(LayoutItem item) =>
        item.Row is { End: { } end, Position: { } position } && !IsBytes(item, end - position + 1L)
            ? new(
                $"it takes {item.Extent} bytes, which contradicts positions {position} to {end}",
                $"長さ {item.Extent} バイトと、位置 {position}～{end} が矛盾しています"
            )
            : null;

    private static LocalizedText? OfDecimals(LayoutRow row) =>
        row is { Format: { IsFixedPoint: true } format, Decimals: { } decimals } && decimals != format.Scale
            ? new($"{row.Mode} contradicts {decimals} decimals", $"{row.Mode} と小数 {decimals} 桁が矛盾しています")
            : null;

    private static LocalizedText? OfSign(LayoutRow row) =>
        row is { Format: { IsFixedPoint: true } format, IsSigned: { } isSigned } && isSigned != format.IsSigned
            ? new($"{row.Mode} contradicts the column of signs", $"{row.Mode} と符号の欄が矛盾しています")
            : null;
}
