using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>Joins an item's clauses with those that it inherits from its groups, and checks that they go together.</summary>
internal static class ItemClauses
{
    /// <summary>The format of an elementary item, or null for a group.</summary>
    public static ItemFormat? FormatOf(Item item, Constants constants)
    {
        var entry = item.Entry;
        if (entry is { DependingOn: { } counter, Occurs: null })
        {
            throw counter.Place.Error(
                "DEPENDING ON goes only with OCCURS. Add that clause.",
                "DEPENDING ON は OCCURS 句と一緒に書きます。OCCURS 句を追加してください。"
            );
        }

        if (item.IsGroup)
        {
            return entry.Picture is null ? null : throw GroupWithPicture(item);
        }

        var entries = item.Ancestors.Prepend(item).Select(each => each.Entry).ToList();
        var usage = entries.Select(each => each.Usage).FirstOrDefault(stated => stated is not null);
        var format = new ItemFormat(entry.Picture is { } picture ? Parse(picture, constants) : null, usage)
        {
            IsJustified = entry.IsJustified,
            IsBlankWhenZero = entry.IsBlankWhenZero,
        };
        if (!format.IsPossible)
        {
            throw format.Picture is null ? NoPicture(item) : Conflict(item, $"USAGE {usage}", format);
        }

        RequireSuitableClauses(item, format);
        var sign = entries.Select(each => each.Sign).FirstOrDefault(stated => stated is not null);
        return TakesSign(format) && (format.IsSigned || entry.Sign is not null) ? format with { Sign = sign } : format;
    }

    private static bool TakesSign(ItemFormat format) =>
        format is { Kind: ItemKind.Zoned or ItemKind.Utf16, Picture.Category: PictureCategory.Number };

    private static Picture Parse(Token picture, Constants constants) =>
        Picture.Parse(constants.Expand(picture))
        ?? throw picture.Place.Error(
            $"{Quote.Of(picture.Text)} is no picture, or has more than {Picture.MaxDigits} digits or a million characters. Write one such as X(10), S9(7)V99 or ZZ9.99.",
            $"{Quote.Of(picture.Text)} は PICTURE 文字列として読めないか、上限 (数字 {Picture.MaxDigits} 桁、100万文字) を超えています。X(10)、S9(7)V99、ZZ9.99 のように書いてください。"
        );

    private static void RequireSuitableClauses(Item item, ItemFormat format)
    {
        if (item.Entry.Sign is not null && !TakesSign(format))
        {
            throw Conflict(item, "SIGN", format);
        }

        if (format.IsBlankWhenZero && (format.IsSigned || format.Kind is not (ItemKind.Edited or ItemKind.Utf16)))
        {
            throw Conflict(item, "BLANK WHEN ZERO", format with { IsBlankWhenZero = false });
        }

        var isNumber = format.Picture?.Category is null or PictureCategory.Number or PictureCategory.EditedNumber;
        if (format.IsJustified && isNumber)
        {
            throw Conflict(item, "JUSTIFIED", format with { IsJustified = false });
        }
    }

    private static CopybookException Conflict(Item item, string clause, ItemFormat format)
    {
        var rest = clause.StartsWith("USAGE", StringComparison.Ordinal) ? $"{format.Picture}" : $"{format}";
        return item.Place.Error(
            $"{clause} does not go with {rest} in {item}. Correct one or the other.",
            $"{item} の {clause} は {rest} と一緒に使えません。どちらかを直してください。"
        );
    }

    private static CopybookException NoPicture(Item item) =>
        item.Place.Error(
            $"{item} has neither a picture nor items under it. Add a PICTURE clause, or check the next level number.",
            $"{item} には PICTURE 句も従属する項目もありません。PICTURE 句を追加するか、次のレベル番号を確認してください。"
        );

    private static CopybookException GroupWithPicture(Item group) =>
        group
            .Children[0]
            .Place.Error(
                $"{group.Children[0]} stands under {group}, which has a picture. Correct the level, or remove that picture.",
                $"{group.Children[0]} は、PICTURE 句のある {group} に従属しています。レベル番号を直すか、その PICTURE 句を削除してください。"
            );
}
