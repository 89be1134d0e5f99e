using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking;

/// <summary>The kinds of things that a spec declares by name.</summary>
internal sealed class DeclarationKind
{
    public static readonly DeclarationKind CodeTable = new(new Message("code table", "コード表"));
    public static readonly DeclarationKind Block = new(new Message("block", "ブロック"));
    public static readonly DeclarationKind Record = new(new Message("record", "レコード"));
    public static readonly DeclarationKind Group = new(new Message("group", "グループ"));
    public static readonly DeclarationKind TaggedRecord = new(new Message("tagged record", "タグ形式のレコード"));
    public static readonly DeclarationKind File = new(new Message("file", "ファイル"));

    private DeclarationKind(Message noun) => Noun = noun;

    /// <summary>The kind as messages say it.</summary>
    public Message Noun { get; }
}
