using System.ComponentModel;

namespace RecordSpec;

/// <summary>A generated record type, which <see cref="RecordFile"/>, readers and writers can stream.</summary>
/// <typeparam name="TSelf">The record type itself.</typeparam>
public interface IRecord<TSelf>
    where TSelf : struct, IRecord<TSelf>
{
    /// <summary>The layout as data.</summary>
    static abstract RecordLayout Layout { get; }

    /// <summary>Connects the runtime with the generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract RecordFormat<TSelf> Format { get; }
}
