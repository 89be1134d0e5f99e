namespace RecordSpec;

/// <summary>How serious a <see cref="Finding"/> is.</summary>
public enum Severity
{
    /// <summary>The record cannot be right.</summary>
    Error,

    /// <summary>Someone should look at the record.</summary>
    Warning,
}
