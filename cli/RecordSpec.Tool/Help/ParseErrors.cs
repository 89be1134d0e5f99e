using System.Text.RegularExpressions;

namespace RecordSpec.Tool.Help;

/// <summary>
/// Puts the parser's errors into Japanese. They have no ids, and System.CommandLine's own translations need the culture
/// data that the tool does not load, so each is known by its English.
/// </summary>
internal static class ParseErrors
{
    private static readonly (string English, string Japanese)[] Translations =
    [
        (@"Required command was not provided\.", "コマンドを指定してください。"),
        (@"Unrecognized command or argument '(.*)'\.", "'$1' というコマンドや引数は使えません。"),
        (@"Unknown option '(.*)'\.", "オプション '$1' はありません。"),
        (@"Required argument missing for command: '(.*)'\.", "コマンド '$1' の引数が足りません。"),
        (@"Required argument missing for option: '(.*)'\.", "オプション '$1' には値が必要です。"),
        (@"Option '(.*)' is required\.", "オプション '$1' を指定してください。"),
        (
            @"Option '(.*)' expects a single argument but (\d+) were provided\.",
            "オプション '$1' に指定できる値は1つですが、$2個あります。"
        ),
        (
            @"Argument '(.*)' not recognized\. Must be one of: (.*)\.",
            "'$1' は指定できません。$2 のいずれかを指定してください。"
        ),
        (
            @"Cannot parse argument '(.*)' for option '(.*)' as expected type '.*Int\d+.*",
            "オプション '$2' には整数を指定してください。'$1' は使えません。"
        ),
        (
            @"Cannot parse argument '(.*)' for option '(.*)' as expected type .*",
            "オプション '$2' に '$1' は指定できません。"
        ),
        (@"(.*) option cannot be combined with other arguments\.", "$1 は他の引数と一緒には指定できません。"),
    ];

    /// <summary>The parser lists choices on lines of their own, but the tool's message is one line.</summary>
    public static string OnOneLine(string error)
    {
        var lines = error.Split("\n\t", StringSplitOptions.TrimEntries);
        return lines.Length == 1 ? error : $"{lines[0]} {string.Join(", ", lines[1..])}.";
    }

    public static string InJapanese(string error)
    {
        foreach (var (english, japanese) in Translations)
        {
            if (Regex.Match(error, $@"\A{english}\z", RegexOptions.Singleline) is { Success: true } match)
            {
                return match.Result(japanese);
            }
        }

        return $"引数の指定に誤りがあります（{error}）。";
    }
}
