namespace RecordSpec.Tests.Support;

/// <summary>Files of the checkout, and of the manuals and samples that may lie beside it.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public static string Shared(string path) => File(Path.Combine("../shared", path));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "RecordSpec.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
