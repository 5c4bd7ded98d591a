//! A policy's run through all periods.

use super::history::{History, Known};
use super::simulator::Room;
use super::{BacktestCost, BacktestError, Decision, Fate, Funded, Simulator, trees};
use crate::model::{Payment, Record, Tree};

/// A policy that knows parties and channels by number. It is handed nothing that depends on a later payment.
/// A fault completes the sentence "the policy ...".
pub(crate) trait NumberedPolicy {
    /// Chooses the next period's funds.
    fn fund(&mut self, known: &Known, outset: Outset) -> Result<Funded, String>;

    /// `payment.fee` is what rejecting it loses.
    fn decide(&mut self, payment: &Payment, time: Option<f64>, route: &[Room]) -> Result<Decision, String>;

    /// Whether it has just funded nothing on account of its own record.
    fn holds_back(&self) -> bool {
        false
    }
}

/// What a period's funds are chosen on.
#[derive(Clone, Copy)]
pub(crate) struct Outset<'a> {
    /// Over the known parties.
    pub tree: &'a Tree,
    /// Whether no other channels may be opened.
    pub is_given: bool,
    /// As the last period ended.
    pub left: &'a Funded,
}

pub(crate) struct Run {
    pub periods: Vec<Played>,
    /// What the policy would fund after the last payment.
    pub next: Funded,
}

/// One period of a run.
pub(crate) struct Played {
    /// Its network has the parties who come during the period too, on closed channels.
    pub record: Record,
    pub root: usize,
    /// For each channel, whether it was opened or resized.
    pub changes: Vec<bool>,
    pub held_back: bool,
    pub fates: Vec<Fate>,
    pub cost: BacktestCost,
}

impl Run {
    pub fn new(
        history: &History,
        policy: &mut dyn NumberedPolicy,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, BacktestError> {
        let (mut tree, mut left, mut periods) = (Tree::default(), Funded::default(), Vec::new());
        let (traffic, end) = (&history.traffic, history.periods().end);
        let mut fund = |policy: &mut dyn NumberedPolicy, period: usize, left: &Funded| {
            let known = history.known(period);
            tree = trees::offered(history, &known, &tree)?;
            let chosen = policy.fund(&known, Outset { tree: &tree, is_given: history.terms.given_tree, left });
            chosen.map_err(|fault| BacktestError::Funds { period: period + 1, fault })
        };
        for period in history.periods() {
            let mut opening = fund(policy, period, &left)?;
            opening.tree = trees::with_newcomers(history, period, &opening.tree)?;
            opening.balances.0.resize(opening.tree.ends().len(), Default::default());
            let changes = opening.changes_from(&left);
            let mut simulator = Simulator::new(&traffic.names, history.prices(period), opening, &changes);
            for index in history.payments(period) {
                let (payment, time) = (&traffic.payments[index], traffic.times.as_ref().map(|times| times[index]));
                let arrived = simulator.arrive(payment, |route| policy.decide(payment, time, route));
                arrived.map_err(|fault| BacktestError::Decision { number: index + 1, fault })?;
            }
            let (cost, Simulator { funded, fates, recorder, .. }) = (simulator.cost(), simulator);
            let (root, held_back) = (funded.tree.root().unwrap_or(0), policy.holds_back());
            periods.push(Played { record: recorder.record, root, changes, held_back, fates, cost });
            left = funded;
            progress(period as f64 / end as f64);
        }
        Ok(Self { periods, next: fund(policy, end, &left)? })
    }

    pub fn cost(&self) -> BacktestCost {
        self.periods.iter().fold(BacktestCost::default(), |sum, played| sum.plus(played.cost))
    }

    /// The cost after each payment. A period's channels and capital are paid as it opens.
    pub fn cost_so_far(&self, history: &History) -> Vec<f64> {
        let (mut line, mut before) = (vec![0.0; history.payments(0).end], 0.0);
        for (period, played) in history.periods().zip(&self.periods) {
            let mut cost = before + played.cost.channels + played.cost.capacity;
            let mut refills = played.record.transfers.iter().peekable();
            let payments = &history.traffic.payments[history.payments(period)];
            for (place, (payment, &accepted)) in payments.iter().zip(&played.record.accepted).enumerate() {
                while let Some(refill) = refills.next_if(|refill| refill.payment == place) {
                    cost += refill.refill.unwrap_or(0.0);
                }
                cost += if accepted { 0.0 } else { payment.fee };
                line.push(cost);
            }
            before += played.cost.total;
        }
        line
    }
}
