namespace RecordSpec.Toolkit.Migration;

internal static class RecordTypeLookup
{
    /// <summary>The type of a record: the one that the scanner has tracked, or else the one that its bytes show, if any.</summary>
    public static RecordLayout? TypeOf(
        this RecordFormat format,
        ReadOnlySpan<byte> record,
        RecordLayout? tracked,
        RecordOptions options
    ) => tracked ?? format.Identify(record, options.Encoding ?? format.Layout.Spec.DefaultEncoding);
}
