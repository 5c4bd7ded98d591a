//! Why a decision stands on any network: what reversing it would cost, and which parties would run short.

use serde::Serialize;

use super::candidate::Candidate;
use super::solve_any;
use crate::model::tolerance::DUST;
use crate::model::{Carrier, Channel, Cost, Payment, Scenario, ScenarioError, Side, Tree};
use crate::prepared::Prepared;

/// What comes of reversing one decision of a plan, while the others stay.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Explanation {
    /// The plan's decision.
    pub accepted: bool,
    /// What the plan costs.
    pub cost: Cost,
    /// What it would cost with that decision reversed, and its channels funded anew. It is absent where that cannot
    /// be done: given funds do not carry it, or no channels join the payment's parties.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reversed: Option<Cost>,
    /// The first payment that the plan's own funds would then not carry, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shortage: Option<Shortage>,
}

/// A payment that does not fit, and the cut that stops it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Shortage {
    /// Its index, from 0.
    pub payment: usize,
    /// The payer, and those whom it can still reach once it has sent all that it can.
    pub parties: Vec<String>,
    /// The open channels from those parties, at end `a`, to the rest, with their balances as the payment comes.
    pub channels: Vec<Channel>,
    /// What those parties hold in them, which is less than the payment's amount.
    pub held: f64,
}

/// Plans a scenario, and explains its decision on the payment with this index.
///
/// ```
/// let scenario = doublestar::Scenario::from_json(
///     r#"{"topology": {"channels": [["a", "b", 3, 0], ["b", "c", 9, 0], ["a", "c", 1, 0]]},
///         "transactions": [{"from": "a", "to": "c", "amount": 5}]}"#,
/// )?;
/// let shortage = doublestar::explain(&scenario, 0)?.shortage.expect("it does not fit");
/// assert_eq!((shortage.parties, shortage.held), (vec!["a".to_owned()], 4.0));
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn explain(scenario: &Scenario, payment: usize) -> Result<Explanation, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    Explanation::check(&prepared, payment)?;
    Explanation::of(&prepared, &solve_any(&prepared, &mut |_, _| {})?.candidate, payment)
}

impl Explanation {
    pub(crate) fn check(prepared: &Prepared, payment: usize) -> Result<(), ScenarioError> {
        let count = prepared.traffic.payments.len();
        let expected = format!("one of the {count} payments, counted from 0, not {payment}");
        if payment < count { Ok(()) } else { Err(ScenarioError::Setting { name: "the payment to explain", expected }) }
    }

    pub(crate) fn of(prepared: &Prepared, plan: &Candidate, payment: usize) -> Result<Self, ScenarioError> {
        let (payments, mut accepted) = (&prepared.traffic.payments, plan.accepted.clone());
        accepted[payment] ^= true;
        let shortage = Shortage::first(plan, payments, &accepted, &prepared.traffic.names);
        let reversed = match prepared.beyond_trees() {
            None => Some(prepared.on(&Tree::of(&plan.network)?).replay(&accepted).cost),
            Some(_) => {
                let reversed = Candidate::redecided(prepared, &plan.network, &accepted);
                (reversed.accepted == accepted).then_some(reversed.cost)
            }
        };
        Ok(Self { accepted: plan.accepted[payment], cost: plan.cost, reversed, shortage })
    }
}

impl Shortage {
    fn first(plan: &Candidate, payments: &[Payment], accepted: &[bool], names: &[String]) -> Option<Self> {
        let (network, mut carrier) = (&plan.network, Carrier::new(&plan.network, plan.balances.clone()));
        let index = (0..payments.len()).find(|&index| accepted[index] && !carrier.pay_anyhow(&payments[index]))?;
        let (payment, before) = (&payments[index], carrier.balances.clone());
        carrier.spread(payment, payment.amount, DUST);
        let reached = network.reach(payment.from, &|side| carrier.balances.holds(side) > DUST * payment.amount);
        let leaves = |&side: &Side| network.parties_of(side).map(|party| reached[party].is_some()) == [true, false];
        let named = |side: Side| {
            let [a, b] = network.names_of(side, names);
            Channel::new(a, b, before.holds(side), before.holds(side.opposite()))
        };
        let channels: Vec<Channel> =
            network.sides().filter(|side| leaves(side) && plan.is_open(side.channel())).map(named).collect();
        let parties = names.iter().zip(&reached).filter_map(|(name, reached)| reached.map(|_| name.clone())).collect();
        Some(Self {
            payment: index,
            parties,
            held: channels.iter().fold(0.0, |held, it| held + it.balance_a),
            channels,
        })
    }
}
