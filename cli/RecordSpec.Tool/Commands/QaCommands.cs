namespace RecordSpec.Tool.Commands;

internal static class QaCommands
{
    public static ToolCommand[] All() => [new AuditCommand(), new InitCommand()];
}
