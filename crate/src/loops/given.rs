//! Plans on channels that are given, with or without their funds, and the proof for any plan's own channels.

use super::branches::Branches;
use super::candidate::{Candidate, Demand, kept};
use super::funding::{MOST_CHANNELS, least_funds};
use super::proof::Prover;
use super::rationing::Rationing;
use super::search::{Choices, Search};
use super::wiring::numbers;
use super::{Listener, first_come};
use crate::model::tolerance::PROVEN;
use crate::model::{Balances, Method, Network};

/// The work of the relaxation at effort 1, and of branching under method `exact`.
const WORK: (f64, f64) = (3e9, 6e10);
/// With at most so many payments, method `best` branches too, for this share of that work.
const MOST_PAYMENTS_TO_PROVE: usize = 40;
const SHORT_PROOF: f64 = 0.005;
/// With at most so many channels, those on branches are searched with the rest.
const MOST_WITH_BRANCHES: usize = 100;

/// A plan, and what no plan on its channels can beat, beyond what all of them pay.
pub(super) type Bounded = (Candidate, f64);

#[derive(Clone, Copy)]
pub(super) struct Planning<'a> {
    pub demand: Demand<'a>,
    pub method: Method,
    pub effort: f64,
}

impl<'a> Planning<'a> {
    pub fn may_choose(&self) -> bool {
        matches!(self.method, Method::Best | Method::Exact)
    }

    /// Decisions for given balances.
    pub fn with_given_funds(&self, network: &Network, balances: &Balances, listener: Listener) -> Bounded {
        let Self { demand, method, effort } = *self;
        let priced = |accepted: Vec<bool>| demand.priced(network.clone(), balances.clone(), accepted);
        let mut rationing = Rationing::new(network, balances, demand);
        let fitting = rationing.accepted.iter().map(|&fits| fits && method != Method::RejectAll);
        let mut plan = priced(fitting.collect());
        listener(0.0, Some(&plan));
        let prover = self.prover(network, Some(balances));
        let relaxed = prover.as_ref().map_or(0.0, |prover| prover.bound);
        if self.may_choose() {
            rationing.improve(relaxed * (1.0 + PROVEN), effort, &mut |done, better| {
                listener(0.2 + 0.6 * done.min(1.0), better.map(|accepted| priced(accepted.to_vec())).as_ref());
            });
            plan = priced(rationing.accepted.clone());
        }
        let bound = rationing.bound(effort).max(relaxed);
        let paid = |plan: &Candidate| plan.cost.rejection;
        self.branched((plan, bound), prover, &paid, &|accepted, _| {
            let wanted: Vec<_> = kept(demand.payments, &accepted).copied().collect();
            first_come(network, balances, &wanted).into_iter().all(|fits| fits).then(|| priced(accepted))
        })
    }

    /// Funds and decisions for channels that join the ends of every payment.
    pub fn with_chosen_funds(&self, network: &Network, listener: Listener) -> Bounded {
        let Self { demand, method, effort } = *self;
        let branches = Branches::of(network, &|_| network.ends().len() <= MOST_WITH_BRANCHES);
        let may_close = demand.costs.opening() > 0.0 && branches.channels.len() <= MOST_CHANNELS;
        let mut search = Search::new(&branches, demand, may_close, self.may_choose(), effort);
        let open = vec![true; branches.channels.len()];
        let mut plan = demand.priced(
            network.clone(),
            Balances::of_sides(&vec![0.0; 2 * network.ends().len()]),
            vec![false; demand.payments.len()],
        );
        listener(0.0, Some(&plan).filter(|_| method != Method::AcceptAll));
        let (guess, prover) = (search.first_guess(), self.prover(network, None));
        if method != Method::RejectAll {
            let rounded = prover.as_ref().and_then(Prover::rounded).filter(|_| self.may_choose());
            for accepted in [guess].into_iter().chain(rounded) {
                if may_close {
                    search.start_thinned(Some(open.clone()), accepted)
                } else {
                    _ = search.offer(Choices { open: open.clone(), accepted })
                }
            }
            let found = search.run(&mut |done, better| listener(0.2 + 0.7 * done, better));
            plan = if self.may_choose() && plan.cost.total <= found.cost.total { plan } else { found };
        }
        self.proven(network, (plan, search.bound), prover)
    }

    pub fn prover<'n>(&self, network: &'n Network, balances: Option<&Balances>) -> Option<Prover<'n>> {
        Prover::new(network, balances, self.demand, (WORK.0 * self.effort.max(0.1)) as u64)
    }

    /// Proves what it can of a plan whose funds were chosen, on any part of a network that it may leave closed.
    pub fn proven(&self, network: &Network, known: Bounded, prover: Option<Prover>) -> Bounded {
        let (demand, costs) = (self.demand, self.demand.costs);
        let paid = |it: &Candidate| {
            it.cost.capacity + it.cost.rejection + if costs.optional_channels { it.cost.channels } else { 0.0 }
        };
        self.branched(known, prover, &paid, &|accepted, open| {
            let network = if open.is_empty() { network.clone() } else { network.with_only(&numbers(&open)) };
            let balances = least_funds(&network, demand.payments, &accepted)?.balances;
            Some(demand.priced(network, balances, accepted))
        })
    }

    /// `planned` turns decisions and open channels into a plan, if it can.
    fn branched(
        &self,
        (mut plan, bound): Bounded,
        prover: Option<Prover>,
        paid: &dyn Fn(&Candidate) -> f64,
        planned: &dyn Fn(Vec<bool>, Vec<bool>) -> Option<Candidate>,
    ) -> Bounded {
        let Some(mut prover) = prover else { return (plan, bound) };
        let share = match self.method {
            Method::Exact => 1.0,
            Method::Best if self.demand.payments.len() <= MOST_PAYMENTS_TO_PROVE => SHORT_PROOF,
            _ => 0.0,
        };
        if share > 0.0 && bound < paid(&plan) * (1.0 - PROVEN) {
            prover.branch(paid(&plan), (share * self.effort * WORK.1) as u64, &mut |accepted, open| {
                planned(accepted, open).map(|other| plan.improve(other));
                paid(&plan)
            });
        }
        (plan, bound.max(prover.bound))
    }
}
