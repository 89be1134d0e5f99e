using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks one syntax of tagged records, and notes the tags that it names.</summary>
internal sealed class SyntaxChecker(Section section, List<TagUse> tagUses)
{
    private const string Placeholder = "TAG";

    public static SyntaxModel? Check(YamlEntry entry, Reporter outer, List<TagUse> tagUses)
    {
        var name = entry.Key;
        var reporter = outer.In(new Message($"syntax {name.Text}", $"形式 {name.Text}"));
        if (!TagText.IsTag(name.Text))
        {
            reporter.Report(
                Catalog.BadName,
                name.Span,
                new Message(
                    $"'{name.Text}' cannot name a syntax. Use ASCII letters, digits, '_' and '-'.",
                    $"'{name.Text}' は形式の名前に使えません。半角の英数字、'_'、'-' で書いてください。"
                )
            );
        }

        var section = Section.Open(entry.Value, SpecKeys.Syntax, reporter);
        return section is null ? null : new SyntaxChecker(section, tagUses).Check(name.Text);
    }

    private static MarkModel Element(Section row, string tag, bool isFirst)
    {
        if (isFirst)
        {
            row.Forbid(
                ["mark", "close", "also", "begins"],
                new Message("does not go with the start of the line", "行の先頭の要素には使えません")
            );
        }
        else
        {
            row.Forbid("flag", new Message("goes only with the start of the line", "行の先頭の要素にしか使えません"));
            row.Require("mark", "\" : \"");
        }

        var begins = row.Text("begins");
        if (begins is not null && Patterns.Error(begins) is { } error)
        {
            row.Report(Catalog.BadPunctuation, "begins", error);
        }

        return new MarkModel(
            tag,
            TagText.Mark(row, "mark"),
            TagText.Mark(row, "again"),
            TagText.Mark(row, "close"),
            TagText.Mark(row, "flag"),
            TagText.Marks(row, "also"),
            begins
        );
    }

    private SyntaxModel Check(string name)
    {
        var syntax = new SyntaxModel(name, Separators());
        if (section.Has("open-group") || section.Has("close-group"))
        {
            syntax = WithGroupLines(syntax);
        }

        var opener = section.Scalar("opens-with");
        if (opener is not null)
        {
            tagUses.Add(new TagUse(opener, section.Reporter) { IsOpener = true });
        }

        return syntax with
        {
            Opener = opener?.Text,
            Boundaries = [.. TagText.Marks(section, "boundaries").Select(line => line.Trim())],
            Omits = TagText.Patterns(section, "omits"),
            SharedLines = [.. section.Items("shared-lines").Select(SharedLine)],
            Punctuation = [.. section.Entries("punctuation").Select(Punctuation)],
        };
    }

    private EquatableArray<string> Separators()
    {
        section.Require("separator", "\"=\"");
        var separators = TagText.Marks(section, "separator");
        var isEmpty = section["separator"] is YamlSequence { Items.Count: 0 };
        var continuesTag = separators.Any(separator => TagText.IsTag("A" + separator[0]));
        if (isEmpty || continuesTag)
        {
            section.Report(
                Catalog.BadValue,
                "separator",
                new Message(
                    "a separator must show where a tag ends. Begin it with something other than a letter, a digit, '_' or '-'.",
                    "'separator' は、タグの終わりが分かるものでなければなりません。英数字、'_'、'-' 以外の文字で始めてください。"
                )
            );
        }

        return separators;
    }

    private SyntaxModel WithGroupLines(SyntaxModel syntax)
    {
        section.Forbid(
            ["punctuation", "shared-lines"],
            new Message(
                "does not go with 'open-group', where each element has a line of its own",
                "要素ごとに行を分ける 'open-group' と一緒には使えません"
            )
        );
        var open = GroupLine("open-group", "<TAG>");
        var close = GroupLine("close-group", "</TAG>");
        if (open is not null && open == close)
        {
            section.Report(
                Catalog.Conflict,
                "close-group",
                new Message(
                    "a group cannot open and close with the same line. Change one of the two.",
                    "グループの開始と終了を同じ行にはできません。どちらかを変えてください。"
                )
            );
        }

        return syntax with
        {
            OpenGroup = open,
            CloseGroup = close,
        };
    }

    private GroupLineModel? GroupLine(string key, string example)
    {
        section.Require(key, example);
        if (TagText.Mark(section, key)?.Trim() is not { } line)
        {
            return null;
        }

        if (line != Placeholder && line.Split([Placeholder], StringSplitOptions.None) is [var before, var after])
        {
            return new GroupLineModel(before, after);
        }

        section.Report(
            Catalog.BadPunctuation,
            key,
            new Message(
                $"'{line}' must hold {Placeholder} once, with something around it. Write it as in {example}.",
                $"'{line}' には、{Placeholder} を1回だけ書き、その前後に記号を付ける必要があります。{example} のように書いてください。"
            )
        );
        return null;
    }

    private EquatableArray<string> SharedLine(YamlNode line)
    {
        if (line is not YamlSequence list || !list.Items.All(item => item is YamlScalar))
        {
            section.Reporter.Report(
                Catalog.BadValue,
                line.Span,
                new Message(
                    "a shared line is a list of tags. Write it as in [A, B].",
                    "'shared-lines' の各要素は、タグのリストです。[A, B] のように書いてください。"
                )
            );
            return [];
        }

        var tags = list.Items.Cast<YamlScalar>().ToList();
        tagUses.AddRange(tags.Select(tag => new TagUse(tag, section.Reporter)));
        return [.. tags.Select(tag => tag.Text)];
    }

    private PunctuationModel Punctuation(YamlEntry group)
    {
        var reporter = section.Reporter.In(
            new Message($"punctuation of {group.Key.Text}", $"{group.Key.Text} の区切り記号")
        );
        tagUses.Add(new TagUse(group.Key, reporter) { IsGroup = true });
        List<MarkModel> elements = [];
        foreach (var node in (group.Value as YamlSequence)?.Items ?? [])
        {
            var row = Section.Open(node, SpecKeys.Mark, reporter);
            if (row?.RequiredScalar("tag", "TITLE") is not { } tag)
            {
                continue;
            }

            tagUses.Add(new TagUse(tag, reporter) { Within = group.Key.Text });
            if (elements.Exists(element => element.Tag == tag.Text))
            {
                row.Report(
                    Catalog.BadTag,
                    "tag",
                    new Message(
                        $"{tag.Text} is listed twice. Use 'again' for the mark of a repetition.",
                        $"{tag.Text} が重複しています。繰り返しの区切り記号は 'again' で指定してください。"
                    )
                );
            }

            elements.Add(Element(row, tag.Text, isFirst: !elements.Exists(HoldsText)));
        }

        if (!elements.Exists(HoldsText))
        {
            reporter.Report(
                Catalog.BadPunctuation,
                group.Value.Span,
                new Message(
                    "the line has no element that holds text. List its elements, as in [{ tag: A }, { tag: B, mark: \" : \" }].",
                    "この行には、文字列を持つ要素がありません。[{ tag: A }, { tag: B, mark: \" : \" }] のように要素を書いてください。"
                )
            );
        }

        return new PunctuationModel(group.Key.Text, [.. elements]);

        static bool HoldsText(MarkModel element) => element.Flag is null;
    }
}
