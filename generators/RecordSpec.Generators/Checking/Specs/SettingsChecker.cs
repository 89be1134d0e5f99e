using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;
using RecordSpec.Internals;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks how a spec's files are stored: encodings, line end, framing and gaiji. What it leaves out, it takes from its first import.</summary>
internal static class SettingsChecker
{
    private static readonly Dictionary<string, LineEnd> LineEnds = new()
    {
        ["none"] = LineEnd.None,
        ["crlf"] = LineEnd.CrLf,
        ["lf"] = LineEnd.Lf,
        ["cr"] = LineEnd.Cr,
        ["ebcdic-nl"] = LineEnd.EbcdicNl,
        ["ebcdic-lf"] = LineEnd.EbcdicLf,
        ["ebcdic-crlf"] = LineEnd.EbcdicCrLf,
    };

    public static SpecModel Check(SpecScope scope, IReadOnlyList<Section> roots)
    {
        // Imports have been resolved already. Reading them here reports those of the wrong shape.
        foreach (var root in roots)
        {
            root.Scalars("imports");
        }

        var inherited = scope.Imports.Count > 0 ? scope.Imports[0].Settings : null;
        var names = new EncodingChecker(roots);
        var encodings = Agreed(roots, "encodings", root => Encodings(root, names));
        if (encodings.Count == 0)
        {
            // What stands in for names that have been reported has kanji, or every kanji field would be reported too.
            var fallback = roots.Any(root => root.Has("encodings")) ? EncodingNames.ShiftJis : EncodingNames.Utf8;
            encodings = inherited?.Encodings ?? [fallback];
        }

        var framing = roots.Any(root => root.Has("framing"))
            ? Agreed(roots, "framing", FramingChecker.Check)
            : inherited?.Framing;
        var lineEnd = Agreed(roots, "line-end", LineEndOf);
        if (framing is not null && lineEnd is not (null or LineEnd.None))
        {
            roots
                .First(root => root.Has("line-end"))
                .Forbid(
                    "line-end",
                    new Message("does not go with record descriptor words", "レコード記述語（RDW）と一緒には使えません")
                );
        }

        lineEnd ??= inherited?.LineEnd ?? LineEnd.CrLf;
        var hasLines = framing is null && lineEnd != LineEnd.None;
        var importedGaiji = scope.Imports.SelectMany(import => import.Settings.Gaiji);
        return new SpecModel(scope.SpecName)
        {
            Encodings = encodings,
            LineEnd = framing is null ? lineEnd.Value : LineEnd.None,
            Framing = framing,

            // These are not inherited, or importing a code table could cost a file its first record.
            Skip = Agreed(roots, "skip", root => SkipChecker.Check(root, hasLines)),
            ShortLines = Agreed(roots, "short-lines", root => SkipChecker.ShortLines(root, hasLines)),
            Gaiji = [.. importedGaiji.Concat(GaijiChecker.Check(roots, names, encodings[0])).Distinct()],
        };
    }

    /// <summary>A setting that any file of the spec may give, as long as all that do agree.</summary>
    private static T? Agreed<T>(IReadOnlyList<Section> roots, string key, Func<Section, T> read)
    {
        var given = roots.Where(root => root.Has(key)).ToList();
        if (given.Count == 0)
        {
            return default;
        }

        var first = read(given[0]);
        foreach (var other in given.Skip(1).Where(other => !Equals(read(other), first)))
        {
            other.Report(
                Catalog.Conflict,
                key,
                new Message(
                    $"'{key}' differs from the one at {given[0][key]!.Span.Reference}. Give it in one file only.",
                    $"'{key}' が {given[0][key]!.Span.JapaneseReference}の指定と異なります。1つのファイルにだけ書いてください。"
                )
            );
        }

        return first;
    }

    private static LineEnd? LineEndOf(Section root) =>
        root.Choice("line-end", [.. LineEnds.Keys]) is { } name ? LineEnds[name] : null;

    private static EquatableArray<string> Encodings(Section root, EncodingChecker checker)
    {
        if (root["encodings"] is YamlSequence { Items.Count: 0 })
        {
            root.Report(
                Catalog.BadValue,
                "encodings",
                new Message(
                    "'encodings' is empty. List at least one, as in [shift-jis].",
                    "'encodings' が空です。[shift-jis] のように1つ以上書いてください。"
                )
            );
        }

        var names = root.Scalars("encodings").Select(name => checker.Check(name, root.Reporter));
        return [.. names.OfType<string>().Distinct()];
    }
}
