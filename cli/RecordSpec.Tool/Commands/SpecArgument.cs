namespace RecordSpec.Tool.Commands;

/// <summary>Loads what a SPEC argument names, and prints the notes and diagnostics.</summary>
internal static class SpecArgument
{
    /// <summary>Loads a spec. A broken one has its diagnostics printed, to the error stream unless another is given.</summary>
    public static Spec Load(string name, Terminal terminal, TextWriter? diagnostics = null) =>
        Open(Spec.Load, name, terminal, diagnostics);

    public static IReadOnlyList<GeneratedSource> GenerateCode(string name, Terminal terminal) =>
        Open(Spec.GenerateCode, name, terminal);

    public static SpecRenumbering PlanRenumbering(string name, Terminal terminal) =>
        Open(SpecRenumbering.Plan, name, terminal);

    /// <summary>Prints in the user's language, to the error stream unless another is given.</summary>
    public static void Print(IEnumerable<SpecDiagnostic> diagnostics, Terminal terminal, TextWriter? writer = null)
    {
        foreach (var diagnostic in diagnostics)
        {
            var shown = diagnostic with { Path = ShortPath(diagnostic.Path) };
            (writer ?? terminal.Error).WriteLine(shown.ToString(terminal.Language));
        }
    }

    /// <summary>A path from the current folder, if the file is under it.</summary>
    public static string ShortPath(string path)
    {
        var relative = Path.GetRelativePath(".", path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }

    private static T Open<T>(
        Func<string, SpecLoadOptions, T> open,
        string name,
        Terminal terminal,
        TextWriter? diagnostics = null
    )
    {
        var options = new SpecLoadOptions { CacheFolder = terminal.CacheFolder, OnNote = terminal.Note };
        try
        {
            return open(Wildcards.Single(name), options);
        }
        catch (SpecException error)
        {
            Print(error.Diagnostics, terminal, diagnostics);
            throw;
        }
    }
}
