using System.CommandLine;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec validate</c>.</summary>
internal sealed class ValidateCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string[]> files;
    private readonly Option<bool> json;
    private readonly Option<string> html;
    private readonly Option<bool> strict;
    private readonly DataOptions data;

    public ValidateCommand()
        : base(
            "validate",
            "Reports every finding in record files, then a summary.",
            "レコードファイルを検査し、すべての指摘と集計を表示します。"
        )
    {
        spec = AddSpec();
        files = AddArguments(
            "FILE",
            "The record files, or - for standard input.",
            "レコードファイル（複数指定できます）。- は標準入力です。"
        );
        json = AddOption<bool>(
            "--json",
            "Prints one JSON object a finding.",
            "指摘ごとに JSON オブジェクトを1つずつ出力します。"
        );
        html = AddOption<string>(
            "--html",
            "Also writes the report as one self-contained page.",
            "報告を、単独で開ける HTML ファイルにも書き出します。"
        );
        html.HelpName = "OUT";
        strict = AddOption<bool>(
            "--strict",
            "Exits with 1 on warnings too.",
            "警告だけの場合も、終了コードを 1 にします。"
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var asJson = parsed.GetValue(json);
        var pagePath = parsed.GetValue(html);

        // Patterns are expanded first, or they could match the page's temporary file.
        var matches = parsed
            .GetRequiredValue(files)
            .Select(file => KeyValuePair.Create(file, Wildcards.Expand(file)))
            .ToList();
        using var pageFile = pagePath is null ? null : PageFile.Open(pagePath, asJson, terminal);
        var page = pageFile is null ? null : new HtmlReport(job.Format, terminal.Language);

        // Text for people gives way to JSON or a page on standard output.
        var isOutputTaken = asJson || pageFile is { IsStandardOutput: true };
        terminal.IsOutputOptional = pageFile is { IsStandardOutput: false };
        var text = isOutputTaken ? terminal.Error : terminal.Out;
        var isInteractive = isOutputTaken ? terminal.IsErrorInteractive : terminal.IsOutputInteractive;
        var findings = asJson ? new JsonFindings(terminal) : JobPrinter.PrinterFor(terminal, text, isInteractive);
        var printer = new JobPrinter(terminal, findings, streamsToOutput: asJson);
        job = job with { Observers = page is null ? [printer] : [printer, page] };

        var failures = 0;
        foreach (var (argument, paths) in matches)
        {
            if (paths.Count == 0)
            {
                ReportFailure(Wildcards.NoMatch(argument), page, terminal);
                failures++;
            }

            failures += paths.Count(path => !TryValidate(job, path, page, terminal));
        }

        printer.End();
        if (pageFile is not null)
        {
            page!.WriteTo(pageFile.Stream);
            pageFile.Commit();
        }

        if (printer.Files > 0)
        {
            text.WriteLine(printer.Summary);
        }

        if (failures > 0)
        {
            return ExitCode.Failure;
        }

        var fails = printer.Errors > 0 || (parsed.GetValue(strict) && printer.Warnings > 0);
        return fails ? ExitCode.Findings : ExitCode.Fine;
    }

    /// <summary>One file that cannot be opened does not stop the report on the others.</summary>
    private static bool TryValidate(RecordJob job, string path, HtmlReport? page, Terminal terminal)
    {
        try
        {
            using var input = terminal.OpenInput(path);
            job.Validate(input);
            return true;
        }
        catch (ToolkitException error)
        {
            ReportFailure(error.Text, page, terminal);
            return false;
        }
    }

    private static void ReportFailure(LocalizedText text, HtmlReport? page, Terminal terminal)
    {
        terminal.Note($"recordspec: {text.English}", $"recordspec: {text.Japanese}");
        page?.AddFailure(text);
    }
}
