//! The record of payments that find their own way over given funds, with what stopped each that did not fit.

use super::{Balances, Carrier, Network, Payment, Record, Recorder, Routing, greater};

/// Which payments to accept.
#[derive(Clone, Copy)]
pub(crate) enum Wanted<'a> {
    /// Each of these that fits.
    IfFitting(&'a [bool], Routing),
    /// Those of a plan, whose funds carry them but for rounding.
    Planned(&'a [bool]),
}

impl Record {
    /// A payment that is not accepted gets the routes that it could have taken, or else the shortest.
    pub fn of_playing(network: &Network, opening: &Balances, payments: &[Payment], wanted: Wanted) -> Self {
        let (decisions, routing) = match wanted {
            Wanted::IfFitting(decisions, routing) => (decisions, routing),
            Wanted::Planned(decisions) => (decisions, Routing::Split),
        };
        let mut carrier = Carrier::new(network, opening.clone());
        let mut recorder = Recorder::new(network.clone(), opening.clone());
        recorder.record.blockages = Some(Vec::new());
        for (payment, &accept) in payments.iter().zip(decisions) {
            if !carrier.pay(payment, routing) {
                if !(accept && matches!(wanted, Wanted::Planned(_))) {
                    record_blocked(&mut carrier, &mut recorder, payment, routing);
                    continue;
                }
                carrier.force(payment, &|_| true, &mut |_| {});
            }
            carrier.record(&mut recorder, accept);
            if !accept {
                carrier.undo();
            }
        }
        recorder.record
    }
}

/// Writes down a payment that the carrier has just failed to carry.
pub(crate) fn record_blocked(carrier: &mut Carrier, recorder: &mut Recorder, payment: &Payment, routing: Routing) {
    let Carrier { router, balances, .. } = carrier;
    let mut cut = router.border();
    cut.retain(|side| balances.is_funded(side.channel()));
    let joined = |held: f64, more: f64| if routing == Routing::Split { held + more } else { greater(held, more) };
    recorder.blockage(&cut, cut.iter().map(|&side| balances.holds(side)).fold(0.0, joined));
    let funded = router.route(payment.from, payment.to, |side| balances.is_funded(side.channel())).map(<[_]>::to_vec);
    let route = funded.or_else(|| router.route(payment.from, payment.to, |_| true).map(<[_]>::to_vec));
    recorder.payment(&route.unwrap_or_default(), false);
}
