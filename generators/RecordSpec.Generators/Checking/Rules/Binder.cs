using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Turns the expressions of one rule, fix or total into checked ones. They share the names that it introduces.</summary>
internal sealed class Binder(SpecScope scope, Declaration owner, Reporter reporter)
{
    private const string FieldAlias = "value";

    private readonly NameScope names = new(scope, owner);

    /// <summary>Lets expressions name the current record of each of a file's types, unless a field has the name.</summary>
    public Binder WithRecords(IEnumerable<Declaration> types)
    {
        foreach (var type in types.Select(scope.NameOf).Where(type => !owner.Members.ContainsKey(type.Name)))
        {
            names.Push(type.Name, new FieldUse(RuleType.Group(type), type.Name));
        }

        return this;
    }

    public Formula BindCondition(YamlScalar text) =>
        Bind(text, (operand, conversions) => conversions.Condition(operand));

    public Formula BindNumber(YamlScalar text) => Bind(text, (operand, conversions) => conversions.Number(operand));

    /// <summary>Binds something that can be shown or stored: text, a code, a number or a date.</summary>
    public Formula BindValue(YamlScalar text) =>
        Bind(text, (operand, conversions) =>
            operand.Type.IsScalar
                ? operand.Value
                : conversions.Mismatch(operand, new Message("text or a number", "文字列か数値"))
        );

    /// <summary>Binds the list of a rule with <c>each</c>, and lets the rest of the rule call its item <c>item</c>.</summary>
    public Formula BindEach(YamlScalar path)
    {
        var list = Bind(path, (operand, conversions) =>
            operand.Type.Kind == RuleKind.List
                ? conversions.Path(operand)
                : conversions.Mismatch(operand, new Message("a list", "リスト"))
        );
        names.Push(RuleModel.Item, RuleModel.ItemOf(list));
        return list;
    }

    /// <summary>Binds the field of a rule, and lets the rest of the rule call it <c>value</c>.</summary>
    /// <param name="path">The field. In a rule with <c>each</c>, a field of the item.</param>
    /// <param name="each">The rule's list, if it has one.</param>
    public Formula BindField(YamlScalar path, Formula? each)
    {
        var field = each is null
            ? Bind(path, (operand, conversions) => conversions.Path(operand))
            : BindItemField(path, each);
        if (!owner.Members.ContainsKey(FieldAlias))
        {
            names.Push(FieldAlias, field.Expression);
        }

        return WithPathAsText(field);
    }

    /// <summary>Binds a field of a unique key, which must hold a single value.</summary>
    public Formula BindKeyField(YamlScalar path)
    {
        var field = Bind(path, (operand, conversions) =>
            operand.Type.IsScalar
                ? conversions.Path(operand)
                : conversions.Mismatch(
                    operand,
                    new Message("text, a code, a number or a date", "文字列、コード、数値、日付のいずれか"),
                    new Message("Name a field that holds one value.", "値を1つだけ持つ項目を指定してください。")
                )
        );
        return WithPathAsText(field);
    }

    private static Formula WithPathAsText(Formula field)
    {
        var steps = field.Expression.DescendantsAndSelf().Reverse().Select(NameOf).OfType<string>();
        return field with { Text = string.Join(".", steps) };
    }

    private static string? NameOf(Expression step) =>
        step switch
        {
            FieldUse field => field.Name,
            MemberUse member => member.Name,
            _ => null,
        };

    private Formula BindItemField(YamlScalar path, Formula each)
    {
        var item = RuleModel.ItemOf(each);
        var members = item.Type is { Kind: RuleKind.Group, Of: { } group } ? scope.Get(group).Members : [];
        foreach (var member in members)
        {
            names.Push(member.Key, new MemberUse(member.Value, item, member.Key));
        }

        var field = Bind(path, (operand, conversions) => conversions.ItemPath(operand));
        names.Pop(members.Count);
        return field;
    }

    private Formula Bind(YamlScalar text, Func<Operand, Conversions, Expression> require)
    {
        var source = new ExpressionSource(text, reporter);
        if (source.Parse() is not { } syntax)
        {
            return new Formula(text.Text, ExpressionSource.Invalid);
        }

        var operand = new ExpressionBinder(source, scope, names).Bind(syntax);
        return new Formula(text.Text, require(operand, new Conversions(source)));
    }
}
