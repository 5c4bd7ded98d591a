//! From a scenario to its plan on any network, with what is proven of it.

use super::candidate::{Candidate, Demand, kept, widened};
use super::given::Planning;
use super::mesh::mesh;
use super::scope::{check_length, check_settings, given_network, largest_worthwhile, possible};
use crate::model::tolerance::DUST;
use crate::model::{Cost, Costs, Given, Method, Payment, Plan, Priced, Scenario, ScenarioError, Topology};
use crate::prepared::Prepared;
use crate::solution::{Progress, Solution, unproven};
use crate::solve::{Claim, Proven, parts, solve_prepared};

/// The bound for any network is most of what is proven of a mesh, so there it gets this multiple of the effort.
const BOUNDING_A_MESH: f64 = 6.0;
/// The relaxation on a mesh's own channels is soon solved or else adds little, so it gets this share.
const RELAXING_A_MESH: f64 = 0.15;
/// How much is done once a mesh has its tree, and once any plan has only the bound for any network left.
const MILESTONES: (f64, f64) = (0.3, 0.95);

#[derive(Clone, Debug)]
pub(crate) struct Solved {
    pub candidate: Candidate,
    /// The plan without its channels and decisions.
    pub summary: Plan,
}

/// Hears how much is done, from 0 to 1, and of each plan that beats all before it.
pub(crate) type Report<'a> = &'a mut dyn FnMut(f64, Option<&Solved>);

impl Solved {
    pub fn on_tree(prepared: &Prepared, solution: &Solution) -> Self {
        let candidate = Candidate::on_tree(&solution.problem(prepared), &solution.funding, solution.accepted.clone());
        Self { candidate, summary: solution.summary(prepared) }
    }

    pub fn to_plan(&self, prepared: &Prepared) -> Plan {
        let Candidate { network, balances, accepted, .. } = &self.candidate;
        let channels = balances.named(network, &prepared.traffic.names, |channel| self.candidate.is_open(channel));
        Plan { channels, accepted: accepted.clone(), ..self.summary.clone() }
    }
}

pub(crate) fn solve_any(prepared: &Prepared, report: Report) -> Result<Solved, ScenarioError> {
    if prepared.beyond_trees().is_none() {
        let solution = solve_prepared(prepared, false, &mut |progress| forward(prepared, progress, 1.0, report))?;
        return Ok(Solved::on_tree(prepared, &solution));
    }
    check_settings(prepared)?;
    match given_network(prepared) {
        Some(given) => on_given(prepared, &given, report),
        None => as_mesh(prepared, report),
    }
}

/// Reports the progress of a solve on a tree, which is this share of the whole.
fn forward(prepared: &Prepared, Progress { fraction, solution, .. }: Progress, share: f64, report: Report) {
    report(share * fraction, solution.map(|solution| Solved::on_tree(prepared, solution)).as_ref());
}

fn on_given(prepared: &Prepared, given: &Given, report: Report) -> Result<Solved, ScenarioError> {
    let (Given { network, balances }, payments) = (given, &prepared.traffic.payments);
    check_length(network, payments)?;
    let joins_all = network.is_connected(&|_| true);
    let scope = Scope::new(prepared, possible(given, payments), balances.is_some(), joins_all);
    let listener = &mut scope.listener((0.0, MILESTONES.1), f64::INFINITY, report);
    let (plan, bound) = match balances {
        Some(balances) => scope.planning().with_given_funds(network, balances, listener),
        None => scope.planning().with_chosen_funds(network, listener),
    };
    Ok(scope.concluded(&plan, bound, prepared.effort()))
}

fn as_mesh(prepared: &Prepared, report: Report) -> Result<Solved, ScenarioError> {
    let settings = Scenario { topology: Topology::Auto, ..prepared.settings.clone() };
    let as_tree = Prepared { settings, traffic: prepared.traffic.clone() };
    let tree = parts::plan(&as_tree, &mut |progress| forward(prepared, progress, MILESTONES.0, report))?;
    let Solved { candidate: tree, mut summary } = Solved::on_tree(prepared, &tree);
    let scope = Scope::new(prepared, vec![true; tree.accepted.len()], false, true);
    let (planning, effort) = (scope.planning(), BOUNDING_A_MESH * prepared.effort());
    if tree.network.parties() > 2 && planning.method != Method::RejectAll {
        let start = Candidate { accepted: kept(&tree.accepted, &scope.in_play).copied().collect(), ..tree.clone() };
        let (found, bound) = mesh(&start, planning, &mut scope.listener(MILESTONES, tree.cost.total, report));
        if scope.widened(&found).cost.total < tree.cost.total * (1.0 - DUST) {
            let network = found.network.clone();
            let prover = Planning { effort: RELAXING_A_MESH * planning.effort, ..planning }.prover(&network, None);
            let (plan, bound) = planning.proven(&network, (found, bound), prover);
            return Ok(scope.concluded(&plan, bound, effort));
        }
    }
    summary.bounds = parts::joined(tree.cost.total, summary.bounds.this_topology, scope.any_topology(effort));
    Ok(Solved { candidate: tree, summary })
}

/// The payments that the search sees. No best plan accepts any of the others.
struct Scope<'a> {
    prepared: &'a Prepared,
    in_play: Vec<bool>,
    payments: Vec<Payment>,
    /// Those that the plan is made under, and those that any other network is held to.
    costs: Costs,
    rival_costs: Costs,
    has_funds: bool,
}

impl<'a> Scope<'a> {
    fn new(prepared: &'a Prepared, mut in_play: Vec<bool>, has_funds: bool, joins_all: bool) -> Self {
        let (all, costs) = (&prepared.traffic.payments, prepared.costs());
        if !has_funds && prepared.settings.method != Method::AcceptAll {
            let largest = largest_worthwhile(all, costs);
            in_play.iter_mut().zip(all).for_each(|(plays, payment)| *plays &= payment.amount <= largest);
        }
        Self {
            payments: kept(all, &in_play).copied().collect(),
            costs: Costs { optional_channels: costs.optional_channels && !has_funds, ..costs },
            rival_costs: Costs { optional_channels: costs.optional_channels || !joins_all, ..costs },
            prepared,
            in_play,
            has_funds,
        }
    }

    fn planning(&self) -> Planning<'_> {
        let demand = Demand { payments: &self.payments, costs: self.costs };
        Planning { demand, method: self.prepared.settings.method, effort: self.prepared.effort() }
    }

    /// A plan for the payments in play, as one for all.
    fn widened(&self, plan: &Candidate) -> Candidate {
        let demand = Demand { payments: &self.prepared.traffic.payments, costs: self.costs };
        demand.priced(plan.network.clone(), plan.balances.clone(), widened(&plan.accepted, &self.in_play))
    }

    /// It covers a stretch of the progress, and passes on the plans that beat all before them and `cheapest`.
    fn listener(
        &self,
        (from, to): (f64, f64),
        mut cheapest: f64,
        report: Report,
    ) -> impl FnMut(f64, Option<&Candidate>) {
        move |done, plan| {
            let candidate = plan.map(|plan| self.widened(plan)).filter(|plan| plan.cost.total < cheapest);
            cheapest = candidate.as_ref().map_or(cheapest, |plan| plan.cost.total);
            let solved = candidate.map(|candidate| Solved { summary: self.summary(candidate.cost), candidate });
            report(from + done * (to - from), solved.as_ref());
        }
    }

    fn summary(&self, cost: Cost) -> Plan {
        unproven(self.prepared, self.costs, cost)
    }

    fn priced(&self) -> Priced<'_> {
        Priced { costs: self.rival_costs, ..self.prepared.priced() }
    }

    fn any_topology(&self, effort: f64) -> f64 {
        parts::any_topology(self.priced(), self.prepared.traffic.names.len(), effort, &mut |_| {})
    }

    /// The `bound` is for the payments in play, and leaves out what every plan on these channels pays.
    fn concluded(&self, plan: &Candidate, bound: f64, effort: f64) -> Solved {
        let (candidate, any_topology) = (self.widened(plan), self.any_topology(effort));
        let Cost { channels, capacity, rejection, total } = candidate.cost;
        let (fixed, paid) = match (self.has_funds, self.costs.optional_channels) {
            (true, _) => (channels + capacity, rejection),
            (false, false) => (channels, capacity + rejection),
            (false, true) => (0.0, total),
        };
        let aside = Demand { payments: &self.prepared.traffic.payments, costs: self.costs }.lost(&self.in_play);
        let mut proven = Proven(vec![bound + aside]);
        if !self.has_funds && self.costs == self.rival_costs {
            proven.0.push(any_topology - self.costs.of_joining(candidate.network.parties()));
        }
        debug_assert!(!proven.is_refuted_by(paid), "a bound is above a plan that costs {paid}");
        let Claim { bound, optimal, blurred } = proven.claim(self.priced(), fixed, paid, total);
        let summary = Plan {
            bounds: parts::joined(total, bound, any_topology),
            optimal,
            blurred,
            ..self.summary(candidate.cost)
        };
        Solved { candidate, summary }
    }
}
