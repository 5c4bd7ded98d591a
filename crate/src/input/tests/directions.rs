use super::*;

#[test]
fn a_venmo_charge_goes_the_other_way() {
    let file = include_bytes!("fixtures/venmo.csv");
    gives(file, "{}", "Ana>Bo 20, Cy>Ana 35, Ana>Bo 8", &["party missing", "Reversed 1 row with \"charge\""]);
    let whole = "Account Statement - (@Ana) ,,,,,,,,,,\nAccount Activity,,,,,,,,,,\n\
        ,ID,Datetime,Type,Status,Note,From,To,Amount (total),Destination,Beginning Balance\n,,,,,,,,,,$0.00\n\
        ,7,2024-06-01T10:00:00,Charge,Complete,tea,Ana,Bo,\"+ $1,200.50\",Venmo balance,\n";
    assert_eq!(payments(&reading(whole, "{}")), "Bo>Ana 1200.5");
}

#[test]
fn a_type_that_may_reverse_a_row_is_refused_until_it_is_settled() {
    for (heading, usual, odd) in [("Type", "Payment", "Request"), ("what", "pay", "charge"), ("kind", "sale", "refund")]
    {
        let file = timed(heading, &[usual, odd]);
        refuses(&file, "{}", &["line 3", &odd.to_lowercase(), heading, "direction", "`reverse`"]);
        gives(&file, &format!(r#"{{"reverse": "{odd}"}}"#), "a>b 1, b>a 2", &["Reversed 1 row"]);
        gives(&file, r#"{"reverse": "none"}"#, "a>b 1, a>b 2", &[]);
        refuses(&file, r#"{"reverse": "credit"}"#, &["no row has the type \"credit\""]);
    }
    refuses(timed("sign", &["+", "-"]), "{}", &["line 2", "direction"]);
    refuses(timed("direction", &["forward", "reverse"]), "{}", &["line 3", "direction"]);
    refuses("from,to,amount,Dr/Cr\nme,a,1,DR\nme,b,2,CR", "{}", &["line 3", "direction"]);
    refuses("from,to,amount,type\nme,a,-1,payment\nb,me,-2,charge", "{}", &["line 3", "charge"]);
}

#[test]
fn a_type_that_the_parties_bear_out_changes_nothing() {
    gives("from,to,amount,direction\nme,a,1,OUT\nb,me,2,IN", "{}", "me>a 1, b>me 2", &[]);
    gives("from,to,amount,type\na,shop,3,charge\nshop,a,2,refund", "{}", "a>shop 3, shop>a 2", &["\"refund\""]);
    gives(timed("type", &["PAYMENT", "DEBIT", "CASH_IN"]), "{}", "a>b 1, a>b 2, a>b 3", &[]);
    gives(timed("card type", &["debit", "credit"]), "{}", "a>b 1, a>b 2", &[]);
    gives(timed("memo", &["rent", "refund"]), "{}", "a>b 1, a>b 2", &[]);
}

#[test]
fn a_list_of_people_is_not_a_party() {
    let file = |payee: &str| format!("payer,payee,amount\nBo,Cy,1\nAna,\"{payee}\",6");
    let addresses = format!("0x{};0x{}", "a".repeat(40), "b".repeat(40));
    for list in ["Bo, Cy", "Bo;Cy", "Bo & Cy", "Bo and Cy", "['Bo', 'Cy']", "Di/Ed/Bo", "Ana+Di", "Bo, Di", &addresses]
    {
        refuses(file(list), "{}", &["line 3", "payee", "several people"]);
    }
    refuses("payer,payee,amount\nAna,Bo;Cy,1\nAna,Cy;Di,2", "{}", &["line 2", "several people", "`to`"]);
    gives(file("Bo & Cy"), r#"{"to": "payee"}"#, "Bo>Cy 1, Ana>Bo & Cy 6", &["may stand for several"]);
    for name in ["Smith, Jo", "Marks & Spencer", "Bo, Jr."] {
        gives(file(name), "{}", &format!("Bo>Cy 1, Ana>{name} 6"), &[]);
    }
    for name in ["Bo Cy", "Di;Ed", "Everyone"] {
        gives(file(name), "{}", &format!("Bo>Cy 1, Ana>{name} 6"), &["may stand for several"]);
    }
}

#[test]
fn signed_amounts_beside_both_parties_lose_their_signs_on_request() {
    let file = include_bytes!("fixtures/signed-with-parties.csv");
    refuses(file, "{}", &["line 2", "negative", "option `unsigned`"]);
    let paid = "ana@example.org>bo@example.org 20, cy@example.org>ana@example.org 35, ana@example.org>cy@example.org 8";
    gives(file, r#"{"unsigned": true}"#, paid, &[]);
    let wide = "Gross,From Email Address,To Email Address,Insurance Amount,Quantity\n-5,a,b,0,1";
    gives(wide, r#"{"unsigned": true}"#, "a>b 5", &[]);
    gives("from,to,amount\na,b,(20.00)\nb,a,3-", r#"{"unsigned": true}"#, "a>b 20, b>a 3", &[]);
}
