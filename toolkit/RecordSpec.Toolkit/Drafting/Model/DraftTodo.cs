namespace RecordSpec.Toolkit;

/// <summary>Something that the manual left to guess. If it is about a field, the YAML has it too, as a TODO comment.</summary>
/// <param name="Place">The manual's name, sheet and line, as in <c>manual.md:12</c> or <c>manual.xlsx[Loans]:3</c>.</param>
/// <param name="Text">What to check.</param>
public sealed record DraftTodo(string Place, LocalizedText Text);
