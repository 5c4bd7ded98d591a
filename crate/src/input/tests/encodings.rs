use encoding_rs::{BIG5, EUC_KR, GBK, KOI8_R, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254};

use super::*;

#[test]
fn a_code_page_is_guessed() {
    for (encoding, header, [a, b, c]) in [
        (WINDOWS_1251, "Отправитель;Получатель;Сумма", ["Анна", "Борис", "Вера"]),
        (WINDOWS_1251, "from;to;amount", ["Иван", "Мария", "Ольга"]),
        (KOI8_R, "from;to;amount", ["Анна Петрова", "Борис Иванов", "Вера Смирнова"]),
        (GBK, "付款人;收款人;金额", ["张伟", "王芳", "李娜"]),
        (GBK, "from;to;amount", ["张伟", "王芳", "李娜"]),
        (BIG5, "from;to;amount", ["陳大文", "林美玲", "張志明"]),
        // The second bytes of ポ and ソ are `|` and `\`.
        (SHIFT_JIS, "送金元;送金先;金額", ["ポール", "ソニー", "山田"]),
        (EUC_KR, "from;to;amount", ["김민수", "이영희", "박지훈"]),
        (WINDOWS_1250, "from;to;amount", ["Michał", "Małgorzata", "Wiśniewski"]),
        (WINDOWS_1254, "from;to;amount", ["Ayşe", "Çağla", "Işık"]),
        (WINDOWS_1252, "from;to;amount", ["Hélène", "Irène", "Luc"]),
        (WINDOWS_1252, "from;to;amount", ["José", "François", "Søren"]),
        (WINDOWS_1252, "from;to;amount (£)", ["Ann", "Bob", "Cy"]),
        (WINDOWS_1252, "from;to;amount", ["Zoë", "Bob", "Cy"]),
        (WINDOWS_1252, "from;to;amount", ["João", "Inês", "O’Neil"]),
    ] {
        let text = format!("{header}\n{a};{b};1\n{b};{c};2\n{c};{a};3\n");
        let guessed = reading(encoding.encode(&text).0, "{}");
        assert_eq!(guessed.scenario, reading(&text, "{}").scenario, "{}", guessed.notes[0]);
        assert!(guessed.notes[0].contains("`encoding`"));
    }
}

#[test]
fn a_code_page_can_be_chosen() {
    let file = WINDOWS_1251.encode("from,to,amount\nЯ,b,1").0;
    gives(&file, r#"{"encoding": "cp1251"}"#, "Я>b 1", &[]);
    gives(&file, r#"{"encoding": "Latin1"}"#, "ß>b 1", &[]);
    gives(gzip(&SHIFT_JIS.encode("from|to|amount\nポ|b|1").0), r#"{"encoding": "cp932"}"#, "ポ>b 1", &[]);
    gives("\u{feff}from,to,amount\nЯ,b,1", r#"{"encoding": "gbk"}"#, "Я>b 1", &[]);
    refuses(&file, r#"{"encoding": "utf-8"}"#, &["not in UTF-8", "`encoding`"]);
    refuses(&file, r#"{"encoding": "klingon"}"#, &["no encoding \"klingon\""]);
}
