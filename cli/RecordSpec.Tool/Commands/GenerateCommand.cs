using System.CommandLine;
using System.Text;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec generate</c>.</summary>
internal sealed class GenerateCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<string> output;

    public GenerateCommand()
        : base(
            "generate",
            "Writes the C# that a spec compiles to, one file a type.",
            "仕様から生成される C# のコードを、型ごとに1ファイルずつ書き出します。"
        )
    {
        spec = AddArgument(
            "SPEC",
            "A bundled spec's name, a YAML file or a folder.",
            "同梱の仕様の名前、YAML ファイル、またはフォルダー。"
        );
        output = AddOutput("The folder to write into.", "書き出し先のフォルダー。", required: true);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(output);
        OutputGuard.RequireFolder(folder);
        var files = SpecArgument.GenerateCode(parsed.GetRequiredValue(spec), terminal);
        OutputFolder.Create(folder);
        terminal.IsOutputOptional = true;
        foreach (var file in files)
        {
            using var target = OutputFile.Open(OutputFolder.PathIn(folder, file.Name), terminal);
            target.Stream.Write(Encoding.UTF8.GetBytes(file.Code));
            target.Commit();
            terminal.Out.WriteLine(OutputFolder.PathIn(folder, file.Name));
        }

        return ExitCode.Fine;
    }
}
