using System.CommandLine;
using System.CommandLine.Help;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec</c> itself, which holds the other commands and the options that go with all of them.</summary>
internal sealed class TopCommand : ToolCommand
{
    /// <summary>If the first argument names a command, no other is added.</summary>
    public TopCommand(string? firstArgument)
        : base(
            "recordspec",
            "Validates, reads, writes and converts record files against a YAML layout.",
            "YAML のレイアウト定義に従って、レコードファイルの検査、読み書き、変換を行います。"
        )
    {
        Language = AddOption<string>(
                "--lang",
                "The language of messages and help. The default follows the locale.",
                "メッセージとヘルプの言語。省略すると OS の言語に従います。"
            )
            .AcceptOnlyFromAmong("en", "ja");
        Language.Recursive = true;
        Add(Describe(new HelpOption(), "Shows this help.", "このヘルプを表示します。"));
        Add(Describe(new VersionOption(), "Shows the version.", "バージョンを表示します。"));

        var named = Commands().FirstOrDefault(command => command.Name == firstArgument);
        foreach (var command in named is null ? Commands() : [named])
        {
            Add(command);
        }
    }

    public Option<string> Language { get; }

    /// <summary>Without a command, all that parses is <c>--version</c>.</summary>
    public override int Run(ParseResult parsed, Terminal terminal) =>
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error });

    /// <summary>Made one by one, so that a short run need not build them all.</summary>
    private static IEnumerable<ToolCommand> Commands()
    {
        yield return new ValidateCommand();
        yield return new ReadCommand();
        yield return new WriteCommand();
        yield return new FormCommand();
        yield return new ConvertCommand();
        yield return new ShowCommand();
        yield return new CheckCommand();
        yield return new RenumberCommand();
        yield return new GenerateCommand();
        yield return new TableCommand();
        yield return new AuditCommand();
        yield return new InitCommand();
        yield return new DiffCommand();
        yield return new MigrateCommand();
    }
}
