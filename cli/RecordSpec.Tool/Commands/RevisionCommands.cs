namespace RecordSpec.Tool.Commands;

/// <summary>The commands for reading a layout and for revising it.</summary>
internal static class RevisionCommands
{
    public static ToolCommand[] All() => [new ShowCommand(), new TableCommand(), new DiffCommand(), new MigrateCommand()];
}
