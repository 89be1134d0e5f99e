namespace RecordSpec.Generators.Diagnostics;

/// <summary>The usual reasons why a key must be removed. Each takes another key, with or without a value.</summary>
internal static class Reasons
{
    public static Message NotWith(string key) => new($"does not go with '{key}'", $"'{key}' と一緒には使えません");

    public static Message OnlyWith(string key) => new($"goes only with '{key}'", $"'{key}' がないと使えません");

    public static Message Needs(string key) => new($"needs '{key}'", $"'{key}' がないと使えません");
}
