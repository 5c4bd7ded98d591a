//! Beam search over the decisions, in order, with true balances. Of the ways to decide the payments so far, it keeps
//! those whose fees and [`Outlook`] come to most.

use std::collections::HashSet;

use super::outlook::Outlook;
use crate::model::tolerance::CLEAR;
use crate::model::{Balances, Carrier, Payment, Stuck, greater, ranked};
use crate::random::QuickRandom;

#[derive(Clone, Default)]
struct State {
    balances: Balances,
    /// For each cut: its running sum, and what it has yet to gain.
    cuts: Vec<(f64, f32)>,
    /// The fees earned, and what the cuts have yet to gain.
    score: f64,
    /// It is the same for two states in which everyone is as rich, and which therefore have the same future.
    key: f64,
}

/// The state at half its number goes on by accepting the next payment if it is even, and by rejecting it if odd.
type Extension = usize;

pub(super) struct Beam<'a, 'b> {
    pub outlook: &'a Outlook<'a>,
    pub fees: &'a [f64],
    pub carrier: &'a mut Carrier<'b>,
    pub width: usize,
    /// Hears of sets that stop the best extension, and that the outlook has missed.
    pub short: &'a mut dyn FnMut(Stuck),
}

impl Beam<'_, '_> {
    pub fn search(mut self, opening: &Balances) -> Vec<bool> {
        let (outlook, mut random) = (self.outlook, QuickRandom::quick(0));
        let keys: Vec<f64> = (0..self.carrier.router.network.parties()).map(|_| random.below(1 << 24) as f64).collect();
        let cuts = vec![(0.0, 0.0); outlook.walls.len()];
        let mut states = vec![State { balances: opening.clone(), cuts, ..State::default() }];
        let (mut trail, mut starts, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
        for (index, payment) in outlook.payments.iter().enumerate() {
            let losses: Vec<f64> =
                (0..2 * states.len()).map(|it| -self.score(&states[it / 2], index, it % 2 == 0)).collect();
            let change = (keys[payment.from] - keys[payment.to]) * payment.amount;
            let key = |states: &[State], extension: Extension| {
                states[extension / 2].key + if extension.is_multiple_of(2) { change } else { 0.0 }
            };
            let (mut kept, mut uses) = (Vec::new(), vec![0; states.len()]);
            seen.clear();
            for extension in ranked(&losses).into_iter().take_while(|&extension| losses[extension].is_finite()) {
                let key = key(&states, extension);
                let is_open = kept.len() < self.width && !seen.contains(&key.to_bits());
                if is_open && (extension % 2 == 1 || self.fits(&mut states[extension / 2], payment, kept.is_empty())) {
                    seen.insert(key.to_bits());
                    kept.push((extension, key));
                    uses[extension / 2] += 1;
                }
            }
            starts.push(trail.len());
            trail.extend(kept.iter().map(|&(extension, _)| extension as u8));
            let next = |(extension, key): (Extension, f64)| {
                uses[extension / 2] -= 1;
                let state = &mut states[extension / 2];
                let state = if uses[extension / 2] > 0 { state.clone() } else { std::mem::take(state) };
                self.advanced(State { key, score: -losses[extension], ..state }, index, extension % 2 == 0)
            };
            states = kept.into_iter().map(next).collect();
        }
        let (mut place, mut accepted) = (0, vec![false; starts.len()]);
        for (index, start) in starts.into_iter().enumerate().rev() {
            let extension = usize::from(trail[start + place]);
            (place, accepted[index]) = (extension / 2, extension % 2 == 0);
        }
        accepted
    }

    /// After deciding a payment. It is minus infinity if a cut has no room for it.
    fn score(&self, state: &State, index: usize, accepts: bool) -> f64 {
        let (outlook, payment) = (self.outlook, &self.outlook.payments[index]);
        let mut score = state.score + if accepts { self.fees[index] } else { 0.0 };
        for at in outlook.passes.of(index) {
            let pass = outlook.passes.all[at];
            let ((sum, before), walls) = (state.cuts[pass.cut()], &outlook.walls[pass.cut()]);
            let sum = sum + if accepts { pass.outflow(payment) } else { 0.0 };
            if accepts && greater(sum - walls.high, walls.low - sum) > CLEAR * payment.amount {
                return f64::NEG_INFINITY;
            }
            score += f64::from(outlook.to_come(at, sum) - before);
        }
        score
    }

    fn fits(&mut self, state: &mut State, payment: &Payment, is_best: bool) -> bool {
        std::mem::swap(&mut self.carrier.balances, &mut state.balances);
        let fits = self.carrier.pay_anyhow(payment);
        self.carrier.undo();
        std::mem::swap(&mut self.carrier.balances, &mut state.balances);
        if !fits && is_best {
            (self.short)(self.carrier.router.stuck());
        }
        fits
    }

    fn advanced(&mut self, mut state: State, index: usize, accepts: bool) -> State {
        let (outlook, payment) = (self.outlook, &self.outlook.payments[index]);
        if accepts {
            self.carrier.balances = state.balances;
            self.carrier.pay_anyhow(payment);
            state.balances = std::mem::take(&mut self.carrier.balances);
        }
        for at in outlook.passes.of(index) {
            let pass = outlook.passes.all[at];
            let sum = state.cuts[pass.cut()].0 + if accepts { pass.outflow(payment) } else { 0.0 };
            state.cuts[pass.cut()] = (sum, outlook.to_come(at, sum));
        }
        state
    }
}
