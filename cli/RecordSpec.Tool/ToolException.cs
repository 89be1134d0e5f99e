namespace RecordSpec.Tool;

/// <summary>Ends a command with a plain sentence and exit code 2.</summary>
internal sealed class ToolException(string english, string japanese) : Exception(english)
{
    public LocalizedText Text { get; } = new(english, japanese);
}
