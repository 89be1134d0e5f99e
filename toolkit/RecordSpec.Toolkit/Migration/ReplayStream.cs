using RecordSpec.Toolkit.Files;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Reads a pipe, and keeps what it has given so that it can give that again. It does not own the pipe.</summary>
internal sealed class ReplayStream(Stream pipe) : Stream
{
    // Most files show within their first records that they need not be read twice, and so need no disk.
    private const int MaxInMemory = 8 * 1024 * 1024;

    private Stream kept = new MemoryStream();
    private bool keepsMore = true;
    private bool hasEnded;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Goes back to the first byte. In the last reading, nothing more is kept.</summary>
    public void Rewind(bool isLast)
    {
        kept.Position = 0;
        keepsMore = !isLast;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        var count = kept.Read(buffer);
        if (count > 0 || hasEnded || buffer.IsEmpty)
        {
            return count;
        }

        count = pipe.Read(buffer);
        hasEnded = count == 0;
        if (keepsMore)
        {
            Keep(buffer[..count]);
        }

        return count;
    }

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void Flush() { }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            kept.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Keep(ReadOnlySpan<byte> bytes)
    {
        if (kept is MemoryStream memory && memory.Length + bytes.Length > MaxInMemory)
        {
            kept = TemporaryFile.Create();
            memory.WriteTo(kept);
        }

        kept.Write(bytes);
    }
}
