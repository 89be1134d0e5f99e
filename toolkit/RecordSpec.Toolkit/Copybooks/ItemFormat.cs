using System.Numerics;
using RecordSpec.Toolkit.Copybooks.Entries;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>What the picture and the usage of an item together make of its bytes.</summary>
internal enum ItemKind
{
    Text,
    Dbcs,

    /// <summary>PIC N without a usage: <see cref="Dbcs"/> or <see cref="Utf16"/>, as the compiler was set.</summary>
    National,
    Utf16,
    Utf8,
    Zoned,
    Edited,
    Packed,
    Binary,
    Float,

    /// <summary>An address, which means nothing outside its program.</summary>
    Pointer,
}

/// <summary>The clauses that decide how an elementary item is stored.</summary>
/// <param name="Picture">Null if the usage needs none.</param>
/// <param name="Usage">Null if none is stated.</param>
internal sealed record ItemFormat(Picture? Picture, Usage? Usage)
{
    private const int BitsPerByte = 8;
    private const int MaxUtf8Bytes = 4;
    private const int MaxBinaryDigits = 18;

    public SignClause? Sign { get; init; }

    public bool IsJustified { get; init; }

    public bool IsBlankWhenZero { get; init; }

    public ItemKind Kind =>
        (Usage?.Kind, Picture?.Category) switch
        {
            (UsageKind.Packed or UsageKind.PackedWithoutSign, _) => ItemKind.Packed,
            (UsageKind.Binary or UsageKind.NativeBinary or UsageKind.SmallestBinary, _) => ItemKind.Binary,
            (UsageKind.Float, _) => ItemKind.Float,
            (UsageKind.Pointer, _) => ItemKind.Pointer,
            (UsageKind.Utf16, _) => ItemKind.Utf16,
            (UsageKind.Dbcs, _) or (_, PictureCategory.Dbcs) => ItemKind.Dbcs,
            (_, PictureCategory.National) => ItemKind.National,
            (_, PictureCategory.Utf8) => ItemKind.Utf8,
            (_, PictureCategory.EditedNumber) => ItemKind.Edited,
            (_, PictureCategory.Number) => IsBlankWhenZero ? ItemKind.Edited : ItemKind.Zoned,
            _ => ItemKind.Text,
        };

    /// <summary>Whether it is a number whose digits, scale and sign are known.</summary>
    public bool IsFixedPoint => Kind is ItemKind.Zoned or ItemKind.Packed or ItemKind.Binary;

    public bool IsWholeNumber => IsFixedPoint && Scale == 0;

    public bool IsSigned =>
        Sign is not null || (Picture?.IsSigned ?? Usage is { Kind: UsageKind.NativeBinary, IsUnsigned: false });

    /// <summary>Whether IBM's compiler would refuse it. Copybooks that were written for Cobrix have such items.</summary>
    public bool IsNonstandard =>
        Picture is { HasPoint: true }
        || (Sign is not null && !Picture!.IsSigned)
        || Usage?.Name == "COMP-0"
        || (Kind == ItemKind.Binary && Picture?.Digits > MaxBinaryDigits);

    public int Scale => Picture?.Scale ?? 0;

    /// <summary>The most digits that a number may have, or null if only its bytes limit it.</summary>
    public int? Digits => IsFixedPoint && !HasWholeRange ? Picture!.Digits : null;

    public bool IsNative => Usage?.Kind is UsageKind.NativeBinary or UsageKind.Float;

    /// <summary>Whether a packed number lacks the half byte for a sign.</summary>
    public bool IsSignless => Usage?.Kind == UsageKind.PackedWithoutSign && !IsSigned;

    private bool HasWholeRange => Usage?.Kind is UsageKind.NativeBinary or UsageKind.SmallestBinary;

    /// <summary>Whether the usage can store what the picture describes.</summary>
    public bool IsPossible =>
        (Usage?.Kind, Picture?.Category) switch
        {
            _ when Usage?.Bytes is not null => Picture is null,
            (_, null) => false,
            (null or UsageKind.Display, _) => true,
            _ when Picture!.HasPoint => false,
            (UsageKind.Dbcs, var category) => category is PictureCategory.Dbcs or PictureCategory.National,
            (UsageKind.Utf16, var category) => category is not (PictureCategory.Text or PictureCategory.Dbcs),
            (UsageKind.Utf8, var category) => category is PictureCategory.Utf8,
            (UsageKind.Packed or UsageKind.PackedWithoutSign, var category) => category is PictureCategory.Number,
            (_, PictureCategory.Number) => true,
            (_, PictureCategory.Text) => HasWholeRange && Picture!.Positions <= sizeof(long),
            _ => false,
        };

    /// <summary>The bytes that one item takes.</summary>
    public int LengthIn(CobolDialect dialect)
    {
        if (Usage?.Bytes is { } bytes)
        {
            var isWidePointer = Usage.Kind == UsageKind.Pointer && dialect != CobolDialect.Ibm;
            return isWidePointer && Usage.Name != "POINTER-32" ? sizeof(long) : bytes;
        }

        var positions = Picture!.Positions + (IsSigned && Sign is { IsSeparate: true } ? 1 : 0);
        return Kind switch
        {
            ItemKind.Packed => (Picture.Digits + (IsSignless ? 1 : 2)) / 2,
            ItemKind.Binary => BinaryLength(dialect),
            ItemKind.Dbcs or ItemKind.National or ItemKind.Utf16 => 2 * positions,
            ItemKind.Utf8 => MaxUtf8Bytes * positions,
            _ => positions,
        };
    }

    /// <summary>The fewest bytes that hold all the digits of a binary number.</summary>
    public int SmallestBinaryLength() => BytesFor(Picture!.Digits, IsSigned);

    /// <summary>The clauses, as a copybook has them.</summary>
    public override string ToString()
    {
        string?[] clauses =
        [
            Picture?.Text,
            Usage is { Kind: not UsageKind.Display } ? $"{Usage}" : null,
            Sign is null ? null : "SIGN " + $"{Sign}".ToUpperInvariant().Replace('-', ' '),
            IsBlankWhenZero ? "BLANK WHEN ZERO" : null,
            IsJustified ? "JUSTIFIED" : null,
        ];
        return string.Join(' ', clauses.OfType<string>());
    }

    private static int BytesFor(int digits, bool isSigned)
    {
        var bits = (BigInteger.Pow(10, digits) - 1).GetBitLength() + (isSigned ? 1 : 0);
        return (int)((bits + BitsPerByte - 1) / BitsPerByte);
    }

    private int BinaryLength(CobolDialect dialect)
    {
        if (Picture!.Category == PictureCategory.Text)
        {
            return Picture.Positions;
        }

        if (dialect == CobolDialect.MicroFocus || Usage!.Kind == UsageKind.SmallestBinary)
        {
            return SmallestBinaryLength();
        }

        return Picture.Digits switch
        {
            <= 2 when dialect == CobolDialect.GnuCobol => sizeof(byte),
            <= 4 => sizeof(short),
            <= 9 => sizeof(int),
            <= MaxBinaryDigits => sizeof(long),

            // As Cobrix does, with room for a sign whether there is one or not.
            _ => BytesFor(Picture.Digits, isSigned: true),
        };
    }
}
