000100*    An account, with one of each clause that bears on its bytes.
000200 01  ACCOUNT.
000300     05  ACCOUNT-NO          PIC 9(8).
000400     05  HOLDER.
000500         10  KANA-NAME       PIC X(12).
000600         10  KANJI-NAME      PIC N(6).
000700         10  BRANCH          PIC X(4) JUSTIFIED.
000800     05  KIND                PIC X VALUE 'S'.
000900         88  SAVINGS         VALUE 'S'.
001000         88  CHECKING        VALUE 'C'.
001100         88  HAS-CARD        VALUE 'C' 'D'.
001200     05  CLOSING-DAY         PIC 99 VALUE 25.
001300         88  FIXED-DAY       VALUE 10 THRU 28.
001400         88  LAST-DAY        VALUE 99.
001500     05  BALANCE             PIC S9(8)V99 COMP-3.
001600     05  OVERDRAFT           PIC S9(5)V9 SIGN LEADING.
001700     05  VISITS              PIC 9(4) COMP.
001800     05  POINTS              PIC S9(7) COMP-5 SYNC.
001900     05  RATE                COMP-2.
002000     05  SHOWN               PIC ZZ,ZZ9.99-.
002100     05  OPENED              PIC X(8).
002200     05  OPENED-ON REDEFINES OPENED.
002300         10  OPENED-YEAR     PIC 9(4).
002400         10  OPENED-DAY      PIC 9(4).
002500     05  FILLER              PIC X(3).
002600     05  LIMITS              PIC 9(3) OCCURS 2.
002700     05  CARD-COUNT          PIC 9.
002800     05  ENTRY-COUNT         PIC 9.
002900     05  ENTRIES OCCURS 0 TO 4 DEPENDING ON ENTRY-COUNT.
003000         10  AMOUNT          PIC S9(7) COMP-3.
003100         10  MEMO            PIC X(6).
