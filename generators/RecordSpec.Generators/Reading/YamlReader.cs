using RecordSpec.Generators.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RecordSpec.Generators.Reading;

/// <summary>Builds located nodes from YamlDotNet's events. Depth is limited, because a stack overflow would kill the compiler.</summary>
internal sealed class YamlReader(string path, string text, Reporter reporter)
{
    private static readonly Message QuoteIt = new Message(
        "If it is part of a value, put the whole value in 'single quotes'.",
        "値の一部であれば、値全体を半角の一重引用符（'）で囲んでください。"
    );

    private readonly Parser parser = new(new StringReader(text));

    // The lines inside scalars of several lines, where a full-width space is text and not indentation.
    private readonly HashSet<long> textLines = [];

    public YamlMapping? Read()
    {
        YamlMapping? root = null;
        SpecDiagnostic? error = null;
        try
        {
            root = ReadDocument();
        }
        catch (RefusedException refused)
        {
            error = refused.Diagnostic;
        }
        catch (Exception exception) when (IsParserError(exception))
        {
            error = Describe(exception);
        }

        // Wrong indentation is the cause of what the parser trips over. YAML allows some tabs, and takes U+3000 as text.
        if (error is not null)
        {
            var cause = error.Descriptor == Catalog.BadYaml ? new SyntaxScanner(new(path, text)).Scan() : null;
            error = FindIndent('\t', new Message("a tab", "タブ"))
                ?? FindIndent('\u00A0', new Message("a no-break space (U+00A0)", "ノーブレークスペース（U+00A0）"))
                ?? cause
                ?? error;
        }

        error = FindIndent('\u3000', new Message("a full-width space (U+3000)", "全角スペース（U+3000）")) ?? error;
        if (error is null)
        {
            return root;
        }

        reporter.Report(error.Descriptor, error.Span, error.Message);
        return null;
    }

    // YamlDotNet throws more than its own exception on damaged text.
    private static bool IsParserError(Exception exception) =>
        exception
            is YamlException
                or InvalidOperationException
                or ArgumentException
                or IndexOutOfRangeException
                or OverflowException;

    private static RefusedException BadYaml(SourceSpan span, Message message) =>
        new(new SpecDiagnostic(Catalog.BadYaml, span, message));

    /// <summary>The parser's own words are jargon, and only in English, so nothing but its position is used.</summary>
    private SpecDiagnostic Describe(Exception exception)
    {
        var mark = parser.Current?.End ?? Mark.Empty;
        if (exception is YamlException yaml && yaml.Start.Index >= mark.Index)
        {
            mark = yaml.Start;
        }

        var message = new Message(
            "this is not valid YAML. Check that this line and the one before are indented like the others of their level, that each is 'key: value' or begins with '- ', and that each bracket and quote is closed.",
            "YAML として読めません。この行と前の行について、字下げが同じ階層の行とそろっているか、'キー: 値' の形か '- ' で始まる形になっているか、括弧と引用符が閉じているかを確認してください。"
        );
        return new SpecDiagnostic(Catalog.BadYaml, Span(mark, mark), message);
    }

    private YamlMapping ReadDocument()
    {
        parser.Consume<StreamStart>();
        var root = parser.TryConsume<DocumentStart>(out _) ? ReadNode(1) : null;
        parser.TryConsume<DocumentEnd>(out _);
        if (parser.Accept<DocumentStart>(out var second))
        {
            throw BadYaml(
                Span(second),
                new Message(
                    "a second YAML document begins here. Remove the '---', or give it a file of its own.",
                    "ここから2つ目の YAML 文書が始まっています。'---' を削除するか、別のファイルに分けてください。"
                )
            );
        }

        if (root is not YamlMapping mapping)
        {
            var span = root?.Span ?? Span(Mark.Empty, Mark.Empty);
            throw BadYaml(
                span,
                new Message(
                    "a spec is a list of 'key: value' lines. Begin it with 'recordspec: 1'.",
                    "仕様は 'キー: 値' の行を並べて書きます。先頭に 'recordspec: 1' と書いてください。"
                )
            );
        }

        return mapping;
    }

    private YamlNode ReadNode(int depth)
    {
        var current = parser.Consume<ParsingEvent>();
        switch (current)
        {
            case AnchorAlias or NodeEvent { Anchor.IsEmpty: false }:
                throw BadYaml(
                    Span(current),
                    new Message(
                        "YAML anchors and aliases ('&', '*') are not supported; share fields through a block.",
                        "YAML のアンカーとエイリアス（'&'、'*'）は使えません。項目を共有するにはブロックを使ってください。"
                    ).Then(QuoteIt)
                );
            case NodeEvent { Tag.IsEmpty: false }:
                throw BadYaml(
                    Span(current),
                    new Message("YAML reads a leading '!' as a tag.", "先頭の '!' は YAML のタグとみなされます。").Then(
                        QuoteIt
                    )
                );
            case Scalar scalar:
                return ReadScalar(scalar);
        }

        if (depth > Limits.Nesting)
        {
            var message = new Message(
                $"the nesting is deeper than the limit of {Limits.Nesting}. Look for brackets that are not closed.",
                $"入れ子の深さが上限の {Limits.Nesting} を超えています。閉じていない括弧がないか確認してください。"
            );
            throw new RefusedException(new SpecDiagnostic(Catalog.OverLimit, Span(current), message));
        }

        return current switch
        {
            SequenceStart => ReadSequence(current, depth),
            MappingStart => ReadMapping(current, depth),
            _ => throw BadYaml(
                Span(current),
                new Message(
                    "this is not valid YAML. Close each bracket and quote.",
                    "YAML として読めません。括弧と引用符をすべて閉じてください。"
                )
            ),
        };
    }

    private YamlScalar ReadScalar(Scalar scalar)
    {
        var isQuoted = scalar.Style != ScalarStyle.Plain;
        if (isQuoted)
        {
            for (var line = scalar.Start.Line + 1; line <= scalar.End.Line; line++)
            {
                textLines.Add(line);
            }
        }

        return new YamlScalar(Span(scalar), scalar.Value, isQuoted);
    }

    private YamlSequence ReadSequence(ParsingEvent start, int depth)
    {
        List<YamlNode> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlSequence(Span(start), items);
    }

    private YamlMapping ReadMapping(ParsingEvent start, int depth)
    {
        List<YamlEntry> entries = [];
        Dictionary<string, YamlScalar> keys = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var node = ReadNode(depth + 1);
            if (node is not YamlScalar key)
            {
                throw BadYaml(
                    node.Span,
                    new Message(
                        "a key must be a single word, not something in brackets.",
                        "括弧で囲んだものはキーにできません。"
                    ).Then(QuoteIt)
                );
            }

            var value = ReadNode(depth + 1);
            if (keys.TryGetValue(key.Text, out var first))
            {
                var owner = entries.Find(entry => entry.Key.Text == "name")?.Value is YamlScalar name
                    ? new Message($" for '{name.Text}'", $"'{name.Text}' の ")
                    : Message.None;
                reporter.Report(
                    Catalog.DuplicateKey,
                    key.Span,
                    new Message(
                        $"'{key.Text}' is given twice{owner.English}; the first is on line {first.Span.Line + 1}. Remove or rename one.",
                        $"{owner.Japanese}'{key.Text}' が2回書かれています（1回目は{first.Span.Line + 1}行目）。一方を削除するか、名前を変えてください。"
                    )
                );
            }
            else
            {
                keys[key.Text] = key;
                entries.Add(new YamlEntry(key, value));
            }
        }

        return new YamlMapping(Span(start), entries);
    }

    /// <summary>The first line that is indented with a character, if any is.</summary>
    private SpecDiagnostic? FindIndent(char wrong, Message name)
    {
        if (text.IndexOf(wrong) < 0)
        {
            return null;
        }

        var line = 0;
        var lineStart = 0;
        var isIndenting = true;
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            if (isIndenting && character == wrong && !textLines.Contains(line + 1))
            {
                var span = new SourceSpan(path, index, 1, line, index - lineStart);
                return new(
                    Catalog.BadYaml,
                    span,
                    new Message(
                        $"the line is indented with {name.English}. Use ordinary half-width spaces.",
                        $"行の字下げに{name.Japanese}が使われています。半角スペースにしてください。"
                    )
                );
            }

            if (character == '\n')
            {
                line++;
                lineStart = index + 1;
                isIndenting = true;
            }
            else if (character is not (' ' or '-'))
            {
                isIndenting = false;
            }
        }

        return null;
    }

    private SourceSpan Span(ParsingEvent parsed) => Span(parsed.Start, parsed.End);

    private SourceSpan Span(Mark start, Mark end)
    {
        var length = start.Line == end.Line ? Math.Max(end.Index - start.Index, 0) : 0;
        return new SourceSpan(path, (int)start.Index, (int)length, (int)start.Line - 1, (int)start.Column - 1);
    }

    private sealed class RefusedException(SpecDiagnostic diagnostic) : Exception
    {
        public SpecDiagnostic Diagnostic { get; } = diagnostic;
    }
}
