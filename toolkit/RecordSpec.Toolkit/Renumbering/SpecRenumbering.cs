using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Renumbering;
using RecordSpec.Toolkit.Renumbering;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit;

/// <summary>Corrects the positions and lengths in a spec's YAML after fields were added, removed or resized.</summary>
public sealed class SpecRenumbering
{
    // An overlap, a gap, a wrong length, and a block that does not fit.
    private static readonly string[] LayoutErrors = ["SPEC013", "SPEC014", "SPEC015", "SPEC016"];

    private readonly IReadOnlyList<EditedFile> files;

    private SpecRenumbering(IReadOnlyList<NumberChange> changes, IReadOnlyList<EditedFile> files)
    {
        Changes = changes;
        this.files = files;
    }

    /// <summary>The numbers that change, by file and line. There are none if the spec is right as it is.</summary>
    public IReadOnlyList<NumberChange> Changes { get; }

    /// <summary>Works out the changes, and checks that the spec compiles with them. Nothing is written.</summary>
    /// <param name="path">A YAML file, or a folder of them. What it imports from elsewhere is never changed.</param>
    /// <param name="options">Where notes go.</param>
    /// <exception cref="SpecException">The YAML has errors that renumbering does not correct.</exception>
    /// <exception cref="ToolkitException">
    /// There is no such YAML, a block with a fixed place or an imported file would change, or a row's place is unclear.
    /// </exception>
    public static SpecRenumbering Plan(string path, SpecLoadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var sources = new SpecLoader(options).FindEditableSources(path);
        var before = SpecBuilder.ResolveImports(sources).Files;
        var plan = SpecBuilder.Renumber(before);
        if (plan.Refusals.Count > 0)
        {
            throw Refusal(plan.Refusals);
        }

        var changed = plan
            .Numbers.Where(number => number.New != number.Old)
            .OrderBy(number => number.Path, StringComparer.Ordinal)
            .ThenBy(number => number.Start)
            .ToList();
        RequireOwnFiles(changed, sources.Roots);

        var numbers = plan.Numbers.ToLookup(number => number.Path);
        var files = before.Select(file => EditedFile.Renumber(file, [.. numbers[file.Path]])).ToList();
        RequireNoErrors(files);
        foreach (var note in plan.Notes)
        {
            options?.OnNote?.Invoke(new LocalizedText(note.English, note.Japanese));
        }

        return new SpecRenumbering(
            changed.ConvertAll(number => new NumberChange(number)),
            files.FindAll(file => file.IsChanged)
        );
    }

    /// <summary>Replaces the files that change, each as a whole, and only once all of them have been written.</summary>
    /// <exception cref="ToolkitException">A file cannot be written, or was edited after <see cref="Plan"/> read it.</exception>
    public void Save() => FileReplacement.Save(files);

    private static ToolkitException Refusal(IEnumerable<Message> reasons)
    {
        var distinct = reasons.Distinct().ToList();
        return new ToolkitException(
            $"nothing was renumbered. {string.Join(" ", distinct.Select(reason => reason.English))}",
            $"何も変更していません。{string.Concat(distinct.Select(reason => reason.Japanese))}"
        );
    }

    private static void RequireOwnFiles(List<StatedNumber> changed, IReadOnlyList<SpecText> own)
    {
        if (changed.Find(number => !own.Any(file => file.Path == number.Path)) is { } imported)
        {
            throw Refusal([
                new Message(
                    $"{imported.Owner} needs new numbers, but its file is imported, and other specs may use it. Renumber {imported.Path} or its folder first.",
                    $"{imported.Owner} は振り直しが必要ですが、インポートされたファイルにあり、他の仕様でも使われている可能性があります。先に {imported.Path} かそのフォルダーを振り直してください。"
                ),
            ]);
        }
    }

    private static void RequireNoErrors(List<EditedFile> files)
    {
        var remaining = SpecBuilder.Check(files.Select(file => file.After));
        if (remaining.Count == 0)
        {
            return;
        }

        // The user sees the old text. And a record is left unnumbered only because of its other errors.
        var lines = remaining.Select(error => (error.Path, error.Line, error.Id)).ToHashSet();
        var causes = SpecBuilder
            .Check(files.Select(file => file.Before))
            .FindAll(error => !LayoutErrors.Contains(error.Id) && lines.Contains((error.Path, error.Line, error.Id)));
        throw new SpecException(
            causes.Count > 0 ? causes : remaining,
            "nothing was renumbered, because the spec would still have errors. Fix these first.",
            "振り直しでは直らない誤りがあるため、何も変更していません。先にこれらを修正してください。"
        );
    }
}
