using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>The findings with which a migration refuses to lose something.</summary>
internal static class MigrationErrors
{
    private const string ValueDropped = "value-dropped";
    private const string ValueAltered = "value-altered";

    public static Finding Dropped(string value, FieldTreeNode field)
    {
        var quoted = Quote.Of(value);
        var name = field.Field.Name;
        return Fault
            .Error(
                ValueDropped,
                $"The new layout has no field for {quoted}. If the field was renamed, give it 'former-name: {name}'. To let its values go, add --drop {field.Path}.",
                $"新しいレイアウトに {quoted} を入れる項目がありません。名前を変えたのなら 'former-name: {name}' を書いてください。値を捨てるには --drop {field.Path} を指定してください。"
            )
            .On(value);
    }

    public static Finding Altered(string? before, string? after, string field) =>
        Fault
            .Error(
                ValueAltered,
                $"{Quote.Of(before)} would become {Quote.Of(after)}. Correct the value or the new field. To empty the field in every record, add --drop {field}.",
                $"{Quote.Of(before)} が {Quote.Of(after)} に変わってしまいます。値か新しい項目を修正してください。全レコードでこの項目を捨てるには --drop {field} を指定してください。"
            )
            .On(before);

    public static Finding MovedCode(string name, string before, string after) =>
        Fault
            .Error(
                ValueAltered,
                $"{name} has moved from the code {Quote.Of(before)} to {Quote.Of(after)}. Add --codes by-name to write the new code, or --codes as-stored to keep the old one.",
                $"{name} のコードが {Quote.Of(before)} から {Quote.Of(after)} に変わりました。新しいコードにするには --codes by-name、そのままにするには --codes as-stored を指定してください。"
            )
            .On(before);

    public static Finding DroppedRecord(string type) =>
        Fault.Error(
            ValueDropped,
            $"The new layout has no record type {type}. To let these records go, add --drop {type}.",
            $"新しいレイアウトにレコード {type} がありません。このレコードを捨てるには --drop {type} を指定してください。"
        );

    public static Finding DroppedTags(string tags) =>
        Fault.Error(
            ValueDropped,
            $"A fixed record has no place for the unlisted tags {Quote.Of(tags)}. List them in the old spec, or add --drop {DropList.FillerName}.",
            $"固定長のレコードには、仕様にないタグ {Quote.Of(tags)} を入れられません。古い仕様に追加するか、--drop {DropList.FillerName} を指定してください。"
        );

    public static Finding Mistaken(string type, string other) =>
        Fault.Error(
            ValueAltered,
            $"The new {type} record would be read as a {other}. Give the two types constants that tell them apart.",
            $"新しい {type} レコードは {other} として読まれてしまいます。両者を区別できる固定値を定義してください。"
        );

    /// <summary>Adds what to do to the new spec's finding on a number or a date that its field cannot hold.</summary>
    public static Finding WithAdvice(Finding onWriting)
    {
        if (onWriting.Rule is not (BuiltInRules.OutOfRange or BuiltInRules.InvalidDate))
        {
            return onWriting;
        }

        var (english, japanese) = onWriting.Text;
        return onWriting with
        {
            Text = new(
                $"{english} Correct the value or the new field.",
                $"{japanese}値か新しい項目を修正してください。"
            ),
        };
    }

    /// <summary>Turns the warning about bytes that belong to no value into a refusal.</summary>
    public static Finding DroppedBytes(Finding unused) =>
        unused with
        {
            Rule = ValueDropped,
            Severity = Severity.Error,
            Text = new(
                $"The bytes {unused.Bytes} belong to no field, and would be lost. Name them in the old spec, or add --drop {DropList.FillerName}.",
                $"バイト {unused.Bytes} はどの項目にも属さず、失われます。古い仕様で項目として定義するか、--drop {DropList.FillerName} を指定してください。"
            ),
        };
}
