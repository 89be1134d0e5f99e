using RecordSpec.Toolkit.Audit.Probing;
using RecordSpec.Toolkit.Manuals;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit;

/// <summary>A field as the audit knows it: what its metadata says, and what its generated code was seen to do.</summary>
internal sealed class ProbedField(FieldTreeNode node, RecordFormat format, IReadOnlyList<FieldTreeNode> all)
{
    private const decimal BytesPerKanji = 2;

    private readonly Lazy<Footprint> footprint = new(() => FieldProbe.Run(format, node, all));

    public FieldTreeNode Node { get; } = node;

    public FieldLayout Field { get; } = node.Field;

    /// <summary>The path for people, such as <c>Items.Date</c>. A field without a name goes by its mode.</summary>
    public string Path { get; } = string.Join('.', node.Chain);

    /// <summary>The label, or the name if it has none.</summary>
    public Phrase Label { get; } = new(node.Field.Label ?? node.Field.Name ?? "");

    public Phrase Name { get; } = new(node.Field.Name ?? "");

    public bool IsBlock => Field.Block is not null;

    public bool IsFiller => Field.Type.Kind == ValueKind.Blank;

    /// <summary>The bytes that the code uses. The probe runs when they are first asked for.</summary>
    public Footprint Footprint => footprint.Value;

    /// <summary>The bytes that were seen, as a manual counts them: in characters for kanji, and without shift codes.</summary>
    public decimal Width
    {
        get
        {
            if (Field.Type.Storage != FieldStorage.DoubleByte)
            {
                return Footprint.Length;
            }

            var excessBytes = Footprint.Length - Field.Length;
            return Field.Width + (excessBytes / BytesPerKanji);
        }
    }

    /// <summary>The format that a floating-point field was seen to write.</summary>
    public string FloatFormat => FloatProbe.Run(format, Node);

    /// <summary>What a number field was seen to take. Null for any other, and for one that cannot be given a value.</summary>
    public SeenNumber? Number =>
        Field is { Type: { Kind: ValueKind.Number, IsFloatingPoint: false }, Constant: null } && IsInPlace
            ? field ??= new NumberProbe(format, Node, Footprint).Run()
            : null;

    /// <summary>Whether a text of one character was seen at the field's end, or null if the field takes no such text.</summary>
    public bool? IsRightAligned
    {
        get
        {
            var (blank, filled) = (Driver.Write(null).Bytes, Driver.Write("A").Bytes);
            var changed = Enumerable
                .Range(Footprint.Position, Footprint.Length)
                .Where(at => blank[at - 1] != filled[at - 1]);
            var first = IsInPlace && Driver.Accepts("A") ? changed.Cast<int?>().FirstOrDefault() : null;
            return first is null ? null : first > Footprint.Position + (Footprint.Length / 2) - 1;
        }
    }

    public FieldDriver Driver => new(format, Node);

    /// <summary>The rules whose findings name this field, or an item of it.</summary>
    public IEnumerable<RuleLayout> Rules
    {
        get
        {
            for (var depth = 0; depth < Node.Chain.Count; depth++)
            {
                var path = string.Join('.', Node.Chain.Skip(depth));
                var owner = depth == 0 ? format.Layout : Node.Chain[depth - 1].Block!;
                foreach (var rule in owner.Rules.Where(rule => rule.Unique.Count == 0 && TargetOf(rule) == path))
                {
                    yield return rule;
                }
            }
        }
    }

    /// <summary>Whether it lies in an overlay that no field chooses in, where only the variant that fits best has findings.</summary>
    public bool IsShared => Node.Chain.Any(outer => outer.Condition is { Selector: "" });

    public Subject Subject => new(Path, Field.Label, [.. Field.Deviations, .. InheritedDeviations]);

    private bool IsInPlace => Footprint with { IsUnread = false } == Footprint.Declared(Node);

    /// <summary>A block that the manual leaves out takes its members with it.</summary>
    private IEnumerable<Deviation> InheritedDeviations =>
        Node
            .Chain.SkipLast(1)
            .SelectMany(outer => outer.Deviations)
            .Where(deviation => deviation.Aspect == Aspects.Field);

    private static string TargetOf(RuleLayout rule) =>
        string.Join('.', new[] { rule.Each, rule.Field }.OfType<string>());
}
