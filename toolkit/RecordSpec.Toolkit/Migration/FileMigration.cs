using RecordSpec.Toolkit.Pipeline;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Rewrites a file in a new layout, on all cores.</summary>
internal static class FileMigration
{
    public static MigrationResult Run(
        InputFile file,
        RecordFormat format,
        RecordOptions recordOptions,
        Stream output,
        MigrationOptions options,
        JobReport report
    )
    {
        var drops = new DropList(options.Drop, format.Layout);
        OutputEncoding.Require(options.Options.Encoding, options.Format.Layout);
        using var rereadable = new RereadableFile(file);
        var check = new LayoutCheck(rereadable, format, recordOptions, options, report.Cancellation);
        var doubt = check.Run(drops);
        if (doubt is { StopsMigration: true })
        {
            report.Begin(file.Name, recordOptions);
            report.Add([], [doubt.Finding]);
            report.Advance(doubt.Records, fraction: 1);
            return new MigrationResult(report.End(isOutputWhole: false), written: 0, new DropCounts(drops).ByName());
        }

        var input = RecordInput.OpenWithFraming(rereadable.FromStart(isLast: true), format, recordOptions, report);
        var target = TargetOptions.For(input, options.Format.Layout, options.Options, report);
        var plan = new MigrationPlan(format, options, drops)
        {
            OldOptions = input.Options,
            MayHaveUnusedBytes = check.MayHaveUnusedBytes,

            // A record with errors still takes its place in the order and the totals, so that it is reported once.
            NewOptions = target with
            {
                AllowErrors = true,
            },
        };

        var migrated = new MigratedFile(plan, output, report);
        OrderedPipeline.Run(() => new MigrationBatch(input, plan, migrated, report), report.Cancellation);
        input.NoteSkipped(report);
        if (doubt is not null)
        {
            var (english, japanese) = doubt.Finding.Text;
            report.Note($"{file.Name}: {english}", $"{file.Name}: {japanese}");
        }

        return migrated.End();
    }
}
