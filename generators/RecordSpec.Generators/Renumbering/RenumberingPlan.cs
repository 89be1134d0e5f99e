using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Renumbering;

/// <summary>What renumbering makes of some spec files. A record whose errors hide a field's size is left out.</summary>
public sealed class RenumberingPlan
{
    internal RenumberingPlan() { }

    /// <summary>Every number that follows from the sizes of the fields, changed or not.</summary>
    public List<StatedNumber> Numbers { get; } = [];

    /// <summary>Why the plan must not be carried out, each with its place and what to do.</summary>
    public List<Message> Refusals { get; } = [];

    /// <summary>What a person must still look at afterwards.</summary>
    public List<Message> Notes { get; } = [];
}
