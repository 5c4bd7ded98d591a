//! The least opening balances for some decisions, on a network of any size.

use super::branches::Branches;
use super::candidate::kept;
use super::funder::{Funder, Goal, total};
use super::work::{FOR_A_PROGRAM, FOR_A_SIDE};
use crate::model::tolerance::DUST;
use crate::model::{Balances, Carrier, Network, Payment, greater, net_flows};

/// With more channels on loops than this, the program's table is too large, and balances are only squeezed.
pub(super) const MOST_CHANNELS: usize = 600;
/// The share of its funds that each squeeze leaves a channel, before a replay adds what is lacking.
const SQUEEZES: [f64; 12] = [0.6, 0.7, 0.7, 0.8, 0.8, 0.85, 0.85, 0.9, 0.9, 0.95, 0.95, 0.98];
/// A program that comes this near its bound is not squeezed.
const NEAR: f64 = 1.01;

pub(crate) struct LeastFunds {
    pub balances: Balances,
    /// No balances that carry the payments have a smaller sum.
    pub lower_bound: f64,
}

/// As near the least as the work allows. `None` unless the network joins the ends of each accepted payment.
pub(crate) fn least_funds(network: &Network, payments: &[Payment], accepted: &[bool]) -> Option<LeastFunds> {
    let (groups, branches) = (network.components(&|_| true), Branches::of(network, &|_| false));
    let (core, goal): (Vec<usize>, _) = (branches.core.channels().collect(), Goal::within(DUST, FOR_A_PROGRAM));
    let is_joined = kept(payments, accepted).all(|payment| groups[payment.from] == groups[payment.to]);
    is_joined.then(|| least_funds_in(&branches, &core, payments, accepted, &[], goal))
}

/// With only these channels of the `core`, which must join the ends of each accepted payment. The search starts from
/// the cuts of some `sets`.
pub(super) fn least_funds_in(
    branches: &Branches,
    core: &[usize],
    payments: &[Payment],
    accepted: &[bool],
    sets: &[Vec<u32>],
    goal: Goal,
) -> LeastFunds {
    let carried: Vec<Payment> = kept(payments, accepted).copied().collect();
    let (network, (_, carried)) = (branches.core.with_only(core), branches.in_core(&carried));
    let (mut held, mut bound) = (vec![0.0; 2 * core.len()], by_parties(&network, &carried));
    if core.len() <= MOST_CHANNELS && !carried.is_empty() {
        let mut funder = Funder::of_all(&network, &carried, sets);
        let mut program = funder.program(&|_| Some(1.0));
        let found = funder.solve(&mut program, goal).unwrap_or(held);
        held = found.iter().map(|held| tidied(held * funder.unit, funder.unit)).collect();
        bound = greater(bound, funder.bound(&program) * funder.unit);
    }
    let mut carrier = Carrier::new(&network, Balances::default());
    held = topped_up(&mut carrier, &carried, &held);
    for share in SQUEEZES {
        if total(&held) <= NEAR * bound || FOR_A_SIDE * carrier.router.work > goal.work {
            break;
        }
        let squeezed = topped_up(&mut carrier, &carried, &held.iter().map(|held| share * held).collect::<Vec<_>>());
        held = if total(&squeezed) < total(&held) { squeezed } else { held };
    }
    let mut in_core = vec![0.0; 2 * branches.channels.len()];
    core.iter().zip(held.chunks(2)).for_each(|(channel, ends)| in_core[2 * channel..][..2].copy_from_slice(ends));
    let balances = branches.balances(payments, accepted, &in_core);
    LeastFunds { lower_bound: balances.locked() - greater(total(&held) - bound, 0.0), balances }
}

/// Each party must hold its own debt, and its peers what it is ever ahead.
fn by_parties(network: &Network, payments: &[Payment]) -> f64 {
    let flows = net_flows(network.parties(), payments);
    greater(flows.iter().map(|flow| flow.high).sum(), flows.iter().map(|flow| -flow.low).sum())
}

fn topped_up(carrier: &mut Carrier, payments: &[Payment], held: &[f64]) -> Vec<f64> {
    carrier.balances = Balances::of_sides(held);
    payments.iter().for_each(|payment| carrier.force(payment, &|_| true, &mut |_| {}));
    carrier.balances.opening().by_side()
}

/// A balance without the simplex method's rounding errors, if they hide a short decimal.
fn tidied(balance: f64, unit: f64) -> f64 {
    let power = libm::pow(10.0, (6.0 - libm::log10(unit).floor()).max(0.0));
    let short = (balance * power).round() / power;
    if (short - balance).abs() < 1e-10 * unit { short } else { balance }
}
