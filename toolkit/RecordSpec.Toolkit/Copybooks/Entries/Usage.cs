namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>The ways of storing that a USAGE clause can name.</summary>
internal enum UsageKind
{
    Display,

    /// <summary>The double-byte characters of the host.</summary>
    Dbcs,
    Utf16,
    Utf8,
    Packed,

    /// <summary>Packed without half a byte for the sign, unless the picture has one.</summary>
    PackedWithoutSign,

    /// <summary>Binary within the digits of the picture.</summary>
    Binary,

    /// <summary>Binary in the machine's byte order, with the whole range of its bytes.</summary>
    NativeBinary,

    /// <summary>Binary in the fewest bytes that hold the digits, with their whole range.</summary>
    SmallestBinary,
    Float,
    Pointer,
}

/// <summary>A USAGE clause.</summary>
/// <param name="Name">Its usual spelling.</param>
/// <param name="Kind">How it stores.</param>
/// <param name="Bytes">The size, if the usage needs no picture.</param>
internal sealed record Usage(string Name, UsageKind Kind, int? Bytes = null)
{
    private static readonly Dictionary<string, Usage> Known = Index(
        new("DISPLAY", UsageKind.Display),
        new("DISPLAY-1", UsageKind.Dbcs),
        new("NATIONAL", UsageKind.Utf16),
        new("UTF-8", UsageKind.Utf8),
        new("COMP-3", UsageKind.Packed),
        new("PACKED-DECIMAL", UsageKind.Packed),
        new("COMP-6", UsageKind.PackedWithoutSign),
        new("COMP", UsageKind.Binary),
        new("COMP-0", UsageKind.Binary),
        new("COMP-4", UsageKind.Binary),
        new("BINARY", UsageKind.Binary),
        new("COMP-5", UsageKind.NativeBinary),
        new("COMP-X", UsageKind.SmallestBinary),
        new("INDEX", UsageKind.NativeBinary, 4),
        new("BINARY-CHAR", UsageKind.NativeBinary, 1),
        new("BINARY-SHORT", UsageKind.NativeBinary, 2),
        new("BINARY-LONG", UsageKind.NativeBinary, 4),
        new("BINARY-DOUBLE", UsageKind.NativeBinary, 8),
        new("COMP-1", UsageKind.Float, 4),
        new("COMP-2", UsageKind.Float, 8),
        new("FLOAT-SHORT", UsageKind.Float, 4),
        new("FLOAT-LONG", UsageKind.Float, 8),
        new("POINTER", UsageKind.Pointer, 4),
        new("POINTER-32", UsageKind.Pointer, 4),
        new("FUNCTION-POINTER", UsageKind.Pointer, 4),
        new("PROCEDURE-POINTER", UsageKind.Pointer, 8)
    );

    /// <summary>For a binary usage without a picture, whether UNSIGNED follows it.</summary>
    public bool IsUnsigned { get; init; }

    /// <summary>The usage that a word names, in either case, or null.</summary>
    public static Usage? Named(string word) =>
        Known.GetValueOrDefault(word.ToUpperInvariant().Replace("COMPUTATIONAL", "COMP", StringComparison.Ordinal));

    public override string ToString() => IsUnsigned ? $"{Name} UNSIGNED" : Name;

    private static Dictionary<string, Usage> Index(params Usage[] usages) => usages.ToDictionary(usage => usage.Name);
}
