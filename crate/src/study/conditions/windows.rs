//! All windows at once. Each condition is a sum over a window's payments, so the worst window is one of least sum
//! among those with enough volume, which one pass over running totals finds.

use std::ops::Range;

use super::cluster::{Comparison, Flow};
use crate::model::tolerance::DUST;

pub(super) struct Windows<'a> {
    flows: &'a [Flow],
    /// For each flow, how many starts make a window that ends with it.
    starts: Vec<usize>,
}

impl<'a> Windows<'a> {
    /// `None` where the flows are too few to fill a window.
    pub fn new(flows: &'a [Flow], volume: f64) -> Option<Self> {
        let (mut start, mut within) = (0, 0.0);
        let count = |flow: &Flow| {
            within += flow.amount;
            while within >= volume * (1.0 - DUST) {
                within -= flows[start].amount;
                start += 1;
            }
            start
        };
        let starts: Vec<usize> = flows.iter().map(count).collect();
        (starts.last() > Some(&0)).then_some(Self { flows, starts })
    }

    /// The window that falls shortest of `least_ratio`, if any falls short.
    pub fn shortfall(
        &self,
        least_ratio: f64,
        comparison: impl Fn(&Flow) -> Comparison,
    ) -> Option<(Range<usize>, Comparison)> {
        let (mut to_end, mut to_start, mut start) = (0.0, 0.0, 0);
        let (mut peak, mut peak_at) = (f64::NEG_INFINITY, 0);
        let (mut least, mut worst) = (0.0, 0..0);
        for (last, (flow, &starts)) in self.flows.iter().zip(&self.starts).enumerate() {
            to_end += comparison(flow).surplus(least_ratio);
            while start < starts {
                if to_start >= peak {
                    (peak, peak_at) = (to_start, start);
                }
                to_start += comparison(&self.flows[start]).surplus(least_ratio);
                start += 1;
            }
            if to_end - peak < least {
                (least, worst) = (to_end - peak, peak_at..last + 1);
            }
        }
        // Summed afresh, so that a witness owes nothing to the rounding of running totals.
        let found = Comparison::sum(&self.flows[worst.clone()], comparison);
        (found.surplus(least_ratio) < 0.0).then_some((worst, found))
    }

    /// The window with the least inside volume for its crossing volume, by Dinkelbach's iteration.
    pub fn weakest(&self) -> (Range<usize>, Comparison) {
        let mut weakest = (0..self.flows.len(), Comparison::sum(self.flows, Comparison::closed));
        while let Some(weaker) = weakest.1.ratio().and_then(|ratio| self.shortfall(ratio, Comparison::closed)) {
            weakest = weaker;
        }
        weakest
    }

    /// Up to `count` of the shortest windows, spread over the sequence.
    pub fn spread(&self, count: usize) -> impl Iterator<Item = &'a [Flow]> {
        let earliest = self.starts.partition_point(|&starts| starts == 0);
        let step = (self.flows.len() - earliest).div_ceil(count);
        (earliest..self.flows.len()).step_by(step).map(|last| &self.flows[self.starts[last] - 1..=last])
    }
}
