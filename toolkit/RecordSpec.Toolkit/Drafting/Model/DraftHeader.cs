namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>What a draft says before its records.</summary>
/// <param name="Source">The name that messages give the manual or the copybook.</param>
/// <param name="Namespace">The C# namespace.</param>
/// <param name="Encodings">The names of the encodings. The first is used for writing.</param>
/// <param name="Framing">What separates the records.</param>
internal sealed record DraftHeader(
    string Source,
    string Namespace,
    IReadOnlyList<string> Encodings,
    DraftFraming Framing
)
{
    public string LineEnd { get; init; } = "crlf";

    /// <summary>The keys that every field takes.</summary>
    public YamlRow FieldDefaults { get; } = new();

    /// <summary>What was assumed of the whole spec.</summary>
    public List<LocalizedText> Todos { get; } = [];

    public static string NamespaceOf(DraftOptions options)
    {
        if (options.Namespace is not { } space)
        {
            return "Formats." + DraftNames.Identifier(Path.GetFileNameWithoutExtension(options.Path), "Draft");
        }

        if (!space.Split('.').All(IsIdentifier))
        {
            throw new ToolkitException(
                $"'{space}' cannot be a namespace. Give one such as Acme.Loans.",
                $"'{space}' は名前空間にできません。Acme.Loans のように指定してください。"
            );
        }

        return space;
    }

    /// <summary>The encoding that the options name, if any.</summary>
    public static RecordEncoding? EncodingOf(DraftOptions options)
    {
        RecordEncoding? known = null;
        if (options.Encoding is { } name && !RecordEncoding.TryGet(name, out known))
        {
            var choices = string.Join(", ", RecordEncoding.BuiltIn);
            throw new ToolkitException(
                $"there is no encoding '{name}'. Use {choices}, or a single-byte code page such as ibm037.",
                $"文字コード '{name}' はありません。{choices}、または ibm037 などの1バイトのコードページを指定してください。"
            );
        }

        return known;
    }

    private static bool IsIdentifier(string name) =>
        name.Length > 0
        && char.IsLetter(name[0])
        && name.All(character => char.IsLetterOrDigit(character) || character == '_');
}
