using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>What a row of a fixed record or block takes up, which is known even if its position is wrong.</summary>
/// <param name="Section">The row.</param>
/// <param name="Length">Its bytes, with all its items. Null if an error hides that.</param>
/// <param name="Variants">The rows under an overlay.</param>
internal sealed record RowSize(Section Section, int? Length, IReadOnlyList<RowSize> Variants);
