using System.Text;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Tests.Copybooks;

/// <summary>Drafts a spec from a copybook, and uses it as a user would.</summary>
public sealed class Drafted : IDisposable
{
    public Scratch Scratch { get; } = new();

    public string Spec => Scratch["spec.yaml"];

    public string Yaml => File.ReadAllText(Spec);

    public string Source { get; private set; }

    /// <summary>Each elementary field of each record, as "label position length mode".</summary>
    public string[] Fields =>
        [
            .. Specs
                .Load(Yaml)
                .Records.SelectMany(FieldTreeNode.All)
                .Where(node => node.Field is { Name: not null, Block: null })
                .Select(node =>
                    $"{node.Field.Label ?? node.Field.Name} {node.Position} {node.Field.Length} {node.Field.Mode}"
                ),
        ];

    public void Dispose() => Scratch.Dispose();

    public CliResult TryInit(byte[] copybook, params string[] options) =>
        TryInitFile(Scratch.Write("book.cpy", copybook), options);

    public CliResult TryInit(string copybook, params string[] options) =>
        TryInit(Encoding.UTF8.GetBytes(copybook), options);

    public CliResult TryInitFile(string path, params string[] options)
    {
        Source = path;
        return Cli.Run(["init", path, "-o", Spec, "--force", .. options]);
    }

    public CliResult Init(string copybook, params string[] options) => Succeeded(TryInit(copybook, options));

    public static CliResult Succeeded(CliResult result)
    {
        Assert.True(result.ExitCode == 0, result.Error + result.Out);
        return result;
    }

    /// <summary>The records as JSON Lines, which must have no findings and give the same bytes back.</summary>
    public string ReadAndWriteBack(byte[] data, params string[] options)
    {
        var path = Scratch.Write("data.dat", data);
        Succeeded(Cli.Run(["validate", Spec, path, "--strict", .. options]));
        var read = Succeeded(Cli.Run(["read", Spec, path, .. options]));
        var written = Succeeded(Cli.Run(["write", Spec, "-", "-o", "-", .. options], read.Bytes));
        Assert.Equal(Convert.ToHexString(data), Convert.ToHexString(written.Bytes));
        return read.Out.ReplaceLineEndings("\n").Trim();
    }

    public void AssertAuditPasses(params string[] options) => Succeeded(Cli.Run(["audit", Spec, Source, .. options]));
}
