namespace RecordSpec.Generators.Diagnostics;

/// <summary>A message, or part of one, in both languages. Nothing can be reported without one.</summary>
public sealed record Message(string English, string Japanese)
{
    internal static readonly Message None = new("", "");

    /// <summary>A key or a value of a spec, which is not translated.</summary>
    internal static Message Verbatim(string text) => new(text, text);

    /// <summary>Adds a sentence, if there is one. Japanese has no space between sentences.</summary>
    internal Message Then(Message? next) =>
        next is null or { English: "" } ? this : new($"{English} {next.English}", Japanese + next.Japanese);

    /// <summary>A message begins in lower case, because a place may come before it.</summary>
    internal Message AsSentence() => this with { English = char.ToUpperInvariant(English[0]) + English[1..] };

    /// <summary>A noun with the name of the thing, as in "field Title".</summary>
    internal Message Named(string? name) => new($"{English} {name}", $"{Japanese} {name}");

    /// <summary>A noun with the number of a thing that has no name, as in "field number 3".</summary>
    internal Message Numbered(int number) => new($"{English} number {number}", $"{number}番目の{Japanese}");
}
