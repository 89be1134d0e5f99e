using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks a record header of a site's own design.</summary>
internal static class SiteHeaderChecker
{
    private const int MaxSize = 1024;
    private const int MaxBinaryLength = 4;
    private const int MaxDigits = 9;

    public static FramingModel Check(Section framing)
    {
        var hasDigits = framing.Choice("length-mode", "binary", "digits") == "digits";
        if (hasDigits)
        {
            framing.Forbid(
                "byte-order",
                new Message("does not go with a length in digits", "長さを数字で表すヘッダーには使えません")
            );
        }

        var word = new RdwModel(
            ExcludesHeader: !framing.Flag("includes-header", otherwise: true),
            LittleEndian: framing.Choice("byte-order", "big", "little") == "little",
            LengthLast: false
        );

        // Sites differ on this, so there is no default.
        framing.Require("includes-header", "false");
        var size = framing.Require("size", "5") ? framing.Integer("size", 1, MaxSize) : null;
        var lengthAt = framing.Has("length-at") ? framing.Integer("length-at", 1, MaxSize) : 1;
        var lengthSize = framing.Has("length-size")
            ? framing.Integer("length-size", 1, hasDigits ? MaxDigits : MaxBinaryLength)
            : 2;
        if (size is null || lengthAt is null || lengthSize is null)
        {
            return new FramingModel(word);
        }

        var header = new SiteHeaderModel(size.Value, lengthAt.Value, lengthSize.Value)
        {
            HasDigits = hasDigits,
            LengthAdjust = framing.Integer("length-adjust", -MaxSize, MaxSize),
        };
        if (header.LengthAt + header.LengthSize - 1 > header.Size)
        {
            framing.Report(
                Catalog.Conflict,
                "size",
                new Message(
                    $"a length of {lengthSize} bytes at byte {lengthAt} does not fit a header of {size}. Check 'length-at' and 'length-size'.",
                    $"{lengthAt}バイト目から始まる{lengthSize}バイトの長さは、{size}バイトのヘッダーに収まりません。'length-at' と 'length-size' を確認してください。"
                )
            );
        }

        header = header with { Hex = Written(framing, header), Skipped = Skipped(framing, header) };
        CheckWrittenIsRead(framing, header);
        return new FramingModel(word) { Header = header };
    }

    private static string? Written(Section framing, SiteHeaderModel header)
    {
        var hex = HexText.Check(framing.Scalar("hex"), framing.Reporter);
        if (hex is null || HexText.ByteCount(hex) == header.Size)
        {
            return hex;
        }

        framing.Report(
            Catalog.BadValue,
            "hex",
            new Message(
                $"'hex' has {HexText.ByteCount(hex)} bytes, but the header has {header.Size}. Give them all, with 00 for those of the length.",
                $"'hex' は{HexText.ByteCount(hex)}バイトですが、ヘッダーは{header.Size}バイトです。長さの部分を 00 にして、すべてのバイトを書いてください。"
            )
        );
        return null;
    }

    private static SkippedRecordsModel? Skipped(Section framing, SiteHeaderModel header)
    {
        if (
            framing["skip"] is not { } node
            || Section.Open(node, SpecKeys.SkippedRecords, framing.Reporter.Under("skip")) is not { } skip
        )
        {
            return null;
        }

        var key = skip.Has("is-not") ? "is-not" : "is";
        if (key == "is-not")
        {
            skip.Forbid("is", Reasons.NotWith("is-not"));
        }

        var at = skip.Require("at", "1") ? skip.Integer("at", 1, header.Size) : null;
        var marks = skip.Scalars(key).Select(mark => HexText.Check(mark, skip.Reporter)).OfType<string>().ToList();
        if (skip.Require(key, "\"00\"") && skip[key] is YamlSequence { Items.Count: 0 })
        {
            skip.Report(
                Catalog.BadValue,
                key,
                new Message(
                    $"'{key}' is empty. List at least one mark, as in [\"00\"].",
                    $"'{key}' が空です。[\"00\"] のように、目印を1つ以上書いてください。"
                )
            );
        }

        if (at is null || marks.Count == 0)
        {
            return null;
        }

        var end = at.Value + marks.Max(HexText.ByteCount);
        var overlapsLength = at < header.LengthAt + header.LengthSize && end > header.LengthAt;
        if (end - 1 > header.Size || overlapsLength)
        {
            skip.Report(
                Catalog.Conflict,
                "at",
                new Message(
                    $"the mark at bytes {at} to {end - 1} must lie in the header, and outside its length. Check 'at'.",
                    $"{at}～{end - 1}バイト目の目印は、ヘッダーの中で、長さと重ならない位置になければなりません。'at' を確認してください。"
                )
            );
            return null;
        }

        return new SkippedRecordsModel(at.Value, [.. marks], SkipsUnmarked: key == "is-not");
    }

    private static void CheckWrittenIsRead(Section framing, SiteHeaderModel header)
    {
        if (header.Skipped is not { } skipped || (header.Hex is null && framing.Has("hex")))
        {
            return;
        }

        var written = header.Hex ?? new string('0', 2 * header.Size);
        var isMarked = skipped.Marks.Any(mark => HexText.Slice(written, skipped.At, HexText.ByteCount(mark)) == mark);
        if (isMarked != skipped.SkipsUnmarked)
        {
            framing.Report(
                Catalog.Conflict,
                "skip",
                new Message(
                    $"every record that is written would be skipped, since its header is {written}. Give 'hex' the header of a record to read.",
                    $"書き出すヘッダーが {written} のため、書き出したレコードがすべて読み飛ばされてしまいます。'hex' に、読み飛ばさないレコードのヘッダーを指定してください。"
                )
            );
        }
    }
}
