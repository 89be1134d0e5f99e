namespace RecordSpec;

/// <summary>One change made by a fix that the spec declares.</summary>
/// <param name="Fix">The fix's id in the spec.</param>
/// <param name="Field">The path of the field that changed.</param>
/// <param name="Before">The value before, or null if it was blank.</param>
/// <param name="After">The value after.</param>
public sealed record Correction(string Fix, string Field, string? Before, string After);
