using System.CommandLine;
using System.Text;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec init</c>.</summary>
internal sealed class InitCommand : ToolCommand
{
    private static readonly OrderedDictionary<string, DraftFraming> Framings = new()
    {
        ["none"] = DraftFraming.None,
        ["lines"] = DraftFraming.Lines,
        ["rdw"] = DraftFraming.Rdw,
        ["bdw"] = DraftFraming.Bdw,
    };

    private static readonly OrderedDictionary<string, OccursStorage> OccursStorages = new()
    {
        ["fixed"] = OccursStorage.Fixed,
        ["compact"] = OccursStorage.Compact,
        ["padded"] = OccursStorage.Padded,
    };

    private static readonly OrderedDictionary<string, NationalStorage> NationalStorages = new()
    {
        ["kanji"] = NationalStorage.Kanji,
        ["utf-16"] = NationalStorage.Utf16,
    };

    private readonly Argument<string> table;
    private readonly Option<string> output;
    private readonly Option<string> space;
    private readonly Option<string> encoding;
    private readonly Option<string> framing;
    private readonly Option<string> occurs;
    private readonly Option<string> national;
    private readonly ManualOptions reading;
    private readonly Option<bool> force;

    public InitCommand()
        : base(
            "init",
            "Writes a first spec from a manual's tables or a COBOL copybook, or copies a bundled spec.",
            "マニュアルの表や COBOL のコピー句から仕様の下書きを作ります。同梱の仕様をコピーすることもできます。"
        )
    {
        table = AddArgument(
            "FILE",
            "Markdown, tab-separated text, CSV, xlsx or a copybook; - for standard input; or a bundled spec's name.",
            "Markdown、タブ区切りのテキスト、CSV、xlsx、コピー句、または同梱の仕様の名前。- は標準入力です。"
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
        encoding = AddOption<string>(
            "--encoding",
            "The encoding of the data files. For a copybook the default is ibm037, or ibm930 if it has Japanese or PIC N; with another dialect, ascii or windows-31j.",
            "データファイルの文字コード。コピー句で省略すると ibm037、日本語か PIC N があれば ibm930 です (ibm 以外の --dialect では ascii か windows-31j)。"
        );
        framing = AddOption<string>(
                "--framing",
                "What separates the records. The default is lines for a table; for a copybook none, or rdw if its FD says that records vary.",
                "レコードの区切り方。省略すると、表では lines、コピー句では none (FD が可変長なら rdw) です。"
            )
            .AcceptOnlyFromAmong([.. Framings.Keys]);
        occurs = AddOption<string>(
                "--occurs",
                "How OCCURS DEPENDING ON is stored: all slots, only those in use, or those and then padding. The default is compact with rdw and bdw, and otherwise padded.",
                "OCCURS DEPENDING ON の格納方法。全要素 (fixed)、使用中の要素だけ (compact)、その後ろを埋める (padded) のどれかです。省略すると、rdw と bdw では compact、それ以外は padded です。"
            )
            .AcceptOnlyFromAmong([.. OccursStorages.Keys]);
        national = AddOption<string>(
                "--national",
                "What PIC N holds. The default is kanji if the encoding has them, and otherwise utf-16.",
                "PIC N の中身。省略すると、文字コードに漢字があれば kanji、なければ utf-16 です。"
            )
            .AcceptOnlyFromAmong([.. NationalStorages.Keys]);
        reading = new ManualOptions(this);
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

    private static T? Chosen<T>(OrderedDictionary<string, T> choices, string? name)
        where T : struct => name is null ? null : choices[name];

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
            $"Record types: {draft.RecordCount}. Fields: {draft.FieldCount}. Code tables: {draft.CodeTableCount}. Run 'recordspec audit' to compare them with their source.",
            $"レコード {draft.RecordCount}種、項目 {draft.FieldCount}件、コード表 {draft.CodeTableCount}件。'recordspec audit' で元の資料と照合できます。"
        );
    }

    private void CopyBundled(string name, string folder, ParseResult parsed, Terminal terminal)
    {
        var hasDraftOption = Options.Except([output, force]).Any(option => parsed.GetResult(option) is not null);
        if (folder == "-" || hasDraftOption)
        {
            throw new UsageException(
                $"{name} is copied as it is. Give a folder with -o, and no option but --force.",
                $"{name} はそのままコピーします。-o でフォルダーを指定し、--force 以外のオプションは付けないでください。"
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
        var manual = reading.Read(source, parsed, terminal);
        ManualOptions.RequireCopybookFor(manual, parsed, occurs);
        if (Extensions.KindOf(target) is not (FileKind.Yaml or FileKind.Neutral))
        {
            throw new UsageException(
                $"{target} is not the name of a spec. Give one that ends in .yaml.",
                $"{target} は仕様のファイル名ではありません。.yaml で終わる名前を指定してください。"
            );
        }

        OutputGuard.RequireApart(target, source);
        var options = new DraftOptions
        {
            Path = target,
            Namespace = parsed.GetValue(space),
            Encoding = parsed.GetValue(encoding),
            Framing = Chosen(Framings, parsed.GetValue(framing)),
            Occurs = Chosen(OccursStorages, parsed.GetValue(occurs)),
            National = Chosen(NationalStorages, parsed.GetValue(national)),
            Copybook = reading.ForCopybook(parsed),
            Language = terminal.Language,
        };
        var draft = SpecDraft.FromManual(manual, options);
        new NewFiles(parsed.GetValue(force), terminal).Write(new SpecFile(target, Encoding.UTF8.GetBytes(draft.Yaml)));
        Report(draft, terminal);
    }
}
