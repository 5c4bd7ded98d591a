//! Algorithm 1: rounding one pair's payments with a reserve on each side.
//!
//! The reserves hold the difference between the decisions and the LP's path. Together they are √3·M,
//! where no payment exceeds M. Under the final decisions neither goes below zero, and the rejected
//! volume and count are within 1 + √3 of the LP's. It takes O(n log n) time.

use std::collections::BinaryHeap;

use serde::Serialize;

pub(crate) const ROOT_3: f64 = 1.732_050_807_568_877_2;
/// A side is short when its reserve is below this multiple of M.
pub(crate) const THRESHOLD: f64 = (ROOT_3 - 1.0) / 2.0;
/// The LP accepts a payment strongly from this share up.
pub(crate) const STRONG_SHARE: f64 = ROOT_3 / (ROOT_3 + 1.0);

/// Why a payment was accepted or rejected when it arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Rule {
    /// Accepted, since the LP accepts all of it. The paper's listing lacks this case, and its proof needs it.
    Whole,
    /// Accepted, since the payer's reserve covers the rest and stays above the threshold.
    Covered,
    /// Rejected: the reserve would be short, and the LP accepts it only weakly.
    Weak,
    /// Accepted for now and put on the heap: the reserve is short, but the LP accepts it strongly.
    Strong,
}

pub(super) struct Reserves {
    /// The paper's M.
    pub capacity: f64,
    pub held: [f64; 2],
    /// Payments that may be undone, largest first. Positive floats order as their bits do.
    heaps: [BinaryHeap<(u64, usize)>; 2],
}

impl Reserves {
    pub fn new(capacity: f64) -> Self {
        Self { capacity, held: [ROOT_3 / 2.0 * capacity; 2], heaps: Default::default() }
    }

    /// Decides a payment from `side`, of which the LP accepts `share`. Also returns the payments that are
    /// rejected after all, which may include this one.
    pub fn decide(&mut self, payment: usize, side: usize, amount: f64, share: f64) -> (Rule, Vec<usize>) {
        let (taken, threshold) = (share * amount, THRESHOLD * self.capacity);
        let rule = if share >= 1.0 {
            Rule::Whole
        } else if self.held[side] - (amount - taken) >= threshold {
            Rule::Covered
        } else if share < STRONG_SHARE {
            Rule::Weak
        } else {
            Rule::Strong
        };
        // The reserve takes up the difference between this decision and the LP.
        self.credit(side, if rule == Rule::Weak { taken } else { taken - amount });
        let mut undone = Vec::new();
        if rule == Rule::Strong {
            self.heaps[side].push((amount.to_bits(), payment));
            if self.held[side] < 0.0 {
                // Overdrawn: take the largest payments back until the side is no longer short.
                while self.held[side] < threshold {
                    let Some((bits, earlier)) = self.heaps[side].pop() else { break };
                    self.credit(side, f64::from_bits(bits));
                    undone.push(earlier);
                }
            }
        }
        // Once a side has recovered, its payments so far are final.
        for (heap, _) in self.heaps.iter_mut().zip(self.held).filter(|&(_, held)| held >= threshold) {
            heap.clear();
        }
        (rule, undone)
    }

    fn credit(&mut self, side: usize, amount: f64) {
        self.held[side] += amount;
        self.held[1 - side] -= amount;
    }
}
