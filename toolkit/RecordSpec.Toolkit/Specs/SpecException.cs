namespace RecordSpec.Toolkit;

/// <summary>A spec's YAML has errors.</summary>
public sealed class SpecException : ToolkitException
{
    internal SpecException(IReadOnlyList<SpecDiagnostic> diagnostics)
        : this(
            diagnostics,
            $"the spec has {diagnostics.Count} {(diagnostics.Count == 1 ? "fault" : "faults")}.",
            $"仕様に{diagnostics.Count}件の誤りがあります。"
        ) { }

    internal SpecException(IReadOnlyList<SpecDiagnostic> diagnostics, string english, string japanese)
        : base(english, japanese) => Diagnostics = diagnostics;

    /// <summary>The errors. There is at least one.</summary>
    public IReadOnlyList<SpecDiagnostic> Diagnostics { get; }

    /// <summary>The count of errors, and then one line for each.</summary>
    public override string Message => $"{base.Message}\n{string.Join('\n', Diagnostics)}";
}
