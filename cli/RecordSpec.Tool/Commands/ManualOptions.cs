using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary>The options of a command that reads a manual or a copybook.</summary>
internal sealed class ManualOptions(ToolCommand command)
{
    private static readonly OrderedDictionary<string, CobolDialect> Dialects = new()
    {
        ["ibm"] = CobolDialect.Ibm,
        ["gnucobol"] = CobolDialect.GnuCobol,
        ["micro-focus"] = CobolDialect.MicroFocus,
    };

    private readonly Option<string> encoding = command.AddOption<string>(
        "--input-encoding",
        "The encoding of the manual or the copybook, where it cannot be detected.",
        "マニュアルやコピー句の文字コード。自動で判定できないときに指定します。"
    );

    private readonly Option<string> dialect = command
        .AddOption<string>(
            "--dialect",
            "For a copybook, the compiler whose sizes apply. The default is ibm.",
            "コピー句の項目の大きさを、どのコンパイラに合わせるか。省略すると ibm です。"
        )
        .AcceptOnlyFromAmong([.. Dialects.Keys]);

    private readonly Option<string[]> records = command.AddOption<string[]>(
        "--record",
        "For a copybook, a level-01 record to read. May be repeated. The default is all of them.",
        "コピー句のうち、読むレコード (レベル 01) の名前。繰り返し指定できます。省略するとすべてです。"
    );

    public Manual Read(string path, ParseResult parsed, Terminal terminal)
    {
        using var file = terminal.OpenInput(path);
        var manual = Manual.Read(file, parsed.GetValue(encoding));
        RequireCopybookFor(manual, parsed, dialect, records);
        return manual;
    }

    public CopybookOptions ForCopybook(ParseResult parsed) =>
        new() { Dialect = Dialects[parsed.GetValue(dialect) ?? "ibm"], Records = parsed.GetValue(records) ?? [] };

    /// <summary>An option that would have no effect must not pass for one that had.</summary>
    public static void RequireCopybookFor(Manual manual, ParseResult parsed, params Option[] options)
    {
        if (!manual.IsCopybook && Array.Find(options, option => parsed.GetResult(option) is not null) is { } given)
        {
            throw new UsageException(
                $"{given.Name} is for a copybook, and {manual.Name} is none. Leave it out.",
                $"{given.Name} はコピー句用のオプションですが、{manual.Name} はコピー句ではありません。外してください。"
            );
        }
    }
}
