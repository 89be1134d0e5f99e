using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks what a spec's tagged records share. A spec without it takes that of the first import that has one.</summary>
internal static class TaggingChecker
{
    private static readonly LevelMeaning[] Meanings =
    [
        LevelMeaning.Required,
        LevelMeaning.Applicable,
        LevelMeaning.Optional,
        LevelMeaning.Unused,
    ];
    private static readonly string[] CountingEncodings = ["utf-8", "utf-16", "shift-jis", "euc-jp"];

    public static TaggingModel? Check(SpecScope scope, IReadOnlyList<Section> roots, List<TagUse> tagUses)
    {
        var given = roots.Where(root => root.Has("tagging")).ToList();
        if (given.Count == 0)
        {
            var imported = scope.Imports.Select(import => import.Settings.Tagging);
            return imported.FirstOrDefault(tagging => tagging is not null);
        }

        var node = given[0]["tagging"]!;
        foreach (var other in given.Skip(1))
        {
            other.Forbid(
                "tagging",
                new Message(
                    $"is already given at {node.Span.Reference}",
                    $"{node.Span.JapaneseReference}ですでに指定されています"
                )
            );
        }

        if (Section.Open(node, SpecKeys.Tagging, given[0].Reporter.Under("tagging")) is not { } section)
        {
            return new TaggingModel([]);
        }

        section.Require("syntaxes", "{ plain: { separator: \"=\" } }");
        if (section["syntaxes"] is YamlMapping { Entries.Count: 0 } or YamlScalar { IsAbsent: true })
        {
            section.Report(
                Catalog.BadValue,
                "syntaxes",
                new Message(
                    "'syntaxes' is empty. Declare at least one.",
                    "'syntaxes' が空です。形式を1つ以上定義してください。"
                )
            );
        }

        var syntaxes = section
            .Entries("syntaxes")
            .Select(entry => SyntaxChecker.Check(entry, section.Reporter, tagUses));
        return new TaggingModel([.. syntaxes.OfType<SyntaxModel>()])
        {
            Levels = Levels(section),
            LevelsBy = Parameter(scope, section, "levels-by"),
            BytesIn = BytesIn(scope, section),
            IndexKeys = TagText.Patterns(section, "index-keys"),
            Brackets = Brackets(section),
        };
    }

    private static string? Brackets(Section section)
    {
        var brackets = section.Text("brackets");
        if (brackets is not null && (brackets.Length % 2 != 0 || brackets.Distinct().Count() != brackets.Length))
        {
            section.Report(
                Catalog.BadValue,
                "brackets",
                new Message(
                    $"'{brackets}' is not pairs of different characters. Write each opening bracket and then its closing one, as in \"()[]\".",
                    $"'{brackets}' は、互いに異なる文字の組になっていません。\"()[]\" のように、開き括弧と閉じ括弧を順に書いてください。"
                )
            );
        }

        return brackets;
    }

    private static ParameterModel? BytesIn(SpecScope scope, Section section)
    {
        var parameter = Parameter(scope, section, "bytes-in");
        if (parameter?.Values.FirstOrDefault(value => !CountingEncodings.Contains(value)) is { } unknown)
        {
            section.Report(
                Catalog.BadValue,
                "bytes-in",
                new Message(
                    $"bytes cannot be counted in '{unknown}'. Let {parameter.Name} choose among {string.Join(", ", CountingEncodings)}.",
                    $"'{unknown}' ではバイト数を数えられません。{parameter.Name} の値は {string.Join("、", CountingEncodings)} から選んでください。"
                )
            );
        }

        return parameter;
    }

    /// <summary>A spec that names no levels has one for each meaning, under the name of the meaning.</summary>
    private static EquatableArray<LevelModel> Levels(Section section)
    {
        if (!section.Has("levels"))
        {
            return [.. Meanings.Select(meaning => new LevelModel(meaning.ToString().ToLowerInvariant(), meaning))];
        }

        var names = section.Entries("levels").Select(entry => entry.Key.Text).ToList();
        if (names.Count == 0)
        {
            return [];
        }

        var levels = Section.Open(section["levels"]!, names, section.Reporter)!;
        return [.. names.Select(name => new LevelModel(name, levels.Choice(name, Meanings) ?? LevelMeaning.Optional))];
    }

    private static ParameterModel? Parameter(SpecScope scope, Section section, string key)
    {
        var name = section.Text(key);
        var parameter = scope.Settings.Parameters.FirstOrDefault(other => other.Name == name);
        if (name is not null && parameter is not { Kind: ParameterKind.Text, Values.Count: > 0 })
        {
            section.Report(
                Catalog.UnknownName,
                key,
                new Message(
                    $"there is no text parameter '{name}' that lists its 'values'. Declare one under 'parameters'.",
                    $"'values' を持つ文字列のパラメーター '{name}' がありません。'parameters' に定義してください。"
                )
            );
            return null;
        }

        return parameter;
    }
}
