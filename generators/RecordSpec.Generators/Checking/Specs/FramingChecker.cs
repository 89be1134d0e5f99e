using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks the key <c>framing</c>: descriptor words, blocks and segments.</summary>
internal static class FramingChecker
{
    private const int UsualBlockSize = 32760;

    // Two words and a byte.
    private const int MinBlockSize = 9;

    private static readonly RdwModel IbmWord = new(ExcludesHeader: false, LittleEndian: false, LengthLast: false);

    public static FramingModel? Check(Section root)
    {
        if (root["framing"] is not YamlMapping mapping)
        {
            return root.Choice("framing", "fixed", "rdw", "bdw") switch
            {
                "rdw" => new FramingModel(IbmWord),
                "bdw" => new FramingModel(IbmWord) { BlockWord = IbmWord, BlockSize = UsualBlockSize },
                _ => null,
            };
        }

        var framing = Section.Open(mapping, SpecKeys.Framing, root.Reporter.Under("framing"))!;
        var type = framing.Choice("type", "rdw", "bdw", "header");
        if (type is null && framing.Has("type"))
        {
            return new FramingModel(IbmWord);
        }

        if (type != "bdw")
        {
            framing.Forbid(["block-size", "block-word"], Reasons.Needs("type: bdw"));
        }

        if (type == "header")
        {
            framing.Forbid(
                "spanned",
                new Message(
                    "needs descriptor words, not a site's own header",
                    "レコード記述語（RDW）用の指定で、独自のヘッダーには使えません"
                )
            );
            return SiteHeaderChecker.Check(framing);
        }

        framing.Forbid(SpecKeys.SiteHeader, Reasons.Needs("type: header"));
        var records = new FramingModel(Word(framing, IbmWord)) { IsSpanned = framing.Flag("spanned") };
        return type == "bdw" ? InBlocks(framing, records) : records;
    }

    private static FramingModel InBlocks(Section framing, FramingModel records)
    {
        var own = framing["block-word"] is { } node
            ? Section.Open(node, SpecKeys.DescriptorWord, framing.Reporter.Under("block-word"))
            : null;
        var word = own is null ? records.Word : Word(own, records.Word);

        // Only IBM's order of bytes has an extended form, for longer blocks.
        var maxSize = word is { LittleEndian: false, LengthLast: false } ? Limits.BlockBytes : ushort.MaxValue;
        var size = framing.Integer("block-size", MinBlockSize, int.MaxValue) ?? UsualBlockSize;
        if (size > maxSize)
        {
            framing.Report(
                Catalog.OverLimit,
                "block-size",
                new Message(
                    $"'block-size' is {size}, past the limit of {maxSize} bytes for such a block. Make it smaller.",
                    $"'block-size' が {size} で、この種類のブロックの上限の{maxSize}バイトを超えています。小さくしてください。"
                )
            );
        }

        return records with
        {
            BlockWord = word,
            BlockSize = size,
        };
    }

    private static RdwModel Word(Section word, RdwModel otherwise) =>
        new(
            ExcludesHeader: !word.Flag("includes-header", otherwise: !otherwise.ExcludesHeader),
            LittleEndian: word.Choice("byte-order", "big", "little") is { } order
                ? order == "little"
                : otherwise.LittleEndian,
            LengthLast: word.Choice("length-at", "1", "3") is { } place ? place == "3" : otherwise.LengthLast
        );
}
