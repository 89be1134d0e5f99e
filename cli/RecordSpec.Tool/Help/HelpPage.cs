using System.CommandLine;
using System.CommandLine.Completions;
using RecordSpec.Tool.Commands;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Help;

/// <summary>Prints a command's help. System.CommandLine's own has fixed headings, and cannot wrap Japanese.</summary>
internal sealed class HelpPage(TopCommand root, ToolCommand command, Terminal terminal)
{
    private const string Indent = "  ";

    // Wrapping to fewer columns is harder to read than the terminal's own.
    private const int MinTextWidth = 20;

    private readonly int width = terminal.Width?.Invoke() ?? 0;

    public void Write()
    {
        var options = Rows(command, command.Options, Label);
        if (command != root)
        {
            options.AddRange(Rows(root, root.Options.Where(option => option.Recursive), Label));
        }

        var commands = command.Subcommands.Cast<ToolCommand>().Select(each => new Row(Label(each), HelpOf(each, each)));
        WriteSection(terminal.Say("Description:", "説明:"), [new Row("", HelpOf(command, command))]);
        WriteSection(terminal.Say("Usage:", "使い方:"), [new Row("", Usage())]);
        WriteSection(terminal.Say("Arguments:", "引数:"), Rows(command, command.Arguments, Label));
        WriteSection(terminal.Say("Options:", "オプション:"), options);
        WriteSection(terminal.Say("Commands:", "コマンド:"), [.. commands]);
    }

    private static string Label(Argument argument) => $"<{argument.Name}>";

    private static string Label(Command command) =>
        string.Join(' ', [command.Name, .. command.Arguments.Select(Label)]);

    private static string ValueName(Option option)
    {
        var choices = option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label).ToList();
        return option.HelpName ?? (choices.Count > 0 ? string.Join('|', choices) : option.Name.TrimStart('-'));
    }

    private string Label(Option option)
    {
        var names = option.Aliases.Where(alias => alias[0] == '-').Order(StringComparer.Ordinal).Append(option.Name);
        var value = option.Arity.MinimumNumberOfValues > 0 ? $" <{ValueName(option)}>" : "";
        var required = option.Required ? terminal.Say(" (REQUIRED)", "（必須）") : "";
        return string.Join(", ", names) + value + required;
    }

    private string Usage()
    {
        var arguments = command.Arguments.Select(argument =>
            argument.Arity.MaximumNumberOfValues > 1 ? Label(argument) + "..." : Label(argument)
        );
        var name = command == root ? terminal.Say("[command]", "[コマンド]") : command.Name;
        return string.Join(' ', [root.Name, name, .. arguments, terminal.Say("[options]", "[オプション]")]);
    }

    private string HelpOf(ToolCommand owner, Symbol symbol) => owner.HelpOf(symbol).In(terminal.Language);

    private List<Row> Rows<T>(ToolCommand owner, IEnumerable<T> symbols, Func<T, string> label)
        where T : Symbol => [.. symbols.Select(symbol => new Row(label(symbol), HelpOf(owner, symbol)))];

    private void WriteSection(string heading, List<Row> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Out.WriteLine(heading);
        var labelWidth = rows.Max(row => Columns.Width(row.Label));
        var margin = labelWidth == 0 ? Indent.Length : labelWidth + (2 * Indent.Length);

        // A line that fills the last column is followed by an empty one in Windows' console.
        var textWidth = width - margin - 1;
        foreach (var row in rows)
        {
            var label = Indent + row.Label;
            foreach (var line in textWidth < MinTextWidth ? [row.Text] : LineWrapper.Wrap(row.Text, textWidth))
            {
                terminal.Out.WriteLine(Columns.Pad(label, margin) + line);
                label = "";
            }
        }

        terminal.Out.WriteLine();
    }

    private sealed record Row(string Label, string Text);
}
