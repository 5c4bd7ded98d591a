//! Fitting every channel to a forecast, by coordinate descent on simulated periods.
//!
//! One channel at a time is simulated alone. A payment is worth to it the fee less what the other channels on the
//! route asked when they were last simulated. A sweep is linear in the forecast's crossings.

use super::forecast::Forecast;
use super::setup::Setup;
use super::trial::{Demand, Trial, simulate};
use super::tuning::TUNING;
use crate::model::{Payment, Purse, Routes, greater, lesser};
use crate::online::simulator::Room;
use crate::online::{Decision, Funded, Prices};

pub(super) struct Fit {
    pub funded: Funded,
    pub prices: Prices,
    /// This period's share of what opening and resizing channels costs.
    pub opening: f64,
    setups: Vec<Setup>,
}

impl Fit {
    pub fn decide(&self, payment: &Payment, route: &[Room]) -> Decision {
        let quote = |&Room { side, purse }: &Room| {
            self.setups[side.channel()].quote(&self.prices, purse, side.end(), payment.amount)
        };
        let quotes = || route.iter().map(quote);
        if quotes().map(|quote| quote.ask).sum::<f64>() >= payment.fee {
            Decision::Reject
        } else if quotes().all(|quote| quote.refill == 0.0) {
            Decision::Accept
        } else {
            Decision::Refill(quotes().map(|quote| quote.refill).collect())
        }
    }
}

/// `left` is in the forecast's tree.
pub(super) fn fit(forecast: &Forecast, prices: Prices, left: &Funded) -> Fit {
    let Forecast { lanes, length, steadiness, .. } = forecast;
    let routes = Routes::new(lanes);
    let (mut setups, mut openings) = (vec![Setup::default(); lanes.count()], vec![0.0; lanes.count()]);
    let mut asked = vec![0.0; lanes.crossings.len()];
    let new_channel = prices.channel * TUNING.search.unsteady_opening * (1.0 - steadiness);
    for sweep in 0..TUNING.search.sweeps {
        for lane in lanes.used() {
            let demand = |index: usize| {
                let (crossing, payment) = (lanes.crossings[index], lanes.crossings[index].payment());
                let others = routes.of(payment).iter().filter(|place| place.lane() != lane);
                let worth = lanes.rejections[payment] - others.map(|place| asked[place.crossing()]).sum::<f64>();
                // Channels that each count a whole fee can hold one another open at a loss, so at first they share it.
                let sharers =
                    if sweep == 0 { f64::from(lanes.route_lengths[payment] - 1) * (1.0 - steadiness) } else { 0.0 };
                let (sample, end) = ((payment / length) as u32, u8::from(crossing.sign() < 0.0));
                Demand { sample, end, amount: lanes.amounts[payment], worth: worth / (1.0 + sharers) }
            };
            let all: Vec<Demand> = lanes.indices(lane).map(demand).collect();
            let demands = all.iter().copied().filter(|demand| demand.worth > 0.0).collect();
            let trial = Trial { forecast, prices, demands };
            let opening =
                if left.balances.is_funded(lane) { greater(prices.channel, new_channel) } else { new_channel };
            let (setup, is_new) = trial.choose(setups[lane], left.balances.0[lane].ends(), opening);
            (setups[lane], openings[lane]) = (setup, if is_new { lesser(opening, prices.channel) } else { 0.0 });
            let mut asked = asked[lanes.indices(lane)].iter_mut();
            simulate(&setups[lane], &prices, &all, |ask| asked.next().into_iter().for_each(|slot| *slot = ask));
        }
    }
    let balances = setups.iter().map(|setup| Purse::new(setup.funds)).collect();
    Fit { funded: Funded { tree: left.tree.clone(), balances }, prices, opening: openings.iter().sum(), setups }
}
