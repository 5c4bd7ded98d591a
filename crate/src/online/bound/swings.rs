//! The swings of a running sum, by rainflow counting. Linear, but for sorting those that are kept.
//!
//! A channel of capacity C must be refilled by the excess over C of each swing, and twice that of an inner one,
//! which goes against a wider swing and comes back.

/// The flows `from..to` add up to `change`.
pub(super) struct Swing {
    pub from: usize,
    pub to: usize,
    pub change: f64,
    pub is_inner: bool,
}

/// Those wider than `least`, widest first.
pub(super) fn swings(flows: impl Iterator<Item = f64>, least: f64) -> Vec<Swing> {
    // The turning points that are not yet paired: how many flows have passed, and their sum.
    let (mut turns, mut found, mut sum) = (vec![(0, 0.0)], Vec::new(), 0.0);
    let mut keep = |(from, start): (usize, f64), (to, end): (usize, f64), is_inner| {
        if (end - start).abs() > least {
            found.push(Swing { from, to, change: end - start, is_inner });
        }
    };
    for (index, flow) in flows.enumerate().filter(|&(_, flow)| flow != 0.0) {
        sum += flow;
        if matches!(turns[..], [.., (_, a), (_, b)] if (b > a) == (flow > 0.0)) {
            turns.pop();
        }
        turns.push((index + 1, sum));
        while let [.., a, b, c, d] = turns[..] {
            let width = (c.1 - b.1).abs();
            if width > (b.1 - a.1).abs() || width > (d.1 - c.1).abs() {
                break;
            }
            keep(b, c, true);
            turns.truncate(turns.len() - 3);
            turns.push(d);
        }
    }
    turns.windows(2).for_each(|pair| keep(pair[0], pair[1], false));
    // Of two equal swings, the one around the other was found later and must come first.
    found.reverse();
    found.sort_by(|a, b| b.change.abs().total_cmp(&a.change.abs()));
    found
}
