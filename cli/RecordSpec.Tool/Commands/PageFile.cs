namespace RecordSpec.Tool.Commands;

/// <summary>The file that <c>--html</c> names.</summary>
internal static class PageFile
{
    public static OutputFile Open(string path, bool asJson, Terminal terminal)
    {
        if (OutputFile.NamesStandardOutput(path) && asJson)
        {
            throw new UsageException(
                "--json and --html cannot both use standard output. Give --html a file name.",
                "--json と --html の両方を標準出力には出せません。--html にファイル名を指定してください。"
            );
        }

        // In 'validate SPEC --html *.dat' the first data file would be taken for the page.
        var holdsData = path != "-" && File.Exists(path) && !FileNames.IsDevice(path) && new FileInfo(path).Length > 0;
        if (holdsData && Extensions.KindOf(path) != FileKind.Html)
        {
            throw new UsageException(
                $"--html would replace {path}, which is not named as a page. Give a name that ends in .html.",
                $"--html に指定した {path} は既存のファイルで、上書きされてしまいます。.html で終わる名前を指定してください。"
            );
        }

        OutputGuard.RequireFormat(path, FileKind.Html);
        return OutputFile.Open(path, terminal);
    }
}
