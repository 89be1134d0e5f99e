using RecordSpec.Toolkit.Copybooks.Source;
using RecordSpec.Toolkit.Files;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Reads a copybook's entries, with those of the files that it copies in place of each COPY.</summary>
/// <param name="folder">The folder of the copybook, or null if it came from no file.</param>
/// <param name="decode">Decodes a file, given its name and its bytes.</param>
internal sealed class CopyExpander(string? folder, Func<string, byte[], SourceFile> decode)
{
    private static readonly string[] Extensions = ["", ".cpy", ".copy", ".cbl", ".cob", ".inc", ".txt"];

    private readonly List<Entry> entries = [];
    private readonly Stack<string> open = [];
    private readonly Dictionary<string, SourceFile> files = [];
    private int words;

    public List<Entry> Expand(SourceFile file)
    {
        Add(file, []);
        return entries;
    }

    private void Add(SourceFile file, IReadOnlyList<IReadOnlyList<Replacement>> replacings)
    {
        open.Push(Path.GetFileName(file.Name));
        var (own, ownWords) = new FormatTrial(file, replacings).Parse();
        words += ownWords + file.Lines.Count;
        foreach (var entry in own)
        {
            if (entry is CopyEntry copy)
            {
                Add(Open(copy), [copy.Replacements, .. replacings]);
            }
            else
            {
                entries.Add(entry);
            }
        }

        open.Pop();
    }

    private SourceFile Open(CopyEntry copy)
    {
        var path = Find(copy);
        if (open.Contains(Path.GetFileName(path)) || open.Count == CopybookLimits.Nesting)
        {
            throw copy.Place.Error(
                $"{copy.Member} copies itself, or lies more than {CopybookLimits.Nesting} copies deep. Remove this COPY.",
                $"{copy.Member} が自分自身を COPY しているか、COPY の入れ子が {CopybookLimits.Nesting} 段を超えています。この COPY 文を削除してください。"
            );
        }

        if (words > CopybookLimits.Words)
        {
            throw CopybookLimits.TooManyWords(copy.Place);
        }

        if (!files.TryGetValue(path, out var file))
        {
            using var input = InputFile.Open(path);
            files[path] = file = decode(path, new Lookahead(input.Stream).ReadToEnd(CopybookLimits.FileBytes));
        }

        return file;
    }

    /// <summary>Hosts know no case in the names of members. The name's own spelling goes first, where a folder has several.</summary>
    private string Find(CopyEntry copy)
    {
        if (folder is null)
        {
            throw copy.Place.Error(
                $"{copy.Member} cannot be copied into standard input. Give the copybook as a file, with {copy.Member} in its folder.",
                $"標準入力では {copy.Member} を COPY できません。コピー句をファイルで指定し、同じフォルダーに {copy.Member} を置いてください。"
            );
        }

        var present = Directory.GetFiles(folder.Length == 0 ? "." : folder).Select(Path.GetFileName).OfType<string>();
        var names = present.Order(StringComparer.Ordinal).ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        var found = Extensions
            .SelectMany(extension => names[copy.Member + extension])
            .OrderBy(name => !name.StartsWith(copy.Member, StringComparison.Ordinal))
            .FirstOrDefault();
        if (found is null)
        {
            throw copy.Place.Error(
                $"there is no file {Quote.Of(copy.Member)} or {Quote.Of(copy.Member + ".cpy")} beside the copybook. Put it in the same folder.",
                $"{Quote.Of(copy.Member)} も {Quote.Of(copy.Member + ".cpy")} も見つかりません。コピー句と同じフォルダーに置いてください。"
            );
        }

        return Path.Combine(folder, found);
    }
}
