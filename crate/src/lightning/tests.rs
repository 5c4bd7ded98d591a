use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};

use super::*;
use crate::testing::config;

/// The base fee and the rate of a direction, and whether it is disabled.
type FeePolicy = Option<(u32, u32, bool)>;
type Channels = [(u8, u8, [FeePolicy; 2])];

fn key(node: u8) -> String {
    format!("02ab{node:02x}")
}

fn directions(channels: &Channels) -> impl Iterator<Item = (u8, u8, (u32, u32, bool))> {
    let both = channels.iter().flat_map(|&(a, b, [there, back])| [(a, b, there), (b, a, back)]);
    both.filter_map(|(from, to, policy)| Some((from, to, policy?)))
}

fn lnd(channels: &Channels) -> Value {
    let policy = |policy: FeePolicy| {
        policy.map(|(base, rate, disabled)| {
            json!({"fee_base_msat": base.to_string(), "fee_rate_milli_msat": rate.to_string(), "disabled": disabled})
        })
    };
    let edge = |&(a, b, [there, back]): &(u8, u8, [FeePolicy; 2])| json!({"node1_pub": key(a), "node2_pub": key(b), "node1_policy": policy(there), "node2_policy": policy(back)});
    json!({"nodes": [{"pub_key": key(0), "alias": "Zero\0\0"}], "edges": channels.iter().map(edge).collect::<Value>()})
}

fn core_lightning(channels: &Channels) -> Value {
    let entry = |(from, to, (base, rate, disabled)): (u8, u8, (u32, u32, bool))| {
        json!({"source": key(from), "destination": key(to).to_uppercase(), "active": !disabled, "amount_msat": "9msat",
               "base_fee_millisatoshi": base, "fee_per_millionth": rate})
    };
    json!({"channels": directions(channels).map(entry).collect::<Value>()})
}

fn time_machine(channels: &Channels) -> Value {
    let from = |node: u8| {
        let enabled = directions(channels).filter(|&(from, _, (_, _, disabled))| from == node && !disabled);
        let entry = |(from, to, (base, rate, _))| {
            json!({"scid": "1x2x3/0", "source": key(from), "destination": key(to), "id": key(to),
                   "fee_base_msat": base, "fee_proportional_millionths": rate, "htlc_minimim_msat": 1})
        };
        enabled.map(entry).collect::<Value>()
    };
    json!({"directed": true, "graph": [], "nodes": [{"id": key(0), "alias": "Zero"}],
           "adjacency": (0..32).map(from).collect::<Value>()})
}

fn study(file: &Value) -> Result<LightningStudy, LightningError> {
    LightningStudy::read(file.to_string().as_bytes())
}

fn message(text: &str) -> String {
    LightningStudy::read(text.as_bytes()).err().expect("a refusal").to_string()
}

/// The size of the component, its users and their pairs' volumes, by the definitions and nothing cleverer.
fn by_definition(channels: &Channels) -> (usize, Vec<u8>, BTreeMap<(u8, u8), f64>) {
    let mut fee = [[f64::INFINITY; 32]; 32];
    for (from, to, (base, rate, _)) in directions(channels).filter(|&(from, to, policy)| from != to && !policy.2) {
        let known = &mut fee[from as usize][to as usize];
        *known = known.min(f64::from(base) + f64::from(rate) / 1e4);
    }
    let mut reaches = fee.map(|row| row.map(f64::is_finite));
    for (via, from, to) in (0..1 << 15).map(|at| (at >> 10, at >> 5 & 31, at & 31)) {
        reaches[from][to] |= reaches[from][via] && reaches[via][to];
    }
    let around = |a: usize| (0..32).filter(|&b| reaches[a][b] && reaches[b][a]).collect::<Vec<usize>>();
    let component = (0..32).rev().map(around).max_by_key(Vec::len).unwrap();
    let degree = |a: usize| component.iter().filter(|&&b| fee[a][b].min(fee[b][a]).is_finite()).count();
    let (users, hubs): (Vec<usize>, Vec<usize>) = component.iter().partition(|&&node| degree(node) <= 2);
    let route = |a: usize, b: usize| hubs.iter().map(|&hub| fee[a][hub] + fee[hub][b]).fold(fee[a][b], f64::min);
    let pairs = users.iter().flat_map(|&a| users.iter().filter(move |&&b| a < b).map(move |&b| (a, b)));
    let volumes = pairs.map(|(a, b)| ((a as u8, b as u8), 1.0 / (route(a, b).min(route(b, a)) + 1.0)));
    (component.len(), users.iter().map(|&user| user as u8).collect(), volumes.filter(|pair| pair.1 > 0.0).collect())
}

fn network() -> impl Strategy<Value = Vec<(u8, u8, [FeePolicy; 2])>> {
    let policy = || proptest::option::weighted(0.9, (0..4_u32, 0..30_000_u32, proptest::bool::weighted(0.1)));
    vec((prop_oneof![3 => 0..4_u8, 1 => 0..32_u8], 0..32_u8, [policy(), policy()]), 0..50)
}

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn every_format_gives_the_users_graph_of_the_definition(channels in network()) {
        let (component, users, volumes) = by_definition(&channels);
        let formats = [SnapshotFormat::Lnd, SnapshotFormat::CoreLightning, SnapshotFormat::TimeMachine];
        for (file, format) in [lnd(&channels), core_lightning(&channels), time_machine(&channels)].iter().zip(formats) {
            if users.is_empty() {
                assert!(matches!(study(file), Err(LightningError::NoUsers(_))));
                continue;
            }
            let found = study(file).unwrap();
            assert_eq!((found.format, found.component, found.users, found.pairs), (format, component, users.len(), volumes.len()));
            assert_eq!(found.degrees.iter().map(|bin| bin.nodes).sum::<usize>(), component);
            assert_eq!(found.degrees.iter().take(2).map(|bin| bin.nodes).sum::<usize>(), users.len());
            let (total, mut modularity) = (volumes.values().sum::<f64>(), 0.0);
            for cluster in &found.clusters {
                let has = |node: u8| usize::from(cluster.members.iter().any(|&user| users[user] == node));
                let volume = |ends| volumes.iter().filter(|((a, b), _)| has(*a) + has(*b) == ends).map(|pair| pair.1).sum::<f64>();
                assert!((cluster.inside - volume(2)).abs() + (cluster.between - volume(1)).abs() < 1e-9);
                assert_eq!(cluster.strong, volume(2) >= 24.0 * (users.len() as f64).sqrt() * volume(1));
                modularity += volume(2) / total - ((volume(2) + volume(1) / 2.0) / total).powi(2);
            }
            assert!((found.volume - total).abs() + (found.modularity - modularity).abs() < 1e-9);
            let paired: BTreeSet<u8> = volumes.keys().flat_map(|&(a, b)| [a, b]).collect();
            assert_eq!(found.unpaired, users.len() - paired.len());
        }
    }
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn any_bytes_give_a_study_or_a_message(
        noise in vec(any::<u8>(), 0..64),
        channels in network(),
        format in 0..3_usize,
        damage in vec((any::<usize>(), prop_oneof![any::<u8>(), proptest::sample::select(&b"09-e[]{}\",:"[..])]), 0..4),
    ) {
        let mut bytes = [lnd, core_lightning, time_machine][format](&channels).to_string().into_bytes();
        for (at, byte) in damage {
            let length = bytes.len();
            bytes[at % length] = byte;
        }
        for bytes in [&noise, &bytes, &[b"\x1f\x8b\x08", &noise[..]].concat()] {
            match LightningStudy::read(bytes) {
                Ok(study) => assert!(study.volume.is_finite() && study.sample(&Sampling::default()).is_ok() == (study.pairs > 0)),
                Err(error) => assert!(!error.to_string().is_empty()),
            }
        }
    }
}

const FREE: [FeePolicy; 2] = [Some((0, 0, false)); 2];
const STAR: [(u8, u8, [FeePolicy; 2]); 3] = [(0, 1, FREE), (0, 2, FREE), (0, 3, [Some((1, 10_000, false)); 2])];

#[test]
fn other_spellings_and_wrappings_read_the_same() {
    let plain = lnd(&STAR).to_string();
    let mut gzipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    gzipped.write_all(plain.as_bytes()).unwrap();
    let camel_case = plain.replace("_pub\"", "Pub\"").replace("_policy", "Policy").replace("_base_msat", "BaseMsat");
    let texts = [
        camel_case.replace("_rate_milli_msat", "RateMilliMsat"),
        plain.replace("\"disabled\":false,", "").replace("\"fee_base_msat\":\"0\",\"fee_rate_milli_msat\":\"0\"", ""),
        plain.replace("\"10000\"", "1e4").replace("\"1\"", "\"1msat\""),
        format!("\u{feff}{plain}\r\n"),
        json!({"jsonrpc": "2.0", "id": 1, "result": core_lightning(&STAR)}).to_string(),
        format!("WARNING: 0 channels were removed\n{}", time_machine(&STAR)),
        core_lightning(&STAR)["channels"].to_string(),
    ];
    let utf16 = format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in texts.map(String::into_bytes).into_iter().chain([gzipped.finish().unwrap(), utf16]) {
        assert!((LightningStudy::read(&bytes).unwrap().volume - (1.0 + 2.0 / 3.0)).abs() < 1e-12);
    }
    assert_eq!(study(&lnd(&STAR)).unwrap().clusters[0].hub.as_deref(), Some("Zero"));
}

#[test]
fn a_file_that_is_not_a_snapshot_says_so() {
    let own_channels = r#"{"channels": [{"active": true, "remote_pubkey": "02ab"}]}"#;
    let payments = r#"[{"from": "a", "to": "b", "amount": 1}]"#;
    for text in
        ["", "from,to,amount\na,b,1", r#"{"transactions": []}"#, own_channels, payments, "[1]", "{x}", "%PDF-1.7"]
    {
        assert!(message(text).starts_with("this is not a Lightning Network snapshot"), "{text}: {}", message(text));
    }
}

#[test]
fn a_damaged_snapshot_names_the_cause_and_the_place() {
    let text = serde_json::to_string_pretty(&lnd(&STAR)).unwrap();
    assert!(message(&text[..300]).contains("cut off at line"));
    assert!(
        message(&text.replace("\"10000\"", "\"-5\""))
            .contains("\"-5\", expected a fee: a whole number, zero or more at line")
    );
    assert!(message(&text.replace("\"node2_pub\": \"02ab03\"", "\"x\": 1")).contains("lacks an end at line"));
    assert!(message(&text.replace("\"node2_pub\": \"02ab01\"", "\"x\": 1")).contains("first channel lacks an end"));
    assert!(message(&format!("{{\"edges\": {}", "[".repeat(100_000))).contains("recursion limit"));
}

#[test]
fn a_snapshot_without_users_says_why() {
    let complete: Vec<_> = (0..4).flat_map(|a| (0..a).map(move |b| (a, b, FREE))).collect();
    assert!(message(&lnd(&complete).to_string()).contains("no users: each of its 4 connected nodes has three or more"));
    assert!(message(&lnd(&[(0, 1, [FREE[0], None])]).to_string()).contains("no users: no two of its nodes"));
    assert!(message(r#"{"nodes": [], "edges": []}"#).contains("no users: it has no channel"));
}

#[test]
fn too_many_pairs_are_refused_before_they_are_built() {
    let edge =
        |user| json!({"node1_pub": "hub", "node2_pub": format!("u{user}"), "node1_policy": {}, "node2_policy": {}});
    let refusal = study(&json!({"edges": (0..20_000).map(edge).collect::<Value>()})).err();
    assert!(matches!(refusal, Some(LightningError::TooLarge { limit: 6_000_000, .. })));
}

#[test]
fn a_sample_comes_from_the_chosen_clusters() {
    let study = LightningStudy::generated();
    assert!(0 < study.strong && study.strong < study.clusters.len());
    let sampling = Sampling { clusters: vec![5, 1], users: 4, payments: 200, seed: 3 };
    let scenario = study.sample(&sampling).unwrap();
    for cluster in [1, 5] {
        let keys = study.clusters[cluster].members.iter().map(|&user| &study.network.nodes[user].key);
        assert_eq!(keys.filter(|key| scenario.parties.contains(key)).count(), 4);
    }
    let traffic = crate::prepared::Prepared::new(scenario.clone()).unwrap().traffic;
    assert_eq!((traffic.names.len(), traffic.payments.len()), (8, 200));
    assert_eq!(study.sample(&sampling).unwrap(), scenario);
    assert_ne!(study.sample(&Sampling { seed: 4, ..sampling.clone() }).unwrap(), scenario);
    assert!(study.sample(&Sampling { clusters: vec![99], ..sampling.clone() }).is_err());
    assert!(study.sample(&Sampling { users: 1, ..sampling }).is_err());
}

#[test]
fn sampled_pairs_follow_their_volume() {
    let sampling = Sampling { payments: 6_000, ..Sampling::default() };
    let payments = study(&lnd(&STAR)).unwrap().sample(&sampling).unwrap().transactions;
    // Users 1 and 2 have volume 1 with each other and 1/3 with user 3, so half of all payments are theirs.
    let theirs = payments.iter().filter(|payment| payment.from != key(3) && payment.to != key(3)).count();
    assert!((2_850..3_150).contains(&theirs));
}

#[test]
fn a_nodes_own_channels_are_told_from_the_networks() {
    let peer_channels = r#"{"channels": [{"peer_id": "02ab", "alias": {"local": "1x2x3"}, "fee_base_msat": 1}]}"#;
    for text in [peer_channels, r#"{"channels": [{"remote_pubkey": "02ab"}]}"#] {
        assert!(message(text).contains("one node's own channels"));
        assert!(message(text).contains("`lightning-cli listchannels`"));
    }
}

#[test]
fn each_tools_limits_on_a_payment_are_counted() {
    let refusing = |file: Value, before: &str, limits: &str| {
        let text = file.to_string().replacen(before, &format!("{limits},{before}"), 2);
        LightningStudy::read(text.as_bytes()).unwrap().refusing
    };
    assert_eq!(study(&lnd(&STAR)).unwrap().refusing, None);
    assert_eq!(refusing(lnd(&STAR), "\"disabled\"", r#""min_htlc":"1000""#), Some(2));
    assert_eq!(refusing(lnd(&STAR), "\"disabled\"", r#""minHtlc":"100","maxHtlcMsat":"0""#), Some(0));
    assert_eq!(refusing(lnd(&STAR), "\"disabled\"", r#""min_htlc":"1","max_htlc_msat":"99""#), Some(2));
    assert_eq!(refusing(lnd(&STAR), "\"disabled\"", r#""min_htlc":"-1""#), None);
    assert_eq!(refusing(core_lightning(&STAR), "\"active\"", r#""htlc_minimum_msat":"101msat""#), Some(2));
    assert_eq!(refusing(time_machine(&STAR), "\"scid\"", r#""htlc_maximum_msat":99"#), Some(2));
}

#[test]
fn json_has_no_moment_to_choose() {
    let options = LightningOptions { at: Some("2023-09-24".into()), amount: None };
    let refusal = LightningStudy::from_reader(lnd(&STAR).to_string().as_bytes(), &options).err();
    assert!(refusal.unwrap().to_string().contains("only gossip"));
}
