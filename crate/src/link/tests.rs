use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::model::{Transaction, limits};
use crate::testing::config;

fn scenario(json: &str) -> Scenario {
    Scenario::from_json(json).unwrap()
}

fn listed() -> Scenario {
    scenario(
        r#"{"title": "Zoë \"</script>\"\n", "unit": "sat", "parties": ["hub"], "labels": {"a": "\"tab\":\""},
            "topology": {"root": "idle", "channels": [["a", "hub"], ["b", "hub"], ["hub", "idle"]]},
            "costs": {"capital": 0.002}, "flips": [{"payment": 1, "accept": false}],
            "transactions": [{"from": "b", "to": "a", "amount": 12.5}, {"from": "a", "to": "b", "amount": 1e77}]}"#,
    )
}

/// A link with a right checksum around any settings and any bytes after them.
fn forged(settings: &str, rest: &[u8]) -> String {
    envelope::seal(Format::V1, &[&[settings.len() as u8], settings.as_bytes(), &[0], rest].concat())
}

#[test]
fn keeps_every_setting_the_party_order_and_the_view() {
    for scenario in [listed(), scenario("{}"), scenario(r#"{"parties": ["z", "Ben"], "generator": {"seed": 9}}"#)] {
        let linked = Linked { prepared: Prepared::new(scenario).unwrap(), view: r#"{"step":37,"tab":"é"}"#.into() };
        assert_eq!(open_link(&write_link(&linked.prepared, &linked.view).unwrap()), Ok(linked));
    }
}

#[test]
fn a_generated_scenario_with_every_setting_changed_stays_under_200_characters() {
    let scenario = scenario(
        r#"{"costs": {"channel": 12.5, "capital": 0.00213, "fee_rate": 0.0347, "fee_base": 1.75},
            "topology": "hierarchy", "centre": "p117", "clusters": 12, "depth": 3, "method": "reject-all", "effort": 2.5,
            "generator": {"seed": 4294967295, "payments": 125000, "clusters": 12, "cluster_size": 24, "depth": 3,
                "crossing": 0.135, "amounts": "uniform", "mean_amount": 12500, "one_way": 0.65, "skew": 1.25}}"#,
    );
    let view = r#"{"step":124999,"play":1,"speed":16,"party":9876,"tab":"guarantee"}"#;
    let link = write_link(&Prepared::new(scenario).unwrap(), view);
    assert!(link.as_ref().unwrap().len() < 200, "{link:?}");
}

#[test]
fn only_a_link_that_the_first_release_would_refuse_has_the_second_format() {
    assert!(to_link(&listed()).unwrap().starts_with("v1."));
    for json in [
        r#"{"story": "Rent is due.\n\t<b>Who pays?</b>"}"#,
        r#"{"exercise": {"task": "channels", "prompt": "Who should be the hub?"}}"#,
        r#"{"connected": true}"#,
        r#"{"decimals": 6}"#,
        r#"{"costs": {"interest": 0.1}}"#,
        r#"{"costs": {"invented": true}}"#,
    ] {
        let link = to_link(&scenario(json)).unwrap();
        assert!(link.starts_with("v2."), "{json}");
        assert_eq!(from_link(&link), Ok(scenario(json)));
    }
}

#[test]
fn refuses_every_cut_and_every_changed_character() {
    let link = to_link(&listed()).unwrap();
    for place in 1..link.len() {
        assert_eq!(from_link(&link[..place]), Err(LinkError::Damaged), "cut at {place}");
        for other in ["A", "b", "7", "-", "_", ".", "é", ""].into_iter().filter(|&other| other != &link[place..=place])
        {
            assert!(from_link(&[&link[..place], other, &link[place + 1..]].concat()).is_err(), "{other} at {place}");
        }
    }
}

#[test]
fn opens_a_link_that_was_wrapped_or_followed_by_punctuation() {
    let link = to_link(&listed()).unwrap();
    let (start, end) = link.split_at(40);
    for text in [
        format!("http://127.0.0.1/a/?b=c#{link}\n"),
        format!("<http://127.0.0.1/#{start}\r\n  {end}>"),
        format!("#{link})."),
        format!("{link}_"),
        format!("#{link}?utm_source=chat"),
    ] {
        assert_eq!(from_link(&text), from_link(&link), "{text}");
    }
}

#[test]
fn tells_a_newer_link_from_other_text() {
    assert_eq!(from_link("http://127.0.0.1/#v4.anything"), Err(LinkError::Version(4)));
    for text in ["", "http://127.0.0.1/", "#section", "#very.good", "#v0.abc"] {
        assert_eq!(from_link(text), Err(LinkError::NotALink), "{text}");
    }
}

#[test]
fn limits_what_a_link_inflates_spells_out_or_generates_to() {
    assert_eq!(from_link(&envelope::seal(Format::V1, &vec![b' '; MOST_BYTES + 1])), Err(LinkError::TooLarge));
    assert_eq!(words::spell_out(&vec![14; MOST_BYTES / 16]), Err(LinkError::TooLarge));
    assert_eq!(from_link(&forged("{}", &[0xff, 0xff, 0xff, 0x7f])), Err(ScenarioError::TOO_MANY_PAYMENTS.into()));
    let wide = forged(r#"{"generator":{"clusters":1000,"depth":6}}"#, &[0]);
    assert_eq!(from_link(&wide), Err(ScenarioError::TOO_MANY_PARTIES.into()));
    let long = forged(&format!(r#"{{"generator":{{"payments":{}}}}}"#, limits::PAYMENTS + 1), &[0]);
    assert!(from_link(&long).unwrap_err().to_string().contains("generator.payments"));
}

#[test]
fn refuses_contents_that_disagree_with_themselves() {
    let pair = r#"{"parties":["a","b"]}"#;
    assert_eq!(from_link(&forged(pair, &[1, 0, 1, 25, 1])).unwrap().transactions, [Transaction::new("a", "b", 2.5)]);
    for (settings, rest, cause) in [
        (pair, &[1, 0, 1, 25][..], "end early"),
        (pair, &[1, 0, 1, 25, 1, 0], "past their end"),
        (pair, &[1, 0, 2, 25, 1], "lacks a payer or a payee"),
        (pair, &[1, 0, 1, 0, 0], "has the amount 0"),
        (r#"{"parties":["a","a"]}"#, &[1, 0, 1, 25, 1], "a party twice"),
        (r#"{"generator":{}}"#, &[1, 0, 1, 25, 1], "payments twice"),
    ] {
        let message = from_link(&forged(settings, rest)).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

fn amounts() -> impl Strategy<Value = f64> {
    prop_oneof![
        (1..u64::MAX).prop_map(|whole| (whole >> (whole % 64)).max(1) as f64),
        (1..100_000u32).prop_map(|cents| f64::from(cents) / 100.0),
        (limits::SMALLEST_NUMBER.to_bits()..=limits::LARGEST_NUMBER.to_bits()).prop_map(f64::from_bits),
    ]
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(6), ..config(256) })]

    #[test]
    fn any_payments_come_back_bit_for_bit(payments in vec(("a(?s).{0,3}", "b(?s).{0,3}", amounts()), 0..200)) {
        let transactions = payments.into_iter().map(|(from, to, amount)| Transaction::new(from, to, amount)).collect();
        let scenario = Scenario { transactions, ..Scenario::default() };
        prop_assert_eq!(from_link(&to_link(&scenario).unwrap()), Ok(scenario));
    }

    #[test]
    fn any_fees_and_times_come_back_bit_for_bit(
        payments in vec((prop_oneof![Just(0.0), amounts()], 0.0..1e7), 1..60),
        (has_fees, ticks, start) in (any::<bool>(), prop::sample::select(&[0.0, 1.0, 1e3, 1e6, 1e9]), -1e9..2e9),
    ) {
        let mut now: f64 = start;
        let transactions = payments.into_iter().map(|(fee, wait)| {
            now += wait;
            let time = (ticks > 0.0).then(|| (now * ticks).round() / ticks);
            Transaction { fee: has_fees.then_some(fee), time, ..Transaction::new("a", "b", 1.0) }
        });
        let scenario = Scenario { transactions: transactions.collect(), ..Scenario::default() };
        let link = to_link(&scenario).unwrap();
        prop_assert_eq!(link.starts_with("v2."), has_fees || ticks > 0.0);
        prop_assert_eq!(from_link(&link), Ok(scenario));
    }

    #[test]
    fn any_bytes_give_a_typed_error(start in "(#v1\\.[A-Za-z0-9_-]{0,12})?", bytes in vec(any::<u8>(), 0..200)) {
        prop_assert!(from_link(&(start + &String::from_utf8_lossy(&bytes))).is_err());
        prop_assert!(from_link(&envelope::seal(Format::V1, &bytes)).is_err());
        prop_assert!(from_link(&envelope::seal(Format::V2, &bytes)).is_err());
    }

    /// Behind a right checksum, so that the changes reach the payload's reader.
    #[test]
    fn any_changed_payload_gives_a_sound_scenario_or_a_typed_error(changes in vec((0..60usize, any::<u8>()), 1..4), timed: bool) {
        let (mut scenario, format) = (listed(), if timed { Format::V2 } else { Format::V1 });
        scenario.transactions.iter_mut().filter(|_| timed).for_each(|paid| (paid.fee, paid.time) = (Some(0.5), Some(9.25)));
        let mut bytes = payload::write(format, &Prepared::new(scenario).unwrap(), "").unwrap();
        for (back, byte) in changes {
            let place = bytes.len() - 1 - back * back % bytes.len();
            bytes[place] = byte;
        }
        if let Ok(Linked { prepared, .. }) = open_link(&envelope::seal(format, &bytes)) {
            prop_assert_eq!(Prepared::new(prepared.to_scenario()), Ok(prepared));
        }
    }
}

#[test]
fn only_a_network_that_earlier_releases_would_refuse_gets_the_third_format() {
    let triangle = r#"[["Ana", "Ben"], ["Ben", "Cai"], ["Cai", "Ana"]]"#;
    for (topology, format) in [
        (r#""mesh""#.into(), "v3."),
        (r#"{"shape": "power-law", "capacity": 7.5, "capacities": "random"}"#.into(), "v3."),
        (format!(r#"{{"root": "Ana", "channels": {triangle}}}"#), "v3."),
        (r#"{"channels": [["Ana", "Ben"], ["Ben", "Cai"]]}"#.into(), "v3."),
        (r#"{"channels": [["Ana", "Dev", 0.1, 1e30]]}"#.into(), "v3."),
        (r#"{"root": "Ana", "channels": [["Ana", "Ben"], ["Ben", "Cai"]]}"#.into(), "v1."),
    ] as [(String, &str); 6]
    {
        for payments in [
            r#""generator": {"clusters": 1, "cluster_size": 3}"#,
            r#""transactions": [{"from": "Cai", "to": "Ben", "amount": 2}]"#,
        ] {
            let scenario = Scenario::from_json(&format!(r#"{{"topology": {topology}, {payments}}}"#)).unwrap();
            let link = to_link(&scenario).unwrap();
            assert!(link.starts_with(format) && link.len() < 200, "{link}");
            assert_eq!(Prepared::new(from_link(&link).unwrap()), Prepared::new(scenario));
        }
    }
}
