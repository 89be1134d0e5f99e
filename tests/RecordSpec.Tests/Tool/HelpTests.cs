using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using RecordSpec.Tool;
using RecordSpec.Tool.Commands;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tests.Tool;

public class HelpTests
{
    private const string Kana = @"[\p{IsHiragana}\p{IsKatakana}]";

    // Two English words in a row. Names such as JSON Lines have capitals.
    private const string EnglishPhrase = @"(?<![\w'-])[A-Za-z][a-z]+ [a-z]{2,}\b";

    public static TheoryData<string> Commands => [.. new TopCommand(null).Subcommands.Select(command => command.Name)];

    [Fact]
    public void Every_command_argument_and_option_has_japanese()
    {
        var root = new TopCommand(null);

        Assert.All(root.Subcommands.Cast<ToolCommand>().Append(root), command =>
            Assert.All<Symbol>([command, .. command.Arguments, .. command.Options], symbol =>
            {
                Assert.Matches(Kana, command.HelpOf(symbol).Japanese);
                Assert.DoesNotMatch(EnglishPhrase, command.HelpOf(symbol).Japanese);
                Assert.DoesNotMatch(Kana, command.HelpOf(symbol).English);
            })
        );
    }

    [Theory, MemberData(nameof(Commands))]
    public void Help_lists_the_same_options_in_both_languages(string command)
    {
        var english = Cli.Run(command, "--help");
        var japanese = Cli.Run("--lang", "ja", command, "--help");

        Assert.Equal((0, 0), (english.ExitCode, japanese.ExitCode));
        Assert.Contains($"Usage:\n  recordspec {command} <", english.Out);
        Assert.Contains($"使い方:\n  recordspec {command} <", japanese.Out);
        Assert.Equal(Options(english.Out), Options(japanese.Out));
        Assert.Contains("--lang", Options(japanese.Out));
        Assert.Equal(japanese.Out, Cli.Run(command, "-h", "--lang", "ja").Out);

        static string[] Options(string help) =>
            [.. Regex.Matches(help, @"(?m)^  (-[\w?-]+)").Select(match => match.Groups[1].Value)];
    }

    [Theory]
    [InlineData(MessageLanguage.Japanese, "コマンド:")]
    [InlineData(MessageLanguage.English, "Commands:")]
    public void Help_follows_the_locale_and_fits_the_window(MessageLanguage locale, string heading)
    {
        using var screen = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, screen, screen) { Language = locale, Width = () => 70 };

        CommandLine.Run(["--help"], terminal);

        var wrapped = Encoding.UTF8.GetString(screen.ToArray());
        var whole = Cli.Run("--help", "--lang", locale == MessageLanguage.Japanese ? "ja" : "en").Out;
        Assert.Contains(heading, wrapped);
        Assert.All(wrapped.Split('\n'), line => Assert.InRange(Columns.Width(line), 0, 69));
        Assert.DoesNotMatch("(?m)^ *[、。]", wrapped);
        Assert.Equal(Regex.Replace(whole, @"\s", ""), Regex.Replace(wrapped, @"\s", ""));
    }

    [Theory]
    [InlineData("", "コマンドを指定してください。")]
    [InlineData("raed", "'raed' というコマンドや引数は使えません。")]
    [InlineData("read a", "コマンド 'read' の引数が足りません。")]
    [InlineData("validate a b --stirct", "オプション '--stirct' はありません。")]
    [InlineData("read a b -o", "オプション '-o' には値が必要です。")]
    [InlineData("read a b -o x -o y", "オプション '-o' に指定できる値は1つですが、2個あります。")]
    [InlineData("write a b", "オプション '--output' を指定してください。")]
    [InlineData(
        "read a b --format xls",
        "'xls' は指定できません。'jsonl', 'csv', 'tsv', 'xlsx' のいずれかを指定してください。"
    )]
    [InlineData("show a b --record x", "オプション '--record' には整数を指定してください。'x' は使えません。")]
    [InlineData("--version", "--version は他の引数と一緒には指定できません。")]
    public void A_parse_error_follows_the_language(string arguments, string message)
    {
        var result = Cli.Run(["--lang", "ja", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(2, result.ExitCode);
        Assert.StartsWith($"recordspec: {message}'recordspec ", result.Error);
    }
}
