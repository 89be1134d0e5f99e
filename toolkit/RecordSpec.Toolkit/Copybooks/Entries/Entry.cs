using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>A sentence of a copybook that matters to its layout.</summary>
internal abstract class Entry(SourcePlace place)
{
    public SourcePlace Place { get; } = place;

    /// <summary>The comments above it and beside it.</summary>
    public string Note { get; set; } = "";
}

/// <summary>An FD or SD entry, or the heading of a section. The records after it are those of its file, if it has one.</summary>
internal sealed class FileEntry(SourcePlace place, string? name) : Entry(place)
{
    public string? Name { get; } = name;

    /// <summary>The length that RECORD CONTAINS gives every record, if it gives one.</summary>
    public int? RecordLength { get; set; }

    /// <summary>Whether it says that records vary in length.</summary>
    public bool IsVariable { get; set; }
}

/// <summary>A COPY statement.</summary>
internal sealed class CopyEntry(SourcePlace place, string member, IReadOnlyList<Replacement> replacements)
    : Entry(place)
{
    public string Member { get; } = member;

    public IReadOnlyList<Replacement> Replacements { get; } = replacements;
}

/// <summary>A data name, with the groups that tell it from others of that name, from the inside out.</summary>
internal sealed record QualifiedName(string Name, IReadOnlyList<string> Qualifiers, SourcePlace Place);

/// <summary>One value of a condition, or a range of them.</summary>
internal sealed record ValueRange(Literal From, Literal? To)
{
    public override string ToString() => To is null ? $"{From}" : $"{From} THRU {To}";
}

/// <summary>An entry that begins with a level number, as it is written.</summary>
internal sealed class DataEntry(SourcePlace place, int level) : Entry(place)
{
    public const int RecordLevel = 1;
    public const int MaxGroupLevel = 49;
    public const int RenamesLevel = 66;
    public const int StandaloneLevel = 77;
    public const int ConstantLevel = 78;
    public const int ConditionLevel = 88;

    public int Level { get; } = level;

    /// <summary>Null for FILLER, and for an item without a name.</summary>
    public string? Name { get; set; }

    public Token? Redefines { get; set; }

    public Token? Picture { get; set; }

    public Usage? Usage { get; set; }

    public SignClause? Sign { get; set; }

    /// <summary>The greatest number of items: a number, or the name of a constant.</summary>
    public Token? Occurs { get; set; }

    public QualifiedName? DependingOn { get; set; }

    /// <summary>Whether it has a CONSTANT clause.</summary>
    public bool IsConstant { get; set; }

    public bool IsSynchronized { get; set; }

    public bool IsJustified { get; set; }

    public bool IsBlankWhenZero { get; set; }

    public List<ValueRange> Values { get; } = [];

    /// <summary>At level 66, the item that it renames, or the first and the last.</summary>
    public List<QualifiedName> Renames { get; } = [];
}

/// <summary>Where a SIGN clause puts the sign.</summary>
internal sealed record SignClause(bool IsLeading, bool IsSeparate)
{
    /// <summary>In the zone of the last digit, as without the clause.</summary>
    public static SignClause Usual { get; } = new(IsLeading: false, IsSeparate: false);

    /// <summary>The value of a spec's <c>sign</c>.</summary>
    public override string ToString() => (IsLeading ? "leading" : "trailing") + (IsSeparate ? "-separate" : "");
}
