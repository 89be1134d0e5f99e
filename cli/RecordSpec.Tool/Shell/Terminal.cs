using System.Text;

namespace RecordSpec.Tool;

/// <summary>The standard streams and the user's language. Results go to the output, and all else to the error stream.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error)
{
    private const int InputDescriptor = 0;
    private const int OutputDescriptor = 1;
    private const int ErrorDescriptor = 2;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private StreamWriter? text;

    public static string? CacheSetting => Environment.GetEnvironmentVariable("RECORDSPEC_CACHE");

    public MessageLanguage Language { get; set; }

    /// <summary>Whether a person is watching the output, so that colour and grouping are wanted.</summary>
    public bool IsOutputInteractive { get; init; }

    public bool IsErrorInteractive { get; init; }

    /// <summary>Gives the columns at which help is wrapped, or 0 for no wrapping.</summary>
    public Func<int>? Width { get; init; }

    /// <summary>Where compiled user specs are kept, or null for the user's cache folder.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Whether the result goes to a file, so that the command goes on if the output's reader has had enough.</summary>
    public bool IsOutputOptional { get; set; }

    public Stream Output => field ??= new GuardedOutput(output, OnOutputError);

    /// <summary>The output as UTF-8 text. It is flushed when the command ends.</summary>
    public TextWriter Out =>
        text ??= new StreamWriter(Output, Utf8, 16 * 1024) { NewLine = "\n", AutoFlush = IsOutputInteractive };

    /// <summary>Notes that cannot be written are dropped. The job is still finished, and the exit code says how it went.</summary>
    public TextWriter Error =>
        field ??= new StreamWriter(new GuardedOutput(error, _ => { }), Utf8) { NewLine = "\n", AutoFlush = true };

    public static Terminal Open()
    {
        var isWindows = OperatingSystem.IsWindows();
        Stream output = isWindows ? WindowsOutput.StandardOutput() : new UnixOutput(OutputDescriptor);
        Stream error = isWindows ? WindowsOutput.StandardError() : new UnixOutput(ErrorDescriptor);
        return new Terminal(OpenStandardInput, output, error)
        {
            Language = UserLanguage.Detect(),
            IsOutputInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected,
            CacheFolder = CacheSetting,
            Width = ConsoleWidth,
        };
    }

    /// <summary>Opens a FILE argument, where <c>-</c> is standard input and a pattern must match one file.</summary>
    public InputFile OpenInput(string path) =>
        path == "-" ? new InputFile("stdin", input()) : InputFile.Open(Wildcards.Single(path));

    public string Say(string english, string japanese) => Language == MessageLanguage.Japanese ? japanese : english;

    /// <summary>Tells the user something that is not a result.</summary>
    public void Note(string english, string japanese)
    {
        Flush();
        Error.WriteLine(Quote.Printable(Say(english, japanese)));
    }

    public void Note(LocalizedText note) => Note(note.English, note.Japanese);

    public void Flush() => text?.Flush();

    private static int ConsoleWidth()
    {
        try
        {
            return Console.IsOutputRedirected ? 0 : Console.WindowWidth;
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private static Stream OpenStandardInput() =>
        OperatingSystem.IsWindows() || UnixOutput.IsInherited(InputDescriptor)
            ? Console.OpenStandardInput()
            : Stream.Null;

    private void OnOutputError(IOException failure)
    {
        if (FileErrors.CauseOf(failure) != FileErrorCause.ClosedPipe)
        {
            throw new UsageException(FileMessages.CannotWrite(Say("standard output", "標準出力"), failure));
        }

        if (!IsOutputOptional)
        {
            throw new OutputClosedException();
        }
    }
}
