//! How long a channel is in use, and so for what share of the period it pays interest under `interest_over: "use"`.

use super::{DAY, Payment, Priced, Problem, RunningSum, Tree, greater, lesser, sorted_by};

/// In seconds. Nobody opens a channel for the instant of one payment.
const LEAST_USE: f64 = 30.0 * DAY;

/// The indices of the first and the last payment that cross a channel, if any does.
type Use = Option<(usize, usize)>;

/// For each channel. A rejected payment counts, so that a channel's price does not turn on the decisions.
fn uses(payments: &[Payment], tree: &Tree) -> Vec<Use> {
    let mut uses = vec![None; tree.ends().len()];
    for (index, payment) in payments.iter().enumerate() {
        tree.crossed(payment).for_each(|side| uses[side.channel()].get_or_insert((index, index)).1 = index);
    }
    uses
}

/// Of the time from the first of all payments to the last.
pub(crate) fn share_of_period(times: &[f64], used: Use) -> f64 {
    let span = |(first, last): (usize, usize)| times[last] - times[first];
    let period = if times.is_empty() { 0.0 } else { span((0, times.len() - 1)) };
    lesser(1.0, greater(used.map_or(0.0, span), LEAST_USE) / period)
}

impl Priced<'_> {
    /// The share of the price of capital that a channel with this use pays.
    pub fn weight(&self, used: Use) -> f64 {
        self.use_times.map_or(1.0, |times| share_of_period(times, used))
    }
}

impl Problem<'_> {
    /// The [weight](Priced::weight) of each channel.
    pub fn weights(&self) -> Vec<f64> {
        match self.use_times {
            Some(_) => uses(self.payments, self.tree).into_iter().map(|used| self.priced().weight(used)).collect(),
            None => vec![1.0; self.tree.ends().len()],
        }
    }

    /// Where channels pay over their use: the interest on these flows' funds before the first payment, and at each.
    /// A channel pays from its first payment on, or from earlier if the period would end before its time is up.
    pub fn interest_so_far(&self, flows: &[RunningSum]) -> Option<Vec<f64>> {
        let times = self.use_times?;
        let (start, period) = (*times.first()?, times.last()? - times.first()?);
        let moment = |time: f64| if period > 0.0 { (time - start) / period } else { 0.0 };
        let mut changes = Vec::new();
        for (flow, used) in flows.iter().zip(uses(self.payments, self.tree)) {
            let (weight, rate) = (share_of_period(times, used), self.costs.capital * flow.range());
            let from = lesser(used.map_or(0.0, |(first, _)| moment(times[first])), 1.0 - weight);
            changes.extend([(from, rate), (from + weight, -rate)]);
        }
        let mut changes = sorted_by(changes, |change| change.0).into_iter().peekable();
        let (mut so_far, mut rate, mut last) = (0.0, 0.0, 0.0);
        let by = |&time: &f64| {
            while let Some((at, change)) = changes.next_if(|&(at, _)| at <= moment(time)) {
                (so_far, rate, last) = (so_far + rate * (at - last), rate + change, at);
            }
            so_far + rate * (moment(time) - last)
        };
        Some([&start].into_iter().chain(times).map(by).collect())
    }
}
