//! The best setup for one channel, by a compass search in which each candidate is simulated on the sampled periods.

use super::forecast::Forecast;
use super::setup::{Quote, Setup};
use super::tuning::TUNING;
use crate::model::{Purse, greater, lesser};
use crate::online::Prices;

/// A sampled payment, as one channel sees it.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub sample: u32,
    pub end: u8,
    pub amount: f64,
    pub worth: f64,
}

/// What a channel gains over all samples, and the sum of its gains' squares. `hear` is told what it asks of each.
pub(super) fn simulate(setup: &Setup, prices: &Prices, demands: &[Demand], mut hear: impl FnMut(f64)) -> (f64, f64) {
    let opening = Purse::new(setup.funds);
    let (mut sample, mut purse, mut gain, mut squares) = (u32::MAX, opening, 0.0, 0.0);
    for demand in demands {
        if demand.sample != sample {
            (sample, purse) = (demand.sample, opening);
        }
        let end = usize::from(demand.end & 1);
        let Quote { ask, refill } = setup.quote(prices, purse, end, demand.amount);
        hear(ask);
        if ask < demand.worth {
            gain += demand.worth - prices.refill(refill).filter(|_| refill > 0.0).unwrap_or(0.0);
            squares += demand.worth * demand.worth;
            purse.pay(end, demand.amount - refill);
        }
    }
    (gain, squares)
}

/// One channel's problem.
pub(super) struct Trial<'a> {
    pub forecast: &'a Forecast,
    pub prices: Prices,
    pub demands: Vec<Demand>,
}

/// A setup, and what it is expected to save in a period.
type Scored = (Setup, f64);

impl Trial<'_> {
    /// Chooses between new funds at the price `opening`, the balances that were `left`, and closing.
    /// Returns the setup, and whether it has new funds.
    pub fn choose(&self, last: Setup, left: [f64; 2], opening: f64) -> (Setup, bool) {
        if self.demands.is_empty() {
            return Default::default();
        }
        let setup = Setup { scarcity: self.scarcity(), ..last };
        let (resized, saving) =
            self.improved(if last.capacity() > 0.0 { self.scored(setup) } else { self.first(setup) });
        let (kept, kept_saving) = self.scored(Setup { funds: left, ..resized });
        match greater(saving - opening, 0.0) {
            best if kept_saving > 0.0 && kept_saving >= best => (kept, false),
            best if best > 0.0 => (resized, true),
            _ => Default::default(),
        }
    }

    fn sum(&self, of: impl Fn(&Demand) -> f64) -> f64 {
        self.demands.iter().map(of).sum()
    }

    fn scarcity(&self) -> f64 {
        let rate = self.sum(|demand| demand.worth) / self.sum(|demand| demand.amount);
        TUNING.search.scarcity * lesser(rate, self.prices.refill_rate.unwrap_or(f64::INFINITY))
    }

    fn scored(&self, setup: Setup) -> Scored {
        let &Forecast { samples, evidence, steadiness, .. } = self.forecast;
        let (gain, squares) = simulate(&setup, &self.prices, &self.demands, |_| {});
        let doubt = TUNING.search.doubt
            * (1.0 - TUNING.search.trust * steadiness)
            * (squares / samples as f64 / evidence).sqrt();
        (setup, gain / samples as f64 - doubt - self.prices.capital * setup.capacity())
    }

    /// The step that funds of about this size are rounded to: three digits, or whole payments where those are alike.
    fn grain(&self, capacity: f64) -> f64 {
        greater(self.forecast.quantum, libm::exp10(libm::log10(capacity).floor() - 2.0))
    }

    fn with_funds(&self, setup: Setup, funds: [f64; 2]) -> Setup {
        let grain = self.grain(funds[0] + funds[1]);
        Setup { funds: funds.map(|held| (greater(held, 0.0) / grain).round() * grain), ..setup }
    }

    /// The best of capacities from the most that could pay down to the smallest payment, split as the volume is.
    fn first(&self, setup: Setup) -> Scored {
        let volume = self.sum(|demand| demand.amount);
        let upper = self.sum(|demand| demand.amount * f64::from(demand.end)) / volume;
        let most = lesser(self.sum(|demand| demand.worth) / self.forecast.samples as f64 / self.prices.capital, volume);
        let smallest = self.demands.iter().map(|demand| demand.amount).fold(volume, lesser);
        let ladder = std::iter::successors(Some(most), |rung| Some(rung * TUNING.search.rung));
        let funded = |rung: f64| self.with_funds(setup, [rung * (1.0 - upper), rung * upper]);
        let setups = ladder.take_while(|&rung| rung >= smallest).map(funded).filter(|setup| setup.capacity() > 0.0);
        let better = |best: Scored, next: Scored| if next.1 >= best.1 { next } else { best };
        setups.map(|setup| self.scored(setup)).reduce(better).unwrap_or_default()
    }

    fn improved(&self, mut best: Scored) -> Scored {
        let attempt = |best: &mut Scored, setup: Setup| {
            let scored = (setup != best.0 && setup.capacity() > 0.0).then(|| self.scored(setup));
            scored.filter(|scored| scored.1 > best.1).map(|scored| *best = scored).is_some()
        };
        if best.0.capacity() == 0.0 {
            return best;
        }
        // Funds are added or taken at one end, at the other, and at both in proportion.
        for (stride, end) in
            TUNING.search.strides.into_iter().flat_map(|stride| [Some(0), Some(1), None].map(|end| (stride, end)))
        {
            for sign in [1.0, -1.0] {
                let moved = |setup: Setup| {
                    let capacity = setup.capacity();
                    let change = sign * greater(stride * capacity, self.grain(capacity));
                    let share = |of: usize| end.map_or(setup.funds[of] / capacity, |end| f64::from(end == of));
                    self.with_funds(setup, [0, 1].map(|of| setup.funds[of] + change * share(of)))
                };
                let strides = (0..).take_while(|_| {
                    let next = moved(best.0);
                    attempt(&mut best, next)
                });
                if strides.count() > 0 {
                    break;
                }
            }
        }
        // Without a base price, moving more than is lacking saves nothing.
        if self.prices.refill_rate.is_some() && self.prices.refill_base > 0.0 {
            for (end, extra) in (0..2).flat_map(|end| TUNING.search.extras.map(|extra| (end, extra))) {
                let mut setup = best.0;
                setup.extra[end] = extra;
                attempt(&mut best, setup);
            }
        }
        best
    }
}
