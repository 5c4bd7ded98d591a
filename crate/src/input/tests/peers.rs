use super::*;
use crate::model::InterestOver;

const BY_PEER: &str = r#"{"by_peer": true}"#;

/// Channels 1 and 2 lead to one peer.
const ALIASED: &str = "timestamp,chan_id_in,chan_id_out,amt_out,fee,peer_alias_in,peer_alias_out\n\
    1700000000,1,3,10,1,heron,otter\n1700000001,3,2,20,2,otter,heron\n\
    1700000002,2,1,30,3,heron,heron\n1700000003,4,5,40,4,,\n";

#[test]
fn pooling_is_offered_where_a_peer_has_several_channels() {
    gives(ALIASED, "{}", "1>3 10, 3>2 20, 2>1 30, 4>5 40", &["2 channels lead to just 1 peer."]);
}

#[test]
fn a_peers_channels_are_one_party_and_nameless_peers_stay_apart() {
    let notes = ["pooled 2 channels to 1 peer.", "Dropped 1 forward between two channels of one peer", "earned 3 sat"];
    gives(ALIASED, BY_PEER, "1>3 10, 3>1 20, 4>5 40", &notes);
    assert_eq!(reading(ALIASED, BY_PEER).scenario.labels["1"], "heron (2 channels)");
}

#[test]
fn a_key_tells_peers_apart_before_an_alias_does() {
    let file = "chan_id_in,chan_id_out,amt_out,pubkey_in,pubkey_out,alias_in,alias_out\n\
                1,2,10,02aa,02bb,same,same\n2,3,20,02bb,02aa,same,renamed\n";
    gives(file, BY_PEER, "1>2 10, 2>1 20", &["Going by key, pooled 2 channels"]);
    let part = |channel: &str, key: &str| {
        format!(r#"[{{"channelId": "{channel}", "remoteNodeId": "{key}", "amount": 1000}}]"#)
    };
    let relay = |hash: u8, from, to| format!(r#"{{"paymentHash": "{hash}", "incoming": {from}, "outgoing": {to}}}"#);
    let relays = [relay(1, part("x", "02aa"), part("y", "02bb")), relay(2, part("y", "02bb"), part("z", "02aa"))];
    assert_eq!(payments(&reading(format!(r#"{{"relayed": [{}]}}"#, relays.join(",")), BY_PEER)), "x>y 1, y>x 1");
}

#[test]
fn pooling_says_when_it_cannot_be_done() {
    gives("chan_id_in,chan_id_out,amt_out\n1,2,10\n", BY_PEER, "1>2 10", &["names no peer"]);
    refuses("from,to,amount\na,b,1\n", BY_PEER, &["option `hub`"]);
    refuses("chan_id_in,chan_id_out,amt_out,alias_in,alias_out\n1,2,10,x,x\n", BY_PEER, &["its own peer"]);
}

#[test]
fn only_forwards_pay_interest_over_their_use() {
    let over = |file: &str, options: &str| reading(file, options).scenario.costs.interest_over;
    let plain = "time,from,to,amount,fee\n1700000000,a,b,10,1\n";
    assert_eq!([over(ALIASED, "{}"), over(plain, r#"{"hub": true}"#)], [Some(InterestOver::Use); 2]);
    assert_eq!(over(plain, r#"{"fee": "fee"}"#), None);
    gives(plain, "{}", "a>b 10", &["If these are a routing node's forwards, say so (option `hub`)"]);
}
