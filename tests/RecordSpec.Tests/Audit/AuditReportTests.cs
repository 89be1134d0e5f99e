using System.Text;
using RecordSpec.Tests.Reports;

namespace RecordSpec.Tests.Audit;

public sealed class AuditReportTests : IDisposable
{
    private static readonly string Manual =
        AuditRun
            .LendingManual.Replace("| 桁数 | 位置 |", "| 桁数 | 位置 | 入力例 |")
            .Replace("| 3 | 30 |", "| 3 | 31 | <img src=x>&lt;script&gt;alert(1)&lt;/script&gt; |")
        + "\n\n# 改訂履歴\n\n版\t改訂した人\n初版\t資料課";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_summary_names_the_columns_and_tables_that_were_not_compared()
    {
        var lines = Audit().Out.Trim().Split('\n', StringSplitOptions.TrimEntries);
        var summary = Audit("--json").Json[^1];

        Assert.Equal(["Columns not compared: 入力例 (Loan)", "Tables not compared: 改訂履歴 (line 22)"], lines[^3..^1]);
        Assert.Equal(
            ("入力例", "stdin:22"),
            ((string)summary["columnsNotCompared"][0], (string)summary["tablesNotCompared"][0])
        );
    }

    [NeedsFact(Needs.Browser)]
    public void The_page_has_each_row_beside_the_code_and_links_to_those_that_differ()
    {
        var result = Audit("--html", scratch["audit.html"]);

        var seen = Browser.Evaluate(
            File.ReadAllText(scratch["audit.html"]),
            """
            const row = page.querySelector(page.querySelector('li a').getAttribute('href'));
            return [
                [...row.cells].map(cell => cell.textContent).join('|'),
                row.nextElementSibling.textContent,
                `${page.querySelectorAll('tr.same').length} ${page.querySelectorAll('script, img').length}`,
            ];
            """
        );

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            [
                "8|4|日数|数字||3|31|<script>alert(1)</script>|Days|30|3|日数; number",
                "difference: Days (日数): position: the manual says 31, but the spec has 30",
                "8 0",
            ],
            seen
        );
    }

    [Fact]
    public void A_page_on_standard_output_moves_the_text_aside_and_follows_the_language()
    {
        var result = Audit("--html", "-", "--lang", "ja");

        Assert.StartsWith("<!DOCTYPE html>\n<html lang=\"ja\">", result.Out);
        Assert.Contains("コードに相違があります。", result.Out);
        Assert.Contains("相違 1件", result.Error);
    }

    [Fact]
    public void The_page_does_not_replace_a_file_that_is_not_named_as_one()
    {
        var manual = scratch.Write("manual.txt", Manual);

        Assert.Equal(2, Cli.Run("audit", AuditRun.Lending, manual, "--html", manual).ExitCode);
        Assert.Equal(Manual, File.ReadAllText(manual));
    }

    private static CliResult Audit(params string[] options) =>
        Cli.Run(["audit", AuditRun.Lending, "-", .. options], Encoding.UTF8.GetBytes(Manual));
}
