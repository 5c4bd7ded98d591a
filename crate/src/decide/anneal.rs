//! Large neighbourhood search by simulated annealing: short anneals, each over the payments of a few linked lanes.
//!
//! A move flips a chain of payments that offset each other on a shared lane. Some anneals first bend the
//! price of those lanes' capacity, which opens or closes whole channels. One that ends worse is undone.
//! The time is the budget of work that it is given.

use super::flip_pricer::FlipPricer;
use crate::model::{Lanes, Routes};
use crate::random::QuickRandom;

const MOST_FLIPS: usize = 5;
const LONGER_CHAIN: f64 = 0.6;
/// How far along a lane the next link of a chain is looked for, and how often.
const REACHES: [usize; 3] = [3, 6, 14];
const LOOKS: usize = 6;
/// Accepted payments are the many, so they are passed over for rejected ones with these chances.
const PASS_OVER_FIRST: f64 = 0.7;
const PASS_OVER_LINK: f64 = 0.4;
const LANE_COUNTS: [usize; 8] = [1, 1, 1, 2, 2, 2, 4, 8];
/// Of a long lane, only so many crossings are annealed at once.
const WINDOW: usize = 160;
const BENDS: [f64; 4] = [0.0, 0.4, 2.0, 5.0];
const BEND_CHANCE: f64 = 0.4;
/// Where lanes are optional: how often an anneal begins by closing one, or by opening some for free.
const TOGGLE_CHANCE: f64 = 0.3;
const MOVES_FOR_A_PAYMENT: usize = 15;
/// Temperatures, as shares of a stake: at an anneal's start and end, and for keeping a worse result.
const HOT: f64 = 0.2;
const COLD: f64 = 0.02;
const KEEPING: f64 = 0.1;
const TEMPERATURE_STEPS: usize = 8;
/// A move that adds more than this many temperatures is as good as never made.
const HOPELESS: f64 = 12.0;

pub(super) struct Annealer<'a> {
    pricer: FlipPricer<'a>,
    random: QuickRandom,
    free: Vec<bool>,
    /// The payments and lanes of the current anneal.
    focus: Vec<usize>,
    chosen: Vec<usize>,
    flips: Vec<usize>,
    /// Every flip of the current anneal, and what they have added.
    journal: Vec<usize>,
    added: f64,
    /// What the anneals since the best plan have added.
    above_best: f64,
    best: Vec<bool>,
}

impl<'a> Annealer<'a> {
    pub fn new(lanes: &'a Lanes, routes: &'a Routes, start: &[bool], seed: u32) -> Self {
        let free: Vec<bool> = (0..lanes.payments()).map(|payment| !lanes.surely_accepted(payment)).collect();
        let best: Vec<bool> = start.iter().zip(&free).map(|(&accepted, &free)| accepted || !free).collect();
        let (pricer, random) = (FlipPricer::new(lanes, routes, best.clone()), QuickRandom::quick(seed));
        let [focus, chosen, flips, journal] = Default::default();
        Self { pricer, random, free, focus, chosen, flips, journal, added: 0.0, above_best: 0.0, best }
    }

    pub fn best(&self) -> &[bool] {
        &self.best
    }

    /// Goes on for about `work` more entries of the pricer.
    pub fn run(&mut self, work: u64) {
        let (lanes, end) = (self.pricer.lanes, self.pricer.work + work);
        let free: Vec<usize> = (0..lanes.payments()).filter(|&payment| self.free[payment]).collect();
        while self.pricer.work < end && !free.is_empty() {
            let seed = self.pick(&free);
            self.choose_focus(seed);
            let focus = std::mem::take(&mut self.focus);
            // Amounts may differ a thousandfold, so each anneal takes its scale from a payment.
            let scale = lanes.stake(self.pick(&focus)).max(lanes.stake(seed));
            let moves = focus.len() * MOVES_FOR_A_PAYMENT;
            if lanes.opening > 0.0 && self.random.chance(TOGGLE_CHANCE) {
                self.toggle(&focus, scale, moves / 2);
            } else if self.random.chance(BEND_CHANCE) {
                let bend = BENDS[self.random.below(BENDS.len())];
                self.weigh(bend);
                self.cool(&focus, HOT * scale, HOT * scale / 2.0, moves / 3);
                self.weigh(1.0);
            }
            self.cool(&focus, HOT * scale, COLD * scale, moves);
            self.settle(KEEPING * scale);
            self.focus = focus;
        }
    }

    fn pick(&mut self, items: &[usize]) -> usize {
        items[self.random.below(items.len())]
    }

    /// Prices capacity in the chosen lanes at this multiple of its true cost.
    fn weigh(&mut self, bend: f64) {
        self.chosen.iter().for_each(|&lane| self.pricer.capitals[lane] = bend * self.pricer.lanes.capital_in(lane));
    }

    /// Closes the first chosen lane, or else waives the cost of opening the chosen ones, and lets the focus adapt.
    fn toggle(&mut self, focus: &[usize], scale: f64, moves: usize) {
        let (lane, opening) = (self.chosen[0], self.pricer.lanes.opening);
        let carried = self.pricer.carried_by(lane);
        if carried.is_empty() || !carried.iter().all(|&payment| self.free[payment]) {
            self.chosen.iter().for_each(|&lane| self.pricer.openings[lane] = 0.0);
        } else {
            self.added += self.pricer.flip(&carried);
            self.journal.extend(carried);
            self.pricer.openings[lane] = opening + HOPELESS * scale;
        }
        self.cool(focus, HOT * scale, COLD * scale, moves);
        self.chosen.iter().for_each(|&lane| self.pricer.openings[lane] = opening);
    }

    /// Walks from a payment to one of its lanes, on to a payment near it there, and so forth.
    fn choose_focus(&mut self, mut payment: usize) {
        let (lanes, routes) = (self.pricer.lanes, self.pricer.routes);
        self.focus.clear();
        self.chosen.clear();
        for _ in 0..self.pick(&LANE_COUNTS) {
            let place = routes.of(payment)[self.random.below(routes.of(payment).len())];
            if !self.chosen.contains(&place.lane()) {
                self.chosen.push(place.lane());
                let near = lanes.crossings[lanes.around(place, WINDOW / 2)].iter().map(|crossing| crossing.payment());
                self.focus.extend(near.filter(|&payment| self.free[payment]));
            }
            payment = self.focus[self.random.below(self.focus.len())];
        }
    }

    /// Makes moves by Metropolis's rule, as the temperature falls geometrically.
    fn cool(&mut self, focus: &[usize], hot: f64, cold: f64, moves: usize) {
        let cooling = libm::pow(cold / hot, 1.0 / (TEMPERATURE_STEPS - 1) as f64);
        for temperature in
            std::iter::successors(Some(hot), |temperature| Some(temperature * cooling)).take(TEMPERATURE_STEPS)
        {
            for _ in 0..moves.div_ceil(TEMPERATURE_STEPS) {
                self.propose(focus);
                let added = self.pricer.price(&self.flips);
                if added <= 0.0
                    || (added < HOPELESS * temperature && self.random.chance(libm::exp(-added / temperature)))
                {
                    self.added += self.pricer.flip(&self.flips);
                    self.journal.extend(&self.flips);
                }
            }
        }
    }

    /// Draws a payment to flip, then others nearby whose flips move a shared lane the opposite way.
    fn propose(&mut self, focus: &[usize]) {
        let mut first = self.pick(focus);
        while self.pricer.accepted[first] && self.random.chance(PASS_OVER_FIRST) {
            first = self.pick(focus);
        }
        self.flips.clear();
        self.flips.push(first);
        let Self { pricer: FlipPricer { lanes, routes, accepted, .. }, random, flips, free, .. } = self;
        let would_raise =
            |crossing: usize| (lanes.crossings[crossing].sign() > 0.0) != accepted[lanes.crossings[crossing].payment()];
        while flips.len() < MOST_FLIPS && random.chance(LONGER_CHAIN) {
            let route = routes.of(flips[random.below(flips.len())]);
            let place = route[random.below(route.len())];
            let near = lanes.around(place, REACHES[random.below(REACHES.len())]);
            let link = (0..LOOKS).find_map(|_| {
                let other = near.start + random.below(near.len());
                let payment = lanes.crossings[other].payment();
                let offsets =
                    would_raise(other) != would_raise(place.crossing()) && free[payment] && !flips.contains(&payment);
                (offsets && !(accepted[payment] && random.chance(PASS_OVER_LINK))).then_some(payment)
            });
            flips.extend(link);
        }
    }

    /// Keeps or undoes the anneal, as a Metropolis step at `temperature` would.
    fn settle(&mut self, temperature: f64) {
        if self.added <= -temperature * libm::log(self.random.unit()) {
            self.above_best += self.added;
            if self.above_best < 0.0 {
                self.above_best = 0.0;
                self.best.clone_from(&self.pricer.accepted);
            }
        } else {
            // A payment that was flipped an even number of times is back already.
            self.journal.sort_unstable();
            let odd = self.journal.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1);
            self.pricer.flip(&odd.map(|same| same[0]).collect::<Vec<_>>());
        }
        self.journal.clear();
        self.added = 0.0;
    }
}
