namespace RecordSpec.Tool.Commands;

internal static class QaCommands
{
    public static ToolCommand[] All() => [];
}
