namespace RecordSpec.Tool.Data;

/// <summary>A record file whose form has been detected, with its scanner on the first record.</summary>
internal sealed class RecordInput : IDisposable
{
    private readonly InputFile file;

    private RecordInput(InputFile file, Job job) => (this.file, Format, Scanner) = (file, job.Format, job.Format.CreateScanner(file.Stream, job.Options));

    public string Name => file.Name;

    public RecordFormat Format { get; }

    public RecordScanner Scanner { get; }

    /// <summary>The options, with the encoding and line end that the file has.</summary>
    public RecordOptions Options => Scanner.Options;

    /// <summary>How far the reading has come, from 0 to 1, or null for a pipe.</summary>
    public double? Progress => file.Stream is { CanSeek: true, Length: > 0 } stream ? (double)stream.Position / stream.Length : null;

    public static RecordInput Open(string path, Job job, Terminal terminal) => OpenUnlessEmpty(path, job, terminal) ?? throw InputFile.Empty(path);

    /// <summary>Null for a file without records. A pipe shows that it is empty only by being read.</summary>
    public static RecordInput? OpenUnlessEmpty(string path, Job job, Terminal terminal)
    {
        var input = new RecordInput(InputFile.Open(path, terminal), job);
        if (!input.Scanner.MoveNext() || input.Scanner.Findings is [{ Rule: BuiltInRules.NotARecordFile }])
        {
            input.Dispose();
            return input.Scanner.Findings is [{ Text: var text }] ? throw new ToolException($"{input.Name}: {text.English}", $"{input.Name}: {text.Japanese}") : null;
        }

        if (job.Options.Encoding is null && job.Format.Layout.Spec.Encodings.Count > 1 && input.Options.Encoding is { } detected)
        {
            terminal.Note($"{input.Name}: read as {detected} (detected; --encoding overrides).", $"{input.Name}: {detected} として読みます（自動判別。--encoding で変更できます）。");
        }

        return input;
    }

    /// <summary>Options for an output that keeps this file's syntax and line end, unless one is given or the new encoding lacks it.</summary>
    public RecordOptions LikeThis(RecordOptions wanted)
    {
        var encoding = wanted.Encoding ?? Options.Encoding;
        var lineEnd = Options.LineEnd >= LineEnd.EbcdicNl && encoding is { Tables.IsEbcdic: false } ? LineEnd.CrLf : Options.LineEnd;
        return wanted with { Encoding = encoding, LineEnd = wanted.LineEnd ?? lineEnd, Syntax = wanted.Syntax ?? Options.Syntax };
    }

    public void Dispose() => file.Dispose();
}
