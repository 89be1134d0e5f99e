using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary>The options that every command on data shares.</summary>
internal sealed class DataOptions
{
    private readonly Option<string> encoding;
    private readonly Option<string> lineEnd;
    private readonly Option<string> syntax;
    private readonly Option<string> type;
    private readonly Option<string[]> set;
    private readonly Option<string[]> ignore;

    public DataOptions(ToolCommand command)
    {
        encoding = command.AddOption<string>(
            "--encoding",
            "The record file's encoding. On reading, it is detected unless given.",
            "レコードファイルの文字コード。読むときは、省略すると自動で判定します。"
        );
        lineEnd = command.AddOption<string>(
            "--line-end",
            $"What follows each record: {string.Join(", ", LineEndNames.All)}.",
            $"各レコードの後の改行（{string.Join("、", LineEndNames.All)}）。"
        );
        syntax = command.AddOption<string>(
            "--syntax",
            "The syntax of a file of tagged records. On reading, it is detected unless given.",
            "タグ形式のレコードの形式。読むときは、省略すると自動で判定します。"
        );
        type = command.AddOption<string>(
            "--type",
            "The record or file to use, if the spec has several.",
            "仕様にレコードやファイルの定義が複数あるとき、どれを使うかを指定します。"
        );
        set = command.AddOption<string[]>(
            "--set",
            "Sets a parameter of the spec.",
            "仕様のパラメーターに値を設定します。"
        );
        ignore = command.AddOption<string[]>(
            "--ignore",
            "Leaves out the warnings of a rule.",
            "この規則の警告を表示しません。"
        );
        encoding.HelpName = lineEnd.HelpName = syntax.HelpName = type.HelpName = "NAME";
        set.HelpName = "NAME=VALUE";
        ignore.HelpName = "RULE";
    }

    /// <summary>Loads a spec, and gives the format that <c>--type</c> names.</summary>
    public RecordFormat Format(ParseResult parsed, string spec, Terminal terminal) =>
        SpecArgument.Load(spec, terminal).Format(parsed.GetValue(type));

    /// <summary>Loads the spec, and settles what the options mean for it.</summary>
    public RecordJob Resolve(ParseResult parsed, string spec, Terminal terminal)
    {
        var format = Format(parsed, spec, terminal);
        var options = new RecordOptions { LineEnd = FormNames.LineEnd(parsed.GetValue(lineEnd)) };
        if (format.CheckOptions(options) is { Text: var refusal })
        {
            throw new UsageException(refusal.English, refusal.Japanese);
        }

        options = options with { Syntax = FormNames.Syntax(parsed.GetValue(syntax), format.Layout) };
        if (parsed.GetValue(encoding) is { } name)
        {
            options = FormNames.WithEncoding(options, name, format.Layout);
        }

        foreach (var assignment in parsed.GetValue(set) ?? [])
        {
            options = Assign(options, format.Layout.Spec, assignment);
        }

        var ignored = parsed.GetValue(ignore) ?? [];
        foreach (var rule in ignored)
        {
            RequireWarning(format.Layout, rule);
        }

        return new RecordJob(format) { Options = options, IgnoredWarnings = ignored };
    }

    private static RecordOptions Assign(RecordOptions options, SpecLayout spec, string assignment)
    {
        var sides = assignment.Split('=', 2);
        var parameter = spec.Parameters.FirstOrDefault(candidate => candidate.Name == sides[0]);
        if (parameter is null || sides is not [var name, var value])
        {
            throw NoSuchParameter(spec, assignment);
        }

        try
        {
            return options.WithText(parameter, value);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message, $"{name} にこの値は指定できません。{error.Message}");
        }
    }

    private static UsageException NoSuchParameter(SpecLayout spec, string assignment)
    {
        var known = string.Join(", ", spec.Parameters.Select(parameter => $"{parameter.Name}={parameter.DefaultText}"));
        var advice =
            known.Length == 0
                ? new LocalizedText("The spec has none.", "この仕様にパラメーターはありません。")
                : new LocalizedText($"The spec has {known}.", $"使えるのは {known} です。");
        return new UsageException(
            $"'--set {assignment}' names no parameter. {advice.English}",
            $"'--set {assignment}' に当たるパラメーターがありません。{advice.Japanese}"
        );
    }

    private static void RequireWarning(RecordLayout layout, string rule)
    {
        var warnings = RecordJob.WarningsOf(layout);
        if (!warnings.Contains(rule))
        {
            throw new UsageException(
                $"'{rule}' is not a warning of this spec, and errors cannot be ignored. The warnings are {string.Join(", ", warnings)}.",
                $"'{rule}' はこの仕様の警告ではありません（エラーは無視できません）。警告は {string.Join("、", warnings)} です。"
            );
        }
    }
}
