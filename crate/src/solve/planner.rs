//! Every method on one tree. What several of them need is worked out once.

use super::in_play::InPlay;
use super::proven::{Claim, Proven};
use super::reporter::Reporter;
use crate::decide::{PaperTrace, best, exact, round_as_paper, surely_accepted};
use crate::model::{Bounds, Costs, Lanes, Method, PaperFacts, Priced, Problem, Tree};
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
pub(crate) fn gap_at(effort: f64) -> f64 {
    if effort == 0.0 { DRAFT_GAP } else { GAP }
}

struct PaperRun {
    lp_shares: Vec<f64>,
    accepted: Vec<bool>,
    facts: PaperFacts,
}

pub(super) struct Planner<'a> {
    priced: Priced<'a>,
    pub tree: Tree,
    pub effort: f64,
    in_play: InPlay<'a>,
    /// Of the payments in play, as are the relaxation and its tightening.
    lanes: Lanes,
    /// Decisions that method `best` must not do worse than.
    pub hint: Option<Vec<bool>>,
    relaxed: Option<Relaxed>,
    tightened: Option<Tightened>,
    paper: Option<PaperRun>,
    best: Option<Vec<bool>>,
    /// It leaves out the channels that every plan opens, and the fees set aside.
    pub proven: Proven,
}

impl<'a> Planner<'a> {
    pub fn new(priced: Priced<'a>, tree: Tree, effort: f64) -> Self {
        let in_play = InPlay::all(priced.payments).that_may_pay(&priced.on(&tree));
        Self::among(priced, tree, in_play, effort)
    }

    fn among(priced: Priced<'a>, tree: Tree, in_play: InPlay<'a>, effort: f64) -> Self {
        let lanes = in_play.lanes(&priced.on(&tree));
        Self {
            priced,
            tree,
            effort,
            in_play,
            lanes,
            hint: None,
            relaxed: None,
            paper: None,
            best: None,
            tightened: None,
            proven: Proven::default(),
        }
    }

    pub fn problem(&self) -> Problem<'_> {
        self.priced.on(&self.tree)
    }

    pub fn decide(&mut self, method: Method, reporter: &mut Reporter) -> Vec<bool> {
        match method {
            Method::AcceptAll => vec![true; self.priced.payments.len()],
            Method::RejectAll => vec![false; self.priced.payments.len()],
            Method::Paper => self.paper(reporter).accepted.clone(),
            Method::Best => self.best(method, reporter),
            Method::Exact => {
                let incumbent = reporter.part(0.3, |reporter| self.best(method, reporter));
                self.branch_and_bound(incumbent, self.effort, reporter)
            }
        }
    }

    fn branch_and_bound(&mut self, incumbent: Vec<bool>, effort: f64, reporter: &mut Reporter) -> Vec<bool> {
        let start = self.in_play.narrowed(&incumbent);
        if self.proven.is_optimal(self.lanes.cost(&start)) {
            return incumbent;
        }
        let proof = exact(&self.lanes, start, effort, &mut |done| reporter.progress(done));
        self.proven.0.push(proof.bound);
        self.in_play.widened(&proof.accepted)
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
        let gap = gap_at(self.effort);
        let problem = self.priced.on(&self.tree);
        let Some(relaxed) = &self.relaxed else { unreachable!("it was just solved") };
        self.paper.get_or_insert_with(|| {
            let mut round = |lanes: &Lanes, relaxed: &Relaxed| {
                let program = Program::paper(lanes).starting_from(relaxed);
                let lp_shares = program.solve(gap, &mut |done| reporter.progress(done)).shares;
                let (accepted, facts) = round_as_paper(&problem, &program, &lp_shares, &mut PaperTrace::of(0..0));
                PaperRun { lp_shares, accepted, facts }
            };
            if self.lanes.opening == 0.0 && self.lanes.payments() == self.priced.payments.len() {
                return round(&self.lanes, relaxed);
            }
            // The paper opens every channel, and sets no payment aside.
            let all_open =
                Lanes::of_tree(&Problem { costs: Costs { optional_channels: false, ..self.priced.costs }, ..problem });
            round(&all_open, &Program::relaxation(&all_open).solve(gap, &mut |_| {}))
        })
    }

    /// Plans on the way are reported as `method`'s.
    fn best(&mut self, method: Method, reporter: &mut Reporter) -> Vec<bool> {
        if let Some(known) = &self.best {
            return known.clone();
        }
        for first in [self.in_play.widened(&surely_accepted(&self.lanes)), vec![true; self.priced.payments.len()]] {
            reporter.offer(|| self.solution(method, first));
        }
        reporter.part(0.1, |reporter| self.relax(reporter));
        let is_small = self.lanes.crossings.len() <= MOST_CROSSINGS_FOR_PAPER;
        let paper = is_small.then(|| reporter.part(0.05, |reporter| self.paper(reporter).accepted.clone()));
        let Some(relaxed) = &self.relaxed else { unreachable!("it was just solved") };
        let known: Vec<_> = paper.iter().chain(&self.hint).map(|accepted| self.in_play.narrowed(accepted)).collect();
        let mut tightened = self.tightened.take();
        let found = best(&self.lanes, relaxed, &mut tightened, &known, self.effort, &mut |done, better| {
            reporter.progress(done);
            better
                .into_iter()
                .for_each(|accepted| reporter.offer(|| self.solution(method, self.in_play.widened(accepted))));
        });
        self.keep(tightened);
        let mut found = self.past_the_rejected(self.in_play.widened(&found));
        if self.lanes.crossings.len() <= MOST_CROSSINGS_TO_PROVE {
            found = self.branch_and_bound(found, SHORT_PROOF_EFFORT * self.effort, reporter);
        }
        self.best.insert(found).clone()
    }

    /// Searches again if huge payments, which were rejected in the end, have hidden the others.
    fn past_the_rejected(&self, found: Vec<bool>) -> Vec<bool> {
        let Some(in_play) = self.in_play.past_the_rejected(&found) else { return found };
        let mut rest = Planner::among(self.priced, self.tree.clone(), in_play, self.effort);
        rest.hint = Some(found);
        // Unheard, since its bounds hold only for plans that reject those payments.
        rest.best(Method::Best, &mut Reporter::new(&mut |_| {}))
    }

    /// Proves the bound for this tree, unless `accepted` is known to be optimal.
    pub fn prove(&mut self, accepted: &[bool], reporter: &mut Reporter) {
        reporter.stage = Stage::Bounds;
        reporter.part(0.2, |reporter| self.relax(reporter));
        let cost = self.lanes.cost(&self.in_play.narrowed(accepted));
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
        let others = [Method::Best, Method::Paper, Method::AcceptAll, Method::RejectAll];
        let rival = |other: Method| {
            let accepted = self.decide(other, reporter);
            self.rival(other, &accepted)
        };
        others.into_iter().filter(|&other| other != method).map(rival).collect()
    }

    pub fn rival(&self, method: Method, accepted: &[bool]) -> Rival {
        let rejected = accepted.iter().filter(|&&accepted| !accepted).count();
        let paper = self.paper_for(method).map(|run| run.facts);
        Rival { method, cost: self.problem().replay(accepted).cost, rejected, paper }
    }

    fn paper_for(&self, method: Method) -> Option<&PaperRun> {
        self.paper.as_ref().filter(|_| method == Method::Paper)
    }

    /// Funds decisions, and states what is proven so far.
    pub fn solution(&self, method: Method, accepted: Vec<bool>) -> Solution {
        let problem = self.problem();
        let (funding, fixed, aside) =
            (problem.replay(&accepted), problem.fixed_cost(), self.in_play.fees_set_aside(&problem));
        let (cost, proven) = (funding.cost, Proven(self.proven.0.iter().map(|bound| bound + aside).collect()));
        let paid = cost.capacity + cost.rejection + (cost.channels - fixed);
        debug_assert!(!proven.is_refuted_by(paid), "a bound is above a plan that costs {paid}");
        let Claim { bound, optimal, blurred } = proven.claim(self.priced, fixed, paid, cost.total);
        let paper = self.paper_for(method);
        let relaxed = || self.relaxed.as_ref().map(|relaxed| self.in_play.widened(&relaxed.shares));
        let shares = paper.map(|run| run.lp_shares.clone()).or_else(relaxed);
        Solution {
            method,
            costs: problem.costs,
            tree: self.tree.clone(),
            shares: shares.unwrap_or_else(|| accepted.iter().map(|&accepted| f64::from(u8::from(accepted))).collect()),
            accepted,
            funding,
            bounds: Bounds { this_topology: bound, any_topology: fixed },
            optimal,
            blurred,
            paper: paper.map(|run| run.facts),
            rivals: Vec::new(),
        }
    }
}
