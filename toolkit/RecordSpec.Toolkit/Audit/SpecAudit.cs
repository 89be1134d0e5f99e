using RecordSpec.Toolkit.Audit;

namespace RecordSpec.Toolkit;

/// <summary>Checks that compiled types agree with the tables of their format's manual.</summary>
public static class SpecAudit
{
    /// <summary>
    /// Compares a spec with every layout, field and code table of a manual, or with the records of a copybook. It runs the
    /// generated writers, readers and views, so it also finds code that disagrees with its own metadata.
    /// </summary>
    /// <exception cref="ToolkitException">A copybook cannot be read, or a table passes a limit.</exception>
    public static AuditResult Compare(Spec spec, Manual manual, CopybookOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(manual);
        return new Auditor(spec).Compare(manual, options);
    }
}
