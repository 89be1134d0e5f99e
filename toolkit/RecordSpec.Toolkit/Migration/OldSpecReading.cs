using System.Collections;
using RecordSpec.Toolkit.Pipeline;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Which records of a file do not fit the old spec, in a way that migrated ones might not.</summary>
internal sealed class OldSpecReading(RecordFormat format, LayoutSigns signs) : JobObserver
{
    // By record number.
    private readonly BitArray isMisfit = new(0);
    private RecordOptions options = RecordOptions.Default;

    public long Records { get; private set; }

    public long Misfits { get; private set; }

    /// <summary>How many of those have a wrong length.</summary>
    public long WrongLengths { get; private set; }

    public bool HasUnusedBytes { get; private set; }

    /// <summary>Null if there is no misfit.</summary>
    public Finding? FirstSign { get; private set; }

    /// <summary>The first finding on a code that only a migration's renumbering, or a mistake, can have put there.</summary>
    public Finding? FirstMovedCode { get; private set; }

    /// <summary>Whether nothing but their length tells the records apart.</summary>
    public bool IsCutByLength =>
        options.LineEnd == LineEnd.None
        && (options.Rdw ?? format.Layout.Spec.Rdw) is null
        && format.Layout.Spec.Framing?.Header is null;

    public bool IsMisfit(long record) => record < isMisfit.Length && isMisfit[(int)record];

    /// <summary>Validates the whole file, on all cores.</summary>
    public void Read(InputFile file, RecordOptions given, CancellationToken cancellation)
    {
        var report = new JobReport([this], ignoredWarnings: [], cancellation);
        if (RecordInput.OpenUnlessEmpty(file, format, given, report) is not { } input)
        {
            return;
        }

        options = input.Options;
        RecordPipeline.Run(input, report, Stream.Null, () =>
            (ofType, record, _, _) => ofType.Validate(record, options)
        );
    }

    public override void OnProgress(long records, long errors, double? fraction) => Records = records;

    public override void OnFindings(ReadOnlySpan<byte> record, RecordLayout? type, IReadOnlyList<Finding> findings)
    {
        HasUnusedBytes |= findings.Any(LossCheck.IsOnUnusedBytes);
        var oldType = format.TypeOf(record, type, options);
        if (findings.FirstOrDefault(finding => signs.IsSign(finding, oldType)) is not { } sign || IsMisfit(sign.Record))
        {
            return;
        }

        Mark(sign.Record);
        Misfits++;
        WrongLengths += LayoutSigns.IsWrongLength(sign) ? 1 : 0;
        FirstSign ??= sign;
        FirstMovedCode ??= findings.FirstOrDefault(finding => signs.IsMovedCode(finding, oldType));
    }

    private void Mark(long record)
    {
        if (record >= isMisfit.Length)
        {
            isMisfit.Length = (int)Math.Min(2 * (record + 1), int.MaxValue);
        }

        if (record < isMisfit.Length)
        {
            isMisfit[(int)record] = true;
        }
    }
}
