namespace RecordSpec.Tool.Data;

/// <summary>One record's values as a user gave them.</summary>
/// <param name="Line">Its line or row in the input, from 1.</param>
/// <param name="Values">The values, or null if the row could not be read at all.</param>
/// <param name="Findings">What is wrong with the row as input, such as an unknown key.</param>
internal sealed record InputRow(long Line, RecordValues? Values, IReadOnlyList<Finding> Findings);
