namespace RecordSpec.Toolkit.Migration;

/// <summary>Lets an input be read several times, even if it is a pipe. Disposing this leaves the input open.</summary>
internal sealed class RereadableFile(InputFile file) : IDisposable
{
    private readonly long start = file.Stream.CanSeek ? file.Stream.Position : 0;
    private readonly ReplayStream? pipe = file.Stream.CanSeek ? null : new ReplayStream(file.Stream);

    /// <summary>The input from its start. An earlier reading must not go on after this.</summary>
    /// <param name="isLast">Whether no other reading follows.</param>
    public InputFile FromStart(bool isLast = false)
    {
        if (pipe is null)
        {
            file.Stream.Position = start;
            return file;
        }

        pipe.Rewind(isLast);
        return new InputFile(file.Name, pipe);
    }

    public void Dispose() => pipe?.Dispose();
}
