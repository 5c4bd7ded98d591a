//! A scenario built to meet the clustering conditions, which random traffic almost never does.

use crate::model::{Method, Scenario, Topology, Transaction};
use crate::random::Random;

const HUB: &str = "Hub";
const CLUSTERS: [[&str; 4]; 4] = [
    ["Ana", "Ben", "Cai", "Dev"],
    ["Eva", "Fay", "Gus", "Hal"],
    ["Ida", "Jon", "Kim", "Leo"],
    ["Mia", "Ned", "Oli", "Pia"],
];
const ROUNDS: usize = 64;
/// Rounds from one crossing payment to the next.
const CROSSING_EVERY: usize = 6;

/// Four clusters of four around a hub that meet all three conditions, in every window.
///
/// Each cluster passes 700 to 1,000 round a ring, so every window holds a whole turn, and no subset pays three times
/// what it is paid. Payments between clusters are rare, and at most 30.
///
/// ```
/// use doublestar::{Counted, Guarantee, check_guarantee, clustered_example};
///
/// assert_eq!(check_guarantee(&clustered_example(), Counted::All)?.guarantee, Guarantee::SquareRoot);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn clustered_example() -> Scenario {
    let mut random = Random::new(1);
    let mut transactions = Vec::new();
    for round in 0..ROUNDS {
        for ring in CLUSTERS {
            let amount = (700 + 10 * random.below(31)) as f64;
            transactions.push(Transaction::new(ring[round % ring.len()], ring[(round + 1) % ring.len()], amount));
        }
        if round % CROSSING_EVERY == CROSSING_EVERY / 2 {
            // The two pairs of clusters take turns, which keeps any cluster's crossings far apart.
            let turn = round / CROSSING_EVERY;
            let mut ends = [[0, 2], [1, 3]][turn % 2].map(|cluster| CLUSTERS[cluster][1 + random.below(3)]);
            random.shuffle(&mut ends);
            transactions.push(Transaction::new(ends[0], ends[1], (10 + random.below(21)) as f64));
        }
    }
    let star =
        |[middle, leaves @ ..]: [&'static str; 4]| [(middle, HUB)].into_iter().chain(leaves.map(|leaf| (leaf, middle)));
    let channels = CLUSTERS.into_iter().flat_map(star).map(|(a, b)| (a.into(), b.into())).collect();
    Scenario {
        title: Some("Clusters that meet the paper's conditions".into()),
        topology: Topology::Tree { root: HUB.into(), channels },
        method: Method::Paper,
        transactions,
        ..Scenario::default()
    }
}
