namespace RecordSpec;

/// <summary>A double-byte code that a site has assigned for itself.</summary>
/// <param name="Encoding">The name of the encoding that it belongs to.</param>
/// <param name="Code">The two bytes, the first one high.</param>
/// <param name="Character">The Unicode character that it stands for.</param>
public sealed record Gaiji(string Encoding, int Code, string Character);
