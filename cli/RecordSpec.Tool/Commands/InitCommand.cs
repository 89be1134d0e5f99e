using System.CommandLine;
using System.Text;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec init</c>.</summary>
internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> table;
    private readonly Option<string> output;
    private readonly Option<string> space;
    private readonly Option<string> encoding;
    private readonly Option<string> manualEncoding;
    private readonly Option<bool> force;

    public InitCommand()
        : base(
            "init",
            "Writes a first spec from a manual's tables, or copies a bundled spec.",
            "マニュアルの表から仕様の下書きを作ります。同梱の仕様をコピーすることもできます。"
        )
    {
        table = AddArgument(
            "TABLE",
            "Markdown, tab-separated text, CSV or xlsx; - for standard input; or a bundled spec's name.",
            "Markdown、タブ区切りのテキスト、CSV、xlsx、または同梱の仕様の名前。- は標準入力です。"
        );
        output = AddOutput(
            "The YAML file to write; for a bundled spec, the folder. The default is standard output.",
            "書き出す YAML ファイル（同梱の仕様ではフォルダー）。省略すると標準出力です。",
            required: false
        );
        space = AddOption<string>(
            "--namespace",
            "The C# namespace. The default follows the name of OUT.",
            "C# の名前空間。省略すると OUT の名前から決めます。"
        );
        encoding = AddOption<string>("--encoding", "The encoding of the data files.", "データファイルの文字コード。");
        manualEncoding = AddOption<string>(
            "--input-encoding",
            "The encoding of TABLE, where it cannot be detected.",
            "TABLE の文字コード。自動で判定できないときに指定します。"
        );
        force = AddOption<bool>("--force", "Replaces files that exist.", "既存のファイルを上書きします。");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var source = parsed.GetRequiredValue(table);
        var target = parsed.GetValue(output) ?? "-";
        if (Spec.BundledNames.Contains(source) && !File.Exists(source))
        {
            CopyBundled(source, target, parsed, terminal);
        }
        else
        {
            WriteDraft(source, target, parsed, terminal);
        }

        return ExitCode.Fine;
    }

    private static void Report(SpecDraft draft, Terminal terminal)
    {
        foreach (var (place, text) in draft.Todos)
        {
            terminal.Note($"{place}: note: {text.English}", $"{place}: 注記: {text.Japanese}");
        }

        try
        {
            draft.Check();
        }
        catch (SpecException error)
        {
            SpecArgument.Print(error.Diagnostics, terminal);
            throw;
        }

        terminal.Note(
            $"Record types: {draft.RecordCount}. Fields: {draft.FieldCount}. Code tables: {draft.CodeTableCount}. Run 'recordspec audit' to compare them with every table of the manual.",
            $"レコード {draft.RecordCount}種、項目 {draft.FieldCount}件、コード表 {draft.CodeTableCount}件。'recordspec audit' でマニュアルのすべての表と照合できます。"
        );
    }

    private void CopyBundled(string name, string folder, ParseResult parsed, Terminal terminal)
    {
        if (folder == "-" || parsed.GetValue(space) is not null || parsed.GetValue(encoding) is not null)
        {
            throw new UsageException(
                $"{name} is copied as it is. Give a folder with -o, and no --namespace or --encoding.",
                $"{name} はそのままコピーします。-o でフォルダーを指定し、--namespace と --encoding は付けないでください。"
            );
        }

        OutputGuard.RequireFolder(folder);
        OutputFolder.Create(folder);
        terminal.IsOutputOptional = true;
        var copy = BundledCopy.Of(name);
        var files = copy.Files.Select(file => file with { Path = OutputFolder.PathIn(folder, file.Path) }).ToList();
        new NewFiles(parsed.GetValue(force), terminal).Write(files);
        foreach (var file in files)
        {
            terminal.Out.WriteLine(Quote.Printable(file.Path));
        }

        var spec = OutputFolder.PathIn(folder, copy.SpecFolder);
        terminal.Note(
            $"Give {spec} as SPEC to use the copy.",
            $"コピーを使うには、SPEC に {spec} を指定してください。"
        );
    }

    private void WriteDraft(string source, string target, ParseResult parsed, Terminal terminal)
    {
        var manual = ReadManual(source, parsed, terminal);
        if (Extensions.KindOf(target) is not (FileKind.Yaml or FileKind.Neutral))
        {
            throw new UsageException(
                $"{target} is not the name of a spec. Give one that ends in .yaml.",
                $"{target} は仕様のファイル名ではありません。.yaml で終わる名前を指定してください。"
            );
        }

        var options = new DraftOptions
        {
            Path = target,
            Namespace = parsed.GetValue(space),
            Encoding = parsed.GetValue(encoding),
        };
        var draft = SpecDraft.FromManual(manual, options);
        new NewFiles(parsed.GetValue(force), terminal).Write(new SpecFile(target, Encoding.UTF8.GetBytes(draft.Yaml)));
        Report(draft, terminal);
    }

    private Manual ReadManual(string path, ParseResult parsed, Terminal terminal)
    {
        using var file = terminal.OpenInput(path);
        return Manual.Read(file, parsed.GetValue(manualEncoding));
    }
}
