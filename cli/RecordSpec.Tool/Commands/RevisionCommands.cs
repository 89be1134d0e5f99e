namespace RecordSpec.Tool.Commands;

internal static class RevisionCommands
{
    public static ToolCommand[] All() => [];
}
