using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec migrate</c>.</summary>
internal sealed class MigrateCommand : ToolCommand
{
    private const string ByName = "by-name";
    private const string AsStored = "as-stored";

    private readonly Argument<string> old;
    private readonly Argument<string> revised;
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<string[]> drop;
    private readonly Option<string> codes;
    private readonly Option<string> to;
    private readonly DataOptions data;

    public MigrateCommand()
        : base(
            "migrate",
            "Rewrites a record file in a revised layout. Nothing is written if a value would be lost.",
            "レコードファイルを改訂後のレイアウトに移行します。失われる値があれば、何も書き出しません。"
        )
    {
        old = AddSpec("OLD");
        revised = AddSpec("NEW");
        file = AddArgument(
            "FILE",
            "The record file in the old layout, or - for standard input.",
            "改訂前のレイアウトのレコードファイル。- は標準入力です。"
        );
        output = AddOutput(
            "The record file to write, or - for standard output.",
            "書き出すレコードファイル。- は標準出力です。",
            required: true
        );
        drop = AddOption<string[]>(
            "--drop",
            "A field of the old layout whose values are left behind, or 'filler' for bytes in no field.",
            "値を捨ててよい、改訂前の項目。どの項目にも属さないバイトは 'filler' と指定します。"
        );
        drop.HelpName = "FIELD";
        codes = AddOption<string>(
                "--codes",
                "What to write for a code whose name has another code in the new spec.",
                "改訂でコードが変わった値を、名前に合わせて付け替える（by-name）か、そのまま残す（as-stored）かを指定します。"
            )
            .AcceptOnlyFromAmong(ByName, AsStored);
        to = AddOption<string>(
            "--to",
            "The encoding or syntax to write. The default is the file's own, if the new spec has it.",
            "書き出す文字コードまたは形式。省略すると、改訂後の仕様で使える限り、元のファイルと同じです。"
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var outputPath = parsed.GetRequiredValue(output);
        var inputPath = parsed.GetRequiredValue(file);
        OutputGuard.RequireRecordFile(outputPath, inputPath);
        var given = data.Resolve(parsed, parsed.GetRequiredValue(revised), terminal);
        var before = data.Format(parsed, parsed.GetRequiredValue(old), terminal);
        var job = given with { Format = before, Options = InputOptions(given.Options, before.Layout) };
        var options = new MigrationOptions(given.Format)
        {
            Options = OutputOptions(given, parsed.GetValue(to)),
            Drop = parsed.GetValue(drop) ?? [],
            MovedCodes = HandlingNamed(parsed.GetValue(codes)),
        };

        MigrationResult? migration = null;
        var result = FileRun.Run(job, inputPath, outputPath, terminal, Migrate);
        if (result.IsOutputWhole)
        {
            NoteCounts(migration!, terminal);
        }

        return FileRun.ExitCodeOf(result);

        JobResult Migrate(RecordJob observed, InputFile input, Stream stream)
        {
            migration = observed.Migrate(input, stream, options);
            return migration.Job;
        }
    }

    /// <summary>Here <c>--encoding</c> and <c>--syntax</c> are the input's. <c>--line-end</c> and <c>--set</c> are the output's.</summary>
    private static RecordOptions InputOptions(RecordOptions given, RecordLayout layout) =>
        new()
        {
            Encoding = given.Encoding,
            TextEncoding = given.TextEncoding,
            Syntax = FormNames.Syntax(given.Syntax, layout),
        };

    private static RecordOptions OutputOptions(RecordJob given, string? to)
    {
        var options = given.Options with { Encoding = null };
        return to is null ? options : FormNames.WithTarget(options, to, given.Format.Layout);
    }

    private static MovedCodeHandling HandlingNamed(string? name) =>
        name switch
        {
            ByName => MovedCodeHandling.ByName,
            AsStored => MovedCodeHandling.AsStored,
            _ => MovedCodeHandling.Refuse,
        };

    private static void NoteCounts(MigrationResult migration, Terminal terminal)
    {
        foreach (var (field, count) in migration.Dropped)
        {
            terminal.Note($"Values dropped from {field}: {count}.", $"{field} の値を {count}件捨てました。");
        }

        terminal.Note($"Records migrated: {migration.Written}.", $"{migration.Written}件のレコードを移行しました。");
    }
}
