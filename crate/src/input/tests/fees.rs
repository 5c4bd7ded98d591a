use super::*;
use crate::{Scenario, Topology};

#[test]
fn forwards_keep_their_own_fees_in_satoshis() {
    for (columns, cells, fee) in [
        ("amt_out,fee,fee_msat", "7,1,1049", 1.049),
        ("amt_in_msat,amt_out_msat,fee", "49384049,49384000,0", 0.049),
        ("amt_out,fee", "7,2", 2.0),
        ("amt_in,amt_out", "10,7", 3.0),
    ] {
        assert_eq!(fees(format!("chan_id_in,chan_id_out,{columns}\n1,2,{cells}"), "{}"), Some(vec![fee]), "{columns}");
    }
    let file = include_bytes!("fixtures/cln-listforwards.json");
    assert_eq!(fees(file, "{}"), Some(vec![0.1, 0.1]));
    assert_eq!(fees(file, r#"{"fee": "none"}"#), None);
    assert_eq!(fees("chan_id_in,chan_id_out,amt_out\n1,2,7", "{}"), None);
    let at_a_loss = "chan_id_in,chan_id_out,amt_in,amt_out\n1,2,6,7";
    gives(at_a_loss, "{}", "1>2 7", &["fee of zero for 1 forward in which more went out"]);
    assert_eq!(fees(at_a_loss, "{}"), Some(vec![0.0]));
}

#[test]
fn a_failed_forward_earned_nothing() {
    let file = "in_channel,out_channel,in_msat,out_msat,fee_msat,status\n\
                a,b,1100,1000,100,settled\na,b,2200,2000,200,failed\nb,a,3000,,,local_failed";
    let options = r#"{"failed": true}"#;
    assert_eq!(fees(file, options), Some(vec![0.1, 0.0, 0.0]));
    gives(file, options, "a>b 1, a>b 2, b>a 3", &["incoming amount", "millisat", "2 failed payments earned nothing"]);
}

#[test]
fn another_table_has_fees_only_when_asked() {
    let file = "from,to,amount,Fee\na,b,10,0.5\nb,a,4,";
    gives(file, "{}", "a>b 10, b>a 4", &["\"Fee\" was not used"]);
    assert_eq!(fees(file, "{}"), None);
    gives(file, r#"{"fee": "none"}"#, "a>b 10, b>a 4", &[]);
    gives(file, r#"{"fee": "fee"}"#, "a>b 10, b>a 4", &["zero for 1 payment"]);
    assert_eq!(fees(file, r#"{"fee": "4"}"#), Some(vec![0.5, 0.0]));
    refuses(file, r#"{"fee": "amount"}"#, &["column of its own"]);
    refuses(file.replace("0.5", "-1"), r#"{"fee": "fee"}"#, &["line 2", "the fee \"-1\" is negative"]);
}

#[test]
fn a_fee_is_put_in_the_unit_of_the_amount() {
    let named = r#"{"fee": "4"}"#;
    for (file, fee) in [
        ("from,to,amount_sat,Fee (BTC)\na,b,9,0.00001", 1000.0),
        ("from,to,amount_sat,fee_msat\na,b,9,1463", 1.463),
        ("from,to,amount_msat,fee\na,b,9000,7", 0.007),
        ("from,to,Amount (ETH),fee\na,b,9,21 gwei", 2.1e-8),
        ("from;to;amount;fee\na;b;9,5;1,250", 1.25),
    ] {
        assert_eq!(fees(file, named), Some(vec![fee]), "{file}");
    }
    refuses("from,to,Amount (ETH),Fee (USD)\na,b,9,1", named, &["is in USD, and the amount in ETH"]);
    refuses("from,to,amount,fee_msat\na,b,9,1", named, &["names no unit"]);
}

#[test]
fn a_plain_table_can_be_the_forwards_of_a_node() {
    let (file, hub) = ("from,to,amount,fee\nch0,ch1,46382.000,1.463\nch1,ch2,5.101,0.001", r#"{"hub": true}"#);
    gives(file, "{}", "ch0>ch1 46382, ch1>ch2 5.101", &["`hub`"]);
    gives(file, hub, "ch0>ch1 46382, ch1>ch2 5.101", &["satoshis"]);
    assert_eq!(fees(file, hub), Some(vec![1.463, 0.001]));
    let scenario = reading(file, hub).scenario;
    assert_eq!((scenario.topology, scenario.centre.as_deref()), (Topology::Star, Some("This node")));
    assert_eq!(scenario.unit.as_deref(), Some("sat"));
    assert_eq!(reading("from,to,amount\n0,1,5000", hub).scenario.unit, None);
}

#[test]
fn decimals_are_kept_only_beside_raw_amounts() {
    let decimals = |file: &str| reading(file, "{}").scenario.decimals;
    let api = r#"{"from":"a","to":"b","value":"25","contractAddress":"0xc1","tokenSymbol":"USDC","tokenDecimal":"6"}"#;
    assert_eq!((decimals(api), reading(api, "{}").scenario.unit.as_deref()), (Some(6), Some("USDC")));
    gives(api, "{}", "a>b 25", &[]);
    let table = |amount| format!("from,to,amount,symbol,decimals\na,b,1,X,18\na,b,{amount},Y,6\nb,a,1,Y,6");
    assert_eq!(["2500000", "25", "2500000.5"].map(|amount| decimals(&table(amount))), [Some(6), None, None]);
}

#[test]
fn a_well_known_token_has_its_decimals_and_any_other_can_be_given_them() {
    let file = |token| format!("token_address,from_address,to_address,value\n{token},a,b,2500000");
    let shown = |file: &str, options| {
        let Scenario { unit, decimals, .. } = reading(file, options).scenario;
        (unit.unwrap_or_default(), decimals)
    };
    let (usdc, other) = (file("0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48"), file("0xc1"));
    gives(&usdc, "{}", "a>b 2500000", &["USDC on Ethereum"]);
    assert_eq!(shown(&usdc, "{}"), ("USDC".into(), Some(6)));
    assert_eq!(shown(&usdc, r#"{"decimals": 0}"#), ("".into(), None));
    gives(&other, "{}", "a>b 2500000", &["give its decimals"]);
    assert_eq!(shown(&other, r#"{"decimals": 9}"#), ("".into(), Some(9)));
    let divided = usdc.replace("token_address,from_address,to_address", "contract_address,from,to") + "\n";
    assert_eq!(shown(&divided.replace("2500000", "25000"), "{}").1, None);
    refuses(&other, r#"{"decimals": 1000}"#, &["decimals"]);
}

#[test]
fn what_circular_forwards_earned_is_noted() {
    let file = "chan_id_in,chan_id_out,amt_out,fee_msat\n1,2,7,5\n1,1,7,100\n2,2,7,200";
    gives(file, "{}", "1>2 7", &["2 forwards with the same inbound and outbound channel", "earned 0.3 sat"]);
}
