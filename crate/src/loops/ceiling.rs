//! The most that any decisions can earn on given balances, by Lagrangian decomposition.
//!
//! However each fee is shared among the cuts that its payment crosses, no plan earns more than the cuts would, each
//! taking the payments that suit it alone. A cut's part is bounded in two ways: with shares of payments, which is
//! tight for small ones, and with whole payments on a lenient grid, which is tight for large ones.

use std::collections::BTreeMap;

use super::outlook::{Outlook, Walls};
use crate::model::{greater, lesser};

pub(super) const POINTS: usize = 400;

/// What a payment takes out of a cut, and the cut's share of its fee.
type Offer = (f64, f64);

/// With the outlook's shares, and `walls` for each of its cuts.
pub(super) fn most_earned(outlook: &Outlook, fees: &[f64], walls: &[Walls]) -> f64 {
    let (mut offers, mut unshared) = (vec![Vec::new(); walls.len()], 0.0);
    for (index, (payment, &fee)) in outlook.payments.iter().zip(fees).enumerate() {
        let mut rest = fee;
        for at in outlook.passes.of(index) {
            let (pass, share) = (outlook.passes.all[at], f64::from(outlook.shares[at]));
            offers[pass.cut()].push((pass.outflow(payment), share));
            rest -= share;
        }
        unshared += greater(rest, 0.0);
    }
    unshared
        + offers
            .iter()
            .zip(walls)
            .map(|(offers, walls)| lesser(in_shares(offers, walls), whole(offers, walls)))
            .sum::<f64>()
}

/// The most earned at each sum is concave, and so is kept as the length of each of its slopes.
fn in_shares(offers: &[Offer], walls: &Walls) -> f64 {
    // The keys sort as the slopes do.
    let key = |slope: f64| slope.to_bits() as i64 ^ ((slope.to_bits() as i64 >> 63) as u64 >> 1) as i64;
    let mut slopes: BTreeMap<i64, (f64, f64)> = BTreeMap::new();
    // The lowest sum with what is earned there, and the highest.
    let (mut low, mut earned, mut high) = (0.0, 0.0, 0.0);
    for &(outflow, share) in offers {
        slopes.entry(key(share / outflow)).or_insert((share / outflow, 0.0)).1 += outflow.abs();
        if outflow < 0.0 {
            (low, earned) = (low + outflow, earned + share);
        } else {
            high += outflow;
        }
        // Whatever lies beyond a wall is cut off: the steepest at the low one, and the flattest at the high one.
        let mut excess = greater(walls.low - low, high - walls.high);
        while let Some(mut end) =
            if outflow < 0.0 { slopes.last_entry() } else { slopes.first_entry() }.filter(|_| excess > 0.0)
        {
            let (slope, length) = *end.get();
            earned += if outflow < 0.0 { slope * lesser(length, excess) } else { 0.0 };
            if length > excess {
                end.get_mut().1 -= excess
            } else {
                _ = end.remove()
            }
            excess -= length;
        }
        (low, high) = (greater(low, walls.low), lesser(high, walls.high));
    }
    earned + slopes.values().map(|(slope, length)| greater(*slope, 0.0) * length).sum::<f64>()
}

/// A sum is known only by the grid point below it, so a payment may move that by either of two numbers of steps.
fn whole(offers: &[Offer], walls: &Walls) -> f64 {
    let mut row = vec![f64::NEG_INFINITY; walls.points];
    row[lesser(walls.steps(-walls.low) as usize, walls.points - 1)] = 0.0;
    let mut next = row.clone();
    for &(outflow, share) in offers {
        let steps = walls.steps(outflow);
        for steps in [steps.floor(), steps.ceil()].into_iter().filter(|steps| steps.abs() < walls.points as f64) {
            let (from, to) = (&row[greater(-steps, 0.0) as usize..], &mut next[greater(steps, 0.0) as usize..]);
            to.iter_mut().zip(from).for_each(|(to, from)| *to = greater(*to, from + share));
        }
        row.copy_from_slice(&next);
    }
    row.into_iter().fold(0.0, greater)
}
