using System.Globalization;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;
using RecordSpec.Internals;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks the codes that a site has given characters of its own.</summary>
internal sealed class GaijiChecker(EncodingChecker names, string defaultEncoding)
{
    private const int SingleByteDigits = 2;
    private const int DoubleByteDigits = 4;

    // Below this lie ASCII, control characters and the no-break space.
    private const char FirstDoubleByteCharacter = '\u00A1';

    private readonly HashSet<(string Encoding, int Code)> codes = [];
    private readonly HashSet<(string Encoding, bool IsSingleByte, string Character)> characters = [];

    public static List<GaijiModel> Check(IReadOnlyList<Section> roots, EncodingChecker names, string defaultEncoding)
    {
        var checker = new GaijiChecker(names, defaultEncoding);
        var rows = roots.SelectMany(root =>
            root.Sections("gaiji", SpecKeys.Gaiji, (node, _) =>
                new Message($"gaiji {Section.Peek(node, "code")}", $"外字 {Section.Peek(node, "code")}")
            )
        );
        List<(Section Row, GaijiModel Gaiji)> valid = [];
        foreach (var row in rows)
        {
            if (checker.Check(row) is { } gaiji)
            {
                valid.Add((row, gaiji));
            }
        }

        // Whether a character still has its standard code is known only when every row has been read.
        valid.RemoveAll(pair => !checker.CheckStandardCode(pair.Row, pair.Gaiji));
        return valid.ConvertAll(pair => pair.Gaiji);
    }

    private static int? ParseCode(string hex)
    {
        var isHex = int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code);
        return isHex && hex.Length == (GaijiRows.IsSingleByte(code) ? SingleByteDigits : DoubleByteDigits)
            ? code
            : null;
    }

    private static Message? CharacterError(int code, string text)
    {
        if (GaijiRows.IsSingleByte(code))
        {
            var isPrintable = text is [var only] && !char.IsControl(only) && !char.IsSurrogate(only);
            return isPrintable && !DoubleByteTable.MayJoin(text[0])
                ? null
                : new Message(
                    $"'{text}' is not one printable character below U+10000, as a single byte needs. Give exactly one.",
                    $"1バイトのコードには U+10000 未満の表示できる1文字が必要ですが、'{text}' は該当しません。1文字だけ指定してください。"
                );
        }

        var length = text.Length > 0 && char.IsSurrogatePair(text, 0) ? 2 : 1;
        var isCharacter = length == 2 || (text is [>= FirstDoubleByteCharacter, ..] && !char.IsSurrogate(text[0]));
        return
            isCharacter
            && text[length..] is [] or [>= '\uFE00' and <= '\uFE0F'] or ['\uDB40', >= '\uDD00' and <= '\uDDEF']
            ? null
            : new Message(
                $"'{text}' is not one character outside ASCII. Give exactly one, with or without a variation selector.",
                $"'{text}' は ASCII 以外の1文字ではありません。1文字だけ指定してください（異体字セレクターは付けられます）。"
            );
    }

    private static Message? SingleByteError(CharacterSet set, int code)
    {
        var encoding = set.Encoding;
        var isControl = encoding.IsEbcdic ? code is < 0x40 or 0xFF : code is < ' ' or 0x7F;
        if (encoding.Mixing == Mixing.Utf8 || isControl || encoding.IsLeadByte((byte)code))
        {
            return new Message(
                $"{code:X2} cannot stand for a character of its own in {encoding.Name}. Correct the code or the encoding.",
                $"{encoding.Name} では、{code:X2} に独自の文字を割り当てられません。'code' か 'encoding' を直してください。"
            );
        }

        return
            set.TextOf(code)
                is [' ' or '+' or '-' or '.' or (>= '0' and <= '9') or (>= 'A' and <= 'Z')]
                    and var standard
            ? new Message(
                $"{code:X2} is '{standard}' in {encoding.Name}, which numbers and padding need. Correct the code or the encoding.",
                $"{code:X2} は {encoding.Name} の '{standard}' で、数値や余白に必要な文字です。'code' か 'encoding' を直してください。"
            )
            : null;
    }

    private static Message? DoubleByteError(CharacterSet set, int code)
    {
        if (set.Encoding is not DoubleByteEncoding kanji)
        {
            return new Message(
                $"{set.Encoding.Name} has no double-byte codes. Name an encoding that has, with 'encoding'.",
                $"{set.Encoding.Name} に2バイトのコードはありません。2バイトのコードを持つ文字コードを 'encoding' で指定してください。"
            );
        }

        var cell = DoubleByte.Cell(code);
        if (cell == kanji.KanjiBlank || cell == kanji.OtherBlank || cell == DoubleByte.EbcdicSpaces)
        {
            return new Message(
                $"{code:X4} pads kanji fields. Choose their blank with 'kanji-fill'.",
                $"{code:X4} は漢字項目の余白を埋めるコードです。余白のコードは 'kanji-fill' で選んでください。"
            );
        }

        return kanji.IsCode((byte)(code >> 8), (byte)code)
            ? null
            : new Message(
                $"{code:X4} is not a double-byte code of {kanji.Name}. Correct the code or the encoding.",
                $"{code:X4} は {kanji.Name} の2バイトのコードではありません。'code' か 'encoding' を直してください。"
            );
    }

    private GaijiModel? Check(Section row)
    {
        var hasCode = row.Require("code", "F040");
        var hasCharacter = row.Require("character", "𠮷");
        if (!hasCode || !hasCharacter || row.Text("code") is not { } hex || row.Text("character") is not { } character)
        {
            return null;
        }

        var encoding = row.Scalar("encoding") is { } name ? names.Check(name, row.Reporter) : defaultEncoding;
        if (ParseCode(hex) is not { } code)
        {
            row.Report(
                Catalog.BadValue,
                "code",
                new Message(
                    $"'{hex}' is not a code. Write two hex digits or four, as in 5C or F040.",
                    $"'{hex}' はコードではありません。5C や F040 のように、2桁か4桁の16進数で書いてください。"
                )
            );
            return null;
        }

        if (CharacterError(code, character) is { } characterError)
        {
            row.Report(Catalog.BadValue, "character", characterError);
            return null;
        }

        if (encoding is null)
        {
            return null;
        }

        var set = CharacterSet.Of(encoding);
        var isSingleByte = GaijiRows.IsSingleByte(code);
        if ((isSingleByte ? SingleByteError(set, code) : DoubleByteError(set, code)) is { } codeError)
        {
            row.Report(Catalog.ValueDoesNotFit, "code", codeError);
            return null;
        }

        var isNewCode = codes.Add((encoding, code));
        var isNewCharacter = characters.Add((encoding, isSingleByte, character));
        if (!isNewCode || !isNewCharacter)
        {
            row.Report(
                Catalog.DuplicateCode,
                "code",
                new Message(
                    $"{hex} or '{character}' is mapped twice in {encoding}. Remove one of the rows.",
                    $"{encoding} で、{hex} または '{character}' の割り当てが重複しています。一方の行を削除してください。"
                )
            );
            return null;
        }

        return new GaijiModel(encoding, code, character);
    }

    /// <summary>
    /// A character that keeps its standard code is written as that. Only a double-byte code that has a character already may
    /// be merged into it, which reading reports.
    /// </summary>
    private bool CheckStandardCode(Section row, GaijiModel gaiji)
    {
        var set = CharacterSet.Of(gaiji.Encoding);
        var isSingleByte = GaijiRows.IsSingleByte(gaiji.Code);
        var hasStandardCode = isSingleByte
            ? set.HasSingleByte(gaiji.Character[0])
            : set.TextOf(gaiji.Code) is null
                && gaiji.Character is [var only]
                && JisKanji.Contains(only)
                && set.HasDoubleByte(gaiji.Character);
        if (!hasStandardCode || codes.Any(other => Takes(other, gaiji, set)))
        {
            return true;
        }

        row.Report(
            Catalog.ValueDoesNotFit,
            "code",
            new Message(
                $"'{gaiji.Character}' has a standard code already, so it would not be written back as {gaiji.Code:X2}. Give that code another character too, or map a private-use character instead.",
                $"'{gaiji.Character}' には標準のコードがあるため、書き戻しても {gaiji.Code:X2} になりません。標準のコードにも別の文字を割り当てるか、私用領域の文字を使ってください。"
            )
        );
        return false;
    }

    /// <summary>Whether a mapped code is the standard one of a gaiji's character.</summary>
    private static bool Takes((string Encoding, int Code) mapped, GaijiModel gaiji, CharacterSet set) =>
        mapped.Encoding == gaiji.Encoding
        && GaijiRows.IsSingleByte(mapped.Code) == GaijiRows.IsSingleByte(gaiji.Code)
        && set.TextOf(mapped.Code) == gaiji.Character;
}
