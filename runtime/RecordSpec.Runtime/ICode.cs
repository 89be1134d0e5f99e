using System.ComponentModel;

namespace RecordSpec;

/// <summary>A generated code type: a code from a table, or one that the table does not list yet.</summary>
/// <typeparam name="TSelf">The code type itself.</typeparam>
public interface ICode<TSelf>
    where TSelf : struct, ICode<TSelf>
{
    /// <summary>The table as data.</summary>
    static abstract CodeTable Table { get; }

    /// <summary>The row of the table, or a row made up for a code that it does not list.</summary>
    CodeEntry Entry { get; }

    /// <summary>Wraps a row of <see cref="Table"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract TSelf FromEntry(CodeEntry entry);
}
