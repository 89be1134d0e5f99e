namespace RecordSpec.Toolkit;

/// <summary>A stream to read, with the name that messages give it. Disposing it closes the stream.</summary>
/// <param name="name">A path, or any name by which the user knows the stream.</param>
/// <param name="stream">The stream. It need not be able to seek.</param>
public sealed class InputFile(string name, Stream stream) : IDisposable
{
    // Where the first job began to read. A pipe has no position.
    private long? start;
    private bool isUsed;

    /// <summary>The name that messages give the file.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The content.</summary>
    public Stream Stream { get; } = stream ?? throw new ArgumentNullException(nameof(stream));

    /// <summary>The folder that the file lies in, or null if it was not opened by its path.</summary>
    internal string? Folder { get; private init; }

    /// <summary>Opens a file, even if another program has it open.</summary>
    /// <exception cref="ToolkitException">The file is missing or cannot be read.</exception>
    public static InputFile Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new ToolkitException(
                $"{path} is a folder. Give a file in it.",
                $"{path} はフォルダーです。中のファイルを指定してください。"
            );
        }

        if (FileNames.IsOfficeLock(path) && FindDocument(path) is { } document)
        {
            throw new ToolkitException(
                $"{path} only notes who has {document} open in Excel. Give {document}.",
                $"{path} は、Excel が {document} を開いている間に作る一時ファイルです。{document} を指定してください。"
            );
        }

        try
        {
            const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;
            var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                WithAnyone,
                bufferSize: 0,
                FileOptions.SequentialScan
            );
            return new InputFile(path, new ErrorMappingStream(stream, Failure))
            {
                Folder = Path.GetDirectoryName(path),
            };
        }
        catch (Exception error) when (FileErrors.IsFileError(error) || error is ArgumentException)
        {
            throw Failure(error);
        }

        ToolkitException Failure(Exception error) => new(FileMessages.CannotRead(path, error));
    }

    /// <inheritdoc />
    public void Dispose() => Stream.Dispose();

    /// <summary>Notes that a job begins to read. What an earlier job has left would pass for a shorter file, or an empty one.</summary>
    internal void BeginReading()
    {
        long? position = Stream.CanSeek ? Stream.Position : null;
        if (isUsed && (position is null || position != start))
        {
            throw new InvalidOperationException(
                $"{Name} has been read already. Open it again, or move its stream back."
            );
        }

        isUsed = true;
        start = position;
    }

    internal static ToolkitException Empty(string name) =>
        new($"{name} is empty: it holds no record.", $"{name} は空で、レコードがありません。");

    private static string? FindDocument(string lockFile)
    {
        var nameStart = lockFile.Length - Path.GetFileName(lockFile).Length;
        var document = lockFile.Remove(nameStart, FileNames.OfficeLockPrefix.Length);
        return File.Exists(document) ? document : null;
    }
}
