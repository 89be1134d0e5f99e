using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>
/// Checks that the views of a record read and overwrite a field as its C# type does. A view is a ref struct, which reflection
/// cannot hold, so each access is compiled.
/// </summary>
internal sealed class ViewProbe(RecordFormat format, IReadOnlyList<FieldLayout> chain)
{
    private readonly RecordEncoding encoding = format.Layout.Spec.DefaultEncoding;
    private readonly ParameterExpression bytes = Expression.Parameter(typeof(byte[]));

    /// <summary>What a view does that it should not, if anything.</summary>
    /// <param name="record">A record with a value in the field.</param>
    /// <param name="empty">The same record without it, or null if the value changes more than its own bytes.</param>
    public LocalizedText? FirstError(byte[] record, byte[]? empty)
    {
        var type = RecordType();
        if (!RuntimeFeature.IsDynamicCodeSupported || type is null)
        {
            return null;
        }

        try
        {
            foreach (var name in (string[])[$"ReadOnly{type.Name}View", $"{type.Name}View"])
            {
                var view = type.Assembly.GetType($"{type.Namespace}.{name}");
                if (view is not null && !Agrees(view, record, empty))
                {
                    return ProbeErrors.ViewDiffers(name);
                }
            }

            return null;
        }
        catch (Exception error) when (error is RecordException or ArgumentException or IndexOutOfRangeException)
        {
            return ProbeErrors.ViewDiffers($"{type.Name}View");
        }
    }

    private static PropertyInfo PropertyOf(Type type, FieldLayout field) =>
        type.GetProperty(field.Name!, BindingFlags.Public | BindingFlags.Instance)!;

    private Type? RecordType()
    {
        var type = format.GetType();
        while (type is not null && !(type.IsGenericType && type.GetGenericTypeDefinition() == typeof(RecordFormat<>)))
        {
            type = type.BaseType;
        }

        return type?.GenericTypeArguments[0];
    }

    private bool Agrees(Type viewType, byte[] record, byte[]? empty)
    {
        var constructor = viewType.GetConstructors().Single();
        var span = Expression.Convert(bytes, constructor.GetParameters()[0].ParameterType);
        Expression owner = Expression.New(constructor, span, Expression.Constant(encoding));
        var expected = Run(Expression.Call(owner, "ToValue", typeArguments: null), record);

        // A view has views of its blocks, but gives a list or a block that may move as one value.
        foreach (var field in chain)
        {
            expected = expected is null ? null : PropertyOf(expected.GetType(), field).GetValue(expected);
            var member = Expression.Property(owner, PropertyOf(owner.Type, field));
            if (!member.Type.IsByRefLike)
            {
                return Equals(Run(member, record), expected)
                    && BufferAgrees(owner, field, record, expected)
                    && (empty is null || Overwrites(member, expected, record, empty));
            }

            owner = member;
        }

        return true;
    }

    private bool BufferAgrees(Expression view, FieldLayout field, byte[] record, object? expected)
    {
        if (view.Type.GetMethod($"Get{field.Name}", [typeof(Span<char>)]) is not { } method)
        {
            return true;
        }

        var buffer = Expression.Convert(Expression.Constant(new char[2 * field.Length]), typeof(Span<char>));
        var text = Expression.Call(Expression.Call(view, method, buffer), nameof(ToString), typeArguments: null);
        return Equals(Run(text, record), expected ?? "");
    }

    private bool Overwrites(MemberExpression member, object? value, byte[] record, byte[] empty)
    {
        if (member.Member is not PropertyInfo { CanWrite: true })
        {
            return true;
        }

        var overwritten = empty.ToArray();
        Run(Expression.Assign(member, Expression.Constant(value, member.Type)), overwritten);
        return overwritten.AsSpan().SequenceEqual(record);
    }

    private object? Run(Expression access, byte[] record) =>
        Expression.Lambda<Func<byte[], object?>>(Expression.Convert(access, typeof(object)), bytes).Compile()(record);
}
