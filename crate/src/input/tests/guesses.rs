use super::*;

#[test]
fn among_numbers_the_parties_are_whole_and_recur() {
    let expected = "31>7 12.75, 7>52 0.4, 52>31 6";
    gives("12.75 31 7\n0.4 7 52\n6.0 52 31", "{}", expected, &["column 1 as the amount"]);
    gives("31;12,75;7\n7;0,4;52\n52;6;31", "{}", expected, &["column 2 as the amount"]);
    gives("w,u,v\n12.75,31,7\n0.4,7,52\n6,52,31", "{}", expected, &["\"w\" as the amount"]);
    gives("500 1 2\n70 2 3\n900 3 1", "{}", "1>2 500, 2>3 70, 3>1 900", &["column 1 as the amount"]);
    gives("1 2 3\n2 3 1\n3 1 2", "{}", "1>2 3, 2>3 1, 3>1 2", &["no header"]);
    gives("1.1,1.2,5\n1.2,1.1,2.5", "{}", "1.1>1.2 5, 1.2>1.1 2.5", &["no header"]);
    refuses("500 1 2\n70 2 3\n3 3 1\n40 1 3", "{}", &["`amount`"]);
}

#[test]
fn decimals_and_dates_are_no_parties_unless_the_user_says_so() {
    refuses("12.5,ana,7\n3.25,bo,8", "{}", &["column 1 holds decimals", "`from`"]);
    refuses("ana 12.5 3\nbo 3.25 4", "{}", &["column 2 holds decimals", "`to`"]);
    refuses("1400000100 13 8\n1400003700 18 5\n1400009020 15 3", "{}", &["column 1 holds rising times"]);
    let leave = "From,To,Amount\n2024-01-01,2024-01-31,5";
    refuses(leave, "{}", &["\"From\" holds dates"]);
    gives(leave, r#"{"from": "1", "to": "2"}"#, "2024-01-01>2024-01-31 5", &[]);
}

#[test]
fn unix_times_are_no_amounts_unless_the_user_says_so() {
    let contacts = "3 8 1400000100\n8 5 1400003700";
    for file in [
        contacts,
        "a,b,20240101\nb,a,20240102",
        "a,b,1400003700123\nb,a,1400000100456",
        "u,v,t\na,b,998000001\nb,a,998000060",
    ] {
        refuses(file, "{}", &["Unix times", "`amount`"]);
    }
    gives(contacts, r#"{"amount": "3"}"#, "3>8 1400000100, 8>5 1400003700", &["no header"]);
    let rising: String = (1..6).map(|row| format!("a,b,140000{row}007\n")).collect();
    refuses(format!("source,target,weight\n{rising}"), "{}", &["\"weight\"", "Unix times"]);
    gives("a,b,1000000000\nb,a,2000000000", "{}", "a>b 1000000000, b>a 2000000000", &["no header"]);
    gives("1 2 5 1400003700123\n2 1 4 1400000100456", "{}", "2>1 4, 1>2 5", &["no header", "order"]);
}

#[test]
fn a_memo_is_no_header() {
    for delimiter in [",", ";", "\t"] {
        for at in 0..3 {
            let mut memos = ["bread", "soup", "late night snack"];
            memos[at] = "moved from savings to cover total due";
            let rows = [["ana", "bo", "4", memos[0]], ["bo", "cy", "18", memos[1]], ["cy", "ana", "6", memos[2]]];
            let file = rows.map(|row| row.join(delimiter)).join("\n");
            gives(file, "{}", "ana>bo 4, bo>cy 18, cy>ana 6", &["no header"]);
        }
    }
    gives("Sent from Ana to Bo in total\nana,bo,4\nbo,ana,5", "{}", "ana>bo 4, bo>ana 5", &["line 2", "no header"]);
    gives("Bo,An,4,rent\nAn,De,5,payment\nDe,Bo,6,tea", "{}", "Bo>An 4, An>De 5, De>Bo 6", &["no header"]);
}

#[test]
fn a_leading_amount_with_a_point_is_no_payer_unless_it_is_a_payee_too() {
    gives(
        include_bytes!("fixtures/amount-first-point-zero.txt"),
        "{}",
        "7>8 1, 7>8 2, 7>9 5, 7>9 1, 7>9 2",
        &["no header"],
    );
    gives("1.0 2 30\n2.0 1 40", "{}", "1>2 30, 2>1 40", &["no header"]);
}
