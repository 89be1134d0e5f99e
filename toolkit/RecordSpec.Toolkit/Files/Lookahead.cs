namespace RecordSpec.Toolkit.Files;

/// <summary>Shows the next bytes of a stream without using them up, so that a pipe too can be told by its content.</summary>
internal sealed class Lookahead(Stream stream)
{
    public const int Size = 64 * 1024;

    private readonly byte[] buffer = new byte[Size];
    private int start;
    private int end;
    private bool ended;

    /// <summary>The next <see cref="Size"/> bytes, or fewer at the end of the stream.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        if (!ended && end - start < Size)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            end -= start;
            start = 0;
            end += stream.ReadAtLeast(buffer.AsSpan(end), Size - end, throwOnEndOfStream: false);
            ended = end < Size;
        }

        return buffer.AsSpan(start..end);
    }

    public void Skip(int count) => start += count;

    /// <summary>The rest of the stream, or a little more than a limit if it is longer.</summary>
    public byte[] ReadToEnd(int limit)
    {
        using var content = new MemoryStream();
        while (content.Length <= limit && Peek() is { IsEmpty: false } bytes)
        {
            content.Write(bytes);
            Skip(bytes.Length);
        }

        return content.ToArray();
    }

    /// <summary>The stream itself, if it can seek and nothing has been skipped.</summary>
    public Stream? Seekable => stream.CanSeek && start == 0 && stream.Position == end ? stream : null;
}
