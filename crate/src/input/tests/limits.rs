use super::*;
use crate::input::limits;
use crate::model::limits::{PARTIES, PAYMENTS};

#[test]
fn a_gzip_bomb_is_refused_whatever_size_it_states() {
    let megabyte = gzip(&vec![b'\n'; 1 << 20]);
    refuses(megabyte.repeat(limits::MEGABYTES + 1), "{}", &["512 MB"]);
}

#[test]
fn too_many_payments_are_refused() {
    refuses("a,b,1\n".repeat(PAYMENTS + 1), "{}", &["2000000 payments"]);
    refuses(format!("[{}[]]", "[],".repeat(limits::ROWS)), "{}", &["4000000 rows"]);
}

#[test]
fn too_many_parties_can_be_cut_to_the_busiest() {
    let file: String = (0..PARTIES).map(|party| format!("hub,p{party},1\n")).collect();
    refuses(&file, "{}", &["200000 parties", "`busiest`"]);
    gives(&file, r#"{"busiest": 3}"#, "hub>p0 1, hub>p1 1", &["no header", "3 busiest of 200001"]);
}

#[test]
fn nesting_width_and_names_are_bounded() {
    let nested = |depth: usize| {
        format!(r#"{{"from":"a\"[","to":"b","amount":1,"x":{}{}}}"#, "[".repeat(depth), "]".repeat(depth))
    };
    gives(nested(limits::JSON_DEPTH - 1), "{}", "a\"[>b 1", &[]);
    refuses(nested(limits::JSON_DEPTH), "{}", &["64 levels"]);
    refuses("[".repeat(1_000_000), "{}", &["64 levels"]);
    refuses("a,".repeat(limits::COLUMNS + 1), "{}", &["1000 columns"]);
    refuses(format!("from,to,amount\n{},b,1", "a".repeat(limits::NAME_BYTES + 1)), "{}", &["line 2", "1000 bytes"]);
}
