using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks the keys <c>skip</c> and <c>short-lines</c>.</summary>
internal static class SkipChecker
{
    private const int MaxLines = 1000;
    private const int MaxBytes = 1_000_000;
    private static readonly Message NeedsLines = new Message(
        "needs a file with line ends, which 'framing' or 'line-end: none' rules out",
        "改行のあるファイル用の指定で、'framing' や 'line-end: none' と一緒には使えません"
    );

    public static SkipModel? Check(Section root, bool hasLines)
    {
        if (Section.Open(root["skip"]!, SpecKeys.Skip, root.Reporter.Under("skip")) is not { } skip)
        {
            return null;
        }

        if (!hasLines)
        {
            skip.Forbid("comments", NeedsLines);
        }

        var marks = skip.Scalars("comments");
        foreach (var mark in marks.Where(mark => !IsCommentMark(mark.Text)))
        {
            skip.Reporter.Report(
                Catalog.BadValue,
                mark.Span,
                new Message(
                    $"'{mark.Text}' cannot begin a comment. Give ASCII characters that are not all blanks, in quotes, as in \"#\".",
                    $"'{mark.Text}' はコメントの開始記号にできません。\"#\" のように、空白だけではない ASCII の文字を引用符で囲んで書いてください。"
                )
            );
        }

        var before = Margin(skip, "before", hasLines);
        var after = Margin(skip, "after", hasLines);
        return new SkipModel(before, after, [.. marks.Select(mark => mark.Text)]);
    }

    public static ShortLinePolicy ShortLines(Section root, bool hasLines)
    {
        var policy = root.Choice("short-lines", ShortLinePolicy.Warn, ShortLinePolicy.Accept, ShortLinePolicy.Trim);
        if (!hasLines)
        {
            root.Forbid("short-lines", NeedsLines);
        }

        return policy ?? ShortLinePolicy.Warn;
    }

    private static bool IsCommentMark(string text) =>
        text.Trim().Length > 0 && text.All(character => character is >= ' ' and <= '~');

    private static MarginModel? Margin(Section skip, string side, bool hasLines)
    {
        if (
            skip[side] is not { } node
            || Section.Open(node, SpecKeys.Margin, skip.Reporter.Under(side)) is not { } margin
        )
        {
            return null;
        }

        if (!margin.Has("lines"))
        {
            margin.Forbid("text", Reasons.Needs("lines"));
            return margin.Require("bytes", "100") ? Bytes(margin) : null;
        }

        margin.Forbid(["bytes", "hex"], Reasons.NotWith("lines"));
        if (!hasLines)
        {
            margin.Forbid("lines", NeedsLines);
        }

        return Lines(margin);
    }

    private static MarginModel Bytes(Section margin)
    {
        var count = margin.Integer("bytes", 1, MaxBytes);
        var hex = HexText.Check(margin.Scalar("hex"), margin.Reporter);
        if (count is not null && hex is not null && count % HexText.ByteCount(hex) != 0)
        {
            margin.Report(
                Catalog.BadValue,
                "hex",
                new Message(
                    $"'hex' has {HexText.ByteCount(hex)} bytes, which do not fill {count} evenly. Give all of them, or a pattern to repeat.",
                    $"'hex' は{HexText.ByteCount(hex)}バイトで、繰り返しても{count}バイトちょうどになりません。すべてのバイトか、割り切れる長さの並びを書いてください。"
                )
            );
        }

        return new MarginModel(count, Lines: null, hex, Text: []);
    }

    private static MarginModel Lines(Section margin)
    {
        var count = margin.Integer("lines", 1, MaxLines);
        var text = margin.Scalars("text");
        if (count is not null && text.Count > 0 && text.Count != count)
        {
            margin.Report(
                Catalog.BadValue,
                "text",
                new Message(
                    $"'text' has {text.Count} lines, but 'lines' is {count}. List one text for each line.",
                    $"'text' は{text.Count}行ですが、'lines' は {count} です。1行につき1つずつ書いてください。"
                )
            );
        }

        foreach (
            var line in text.Where(line => line.Text.Any(character => char.IsControl(character) && character != '\t'))
        )
        {
            margin.Reporter.Report(
                Catalog.BadValue,
                line.Span,
                new Message(
                    "the text holds a line end or another control character. List each line by itself.",
                    "文字列に改行などの制御文字が含まれています。1行ずつ分けて書いてください。"
                )
            );
        }

        return new MarginModel(Bytes: null, count, Hex: null, [.. text.Select(line => line.Text)]);
    }
}
