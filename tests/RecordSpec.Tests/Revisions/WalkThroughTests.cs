using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using RecordSpec.Tool;

namespace RecordSpec.Tests.Revisions;

/// <summary>It changes the working folder, so nothing may run beside it.</summary>
[CollectionDefinition(nameof(WalkThroughTests), DisableParallelization = true)]
[Collection(nameof(WalkThroughTests))]
public sealed class WalkThroughTests : IDisposable
{
    private readonly string home = Environment.CurrentDirectory;
    private readonly Scratch scratch = new();

    public void Dispose()
    {
        Environment.CurrentDirectory = home;
        scratch.Dispose();
    }

    /// <summary>A console block is run and compared, with … for any lines. Any other block is saved under the name that stands before it.</summary>
    [Theory]
    [InlineData("the-manual-was-revised", "init init write check diff migrate migrate show")]
    [InlineData("renumber", "renumber renumber")]
    public void The_page_runs_as_printed(string name, string expectedCommands)
    {
        var page = File.ReadAllText(Repository.File($"docs/{name}.md")).ReplaceLineEndings("\n");
        Environment.CurrentDirectory = scratch.Folder;
        List<string> commands = [];
        foreach (var block in Markdown.Parse(page).Descendants<FencedCodeBlock>())
        {
            if (block.Info != "console")
            {
                scratch.Write(
                    Regex.Match(page[..block.Span.Start], @"`([^`]+)`:\s*\z").Groups[1].Value,
                    block.Lines + "\n"
                );
                continue;
            }

            foreach (
                Match step in Regex.Matches(
                    block.Lines + "\n",
                    @"^\$ recordspec (.*)\n((?:(?!\$).*\n)*)(?:\$ echo \$\?\n([0-9])\n)?",
                    RegexOptions.Multiline
                )
            )
            {
                var arguments = step.Groups[1].Value.Split(' ');
                var (exitCode, screen) = OnScreen(arguments);

                Assert.True(
                    Regex.IsMatch(screen, $@"\A{Regex.Escape(step.Groups[2].Value).Replace(@"…\n", @"(.*\n)*")}\z"),
                    $"recordspec {step.Groups[1]} printed:\n{screen}"
                );
                Assert.Equal(step.Groups[3].Success ? step.Groups[3].Value : "0", $"{exitCode}");
                commands.Add(arguments[0]);
            }
        }

        Assert.Equal(expectedCommands.Split(' '), commands);
    }

    /// <summary>Both streams as a terminal shows them, without the colours and the progress bar.</summary>
    private static (int ExitCode, string Screen) OnScreen(string[] arguments)
    {
        using var screen = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, screen, screen)
        {
            IsOutputInteractive = true,
            IsErrorInteractive = true,
            CacheFolder = Path.Combine(AppContext.BaseDirectory, "spec-cache"),
        };
        var exitCode = CommandLine.Run(arguments, terminal);
        return (exitCode, Regex.Replace(Encoding.UTF8.GetString(screen.ToArray()), "\e\\[[0-9;]+m|[^\r\n]*\r", ""));
    }
}
