use crate::model::{Scenario, Topology};
use crate::{ReadOptions, read, read_network};

const PAYMENTS: &str = "from,to,amount\nAna,Ben,4\nBen,Cai,2\n";

/// The channels in a few words, and the notes; or the refusal.
fn beside(payments: &str, network: &str) -> Result<(String, String), String> {
    let scenario = read(payments.as_bytes(), &ReadOptions::default()).unwrap().scenario;
    let reading =
        read_network(network.as_bytes(), &scenario, &Default::default()).map_err(|error| error.to_string())?;
    let channels: Vec<String> = match reading.scenario.topology {
        Topology::Channels { channels } => channels.iter().map(|(a, b)| format!("{a}-{b}")).collect(),
        Topology::Funded { channels, .. } => {
            channels.iter().map(|(a, b, first, second)| format!("{a} {first}|{second} {b}")).collect()
        }
        other => panic!("{other:?}"),
    };
    Ok((channels.join(", "), reading.notes.join(" ")))
}

#[test]
fn every_way_to_list_plain_channels_gives_the_same_and_no_note() {
    for network in [
        "a,b\nAna,Ben\nBen,Cai",
        "Ana,Ben\r\nBen,Cai\r\n",
        "Ana Ben\nBen Cai\n",
        "Ana Ben {}\nBen Cai {}\n",
        "Source;Target\nAna;Ben\nBen;Cai\n",
        "node1\tnode2\tremark\nAna\tBen\told\nBen\tCai\t\n",
        r#"[["Ana", "Ben"], ["Ben", "Cai"]]"#,
        r#"{"nodes": [{"id": "Ana"}], "links": [{"source": "Ana", "target": "Ben"}, {"source": "Ben", "target": "Cai"}]}"#,
        r#"{"version": 1, "topology": {"root": "Ben", "channels": [["Ana", "Ben"], ["Ben", "Cai"]]}}"#,
    ] {
        assert_eq!(beside(PAYMENTS, network), Ok(("Ana-Ben, Ben-Cai".into(), String::new())), "{network}");
    }
}

#[test]
fn a_first_row_is_a_channel_where_its_cells_are_parties() {
    assert_eq!(beside("from,to,amount\nc,d,1\nc,b,1", "a,b\nc,d\n").unwrap().0, "a-b, c-d");
    assert_eq!(beside("from,to,amount\nc,d,1", "a,b\nb,c\nc,d").unwrap().0, "a-b, b-c, c-d");
    assert_eq!(beside("from,to,amount\n0,1,1", "0 1\n1 2\n2 0").unwrap().0, "0-1, 1-2, 2-0");
}

#[test]
fn funds_are_read_with_a_note_for_what_is_assumed() {
    for (network, channels, note) in [
        ("a,b,balance_a,balance_b,capacity\nAna,Ben,5,1,6\nBen,Cai,0,7,7", "Ana 5|1 Ben, Ben 0|7 Cai", ""),
        (
            r#"{"channels": [{"a": "Ana", "b": "Ben", "balance_a": 5, "balance_b": 1.125}, {"a": "Ben", "b": "Cai", "balance_a": 0, "balance_b": 7}]}"#,
            "Ana 5|1.125 Ben, Ben 0|7 Cai",
            "",
        ),
        (
            "from;to;capacity\nAna;Ben;10,5\nBen;Cai;4\nBen;Ana;1,5",
            "Ana 6|6 Ben, Ben 2|2 Cai",
            "Added 1 channel to another",
        ),
        (
            "src,trg,capacity\nAna,Ben,10\nBen,Cai,4\nBen,Ana,10\nCai,Ben,4",
            "Ana 5|5 Ben, Ben 2|2 Cai",
            "as one direction",
        ),
        (
            "channel_id,from,to,capacity\n1,Ana,Ben,10\n2,Ben,Ana,10\n3,Ben,Cai,4\n3,Cai,Ben,4",
            "Ana 10|10 Ben, Ben 2|2 Cai",
            "half",
        ),
        ("from,to,balance\nAna,Ben,3\nBen,Cai,4\nBen,Ana,1", "Ana 3|1 Ben, Ben 4|0 Cai", "For 1 row with no row back"),
        ("from,to,local_balance,capacity\nAna,Ben,3,10\nBen,Cai,4,4", "Ana 3|7 Ben, Ben 4|0 Cai", ""),
        ("Ana Ben 4\nBen Cai 6", "Ana 2|2 Ben, Ben 3|3 Cai", "and the next as its capacity"),
        ("Ana,Ben,4,1\nBen,Cai,6,0", "Ana 4|1 Ben, Ben 6|0 Cai", "as their balances"),
        (
            "source,target,weight\nAna,Ben,4\nBen,Cai,6\nCai,Cai,1",
            "Ana 2|2 Ben, Ben 3|3 Cai",
            "Dropped 1 channel from a party to itself",
        ),
        ("a,b,fee\nAna,Ben,4\nBen,Cai,6", "Ana-Ben, Ben-Cai", "Read no funds from \"fee\""),
        ("a,b\nAna,Ben", "Ana-Ben", "lacks a party of 1 payment, such as \"Cai\""),
    ] {
        let (read, notes) = beside(PAYMENTS, network).unwrap();
        assert!(
            read == channels && notes.contains(note) && notes.is_empty() == note.is_empty(),
            "{network}: {read}. {notes}"
        );
    }
}

#[test]
fn simulators_and_snapshots_are_converted_to_the_payments_unit() {
    let policy = r#""node1_policy": null, "node2_policy": null"#;
    let listed = |from: &str, to: &str| {
        format!(
            r#"{{"source": "{from}", "destination": "{to}", "short_channel_id": "1x1x1", "amount_msat": 8000, "base_fee_millisatoshi": 1, "fee_per_millionth": 1}}"#
        )
    };
    for network in [
        "id,channel_id,counter_edge_id,from_node_id,to_node_id,balance\n0,0,1,aa,bb,4000\n1,0,0,bb,aa,4000".into(),
        "id,edge1_id,edge2_id,node1_id,node2_id,capacity(millisat)\n0,0,1,aa,bb,8000".into(),
        r#"{"sim_network": [{"scid": 1, "capacity_msat": 8000, "node_1": {"pubkey": "aa", "alias": "A"}, "node_2": {"pubkey": "bb"}}], "activity": []}"#.into(),
        format!(r#"{{"nodes": [], "edges": [{{"node1_pub": "aa", "node2_pub": "bb", "capacity": "8", {policy}}}]}}"#),
        format!(r#"{{"channels": [{}, {}]}}"#, listed("aa", "bb"), listed("bb", "aa")),
    ] {
        assert_eq!(beside("from,to,amount_sat\naa,bb,1", &network).unwrap().0, "aa 4|4 bb", "{network}");
        assert!(beside("from,to,amount\naa,bb,1", &network).unwrap().1.contains("taken to be in sat"));
        assert!(beside("from,to,amount (EUR)\naa,bb,1", &network).unwrap_err().contains("the payments are in EUR"));
    }
}

#[test]
fn a_fault_is_refused_with_its_cause_and_place() {
    for (network, fault) in [
        ("a,b,balance_a,balance_b\nAna,Ben,5,1\nBen,Cai,-3,7", "line 3: \"-3\" in \"balance_a\" is negative"),
        ("a,b,capacity\nAna,Ben,5\nBen,Cai,\n", "line 3: \"\" in \"capacity\" is not a number"),
        ("a,b,capacity\nAna,Ben,5\n,Cai,2\n", "line 3: \"\" in \"a\" names no party"),
        ("a,b,balance_a,balance_b,capacity\nAna,Ben,5,2,6", "line 2: the balances come to more"),
        ("a,b,balance_b\nAna,Ben,5", "no column gives the other's"),
        ("Ana Ben 1 2 3\nBen Cai 1 2 3", "columns are unclear"),
        ("b,balance_a,balance_b\nAna,1,2\nBen,3,4", "columns are unclear"),
        ("a,b\nXan,Yul", "it lacks \"Ana\", and has names such as \"Xan\""),
        ("a,b,capacity\n", "holds no channels"),
        (r#"{"topology": "auto"}"#, "holds no channels"),
        (r#"{"transactions": []}"#, "no list named channels"),
        ("<graphml/>", "export the channels"),
        ("", "empty"),
    ] {
        let refusal = beside(PAYMENTS, network).unwrap_err();
        assert!(refusal.contains(fault), "{network}: {refusal}");
    }
}

#[test]
fn a_network_finds_the_names_of_a_scenario_and_keeps_its_settings() {
    let scenario = r#"{"title": "T", "transactions": [{"from": "@ana", "to": "0xAB", "amount": 1}]}"#;
    assert_eq!(beside(scenario, "a,b\n'@ana,0xAB").unwrap().0, "@ana-0xAB");
    let generated = Scenario::from_json(r#"{"generator": {"clusters": 1, "cluster_size": 2}, "effort": 2}"#).unwrap();
    let scenario = read_network(b"Ana,Ben\nBen,Hub", &generated, &Default::default()).unwrap().scenario;
    assert_eq!(Scenario { topology: generated.topology.clone(), ..scenario }, generated);
}

#[test]
fn channels_that_are_given_as_payments_are_recognised() {
    let said = |text: &str| match read(text.as_bytes(), &ReadOptions::default()) {
        Ok(reading) => reading.notes.join(" "),
        Err(error) => error.to_string(),
    };
    let ring: String = (0..30).map(|party| format!("n{party},n{},7\n", (party + 1) % 30)).collect();
    for text in [
        "0 1\n1 2\n2 0",
        "source,target,capacity\na,b,5",
        "a,b,balance_a,balance_b\nx,y,1,2",
        &format!("source,target,weight\n{ring}"),
    ] {
        assert!(said(text).contains("(option `network`)"), "{text}: {}", said(text));
    }
    assert_eq!(said(&format!("from,to,amount\n{ring}")), "");
}
