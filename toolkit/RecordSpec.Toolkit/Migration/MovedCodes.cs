namespace RecordSpec.Toolkit.Migration;

/// <summary>A name whose code is not the same in the two revisions of its table.</summary>
internal sealed record MovedCode(string Name, string OldCode, string NewCode);

/// <summary>The codes of one table that have moved.</summary>
internal sealed class MovedCodes(CodeTable oldTable, Dictionary<int, MovedCode> byOldRow)
{
    /// <summary>Null if either field has no table, or no code has moved.</summary>
    public static MovedCodes? Between(CodeTable? old, CodeTable? revised)
    {
        if (old is null || revised is null)
        {
            return null;
        }

        var newCodes = revised
            .Entries.Where(entry => entry.Name is not null)
            .ToDictionary(entry => entry.Name!, entry => entry.Code);
        Dictionary<int, MovedCode> moved = [];
        foreach (var entry in old.Entries)
        {
            if (entry.Name is { } name && newCodes.TryGetValue(name, out var newCode) && newCode != entry.Code)
            {
                moved[entry.Index] = new MovedCode(name, entry.Code, newCode);
            }
        }

        return moved.Count == 0 ? null : new MovedCodes(old, moved);
    }

    public bool HasMovedTo(string code) => byOldRow.Values.Any(moved => moved.NewCode == code);

    /// <summary>Null unless the stored code has moved. The parent is the code that a dependent one stands under.</summary>
    public MovedCode? Find(ReadOnlySpan<char> code, string? parent) =>
        oldTable.Find(code, parent) is { } entry ? byOldRow.GetValueOrDefault(entry.Index) : null;
}
