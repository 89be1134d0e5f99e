using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>The records of a copybook, laid out as one compiler would.</summary>
/// <param name="File">The copybook's own file.</param>
/// <param name="Records">Each is a group.</param>
/// <param name="Dialect">The compiler.</param>
internal sealed record Copybook(SourceFile File, IReadOnlyList<Item> Records, CobolDialect Dialect)
{
    public IEnumerable<Item> Items => Records.SelectMany(record => record.Descendants.Prepend(record));

    /// <summary>What was assumed in reading the file itself.</summary>
    public IEnumerable<LocalizedText> Warnings
    {
        get
        {
            if (File.IsEncodingAssumed)
            {
                yield return new(
                    $"the copybook was read as {File.HostEncoding}. If its comments or values look wrong, give --input-encoding.",
                    $"コピー句を {File.HostEncoding} として読みました。注釈や値が化けている場合は、--input-encoding を指定してください。"
                );
            }
        }
    }
}
