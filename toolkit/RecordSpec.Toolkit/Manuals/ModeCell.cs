using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Entries;
using static RecordSpec.Toolkit.Manuals.SpecModes;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>What a row says of its mode: a word such as 数字, or a picture such as S9(7)V99 COMP-3.</summary>
/// <param name="Text">The cell, and after it that of a second such column.</param>
/// <param name="Modes">The spec's modes that it may mean, or null if it is not known.</param>
internal sealed partial record ModeCell(Phrase Text, string[]? Modes)
{
    /// <summary>The picture, if it is one.</summary>
    public ItemFormat? Format { get; init; }

    /// <summary>For a word, whether it says that there is a sign, as S9 does.</summary>
    public bool? IsSigned { get; init; }

    /// <summary>The digits and the decimals that follow a word, as in NUMBER(7,2).</summary>
    public NumberPair Digits { get; init; }

    /// <summary>The decimals that a remark in brackets gives, as in 数字(小数2桁).</summary>
    public int? Decimals { get; init; }

    /// <summary>The count after OCCURS or ×.</summary>
    public int? Repeat { get; init; }

    /// <summary>Whether a word has a remark in brackets that was not understood.</summary>
    public bool HasUnreadRemark { get; init; }

    /// <param name="mode">The cell.</param>
    /// <param name="usage">The cell of a second column, which may hold the picture or its usage.</param>
    /// <param name="hasWidth">Whether the row has a width. One symbol alone is then a word, and not a picture of one place.</param>
    public static ModeCell Of(Phrase mode, Phrase usage, bool hasWidth)
    {
        if (RepeatClause().Match(mode.Plain) is { Success: true } repeat)
        {
            var single = Of(new Phrase(mode.Plain[..repeat.Index]), usage, hasWidth);
            return single with { Text = mode, Repeat = new Phrase(repeat.Groups["count"].Value).Number };
        }

        var text = usage.IsNothing ? mode : new Phrase($"{mode} {usage}");
        var format = FormatOf(text.Plain) ?? FormatOf(mode, usage) ?? FormatOf(usage, mode);
        if (format is null)
        {
            var stored = Vocabulary.ModesOf(usage) is [Packed or Binary or Float] modes ? modes : null;
            var word = new ModeCell(text, stored ?? Vocabulary.ModesOf(mode)) { Digits = DigitsAfterWord(mode) };
            return word is { Modes: not null, Digits.First: null } ? word.WithRemark(mode) : word;
        }

        if (format.Picture!.Text is not ([_] or "S9") || !hasWidth)
        {
            return new ModeCell(text, ModesOf(format)) { Format = format };
        }

        var modesOfLetter = format.Usage is null ? Vocabulary.ModesOf(new Phrase(format.Picture.Text)) : null;
        return new ModeCell(text, modesOfLetter ?? ModesOf(format)) { IsSigned = format.IsSigned ? true : null };
    }

    /// <summary>The modes that can read an item. The first is the one that a draft of a table takes.</summary>
    public static string[] ModesOf(ItemFormat format) =>
        format.Kind switch
        {
            ItemKind.Text => [Ank, Kana, SpecModes.Text, SpecModes.Digits, Date],
            ItemKind.Dbcs => [Kanji],
            ItemKind.National => [Kanji, SpecModes.Text],
            ItemKind.Utf16 or ItemKind.Utf8 => [SpecModes.Text],
            ItemKind.Zoned when format.IsSigned => [Zoned, Number],
            ItemKind.Zoned => [Number, SpecModes.Digits, Zoned, Date, Edited],
            ItemKind.Edited => [Edited],
            ItemKind.Packed => [Packed],
            ItemKind.Binary => [Binary],
            ItemKind.Float => [Float],
            _ => [Bytes],
        };

    /// <summary>A picture in one cell, with a word in the other that may say how it is stored.</summary>
    private static ItemFormat? FormatOf(Phrase picture, Phrase word)
    {
        var usage = Vocabulary.ModesOf(word) switch
        {
            [Packed] => "COMP-3",
            [Binary] => "COMP",
            _ => "",
        };
        return word.IsNothing ? FormatOf(picture.Bare) : FormatOf(picture.Bare + usage);
    }

    private static ItemFormat? FormatOf(string cell)
    {
        // After a space, P is the usage and no symbol.
        var clauses = cell.EndsWith(") P", StringComparison.OrdinalIgnoreCase) ? cell[..^1] + "COMP-3" : cell;
        var match = Clauses().Match(clauses.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant());
        if (!match.Success || PictureOf(match.Groups["picture"].Value) is not { } picture)
        {
            return null;
        }

        var side = match.Groups["side"];
        var format = new ItemFormat(picture, UsageOf(match.Groups["usage"].Value))
        {
            Sign =
                side.Success && picture.IsSigned
                    ? new SignClause(side.Value == "LEADING", match.Groups["separate"].Success)
                    : null,
            IsBlankWhenZero = match.Groups["blank"].Success,
        };
        return format.IsPossible ? format : null;
    }

    private static Picture? PictureOf(string text)
    {
        // Tables also write C for characters and K for kanji.
        var symbols = OtherSymbol().IsMatch(text) ? text.Replace('C', 'X').Replace('K', 'G') : text;
        var picture = Picture.Parse(symbols);

        // A number is no edited picture, and Z(5) is zoned.
        var isEdited = picture?.Category == PictureCategory.EditedNumber;
        var looksEdited = text.Any("9Z".Contains) && !text.All(char.IsAsciiDigit) && !ZonedWord().IsMatch(text);
        return isEdited && !looksEdited ? null : picture;
    }

    private static Usage? UsageOf(string word) =>
        word switch
        {
            "パック" or "PACKED" or "COMP3" => Usage.Named("COMP-3"),
            "バイナリ" or "2進" => Usage.Named("COMP"),
            _ => Usage.Named(word),
        };

    private static NumberPair DigitsAfterWord(Phrase mode) =>
        mode.Stem.Length < mode.Key.Length && Vocabulary.ModesOf(mode) is not null
            ? NumberPair.Of(new Phrase(mode.Key[mode.Stem.Length..].Trim('(', ')')), NumberPair.DecimalSigns)
            : default;

    [GeneratedRegex(
        @"^(PIC(TURE)?(IS)?)?(?<picture>[!-~¥£€]{1,60}?)"
            + @"(\(?(USAGE(IS)?)?(?<usage>COMP3|COMP(UTATIONAL)?(-[3-6X])?|BINARY|PACKED(-DECIMAL)?|DISPLAY(-1)?|NATIONAL|パック|バイナリ|2進)\)?)?"
            + @"((SIGN(IS)?)?(?<side>LEADING|TRAILING)(?<separate>SEPARATE(CHARACTER)?)?)?"
            + @"(?<blank>BLANK(WHEN)?ZERO)?\.?$"
    )]
    private static partial Regex Clauses();

    [GeneratedRegex(@"^(C+|K+)(\([0-9]+\))?$")]
    private static partial Regex OtherSymbol();

    [GeneratedRegex(@"^Z(\([0-9]+\))?$")]
    private static partial Regex ZonedWord();

    [GeneratedRegex(@"(?<=\S) ?(OCCURS |×) ?(?<count>[0-9]+)( TIMES)?$", RegexOptions.IgnoreCase)]
    private static partial Regex RepeatClause();

    [GeneratedRegex("^小数(点以下|部)?(?<count>[0-9]{1,2})桁?$")]
    private static partial Regex DecimalsRemark();

    [GeneratedRegex("^(半角|全角|[左右]詰め?|前ゼロ|前0|ゼロ埋め|符号(なし|無し?)|ibm|ieee)$")]
    private static partial Regex PlainRemark();

    private ModeCell WithRemark(Phrase mode)
    {
        var remark = new Phrase(mode.Key[mode.Stem.Length..].Trim('(', ')'));
        if (Vocabulary.ModesOf(remark) is [Packed or Binary or Zoned] stored)
        {
            return this with { Modes = stored };
        }

        if (DecimalsRemark().Match(remark.Key) is { Success: true } decimals)
        {
            return this with { Decimals = new Phrase(decimals.Groups["count"].Value).Number };
        }

        if (Vocabulary.SaysSigned(remark))
        {
            return this with { IsSigned = true };
        }

        var isRead = remark.IsBlank || PlainRemark().IsMatch(remark.Key) || DateWords.FormatIn(remark) is not null;
        return this with { HasUnreadRemark = !isRead };
    }
}
