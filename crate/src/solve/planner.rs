//! Every method on one tree. What several of them need is worked out once.

use super::proven::Proven;
use super::reporter::Reporter;
use crate::decide::{PaperTrace, best, exact, round_as_paper, surely_accepted};
use crate::model::{Bounds, Costs, Lanes, Method, Network, PaperFacts, Payment, Tree};
use crate::relax::{GAP, Program, Relaxed, Tightened, tighten};
use crate::solution::{Rival, Solution, Stage};

/// The gap to which programs are solved at effort 0.
const DRAFT_GAP: f64 = 0.02;

/// Up to this size, method `best` ends with a short branch and bound, which mostly proves the optimum.
const MOST_CROSSINGS_TO_PROVE: usize = 100;
const SHORT_PROOF_EFFORT: f64 = 0.005;

/// Up to this size, method `best` also starts from the paper's plan. Beyond it, that is dear and far from the best.
const MOST_CROSSINGS_FOR_PAPER: usize = 100_000;

/// To which programs are solved.
pub(super) fn gap_at(effort: f64) -> f64 {
    if effort == 0.0 { DRAFT_GAP } else { GAP }
}

struct PaperRun {
    lp_shares: Vec<f64>,
    accepted: Vec<bool>,
    facts: PaperFacts,
}

pub(super) struct Planner<'a> {
    payments: &'a [Payment],
    pub tree: Tree,
    costs: Costs,
    pub effort: f64,
    lanes: Lanes,
    /// Decisions that method `best` must not do worse than.
    pub hint: Option<Vec<bool>>,
    relaxed: Option<Relaxed>,
    tightened: Option<Tightened>,
    paper: Option<PaperRun>,
    best: Option<Vec<bool>>,
    /// It leaves out the channels that every plan opens.
    pub proven: Proven,
}

impl<'a> Planner<'a> {
    pub fn new(payments: &'a [Payment], tree: Tree, costs: Costs, effort: f64) -> Self {
        let lanes = Lanes::of_tree(&Network { payments, tree: &tree, costs });
        Self {
            payments,
            tree,
            costs,
            effort,
            lanes,
            hint: None,
            relaxed: None,
            paper: None,
            best: None,
            tightened: None,
            proven: Proven::default(),
        }
    }

    pub fn network(&self) -> Network<'_> {
        Network { payments: self.payments, tree: &self.tree, costs: self.costs }
    }

    pub fn decide(&mut self, method: Method, reporter: &mut Reporter) -> Vec<bool> {
        match method {
            Method::AcceptAll => vec![true; self.payments.len()],
            Method::RejectAll => vec![false; self.payments.len()],
            Method::Paper => self.paper(reporter).accepted.clone(),
            Method::Best => self.best(method, reporter),
            Method::Exact => {
                let incumbent = reporter.part(0.3, |reporter| self.best(method, reporter));
                self.branch_and_bound(incumbent, self.effort, reporter)
            }
        }
    }

    fn branch_and_bound(&mut self, incumbent: Vec<bool>, effort: f64, reporter: &mut Reporter) -> Vec<bool> {
        if self.proven.is_optimal(self.lanes.cost(&incumbent)) {
            return incumbent;
        }
        let proof = exact(&self.lanes, incumbent, effort, &mut |done| reporter.progress(done));
        self.proven.0.push(proof.bound);
        proof.accepted
    }

    fn relax(&mut self, reporter: &mut Reporter) -> &Relaxed {
        let gap = gap_at(self.effort);
        self.relaxed.get_or_insert_with(|| {
            let relaxed = Program::relaxation(&self.lanes).solve(gap, &mut |done| reporter.progress(done));
            self.proven.0.push(relaxed.bound);
            relaxed
        })
    }

    fn paper(&mut self, reporter: &mut Reporter) -> &PaperRun {
        reporter.part(0.6, |reporter| self.relax(reporter));
        let (gap, network) =
            (gap_at(self.effort), Network { payments: self.payments, tree: &self.tree, costs: self.costs });
        let Some(relaxed) = &self.relaxed else { unreachable!("it was just solved") };
        self.paper.get_or_insert_with(|| {
            let mut round = |lanes: &Lanes, relaxed: &Relaxed| {
                let program = Program::paper(lanes).starting_from(relaxed);
                let lp_shares = program.solve(gap, &mut |done| reporter.progress(done)).shares;
                let (accepted, facts) = round_as_paper(&network, &program, &lp_shares, &mut PaperTrace::of(0..0));
                PaperRun { lp_shares, accepted, facts }
            };
            if self.lanes.opening == 0.0 {
                return round(&self.lanes, relaxed);
            }
            // The paper opens every channel.
            let all_open =
                Lanes::of_tree(&Network { costs: Costs { optional_channels: false, ..self.costs }, ..network });
            round(&all_open, &Program::relaxation(&all_open).solve(gap, &mut |_| {}))
        })
    }

    /// Plans on the way are reported as `method`'s.
    fn best(&mut self, method: Method, reporter: &mut Reporter) -> Vec<bool> {
        if let Some(known) = &self.best {
            return known.clone();
        }
        for first in [surely_accepted(&self.lanes), vec![true; self.payments.len()]] {
            reporter.offer(|| self.solution(method, first));
        }
        reporter.part(0.1, |reporter| self.relax(reporter));
        let is_small = self.lanes.crossings.len() <= MOST_CROSSINGS_FOR_PAPER;
        let paper = is_small.then(|| reporter.part(0.05, |reporter| self.paper(reporter).accepted.clone()));
        let Some(relaxed) = &self.relaxed else { unreachable!("it was just solved") };
        let known: Vec<&[bool]> = paper.iter().chain(&self.hint).map(Vec::as_slice).collect();
        let mut tightened = self.tightened.take();
        let mut found = best(&self.lanes, relaxed, &mut tightened, &known, self.effort, &mut |done, better| {
            reporter.progress(done);
            better.into_iter().for_each(|accepted| reporter.offer(|| self.solution(method, accepted.to_vec())));
        });
        self.keep(tightened);
        if self.lanes.crossings.len() <= MOST_CROSSINGS_TO_PROVE {
            found = self.branch_and_bound(found, SHORT_PROOF_EFFORT * self.effort, reporter);
        }
        self.best.insert(found).clone()
    }

    /// Proves the bound for this tree, unless `accepted` is known to be optimal.
    pub fn prove(&mut self, accepted: &[bool], reporter: &mut Reporter) {
        reporter.stage = Stage::Bounds;
        reporter.part(0.2, |reporter| self.relax(reporter));
        let cost = self.lanes.cost(accepted);
        if let Some(relaxed) =
            self.relaxed.as_ref().filter(|_| self.tightened.is_none() && !self.proven.is_optimal(cost))
        {
            // To its end, since method `best` may go on from it.
            let tightened =
                tighten(&self.lanes, relaxed, f64::INFINITY, self.effort, &mut |done| reporter.progress(done));
            self.keep(Some(tightened));
        }
    }

    fn keep(&mut self, tightened: Option<Tightened>) {
        self.proven.0.extend(tightened.as_ref().map(|tightened| tightened.bound));
        self.tightened = tightened;
    }

    /// Every method but this one and `exact`.
    pub fn rivals_of(&mut self, method: Method, reporter: &mut Reporter) -> Vec<Rival> {
        reporter.stage = Stage::Comparing;
        let others = Rival::ORDER.into_iter().filter(|&other| other != method && other != Method::Exact);
        let rival = |other: Method| {
            let accepted = self.decide(other, reporter);
            self.rival(other, &accepted)
        };
        others.map(rival).collect()
    }

    pub fn rival(&self, method: Method, accepted: &[bool]) -> Rival {
        let rejected = accepted.iter().filter(|&&accepted| !accepted).count();
        let paper = self.paper_for(method).map(|run| run.facts);
        Rival { method, cost: self.network().replay(accepted).cost, rejected, paper }
    }

    fn paper_for(&self, method: Method) -> Option<&PaperRun> {
        self.paper.as_ref().filter(|_| method == Method::Paper)
    }

    /// Funds decisions, and states what is proven so far.
    pub fn solution(&self, method: Method, accepted: Vec<bool>) -> Solution {
        let funding = self.network().replay(&accepted);
        let (fixed, cost) = (self.network().fixed_cost(), funding.cost);
        let paid = cost.capacity + cost.rejection + (cost.channels - fixed);
        debug_assert!(!self.proven.is_refuted_by(paid), "a bound is above a plan that costs {paid}");
        let (optimal, on_this_tree) = (self.proven.is_optimal(paid), self.proven.beside(paid));
        // Adding the fixed part may round a bound up past the total.
        let this_topology = if optimal { cost.total } else { cost.total.min(fixed + on_this_tree) };
        let paper = self.paper_for(method);
        let shares = paper.map(|run| &run.lp_shares).or(self.relaxed.as_ref().map(|relaxed| &relaxed.shares));
        Solution {
            method,
            costs: self.costs,
            tree: self.tree.clone(),
            shares: shares
                .cloned()
                .unwrap_or_else(|| accepted.iter().map(|&accepted| f64::from(u8::from(accepted))).collect()),
            accepted,
            funding,
            bounds: Bounds { this_topology, any_topology: fixed },
            optimal,
            paper: paper.map(|run| run.facts),
            rivals: Vec::new(),
        }
    }
}
