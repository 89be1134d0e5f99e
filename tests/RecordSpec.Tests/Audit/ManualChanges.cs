using System.Collections.Concurrent;
using RecordSpec.Toolkit.Audit;
using RecordSpec.Toolkit.Manuals;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Tests.Audit;

/// <summary>A line of a manual rewritten, and what the audit must then name.</summary>
public sealed record ManualChange(int Line, string Text, string Aspect, string? Name = null);

/// <summary>Audits a manual of ../shared once for each change to it.</summary>
public static class ManualChanges
{
    public static string[] Lines(string manual) => File.ReadAllLines(Repository.Shared($"manuals/{manual}"));

    /// <summary>Blanks the lines outside a range, so that a thousand audits take seconds.</summary>
    public static string[] Only(string[] lines, int first, int last) =>
        [.. lines.Take(last).Select((line, index) => index + 1 < first ? "" : line)];

    public static string With(string[] cells, int index, string text, char separator) =>
        string.Join(separator, cells.Select((cell, at) => at == index ? text : cell));

    /// <summary>Each change must be reported at its line, by name. With <paramref name="alone"/>, nothing else may be.</summary>
    public static void AssertEachIsNamed(
        string spec,
        string[] manual,
        IReadOnlyList<ManualChange> changes,
        bool alone = true
    ) =>
        AssertEach(Spec.From(BundledSpecs.Load(spec)), manual, changes, (change, found) =>
            (!alone || found.Count == 1) && found.Any(difference => Names(difference, change))
        );

    /// <summary>Each change must fail the audit. What a row no longer says may be reported at another line.</summary>
    public static void AssertEachIsFound(string spec, string[] manual, IReadOnlyList<ManualChange> changes) =>
        AssertEach(Spec.Load(spec, new() { CacheFolder = Cli.Cache }), manual, changes, (_, found) => found.Count > 0);

    private static void AssertEach(
        Spec spec,
        string[] manual,
        IReadOnlyList<ManualChange> changes,
        Func<ManualChange, IReadOnlyList<AuditDifference>, bool> isReported
    )
    {
        var auditor = new Auditor(spec);
        var lines = TextManual.Parse(string.Join('\n', manual)).ToList();
        var unchanged = auditor.Compare(new Manual("manual", lines));
        Assert.True(unchanged.Passes, $"{unchanged}");
        ConcurrentBag<string> missed = [];
        Parallel.ForEach(changes, change =>
        {
            var changed = lines.ConvertAll(line =>
                line.Number == change.Line ? TextManual.Line(change.Line, change.Text) : line
            );
            var found = auditor.Compare(new Manual("manual", changed)).Differences;
            if (!isReported(change, found))
            {
                missed.Add($"{Excerpt(change, manual[change.Line - 1])}: {string.Join("; ", found.Take(3))}");
            }
        });
        Assert.True(
            missed.IsEmpty,
            $"{missed.Count} of {changes.Count} were missed:\n{string.Join('\n', missed.Order().Take(20))}"
        );
    }

    private static string Excerpt(ManualChange change, string original)
    {
        var start = Math.Max(change.Text.AsSpan().CommonPrefixLength(original) - 20, 0);
        return $"{change with { Text = change.Text[start..Math.Min(start + 60, change.Text.Length)] }}";
    }

    private static bool Names(AuditDifference difference, ManualChange change) =>
        difference.Place?.Line == change.Line
        && difference.Aspect == change.Aspect
        && difference.Name is not null
        && (change.Name is null || difference.Name == change.Name);
}
