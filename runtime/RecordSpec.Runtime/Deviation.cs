namespace RecordSpec;

/// <summary>A deliberate difference between a spec and its manual, which an audit accepts.</summary>
/// <param name="Aspect">What differs, such as <c>label</c> or <c>width</c>.</param>
/// <param name="Manual">What the manual says.</param>
/// <param name="Reason">Why the spec says otherwise.</param>
public sealed record Deviation(string Aspect, string Manual, string Reason);
