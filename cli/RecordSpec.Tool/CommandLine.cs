using System.CommandLine;
using System.CommandLine.Help;
using RecordSpec.Tool.Commands;
using RecordSpec.Tool.Help;

namespace RecordSpec.Tool;

/// <summary>Parses the arguments, runs the command, and turns whatever goes wrong into a sentence.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var exitCode = Dispatch(arguments, terminal);
            terminal.Flush();
            return exitCode;
        }
        catch (OutputClosedException)
        {
            // The reader, such as head, has all that it wants and needs no message. But the job was not finished.
            return ExitCode.Failure;
        }
        catch (Exception error)
        {
            Fail(terminal, Describe(error).In(terminal.Language));
            return ExitCode.Failure;
        }
    }

    private static LocalizedText Describe(Exception error) =>
        error switch
        {
            ToolkitException known => known.Text,
            UsageException usage => usage.Text,
            IOException or UnauthorizedAccessException => new(
                $"a file could not be read or written. {error.Message}",
                $"ファイルを読み書きできませんでした。{error.Message}"
            ),
            _ => new(
                $"internal error, please report it: {error.GetType().Name}: {error.Message}",
                $"内部エラーです。報告してください: {error.GetType().Name}: {error.Message}"
            ),
        };

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        var root = new TopCommand(arguments.FirstOrDefault());
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        terminal.Language = parsed.GetResult(root.Language)?.Tokens switch
        {
            [.., { Value: "ja" }] => MessageLanguage.Japanese,
            [.., { Value: "en" }] => MessageLanguage.English,
            _ => terminal.Language,
        };
        if (OperatingSystem.IsWindows())
        {
            Array.ForEach(arguments, RefuseEscapedQuote);
        }

        var command = (ToolCommand)parsed.CommandResult.Command;
        if (parsed.Errors.Count > 0)
        {
            var name = command == root ? "" : command.Name + " ";
            var error = ParseErrors.OnOneLine(parsed.Errors[^1].Message);
            throw new UsageException(
                $"{error} See 'recordspec {name}--help'.",
                $"{ParseErrors.InJapanese(error)}'recordspec {name}--help' を参照してください。"
            );
        }

        if (parsed.Action is HelpAction)
        {
            new HelpPage(root, command, terminal).Write();
            return arguments.Length == 0 ? ExitCode.Failure : ExitCode.Fine;
        }

        return command.Run(parsed, terminal);
    }

    /// <summary>
    /// In <c>"my specs\"</c>, which Windows PowerShell makes of a completed folder name, the backslash escapes the quote.
    /// The argument then runs on to the end of the line.
    /// </summary>
    private static void RefuseEscapedQuote(string argument)
    {
        if (argument.Split('"') is [var folder, _, ..] && Directory.Exists(folder))
        {
            throw new UsageException(
                $"Windows misreads a quoted name that ends in a backslash. Give \"{folder}\" without one.",
                $"引用符で囲んだ名前の末尾に \\ があると、Windows は正しく読み取れません。末尾の \\ を除いて \"{folder}\" と指定してください。"
            );
        }
    }

    private static void Fail(Terminal terminal, string message)
    {
        try
        {
            terminal.Flush();
        }
        catch (Exception error) when (error is UsageException or OutputClosedException)
        {
            // The output may be what failed. The message says so.
        }

        terminal.Error.WriteLine($"recordspec: {Quote.Printable(message)}");
    }
}
