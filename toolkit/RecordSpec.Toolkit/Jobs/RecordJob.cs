using RecordSpec.Toolkit.Export;
using RecordSpec.Toolkit.Import;
using RecordSpec.Toolkit.Inspection;
using RecordSpec.Toolkit.Jobs;
using RecordSpec.Toolkit.Migration;
using RecordSpec.Toolkit.Pipeline;
using RecordSpec.Toolkit.Salvage;

namespace RecordSpec.Toolkit;

/// <summary>
/// Does things with record files of one format. Each method streams its input over all cores and keeps its order, and leaves
/// the streams open. What is wrong with the data comes back as findings. What stops the job throws a
/// <see cref="ToolkitException"/>.
/// </summary>
/// <param name="Format">The format, from <see cref="Spec.Format"/> or <see cref="RecordFormat.Of"/>.</param>
public sealed record RecordJob(RecordFormat Format)
{
    /// <summary>The settings of the record file, which is the output of an import and the input of all else.</summary>
    public RecordOptions Options { get; init; } = RecordOptions.Default;

    /// <summary>The rules whose warnings are left out. Errors cannot be. See <see cref="WarningsOf"/>.</summary>
    public IReadOnlyList<string> IgnoredWarnings { get; init; } = [];

    /// <summary>Those who are told of each note and finding as it comes, such as an <see cref="HtmlReport"/>.</summary>
    public IReadOnlyList<JobObserver> Observers { get; init; } = [];

    /// <summary>Stops the job between two batches of records, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The ids of the rules that can warn of a record of this layout: the spec's, and then the built-in ones.</summary>
    public static IReadOnlyList<string> WarningsOf(RecordLayout layout)
    {
        var own = RulesOf(layout).Where(rule => rule.Severity == Severity.Warning).Select(rule => rule.Id);
        return [.. own.Concat(BuiltInRules.Warnings).Distinct()];
    }

    /// <summary>Finds everything that is wrong with a record file.</summary>
    public JobResult Validate(InputFile input)
    {
        var report = Begin(input);
        var records = RecordInput.Open(input, Format, Options, report);
        RecordPipeline.Run(records, report, Stream.Null, () =>
            (format, record, _, _) => format.Validate(record, records.Options)
        );
        records.NoteSkipped(report);
        return report.End(isOutputWhole: true);
    }

    /// <summary>Validates a record file, and writes its values. For a table, a file without records gives an entry form.</summary>
    public JobResult Export(InputFile input, Stream output, ExportOptions options)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(options);
        NestedExport.RequirePossible(Format.Layout, options);
        var report = Begin(input);
        if (options.Salvage)
        {
            return report.End(isOutputWhole: new SalvageExport(Format, Options, options, report).Run(input, output));
        }

        new FileExport(Format, Options, options, report).Run(input, output);
        if (report.HasFatal && !SalvageExport.IsRefusedWhole(report.FirstFindings))
        {
            report.Note(
                "Not every record can be read. --salvage exports them all with their findings, to be fixed and written back.",
                "読めないレコードがあります。--salvage を付けると、すべてのレコードを指摘とともに書き出し、修正して書き戻せます。"
            );
        }

        return report.End(isOutputWhole: !report.HasFatal);
    }

    /// <summary>Writes a record file from JSON Lines, CSV or xlsx. After the first error it only goes on reporting.</summary>
    public JobResult Import(InputFile input, Stream output, ImportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(output);
        var report = Begin(input);
        new FileImport(Format, Options, options ?? new ImportOptions(), report).Run(input, output);
        return report.End(isOutputWhole: report.Errors == 0);
    }

    /// <summary>Writes a record file again in another encoding, syntax or line end. Records with errors are left out. What the spec skips is kept.</summary>
    /// <param name="input">The record file.</param>
    /// <param name="output">Where the new one goes.</param>
    /// <param name="target">
    /// The settings of the new file. Its encoding, syntax and line end stay as they are unless they are set. Tagged text is
    /// written in UTF-8 unless its encoding is set.
    /// </param>
    /// <exception cref="ArgumentException">The target omits the last line end.</exception>
    public JobResult Convert(InputFile input, Stream output, RecordOptions target)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(target);
        if (target.OmitLastLineEnd)
        {
            throw new ArgumentException("A conversion gives every record its line end.", nameof(target));
        }

        OutputEncoding.Require(target.Encoding, Format.Layout);
        var report = Begin(input);
        var records = RecordInput.OpenWithFraming(input, Format, Options, report);
        if (Format.Layout.Spec.Framing is null || Format.Layout.Kind == RecordKind.Tagged)
        {
            var conversion = new RecordConversion(records.Options, records.LikeThis(target));
            RecordPipeline.Run(records, report, output, () => conversion.Convert);
        }
        else
        {
            new FramedConversion(records, records.LikeThis(target), output, report).Run();
        }

        return report.End(isOutputWhole: report.Errors == 0);
    }

    /// <summary>
    /// Rewrites a record file in a revised layout. Any value that would be lost or changed is an error, and so is a file that
    /// shows that it is in that layout already.
    /// </summary>
    public MigrationResult Migrate(InputFile input, Stream output, MigrationOptions options)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(options?.Format, nameof(options));
        return FileMigration.Run(input, Format, Options, output, options, Begin(input));
    }

    /// <summary>Takes one record apart for a person to look at. Findings on order and totals take the records before it into account.</summary>
    /// <param name="input">The record file.</param>
    /// <param name="number">The record's number, from 1.</param>
    public InspectedRecord Inspect(InputFile input, long number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        var report = Begin(input);
        var records = RecordInput.Open(input, Format, Options, report);
        var findings = report.Wanted(RecordSeeker.MoveTo(records, number, Cancellation));
        var format = Format.ForType(records.Scanner.Current.Type);
        return InspectedRecord.Of(format, records.Scanner.Record, records.Options, findings);
    }

    private static IEnumerable<RuleLayout> RulesOf(RecordLayout layout)
    {
        var blocks = layout.Fields.Select(field => field.Block).OfType<RecordLayout>();
        return layout.Rules.Concat(layout.Types.Concat(blocks).SelectMany(RulesOf));
    }

    private JobReport Begin(InputFile input)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(Format);
        ArgumentNullException.ThrowIfNull(Options);
        input.BeginReading();
        return new JobReport(Observers, IgnoredWarnings, Cancellation);
    }
}
