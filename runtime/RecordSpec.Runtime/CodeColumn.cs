namespace RecordSpec;

/// <summary>An attribute that the rows of a <see cref="CodeTable"/> carry.</summary>
/// <param name="Name">The C# name.</param>
/// <param name="Label">The column's heading in the manual.</param>
/// <param name="Type"><c>text</c>, <c>number</c>, <c>bool</c>, or the name of a code table.</param>
/// <param name="IsList">Whether a row may have several values.</param>
public sealed record CodeColumn(string Name, string? Label, string Type, bool IsList);
