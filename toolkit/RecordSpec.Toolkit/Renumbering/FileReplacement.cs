using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Renumbering;

/// <summary>Saves edited files. Whatever can fail is tried for all of them before the first is replaced.</summary>
internal static class FileReplacement
{
    public static void Save(IReadOnlyList<EditedFile> files)
    {
        List<AtomicFile> written = [];
        var replaced = 0;
        var path = "";
        try
        {
            foreach (var file in files)
            {
                path = file.Before.Path;
                RequireReplaceable(file.Before);
                written.Add(new AtomicFile(path));
                written[^1].Stream.Write(file.After.Bytes);
            }

            for (; replaced < files.Count; replaced++)
            {
                path = files[replaced].Before.Path;
                written[replaced].Commit();
            }
        }
        catch (Exception error) when (FileErrors.IsFileError(error))
        {
            throw Failure(FileMessages.CannotWrite(path, error), replaced);
        }
        finally
        {
            written.ForEach(file => file.Dispose());
        }
    }

    private static void RequireReplaceable(SpecText read)
    {
        var path = read.Path;
        var file = new FileInfo(FileNames.FinalTarget(path));

        // The length is compared first, because a pipe has none, and cannot be read again.
        if (!file.Exists || file.Length != read.Bytes.Length || !File.ReadAllBytes(path).SequenceEqual(read.Bytes))
        {
            throw Failure(
                new(
                    $"{path} has changed since it was read, or is not an ordinary file. Save the spec in a file, and renumber again.",
                    $"{path} は読み込んだ後に変更されたか、通常のファイルではありません。仕様をファイルに保存して、やり直してください。"
                ),
                replaced: 0
            );
        }

        if (file.IsReadOnly)
        {
            throw Failure(
                new(
                    $"{path} is read-only. Make it writable, and renumber again.",
                    $"{path} は読み取り専用です。書き込めるようにしてから、やり直してください。"
                ),
                replaced: 0
            );
        }

        // On Windows this fails if a program holds the file and lets others only read.
        File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
    }

    private static ToolkitException Failure(LocalizedText reason, int replaced) =>
        replaced == 0
            ? new($"{reason.English} Nothing was changed.", $"{reason.Japanese}何も変更していません。")
            : new(
                $"{reason.English} Other files were changed already; renumber again to finish.",
                $"{reason.Japanese}他のファイルは変更済みです。もう一度実行すると、残りを振り直します。"
            );
}
