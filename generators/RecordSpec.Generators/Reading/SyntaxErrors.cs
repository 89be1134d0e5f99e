using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>What <see cref="SyntaxScanner"/> says of each mistake.</summary>
internal static class SyntaxErrors
{
    public static readonly Message MissingComma = new(
        "a comma is missing here. Put ', ' between the entries.",
        "ここにコンマがありません。要素の間を ', ' で区切ってください。"
    );

    public static readonly Message ColonInValue = new(
        "the value holds ': ', which begins another key. Put the whole value in quotes, or the key on a line of its own.",
        "値の中の ': ' は、別のキーの区切りとみなされます。値全体を引用符で囲むか、キーを別の行に分けてください。"
    );

    public static readonly Message TextAfterQuote = new(
        "text follows the closing quote, so a quote on this line is not closed, or the value holds one. Close it, or put the whole value in the other kind of quotes.",
        "閉じる引用符の後に文字があります。この行に閉じ忘れた引用符があるか、値の中に引用符があります。引用符を閉じるか、値全体をもう一方の種類の引用符で囲んでください。"
    );

    public static readonly Message TextAfterBracket = new(
        "text follows the closing bracket. Remove it, or, if the brackets are part of a value, put the whole value in quotes.",
        "閉じ括弧の後に文字があります。削除するか、括弧が値の一部であれば、値全体を引用符で囲んでください。"
    );

    public static readonly Message BadEscape = new(
        "within double quotes, '\\' begins an escape. Write '\\\\', or put the value in single quotes.",
        "二重引用符の中の '\\' はエスケープの始まりとみなされます。'\\\\' と書くか、値を一重引用符で囲んでください。"
    );

    public static readonly Message CodeFence = new(
        "this line is Markdown, not YAML. Remove the lines that begin with ```.",
        "この行は YAML ではなく Markdown です。``` で始まる行を削除してください。"
    );

    public static Message NoSpaceAfter(char mark) =>
        new(
            $"a space is missing after '{mark}'. Add a half-width one.",
            $"'{mark}' の後に半角スペースがありません。追加してください。"
        );

    public static Message NotClosed(char closer, int line) =>
        new(
            $"'{closer}' is missing on line {line}. Add it to close the bracket.",
            $"{line}行目に '{closer}' がありません。追加して括弧を閉じてください。"
        );

    public static Message NotOpened(char closer, char opener) =>
        new(
            $"this '{closer}' closes nothing. Remove it, or add the '{opener}' that is missing.",
            $"この '{closer}' に対応する '{opener}' がありません。削除するか、'{opener}' を追加してください。"
        );

    public static Message QuoteNotClosed(char quote) =>
        new(
            $"the quote that opens here is not closed. Add {quote} at the end of the value.",
            $"ここで始まる引用符が閉じていません。値の終わりに {quote} を追加してください。"
        );

    public static Message Reserved(char first) =>
        new(
            $"a value cannot begin with '{first}'. Put the whole value in quotes.",
            $"'{first}' で始まる値は、そのままでは書けません。値全体を引用符で囲んでください。"
        );

    public static Message BracketInValue(char bracket) =>
        new(
            $"within brackets, a value cannot hold '{bracket}'. Put the whole value in quotes, or add the comma or the space that is missing before it.",
            $"括弧の中の値には、'{bracket}' をそのままでは書けません。値全体を引用符で囲むか、その前に足りないコンマか半角スペースを追加してください。"
        );
}
