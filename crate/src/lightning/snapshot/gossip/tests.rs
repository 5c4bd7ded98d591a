use std::collections::BTreeSet;
use std::io::{self, Read, Write};

use proptest::collection::vec;
use proptest::prelude::*;

use crate::lightning::snapshot::Snapshot;
use crate::lightning::{LightningError, LightningOptions, LightningStudy, SnapshotFormat};
use crate::testing::config;

const DAY: u32 = 86_400;
/// 2023-09-01.
const START: u32 = 1_693_526_400;
const COMPLETED: u16 = 0x2000;

#[derive(Clone, Copy, Debug)]
enum Gossip {
    /// Channel c joins node c % 3 to node c + 3.
    Channel(u8),
    Update {
        channel: u8,
        end: u8,
        day: u32,
        base: u32,
        disabled: bool,
    },
    Alias(u8, u32, &'static [u8]),
}
use Gossip::*;

fn ends(channel: u8) -> [u8; 2] {
    [channel % 3, channel + 3]
}

fn update(channel: u8, end: u8, day: u32, base: u32) -> Gossip {
    Update { channel, end, day, base, disabled: false }
}

/// Writes each field at the offset that BOLT 7 gives it.
fn wire(gossip: Gossip) -> Vec<u8> {
    let message = |length: usize, fields: &[(usize, &[u8])]| {
        let mut bytes = vec![0; length];
        fields.iter().for_each(|&(at, field)| bytes[at..at + field.len()].copy_from_slice(field));
        bytes
    };
    let time = |day: u32| (START + day * DAY).to_be_bytes();
    match gossip {
        Channel(channel) => {
            let (features, [first, second]) = (usize::from(channel % 4), ends(channel));
            let p = 260 + features;
            let fields: [(usize, &[u8]); 5] = [
                (0, &[1, 0]),
                (259, &[channel % 4]),
                (p + 38, &[channel]),
                (p + 40, &[first; 33]),
                (p + 73, &[second; 33]),
            ];
            message(p + 172, &fields)
        }
        Update { channel, end, day, base, disabled } => {
            let flags = [u8::from(base % 3 > 0), end | u8::from(disabled) << 1];
            let mut bytes = message(
                150,
                &[
                    (0, &[1, 2]),
                    (104, &[channel]),
                    (106, &time(day)),
                    (110, &flags),
                    (114, &(u64::from(end) * 1000).to_be_bytes()),
                    (122, &base.to_be_bytes()),
                    (126, &20_000_u32.to_be_bytes()),
                    (130, &5000_u64.to_be_bytes()),
                ],
            );
            // Without a maximum, with one, and with more after it.
            bytes.truncate([130, 138, 150][base as usize % 3]);
            bytes
        }
        Alias(node, day, alias) => {
            message(144, &[(0, &[1, 1]), (67, &[2]), (70, &time(day)), (74, &[node; 33]), (110, alias)])
        }
    }
}

fn archive(history: &[Gossip]) -> Vec<u8> {
    let mut file = b"GSP\x01".to_vec();
    for message in history.iter().copied().map(wire) {
        match message.len() {
            length @ ..0xfd => file.push(length as u8),
            length => file.extend([0xfd, (length >> 8) as u8, length as u8]),
        }
        file.extend(message);
    }
    file
}

fn record(flags: u16, message: &[u8]) -> Vec<u8> {
    let shifted = |crc: u32, _| (crc >> 1) ^ (0x82f6_3b78 * (crc & 1));
    let checksum = !message.iter().fold(!START, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shifted));
    let length = message.len() as u16;
    [&flags.to_be_bytes()[..], &length.to_be_bytes(), &checksum.to_be_bytes(), &START.to_be_bytes(), message].concat()
}

fn store(version: u8, history: &[Gossip]) -> Vec<u8> {
    let flags = if version >= 15 { COMPLETED } else { 0 };
    [version].into_iter().chain(history.iter().flat_map(|&gossip| record(flags, &wire(gossip)))).collect()
}

fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut packer = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn on(day: Option<u32>) -> LightningOptions {
    LightningOptions { at: day.map(|day| (START + day * DAY).to_string()), amount: None }
}

/// Gives a few bytes at a time, as a pipe may.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let length = into.len().min(self.1);
        self.0.read(&mut into[..length])
    }
}

/// Each direction's ends and its fee for 100 msat.
type Directions = BTreeSet<(u8, u8, u32)>;

fn restored(mut file: impl Read, day: Option<u32>) -> Directions {
    let snapshot = match Snapshot::read(&mut file, &on(day)) {
        Ok(snapshot) => snapshot,
        Err(LightningError::NoUsers(_) | LightningError::Option(_)) => return Directions::new(),
        Err(error) => panic!("{error}"),
    };
    let (head, numbers) = snapshot.pack();
    let snapshot = Snapshot::unpack(&head, &numbers).unwrap();
    let node = |number: usize| u8::from_str_radix(&snapshot.nodes[number].key[64..], 16).unwrap();
    snapshot.directions.iter().map(|each| (node(each.from), node(each.to), each.tariff.fee(100.0) as u32)).collect()
}

/// Looks through the whole history for each direction.
fn by_definition(history: &[Gossip], days: std::ops::RangeInclusive<u32>) -> Directions {
    let announced =
        history.iter().filter_map(|gossip| if let Channel(channel) = gossip { Some(*channel) } else { None });
    let newest = |(wanted, side): (u8, u8)| {
        let updates = history.iter().filter_map(|&gossip| match gossip {
            Update { channel, end, day, base, disabled } if (channel, end) == (wanted, side) && days.contains(&day) => {
                Some((day, base, disabled))
            }
            _ => None,
        });
        let (_, base, disabled) = updates.max_by_key(|update| update.0)?;
        (!disabled).then(|| (ends(wanted)[side as usize], ends(wanted)[1 - side as usize], base + 2))
    };
    announced.flat_map(|channel| [(channel, 0), (channel, 1)]).filter_map(newest).collect()
}

fn history() -> impl Strategy<Value = Vec<Gossip>> {
    let update = (0..8_u8, 0..2_u8, 14..50_u32, 0..1000_u32, proptest::bool::weighted(0.15))
        .prop_map(|(channel, end, day, base, disabled)| Update { channel, end, day, base, disabled });
    let alias = (0..11_u8, 14..60_u32).prop_map(|(node, day)| Alias(node, day, b"a"));
    vec(prop_oneof![2 => (0..8_u8).prop_map(Channel), 7 => update, 1 => alias], 1..70)
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn both_formats_give_the_network_of_the_definition(
        history in history(),
        day in proptest::option::of(14..70_u32),
        version in 9..=17_u8,
        step in 1..600_usize,
    ) {
        let days = history.iter().filter_map(|gossip| if let Update { day, .. } = gossip { Some(*day) } else { None });
        let moment = day.or(days.max()).unwrap_or(14);
        let expected = by_definition(&history, moment - 14..=moment);
        let file = archive(&history);
        assert_eq!(restored(Trickle(&file, step), day), expected);
        let (first, second) = file.split_at(step % file.len());
        assert_eq!(restored(Trickle(&[bzip2(first), bzip2(second)].concat(), step), day), expected);
        let expected = if day.is_some() { expected } else { by_definition(&history, 0..=moment) };
        assert_eq!(restored(Trickle(&store(version, &history), step), day), expected);
    }

    #[test]
    fn damaged_gossip_gives_a_study_or_a_message(
        history in history(),
        damage in vec((any::<usize>(), any::<u8>()), 0..6),
        kept in any::<usize>(),
    ) {
        for mut file in [archive(&history), store(15, &history), store(10, &history), bzip2(&archive(&history))] {
            let length = file.len();
            damage.iter().for_each(|&(at, byte)| file[at % length] = byte);
            for bytes in [&file[..], &file[..kept % length]] {
                match LightningStudy::read(bytes) {
                    Ok(study) => assert!(study.volume.is_finite()),
                    Err(error) => assert!(!error.to_string().is_empty()),
                }
            }
        }
    }

    #[test]
    fn an_archive_that_ends_within_a_message_is_refused(history in history(), short in 1..130_usize) {
        let file = archive(&history);
        assert!(refusal(&file[..file.len() - short]).contains(&format!("message {}, at byte", history.len())));
        let packed = bzip2(&file);
        assert!(refusal(&packed[..(packed.len() - short % 40 - 1).max(4)]).contains("bzip2 file is cut off"));
    }

    #[test]
    fn any_change_to_a_stored_message_is_noticed(gossip in history(), at in any::<usize>(), change in 1..=255_u8) {
        let mut file = store(15, &gossip[..1]);
        let place = 5 + at % (file.len() - 5);
        file[place] ^= change;
        assert!(refusal(&file).contains("record 1, at byte 1, is damaged: its checksum does not match"));
    }
}

/// Node 0 with three users, all updated on day 20.
fn star() -> Vec<Gossip> {
    [0, 3, 6].into_iter().flat_map(|at| [Channel(at), update(at, 0, 20, 1), update(at, 1, 20, 1)]).collect()
}

fn refusal(file: &[u8]) -> String {
    LightningStudy::read(file).err().expect("a refusal").to_string()
}

fn study(file: &[u8], at: Option<&str>, amount: Option<f64>) -> Result<LightningStudy, LightningError> {
    LightningStudy::from_reader(file, &LightningOptions { at: at.map(Into::into), amount })
}

#[test]
fn a_moment_may_be_a_date_a_time_or_unix_seconds() {
    let file = archive(&star());
    for at in ["2023-09-22", "20230922", "2023-09-22 00:00", "2023-09-22T02:00+02:00", "1695340800"] {
        assert_eq!(study(&file, Some(at), None).unwrap().at, Some(1_695_340_800), "{at}");
    }
    for at in ["2023", "22/09/2023", "2023-02-30", "1695340800000", ""] {
        assert!(study(&file, Some(at), None).err().unwrap().to_string().starts_with("the moment must be"), "{at}");
    }
    for at in ["2023-09-20", "2023-10-05T00:00:01Z", "1900-01-01"] {
        let message = study(&file, Some(at), None).err().unwrap().to_string();
        assert!(message.contains("Its updates run from 2023-09-21T00:00:00Z to 2023-09-21T00:00:00Z"), "{message}");
    }
}

#[test]
fn one_wrong_clock_is_pointed_out() {
    let file = archive(&[star(), vec![update(0, 0, 9000, 1)]].concat());
    assert!(refusal(&file).ends_with("Far more of the network is known at 2023-09-21T00:00:00Z (option `at`)"));
    assert!(!study(&file, Some("2023-09-21"), None).unwrap().notes.concat().contains("Far more"));
}

#[test]
fn the_amount_sets_the_fees_and_is_held_against_each_limit() {
    let file = archive(&star());
    // Users take 1,000 at least, and everyone 5,000 at most.
    for (amount, refusing) in [(100.0, 3), (1000.0, 0), (5000.0, 0), (5001.0, 6)] {
        let found = study(&file, None, Some(amount)).unwrap();
        assert_eq!(
            (found.format, found.directions, found.refusing),
            (SnapshotFormat::GossipArchive, 6, Some(refusing))
        );
        assert!((found.volume - 3.0 / (3.0 + amount / 25.0)).abs() < 1e-12);
        assert_eq!(found.sample(&Default::default()).unwrap().transactions[0].amount, amount);
    }
    assert!([0.0, f64::NAN, 1e16].iter().all(|&amount| study(&file, None, Some(amount)).is_err()));
}

#[test]
fn a_node_has_its_alias_of_the_moment_as_plain_text() {
    let names = [Alias(0, 25, b"Later"), Alias(0, 19, b"Hub\n\xe2\x80\xae 1\xe2\x9a"), Alias(0, 2, b"Earlier")];
    let file = archive(&[star(), names.to_vec()].concat());
    assert_eq!(study(&file, Some("2023-09-22"), None).unwrap().clusters[0].hub.as_deref(), Some("Hub 1"));
}

#[test]
fn a_store_drops_what_its_node_has_dropped() {
    let own = |kind: u16| record(COMPLETED, &[&kind.to_be_bytes()[..], &(9_u64 << 8).to_be_bytes(), &[0; 4]].concat());
    let fourth = |version: u8, flags: u16, after: &[u8]| {
        let gossip = [Channel(9), update(9, 0, 20, 1), update(9, 1, 20, 1)];
        let records = gossip.map(|gossip| record(flags, &wire(gossip))).concat();
        LightningStudy::read(&[&store(version, &star())[..], &records, after].concat()).unwrap()
    };
    // A capacity, a private channel and a uuid change nothing; nor did the limit on an update's rate.
    assert_eq!(fourth(16, COMPLETED, &[own(4101), own(4104), own(4107)].concat()).users, 4);
    assert_eq!(fourth(10, 0x2000 | 0x4000, &[]).users, 4);
    for (version, flags) in [(15, COMPLETED | 0x8000), (15, COMPLETED | 0x0800), (12, 0x1000)] {
        assert_eq!(fourth(version, flags, &[]).users, 3, "{flags:x}");
    }
    assert_eq!(fourth(15, COMPLETED, &own(4103)).users, 3);
    assert_eq!(fourth(15, COMPLETED, &own(4106)).notes, ["Left out 1 channel: closed on the chain."]);
    assert_eq!(fourth(15, COMPLETED, &[own(4105), own(4103)].concat()).users, 4);
}

#[test]
fn only_the_last_record_of_a_store_may_be_unfinished() {
    let (file, last) = (store(15, &star()), wire(update(0, 0, 21, 500)));
    let whole = LightningStudy::read(&file).unwrap();
    for ending in [&record(0, &last)[..], &record(COMPLETED, &last)[..40], &[0x20]] {
        let found = LightningStudy::read(&[&file, ending].concat()).unwrap();
        assert_eq!(found.volume, whole.volume);
        assert!(found.notes[0].contains(&format!("last record, at byte {}, which is unfinished", file.len())));
    }
    assert!(refusal(&[file.clone(), record(0, &last), record(COMPLETED, &last)].concat()).contains("record 10, at"));
    assert!(refusal(&file[..100]).contains("cut off in its first record"));
}

#[test]
fn unknown_versions_and_damage_are_named() {
    let file = archive(&star());
    assert!(refusal(&[b"GSP\x02", &file[4..]].concat()).contains("archive of version 2"));
    assert!(refusal(&store(0x2f, &star())).contains("gossip_store of version 1.15"));
    assert!(refusal(&store(3, &star())).contains("gossip_store of version 0.3"));
    assert!(LightningStudy::read(&store(17, &star())).unwrap().notes[0].contains("version 17"));
    assert!(refusal(b"GSP").contains("cut off in its header"));
    assert!(refusal(b"GSP\x01\xfe\0\x01\0\0").contains("message 1, at byte 4, is damaged"));
    assert!(refusal(&bzip2(b"GSP\x01\x03\x01\x02\0")).contains("at byte 4 of what it unpacks to, is damaged"));
    for empty in [&b"GSP\x01"[..], &[15]] {
        assert!(refusal(empty).contains("no channel with an announcement and an update"));
    }
    let mut packed = bzip2(&file);
    packed[10] ^= 1;
    assert!(refusal(&packed).contains("bzip2 file is damaged"));
}

#[test]
fn a_failing_source_is_not_called_a_damaged_file() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("cancelled"))
        }
    }
    let packed = bzip2(&archive(&star()));
    let error = LightningStudy::from_reader(packed[..50].chain(Failing), &on(None)).err().unwrap();
    assert_eq!(error.to_string(), "this file cannot be read: cancelled");
}
