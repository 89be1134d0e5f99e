using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary>A command of the tool. It declares its arguments, and leaves the work to the folders beside this one.</summary>
internal abstract class ToolCommand(string name, string english, string japanese) : Command(name, english)
{
    // The English is each symbol's own description.
    private readonly Dictionary<Symbol, string> japaneseHelp = [];

    /// <summary>Runs the command, and gives its exit code.</summary>
    public abstract int Run(ParseResult parsed, Terminal terminal);

    /// <summary>The help of the command, or of one of its own arguments or options.</summary>
    public LocalizedText HelpOf(Symbol symbol) =>
        new(symbol.Description!, symbol == this ? japanese : japaneseHelp[symbol]);

    public Option<T> AddOption<T>(string name, string english, string japanese, bool required = false)
    {
        var option = Describe(new Option<T>(name) { Required = required }, english, japanese);
        Add(option);
        return option;
    }

    protected T Describe<T>(T symbol, string english, string japanese)
        where T : Symbol
    {
        symbol.Description = english;
        japaneseHelp[symbol] = japanese;
        return symbol;
    }

    protected Argument<string> AddArgument(string name, string english, string japanese)
    {
        var argument = Describe(new Argument<string>(name), english, japanese);
        argument.Validators.Add(RefuseOptions);
        Add(argument);
        return argument;
    }

    protected Argument<string[]> AddArguments(string name, string english, string japanese)
    {
        var argument = Describe(new Argument<string[]>(name) { Arity = ArgumentArity.OneOrMore }, english, japanese);
        argument.Validators.Add(RefuseOptions);
        Add(argument);
        return argument;
    }

    protected Argument<string> AddSpec(string name = "SPEC") =>
        AddArgument(
            name,
            "A bundled spec's name, a YAML file, a folder, or a built assembly.",
            "同梱の仕様の名前、YAML ファイル、フォルダー、またはビルド済みのアセンブリ。"
        );

    protected Option<string> AddOutput(string english, string japanese, bool required)
    {
        var option = new Option<string>("--output", "-o") { Required = required, HelpName = "OUT" };
        Add(Describe(option, english, japanese));
        return option;
    }

    /// <summary>A misspelt option would otherwise be taken for a file name.</summary>
    private static void RefuseOptions(System.CommandLine.Parsing.ArgumentResult result)
    {
        foreach (var token in result.Tokens)
        {
            if (token.Value.StartsWith("--", StringComparison.Ordinal))
            {
                result.AddError($"Unknown option '{token.Value}'.");
            }
        }
    }
}
