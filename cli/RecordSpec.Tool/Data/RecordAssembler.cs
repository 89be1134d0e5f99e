using RecordSpec.Tool.Reports;

namespace RecordSpec.Tool.Data;

/// <summary>Makes a record file from rows of values. After the first error it only goes on reporting.</summary>
internal sealed class RecordAssembler(Job job, Report report, Terminal terminal, bool fix)
{
    // A record with errors still takes its place in the order and the totals, so that it is reported once.
    private readonly RecordOutput output = new(job.Format, job.Options with { AllowErrors = true });

    public void Write(string name, IEnumerable<InputRow> rows, Stream target)
    {
        report.BeginFile(name);
        var number = 0L;
        foreach (var row in rows)
        {
            if (output.IsFull)
            {
                target.Write(report.Errors == 0 ? output.Pending.Span : []);
                output.Sent();
            }

            number++;
            var findings = Add(name, row);
            report.Add([], job.Options, [.. findings.Select(finding => finding with { Record = number, Line = row.Line, Position = null, Length = null })]);
            report.Count(1, null);
        }

        if (number == 0)
        {
            throw new ToolException($"{name} is empty: it holds no record.", $"{name} は空で、レコードがありません。");
        }

        report.AddToFile(output.End(out var rest));
        target.Write(report.Errors == 0 ? rest : []);
    }

    private IReadOnlyList<Finding> Add(string name, InputRow row)
    {
        if (row.Values is not { } values)
        {
            output.Sequence?.Skip();
            return row.Findings;
        }

        foreach (var (id, field, before, after) in fix ? Fixer.Apply(values, job.Options) : [])
        {
            terminal.Note($"{name}: line {row.Line}, {field}: fixed: {Quote.Of(before)} → {Quote.Of(after)} [{id}]", $"{name}: {row.Line}行目, {field}: 修正: {Quote.Of(before)} → {Quote.Of(after)} [{id}]");
        }

        var findings = output.Add(values);
        if (output.Refuses(findings))
        {
            output.Sequence?.Skip();
        }

        return [.. row.Findings, .. findings];
    }
}
