namespace RecordSpec.Generators.Diagnostics;

/// <summary>A message, or part of one, in both languages.</summary>
public readonly record struct Message(string English, string Japanese);
