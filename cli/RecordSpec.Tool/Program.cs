using RecordSpec.Tool;
using RecordSpec.Tool.Specs;

WarmUp.Begin(args);
return CommandLine.Run(args, Terminal.Open());
