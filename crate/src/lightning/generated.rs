//! A made-up network of the real one's shape: a few popular hubs, many small ones, and users on one or two.

use super::snapshot::{Direction, Node, Snapshot, SnapshotFormat, Tariff};
use crate::random::{Random, running_totals};

const HUBS: usize = 16;
const ROUTERS: usize = 350;
const USERS: usize = 1_100;
const SECOND_HUB_SHARE: f64 = 0.07;
/// Every so many hubs, one is a wallet service whose users have no other channel.
const WALLET_EVERY: usize = 5;
/// Base fees in millisatoshis.
const FEES: [f64; 5] = [0.0, 1.0, 10.0, 100.0, 1000.0];

pub(crate) fn snapshot() -> Snapshot {
    let mut snapshot = Snapshot::default();
    snapshot.format = SnapshotFormat::Generated;
    for (kind, count) in [("Hub", HUBS), ("Router", ROUTERS), ("User", USERS)] {
        let node = |number| Node { key: format!("{kind} {number}"), alias: format!("{kind} {number}") };
        snapshot.nodes.extend((1..=count).map(node));
    }
    let mut random = Random::new(1);
    let popularity = running_totals((2..HUBS + ROUTERS + 2).map(|rank| 1.0 / rank as f64).collect());
    let is_wallet = |hub: usize| hub % WALLET_EVERY == WALLET_EVERY - 2;
    let mut channels = Vec::new();
    for router in 1..HUBS + ROUTERS {
        // Channels to two of the routers just before it keep the network connected.
        channels.extend((router.saturating_sub(3)..router).step_by(2).map(|other| (router, other)));
        let more = (1.0 / random.unit()).min(40.0) as usize - 1;
        channels.extend((0..more).map(|_| (router, random.weighted(&popularity[..router]))));
    }
    for user in HUBS + ROUTERS..snapshot.nodes.len() {
        let [first, second] = [(); 2].map(|()| random.weighted(&popularity[..HUBS]));
        channels.push((user, first));
        if random.chance(SECOND_HUB_SHARE) && !is_wallet(first) && !is_wallet(second) {
            channels.push((user, second));
        }
    }
    for (from, to) in channels.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]) {
        snapshot.directions.push(Direction { from, to, tariff: Tariff::new(FEES[random.below(FEES.len())], 0.0) });
    }
    snapshot
}
