using RecordSpec.Tool;

return CommandLine.Run(args, Terminal.Open());
