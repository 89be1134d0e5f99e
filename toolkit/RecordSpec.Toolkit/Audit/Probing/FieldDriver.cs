using System.Buffers;
using RecordSpec.Toolkit.Buffers;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>A record that a probe wrote, with the findings on the probed field.</summary>
internal sealed record WrittenRecord(byte[] Bytes, IReadOnlyList<Finding> OwnFindings)
{
    /// <summary>Whether the fields that give the record's length do not suit the value.</summary>
    public bool HasWrongLength { get; init; }
}

/// <summary>
/// Writes and reads one field of a fixed record that is otherwise empty. It goes through the record's C# type, since that is
/// the code that programs run. A list stands for its first item.
/// </summary>
internal sealed class FieldDriver(RecordFormat format, FieldTreeNode node)
{
    private readonly RecordOptions options = new() { Encoding = format.Layout.Spec.DefaultEncoding };
    private readonly RecordBuffer values = new();
    private readonly FullForm form = new(format.Layout, format.Layout.Spec.DefaultEncoding);

    /// <summary>A digit or a sign in the encoding that the field is written in.</summary>
    public byte ByteOf(char character)
    {
        var hasOwn = RecordEncoding.TryGet(node.Field.Type.Encoding ?? "", out var own);
        return (hasOwn ? own! : options.Encoding!).TryGetByte(character, out var code) ? code : (byte)character;
    }

    /// <summary>Whether the field itself can hold a value, whatever its rules and the fields that depend on it say.</summary>
    public bool Stores(string value) =>
        !Write(value).OwnFindings.Any(finding => finding.Rule is BuiltInRules.OutOfRange or BuiltInRules.InvalidNumber);

    /// <summary>Whether one of these rules objects to a value.</summary>
    public bool Breaks(string value, IEnumerable<RuleLayout> rules) =>
        Write(value).OwnFindings.Any(finding => rules.Any(rule => rule.Id == finding.Rule));

    /// <summary>A record in the form that a file has.</summary>
    public byte[] Fold(byte[] record) => form.Fold(record);

    /// <summary>Whether the writer takes the whole of a value.</summary>
    public bool Accepts(string value) =>
        !Write(value).OwnFindings.Any(finding => finding.IsFatal || finding.Rule == BuiltInRules.Cut);

    /// <summary>Writes a record with a value in the field, or with a blank for null.</summary>
    public WrittenRecord Write(string? value)
    {
        var record = new ArrayBufferWriter<byte>();
        var findings = format.WriteTyped(SourceWith(value), record, options);
        return new WrittenRecord(form.Unfold(record.WrittenSpan.ToArray()), [.. findings.Where(IsOwn)])
        {
            HasWrongLength = findings.Any(finding => finding.Rule == BuiltInRules.RecordLength),
        };
    }

    public ReadBack Read(byte[] record) => ToReadBack(format.ReadTyped(form.Fold(record), values.Sink, options));

    /// <summary>Writes a record without its C# type.</summary>
    public byte[] WriteUntyped(string value)
    {
        var record = new ArrayBufferWriter<byte>();
        format.Write(SourceWith(value), record, options);
        return form.Unfold(record.WrittenSpan.ToArray());
    }

    /// <summary>Reads a record without its C# type.</summary>
    public ReadBack ReadUntyped(byte[] record) => ToReadBack(format.Read(form.Fold(record), values.Sink, options));

    public IReadOnlyList<Finding> Validate(byte[] record)
    {
        var stored = form.Fold(record);
        return [.. format.Validate(stored, options).Select(finding => form.Unfold(finding, stored))];
    }

    private ValueSource SourceWith(string? value)
    {
        ProbeRecord.Fill(values.Begin(format.Layout), node.Chain, value);
        return values.Source;
    }

    private ReadBack ToReadBack(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 0)
        {
            return ReadBack.Of(values, node.Chain);
        }

        return new ReadBack(findings.Any(IsOwn) ? ReadOutcome.Refused : ReadOutcome.OtherFieldRefused);
    }

    /// <summary>A length field holds the probe's value well, although the record is not that long.</summary>
    private bool IsOwn(Finding finding) => finding.Field == node.ItemPath && finding.Rule != BuiltInRules.RecordLength;
}
