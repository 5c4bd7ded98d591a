//! Checks one cluster, within its share of the budget.

use std::ops::Range;

use super::cluster::{Cluster, Comparison, Condition, Cut, Flow};
use super::windows::Windows;
use super::{ClusterReport, Finding, Findings, Verdict, Witness, subsets};

/// Clusters up to this size have all their subsets tried, whatever the budget.
const ALWAYS_EXHAUSTIVE: usize = 4;
/// Larger ones never do.
const LARGEST_EXHAUSTIVE: usize = 16;
/// Windows in which to look for suspects, each of which is then tried on all windows.
const WINDOWS_SEARCHED: usize = 4;

pub(super) struct Checker<'a> {
    pub names: &'a [String],
    pub needed: f64,
    /// The largest payment of the whole sequence.
    pub largest: f64,
    /// Subsets times pairs of members, for each cluster.
    pub whole_budget: usize,
    /// How many subsets a cluster may try on its windows.
    pub window_subsets: usize,
}

/// Where a condition falls short, if it does, among the flows of a cluster.
type Shortfall = Option<(Range<usize>, Comparison)>;

impl Checker<'_> {
    pub fn report(&self, cluster: &Cluster) -> ClusterReport {
        let (size, volumes) = (cluster.members.len(), Comparison::sum(&cluster.flows, Comparison::closed));
        let window_volume = size as f64 * self.largest;
        let [mixed, balanced] = [Condition::Mixed, Condition::Balanced].map(|each| self.over_whole(cluster, each));
        let over_windows = |windows: Windows| {
            let weakest = windows.weakest();
            let [mixed, balanced] = [(Condition::Mixed, &mixed.1), (Condition::Balanced, &balanced.1)]
                .map(|(condition, culprit)| self.over_windows(cluster, &windows, condition, culprit));
            Findings { strength: weakest.1.ratio(), closed: self.closed(cluster, weakest), mixed, balanced }
        };
        let windows = Windows::new(&cluster.flows, window_volume).map(over_windows);
        let closed = self.closed(cluster, (0..cluster.flows.len(), volumes));
        ClusterReport {
            middle: self.names[cluster.members[0]].clone(),
            size,
            inside: volumes.volume,
            crossing: volumes.compared_with,
            whole: Findings { strength: volumes.ratio(), closed, mixed: mixed.0, balanced: balanced.0 },
            window_volume,
            windows,
        }
    }

    fn closed(&self, cluster: &Cluster, (window, comparison): (Range<usize>, Comparison)) -> Finding {
        if comparison.surplus(self.needed) >= 0.0 {
            return Finding { verdict: Verdict::Holds, witness: None };
        }
        self.failure(cluster, &[], window, comparison, self.needed)
    }

    /// Also gives the subset that fails, if one does.
    fn over_whole(&self, cluster: &Cluster, condition: Condition) -> (Finding, Option<Vec<bool>>) {
        let size = cluster.members.len();
        let merged = (size <= LARGEST_EXHAUSTIVE).then(|| subsets::merged(&cluster.flows, size));
        let flows = merged.as_ref().unwrap_or(&cluster.flows);
        let shortfall = |subset: &[bool], least_ratio: f64| {
            let comparison = Comparison::sum(flows, |flow| condition.comparison(Cut::of(flow, subset)));
            (comparison.surplus(least_ratio) < 0.0).then_some((0..cluster.flows.len(), comparison))
        };
        if flows.is_empty() {
            (Finding { verdict: Verdict::Holds, witness: None }, None)
        } else if fits(size, self.whole_budget / flows.len()) {
            self.first_failure(cluster, condition, &mut subsets::every(size), Verdict::Holds, &shortfall)
        } else {
            let mut suspects = subsets::suspects(condition, flows, size).into_iter();
            self.first_failure(cluster, condition, &mut suspects, Verdict::NoViolationFound, &shortfall)
        }
    }

    /// The `culprit` fails on the whole sequence, which is a window too.
    fn over_windows(
        &self,
        cluster: &Cluster,
        windows: &Windows,
        condition: Condition,
        culprit: &Option<Vec<bool>>,
    ) -> Finding {
        let size = cluster.members.len();
        let shortfall = |subset: &[bool], least_ratio: f64| {
            windows.shortfall(least_ratio, |flow| condition.comparison(Cut::of(flow, subset)))
        };
        if fits(size, self.window_subsets) {
            return self.first_failure(cluster, condition, &mut subsets::every(size), Verdict::Holds, &shortfall).0;
        }
        let search = |window: &[Flow]| subsets::suspects(condition, window, size);
        let mut suspects = culprit.clone().into_iter().chain(windows.spread(WINDOWS_SEARCHED).flat_map(search));
        self.first_failure(cluster, condition, &mut suspects, Verdict::NoViolationFound, &shortfall).0
    }

    fn first_failure(
        &self,
        cluster: &Cluster,
        condition: Condition,
        subsets: &mut dyn Iterator<Item = Vec<bool>>,
        otherwise: Verdict,
        shortfall: &dyn Fn(&[bool], f64) -> Shortfall,
    ) -> (Finding, Option<Vec<bool>>) {
        for subset in subsets {
            let size = subset.iter().filter(|&&chosen| chosen).count();
            if let Some(least_ratio) = condition.least_ratio(size, subset.len())
                && let Some((window, comparison)) = shortfall(&subset, least_ratio)
            {
                return (self.failure(cluster, &subset, window, comparison, least_ratio), Some(subset));
            }
        }
        (Finding { verdict: otherwise, witness: None }, None)
    }

    fn failure(
        &self,
        cluster: &Cluster,
        subset: &[bool],
        window: Range<usize>,
        comparison: Comparison,
        least_ratio: f64,
    ) -> Finding {
        let chosen = cluster.members.iter().zip(subset).filter(|&(_, &chosen)| chosen);
        let witness = Witness {
            subset: chosen.map(|(&party, _)| self.names[party].clone()).collect(),
            first: cluster.positions[window.start],
            last: cluster.positions[window.end - 1],
            volume: comparison.volume,
            compared_with: comparison.compared_with,
            least_ratio,
        };
        Finding { verdict: Verdict::Fails, witness: Some(witness) }
    }
}

fn fits(size: usize, subsets: usize) -> bool {
    size <= ALWAYS_EXHAUSTIVE || (size <= LARGEST_EXHAUSTIVE && 1 << size <= subsets)
}
