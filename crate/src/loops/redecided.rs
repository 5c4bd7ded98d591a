//! A plan's channels under decisions that someone else has made.

use super::candidate::{Candidate, Demand};
use super::funding::least_funds;
use super::scope::given_network;
use crate::model::{Carrier, Costs, Given, Method, Network, Record, Wanted};
use crate::prepared::Prepared;
use crate::solution::Rival;

/// Funding more channels than this again, only to compare methods, would take as long as the plan.
const MOST_COMPARED: usize = 120;

impl Candidate {
    /// Accepts each payment that is `wanted`, unless given funds do not carry it or no channels join its parties.
    /// `planned` is the plan's own network.
    pub fn redecided(prepared: &Prepared, planned: &Network, wanted: &[bool]) -> Self {
        let (payments, costs) = (&prepared.traffic.payments, prepared.costs());
        let given = given_network(prepared).unwrap_or_else(|| Given { network: planned.clone(), balances: None });
        if let Some(balances) = given.balances {
            let mut carrier = Carrier::new(&given.network, balances.clone());
            let accepted = payments.iter().zip(wanted).map(|(it, &wanted)| wanted && carrier.pay_anyhow(it)).collect();
            let demand = Demand { payments, costs: Costs { optional_channels: false, ..costs } };
            return demand.priced(given.network, balances, accepted);
        }
        let groups = given.network.components(&|_| true);
        let accepted: Vec<bool> =
            payments.iter().zip(wanted).map(|(it, &wanted)| wanted && groups[it.from] == groups[it.to]).collect();
        // The plan may have left some channels closed for their price. An answer's cost must not turn on that.
        let own = prepared.settings.exercise.is_none().then(|| planned.clone());
        let funded = own.into_iter().chain([given.network]).find_map(|network| {
            let balances = least_funds(&network, payments, &accepted)?.balances;
            Some((network, balances))
        });
        let (network, balances) = funded.expect("the given channels join all that is accepted");
        Demand { payments, costs }.priced(network, balances, accepted)
    }

    pub fn record(&self, prepared: &Prepared) -> Record {
        let (payments, wanted) = (&prepared.traffic.payments, Wanted::Planned(&self.accepted));
        Record { opens_all: self.opens_all, ..Record::of_playing(&self.network, &self.balances, payments, wanted) }
    }

    /// This plan, and then the methods that choose nothing, on its channels.
    pub fn rivals(&self, prepared: &Prepared) -> Vec<Rival> {
        let rival = |method: Method, plan: &Self| {
            let rejected = plan.accepted.iter().filter(|&&accepted| !accepted).count();
            Rival { method, cost: plan.cost, rejected, paper: None }
        };
        let (own, has_funds) =
            (prepared.settings.method, given_network(prepared).is_some_and(|it| it.balances.is_some()));
        let others = [(Method::AcceptAll, true), (Method::RejectAll, false)].into_iter();
        let others =
            others.filter(|&(method, _)| method != own && (has_funds || self.network.ends().len() <= MOST_COMPARED));
        let planned = |accept: bool| Self::redecided(prepared, &self.network, &vec![accept; self.accepted.len()]);
        [rival(own, self)].into_iter().chain(others.map(|(method, accept)| rival(method, &planned(accept)))).collect()
    }
}
