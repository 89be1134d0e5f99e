namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>A copybook cannot be read from this place on.</summary>
internal sealed class CopybookException(SourcePlace place, LocalizedText text)
    : ToolkitException($"{place}: {text.English}", $"{place}: {text.Japanese}")
{
    public SourcePlace Place { get; } = place;
}
