using System.Text;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Removes the differences between texts that look alike on a page.</summary>
internal static class PlainText
{
    // What U+2F00 to U+2FD5 stand for. Text copied from a PDF often has these radicals in place of the kanji that look the same.
    private const string Radicals =
        "一丨丶丿乙亅二亠人儿入八冂冖冫几凵刀力勹匕匚匸十卜卩厂厶又口囗土士夂夊夕大女子宀寸小尢尸屮山巛工己巾干幺广廴"
        + "廾弋弓彐彡彳心戈戸手支攴文斗斤方无日曰月木欠止歹殳毋比毛氏气水火爪父爻爿片牙牛犬玄玉瓜瓦甘生用田疋疒癶白皮皿"
        + "目矛矢石示禸禾穴立竹米糸缶网羊羽老而耒耳聿肉臣自至臼舌舛舟艮色艸虍虫血行衣襾見角言谷豆豕豸貝赤走足身車辛辰辵"
        + "邑酉釆里金長門阜隶隹雨青非面革韋韭音頁風飛食首香馬骨高髟鬥鬯鬲鬼魚鳥鹵鹿麥麻黄黍黑黹黽鼎鼓鼠鼻齊齒龍龜龠";

    private static readonly string[] RomanNumerals = "I II III IV V VI VII VIII IX X XI XII".Split(' ');

    /// <summary>The text with half-width Latin, full-width kana and single spaces.</summary>
    public static string Fold(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var character in KanaWidth.WidenKana(Composition.Compose(text)))
        {
            if (char.IsWhiteSpace(character))
            {
                if (plain.Length > 0 && plain[^1] != ' ')
                {
                    plain.Append(' ');
                }
            }
            else if (character is >= 'Ⅰ' and <= 'Ⅻ')
            {
                plain.Append(RomanNumerals[character - 'Ⅰ']);
            }
            else if (!IsInvisible(character))
            {
                plain.Append(UsualForm(character));
            }
        }

        return plain.ToString().TrimEnd();
    }

    /// <summary>Whether a folded text has kana or kanji.</summary>
    public static bool HasJapanese(string plain) => plain.AsSpan().ContainsAnyInRange('ぁ', '鿿');

    /// <summary>The zero-width space, the byte-order mark and the soft hyphen.</summary>
    private static bool IsInvisible(char character) => character is '\u200B' or '\uFEFF' or '\u00AD';

    private static char UsualForm(char character) =>
        character switch
        {
            >= '！' and <= '～' => (char)(character - '！' + '!'),
            >= '\u2F00' and <= '\u2FD5' => Radicals[character - '\u2F00'],
            '￥' => '¥',
            '〜' => '~',
            '−' or '‐' or '–' => '-',
            '—' => '―',
            '〇' or '◯' => '○',
            '⻑' => '長',
            '’' => '\'',
            _ => character,
        };
}
