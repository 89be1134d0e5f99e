namespace RecordSpec.Benchmarks;

/// <summary>Stops a benchmark whose sides do not do the same work.</summary>
internal static class Agreement
{
    public static void Require(bool agrees, string what)
    {
        if (!agrees)
        {
            throw new InvalidOperationException($"The sides disagree on {what}.");
        }
    }
}
