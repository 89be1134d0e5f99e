using Microsoft.CodeAnalysis;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>Reads one mapping of a spec. A getter reports a value of the wrong shape, and then acts as if it were absent.</summary>
internal sealed class Section
{
    private const int ExampleKeys = 4;

    private YamlMapping node;

    // Keys that the mapping did not give itself.
    private HashSet<string>? inherited;

    // Keys that were misspelt, and so need not also be reported as missing.
    private HashSet<string>? misspelt;

    private Section(YamlMapping node, Reporter reporter) => (this.node, Reporter) = (node, reporter);

    public Reporter Reporter { get; }

    public SourceSpan Span => node.Span;

    public IEnumerable<YamlEntry> All => node.Entries;

    public YamlNode? this[string key] => node[key];

    /// <summary>Opens a node as a mapping, and reports its keys that are not among those given.</summary>
    public static Section? Open(YamlNode node, IReadOnlyCollection<string> keys, Reporter reporter)
    {
        if (node is not YamlMapping mapping)
        {
            var hasWideColon = node is YamlScalar scalar && scalar.Text.Contains('：');
            var hint = hasWideColon
                ? new Message("The colon must be the half-width one.", "コロンは半角で書いてください。")
                : null;
            var examples = string.Join(", ", keys.Take(ExampleKeys));
            reporter.Report(
                Catalog.BadValue,
                node.Span,
                new Message(
                    $"'key: value' pairs are expected here, with keys such as {examples}. Put a space after each colon.",
                    $"ここには 'キー: 値' の組が必要です（キーは {examples} など）。コロンの後には半角スペースを入れてください。"
                ).Then(hint)
            );
            return null;
        }

        var section = new Section(mapping, reporter);
        foreach (var entry in mapping.Entries.Where(entry => !keys.Contains(entry.Key.Text)))
        {
            if (UnknownKeys.Report(entry, keys, reporter) is { } meant)
            {
                section.misspelt ??= [];
                section.misspelt.Add(meant);
            }
        }

        return section;
    }

    /// <summary>The text under a key of a node that is not open yet, to name it in messages.</summary>
    public static string? Peek(YamlNode node, string key) =>
        (node as YamlMapping)?[key] is YamlScalar { IsAbsent: false } scalar ? scalar.Text : null;

    public bool Has(string key) => node[key] is not null;

    /// <summary>Reports an error at a key's value, or at the mapping if the key is absent.</summary>
    public void Report(DiagnosticDescriptor descriptor, string key, Message message) =>
        Reporter.Report(descriptor, node[key]?.Span ?? Span, message);

    /// <summary>Takes an entry from elsewhere in the spec, unless the mapping has that key.</summary>
    public void Inherit(YamlEntry entry)
    {
        if (!Has(entry.Key.Text))
        {
            inherited ??= [];
            inherited.Add(entry.Key.Text);
            node = new YamlMapping(Span, [.. All, entry]);
        }
    }

    /// <summary>Forgets a key if it was inherited.</summary>
    public void Disinherit(string key)
    {
        if (inherited?.Remove(key) == true)
        {
            node = new YamlMapping(Span, [.. All.Where(entry => entry.Key.Text != key)]);
        }
    }

    /// <summary>Reports a key that must not be here, if it is. One that was inherited is only forgotten.</summary>
    public void Forbid(string key, Message reason)
    {
        Disinherit(key);
        if (node.Find(key) is { } entry)
        {
            Reporter.Report(
                Catalog.Conflict,
                entry.Key.Span,
                new Message(
                    $"'{key}' {reason.English}. Remove it.",
                    $"'{key}' は、{reason.Japanese}。削除してください。"
                )
            );
        }
    }

    public void Forbid(IEnumerable<string> keys, Message reason)
    {
        foreach (var key in keys)
        {
            Forbid(key, reason);
        }
    }

    public bool Require(string key, string example) => Require(key, Message.Verbatim(example));

    public bool Require(string key, Message example)
    {
        if (!Has(key) && misspelt?.Contains(key) != true && !ReportIfSwallowed(key))
        {
            Reporter.Report(
                Catalog.MissingKey,
                Span,
                new Message(
                    $"'{key}' is missing. Add it, as in '{key}: {example.English}'.",
                    $"'{key}' がありません。'{key}: {example.Japanese}' のように追加してください。"
                )
            );
        }

        return Has(key);
    }

    /// <summary>Reports a key that is absent only because a look-alike of a comma has made it part of another's value.</summary>
    public bool ReportIfSwallowed(string key)
    {
        foreach (var value in Has(key) ? [] : All.Select(entry => entry.Value).OfType<YamlScalar>())
        {
            if (!value.IsQuoted && LookAlikes.BeforeKey(value.Text, key) is { } typed)
            {
                var message = new Message(
                    $"'{key}' has become part of the value '{value.Text}'.",
                    $"'{key}' が、値 '{value.Text}' の一部になっています。"
                );
                Reporter.Report(Catalog.MissingKey, value.Span, message.Then(LookAlikes.Replace(typed).AsSentence()));
                return true;
            }
        }

        return false;
    }

    public YamlScalar? Scalar(string key)
    {
        switch (node[key])
        {
            case null:
                return null;
            case YamlScalar { IsAbsent: false } scalar:
                return scalar;
            case YamlScalar:
                Report(
                    Catalog.BadValue,
                    key,
                    new Message(
                        $"'{key}' has no value. Give it one, or remove it.",
                        $"'{key}' に値がありません。値を書くか、キーを削除してください。"
                    )
                );
                return null;
            default:
                Report(
                    Catalog.BadValue,
                    key,
                    new Message(
                        $"'{key}' takes one value. If that begins with a bracket, put it in quotes.",
                        $"'{key}' には値を1つだけ書きます。値が括弧で始まる場合は、引用符で囲んでください。"
                    )
                );
                return null;
        }
    }

    public YamlScalar? RequiredScalar(string key, string example) => Require(key, example) ? Scalar(key) : null;

    public string? Text(string key) => Scalar(key)?.Text;

    public string? RequiredText(string key, string example) => RequiredScalar(key, example)?.Text;

    public int? Integer(string key, int min, int max) =>
        Text(key) is { } text ? WholeNumbers.Parse(text, min, max, this, key) : null;

    public bool Flag(string key, bool otherwise = false) =>
        Choice(key, "true", "false") is { } choice ? choice == "true" : otherwise;

    public string? Choice(string key, params string[] options) =>
        Scalar(key) is { } given ? Choose(key, given, options) : null;

    /// <summary>One of some members of an enum. A spec writes <c>LeadingSeparate</c> as <c>leading-separate</c>.</summary>
    public T? Choice<T>(string key, params T[] options)
        where T : struct, Enum
    {
        if (!Has(key))
        {
            return null;
        }

        var words = Array.ConvertAll(options, option => Hyphenate(option.ToString()));
        return Choice(key, words) is { } word ? options[Array.IndexOf(words, word)] : null;
    }

    /// <summary>One member of an enum, or a list of them, in the order given and without repeats.</summary>
    public IReadOnlyList<T> Choices<T>(string key, params T[] options)
        where T : struct, Enum
    {
        var words = Array.ConvertAll(options, option => Hyphenate(option.ToString()));
        var chosen = Scalars(key).Select(given => Choose(key, given, words)).OfType<string>();
        return [.. chosen.Distinct().Select(word => options[Array.IndexOf(words, word)])];
    }

    public IReadOnlyList<YamlNode> Items(string key)
    {
        if (node[key] is not (null or YamlSequence or YamlScalar { IsAbsent: true }))
        {
            Report(
                Catalog.BadValue,
                key,
                new Message(
                    $"'{key}' takes a list. Begin each item with '- ' on a line of its own.",
                    $"'{key}' にはリストを書きます。要素ごとに行を分け、'- ' で始めてください。"
                )
            );
        }

        return (node[key] as YamlSequence)?.Items ?? [];
    }

    /// <summary>One value, or a list of them.</summary>
    public IReadOnlyList<YamlScalar> Scalars(string key)
    {
        var items = node[key] switch
        {
            null => [],
            YamlSequence list => list.Items,
            var single => [single],
        };
        if (items.FirstOrDefault(item => item is not YamlScalar { IsAbsent: false }) is { } other)
        {
            Reporter.Report(
                Catalog.BadValue,
                other.Span,
                new Message(
                    $"'{key}' takes a value or a list of values, as in '{key}: [a, b]'.",
                    $"'{key}' には、値を1つ書くか、'{key}: [a, b]' のように値のリストを書いてください。"
                )
            );
            return [];
        }

        return [.. items.Cast<YamlScalar>()];
    }

    /// <summary>The entries of a mapping whose keys are names that the spec chooses.</summary>
    public IReadOnlyList<YamlEntry> Entries(string key)
    {
        if (node[key] is not (null or YamlMapping or YamlScalar { IsAbsent: true }))
        {
            Report(
                Catalog.BadValue,
                key,
                new Message(
                    $"'{key}' takes 'Name: …' entries, indented under it and with no '- ' before them.",
                    $"'{key}' の下には、字下げして '名前: …' の形で書いてください。行頭に '- ' は付けません。"
                )
            );
        }

        return (node[key] as YamlMapping)?.Entries ?? [];
    }

    /// <summary>Opens each item of a list. Messages name the place that a function makes of an item and its index.</summary>
    public IEnumerable<Section> Sections(
        string key,
        IReadOnlyCollection<string> keys,
        Func<YamlNode, int, Message>? place = null
    )
    {
        var items = Items(key);
        for (var index = 0; index < items.Count; index++)
        {
            var reporter = place is null ? Reporter : Reporter.In(place(items[index], index));
            if (Open(items[index], keys, reporter) is { } section)
            {
                yield return section;
            }
        }
    }

    /// <summary>Opens each item of a list. Messages call it by a noun and the text under one of its keys, or its number.</summary>
    public IEnumerable<Section> Sections(string key, IReadOnlyCollection<string> keys, Message noun, string namedBy) =>
        Sections(key, keys, (item, index) =>
            Peek(item, namedBy) is { } name ? noun.Named(name) : noun.Numbered(index + 1)
        );

    private static string Hyphenate(string name) =>
        string.Concat(name.Select(letter => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}"))
            .TrimStart('-');

    private string? Choose(string key, YamlScalar given, string[] options)
    {
        var text = given.Text;
        var choice = Array.Find(options, option => option.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (choice is null)
        {
            var advice = Reporter.Suggest(text, options);
            Reporter.Report(
                Catalog.BadValue,
                given.Span,
                new Message($"'{key}' cannot be '{text}'.", $"'{key}' に '{text}' は指定できません。").Then(advice)
            );
        }

        return choice;
    }
}
