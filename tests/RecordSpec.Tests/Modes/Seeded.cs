using CsCheck;

namespace RecordSpec.Tests.Modes;

/// <summary>Draws the same cases on every run. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    public static IEnumerable<T> Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 20260423);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }
}
