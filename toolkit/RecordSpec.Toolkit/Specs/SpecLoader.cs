namespace RecordSpec.Toolkit.Specs;

/// <summary>Turns a spec's name or path into compiled code. The toolkit has no other way to understand a spec.</summary>
internal sealed class SpecLoader(SpecLoadOptions? options)
{
    public IReadOnlyList<SpecLayout> Load(string name)
    {
        if (IsBundled(name))
        {
            return [BundledSpecs.Load(name)];
        }

        if (IsAssembly(name))
        {
            return SpecAssemblies.LoadFile(name);
        }

        var sources = FindSources(name);
        var cache = new CompileCache(options?.CacheFolder);
        var compiled = cache.Find(sources);
        if (compiled is null)
        {
            compiled = SpecBuilder.Compile(sources);
            cache.Store(sources, compiled);
        }

        return SpecAssemblies.Layouts(compiled);
    }

    /// <summary>The layouts of a bundled or cached spec, or none.</summary>
    public IReadOnlyList<SpecLayout> LoadIfCompiled(string name)
    {
        if (Directory.Exists(name) || IsRegularFile(name))
        {
            var compiled = new CompileCache(options?.CacheFolder).Find(SpecSources.FromDisk(name));
            return compiled is null ? [] : SpecAssemblies.Layouts(compiled);
        }

        return BundledSpecs.Names.Contains(name) ? [BundledSpecs.Load(name)] : [];
    }

    /// <summary>The YAML behind a name or path.</summary>
    public SpecSources FindSources(string name)
    {
        if (IsBundled(name))
        {
            return BundledSpecs.Sources(name);
        }

        if (IsAssembly(name))
        {
            throw new ToolkitException(
                $"{name} is built already. Give its YAML file or folder.",
                $"{name} はビルド済みです。YAML のファイルかフォルダーを指定してください。"
            );
        }

        var sources = SpecSources.FromDisk(name);
        if (sources.Roots.Count == 0)
        {
            throw new ToolkitException(
                $"there is no spec '{name}'. Give a YAML file, a folder of them, a built assembly, or one of {string.Join(", ", BundledSpecs.Names)}.",
                $"仕様 '{name}' がありません。YAML ファイル、そのフォルダー、ビルド済みのアセンブリ、または {string.Join("、", BundledSpecs.Names)} を指定してください。"
            );
        }

        return sources;
    }

    /// <summary>The YAML behind a path, for a job that edits it.</summary>
    public SpecSources FindEditableSources(string path)
    {
        if (BundledSpecs.Names.Contains(path) && SpecSources.FromDisk(path).Roots.Count == 0)
        {
            throw new ToolkitException(
                $"{path} is a bundled spec, which cannot be changed. Copy it with 'recordspec init {path} -o FOLDER', and give that folder.",
                $"{path} は同梱の仕様のため、変更できません。'recordspec init {path} -o フォルダー' でコピーし、そのフォルダーを指定してください。"
            );
        }

        return FindSources(path);
    }

    private static bool IsAssembly(string name) =>
        name.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(name);

    /// <summary>A pipe, which can be read only once, has no length or is named by a link.</summary>
    private static bool IsRegularFile(string path) =>
        path.Length > 0 && new FileInfo(path) is { Exists: true, Length: > 0, LinkTarget: null };

    /// <summary>A folder of specs here wins over a bundled spec of the same name, since it is most likely an edited copy.</summary>
    private bool IsBundled(string name)
    {
        if (!BundledSpecs.Names.Contains(name))
        {
            return false;
        }

        var isShadowed = Directory.Exists(name) && SpecSources.FromDisk(name).Roots.Count > 0;
        if (isShadowed)
        {
            options?.OnNote?.Invoke(
                new LocalizedText(
                    $"Using the folder ./{name}, not the bundled spec of that name.",
                    $"同梱の仕様ではなく、フォルダー ./{name} を使います。"
                )
            );
        }

        return !isShadowed;
    }
}
