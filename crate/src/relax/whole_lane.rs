//! A lower bound for one lane that takes each payment whole or not at all.
//!
//! Round a plan's running sum down to a grid whose offset is uniformly random. Each amount becomes the
//! whole number of steps just below or just above it, and on average both it and the range are unchanged.
//! So the cheapest path on the grid, with any price on its rounding errors, costs no more than the plan.
//! A dynamic program finds that path for each capacity, in O(crossings × capacity) time.

use crate::model::lesser;

/// One crossing. Lengths are in steps of the grid.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    /// Signed.
    pub length: f64,
    /// The cost of accepting.
    pub accept_cost: f64,
    /// The cost of each step by which rounding shortens the signed length.
    pub rounding_price: f64,
    /// The relaxation's price for each step.
    price: f64,
}

impl Choice {
    /// `loss` is what accepting costs this lane once the relaxation's `price` for each step is charged.
    pub fn new(length: f64, loss: f64, price: f64) -> Self {
        let is_whole = (length - length.round()).abs() < 1e-12 * length.abs();
        let length = if is_whole { length.round() } else { length };
        Self { length, accept_cost: loss - price * length, rounding_price: price, price }
    }

    /// The ways to accept: signed whole steps, and cost. The two are the same for a whole length.
    fn roundings(&self) -> [(f64, f64); 2] {
        [self.length.floor(), self.length.ceil()]
            .map(|steps| (steps, self.accept_cost + self.rounding_price * (self.length - steps)))
    }
}

/// Shares of the capacity that the relaxation's prices are made to pay for, beyond the grid.
const PRICED_SHARES: [f64; 5] = [0.0, 0.4, 0.7, 0.9, 1.0];
/// What a row costs beyond its points.
const WORK_FOR_A_ROW: usize = 24;

pub(super) struct WholeLane {
    /// What the lane costs if it takes anything.
    opening: f64,
    rows: Vec<f64>,
    /// Grid points visited so far, and how many may be.
    pub work: u64,
    budget: u64,
}

impl WholeLane {
    pub fn new(opening: f64, budget: u64) -> Self {
        Self { opening, rows: Vec::new(), work: 0, budget }
    }

    /// The least cost of opening, capacity and choices, where a step of capacity costs `capital`, unless the budget ends.
    /// Capacities up to `most` steps are solved, and `guess` is tried first and becomes the best.
    /// `path` gets an entry for each crossing: `None` if it is rejected, else its rounding error.
    pub fn solve(
        &mut self,
        choices: &[Choice],
        capital: f64,
        most: usize,
        guess: &mut usize,
        path: &mut Vec<Option<f64>>,
    ) -> Option<f64> {
        let unwalled = PRICED_SHARES.map(|share| (priced(choices, share).map(|(_, cost)| cost).sum::<f64>(), share));
        // A bound for all capacities from `least` up, and the share that gives it.
        let tail = |least: usize| {
            let bounds = unwalled.map(|(path_cost, share)| (path_cost + (1.0 - share) * capital * least as f64, share));
            bounds.into_iter().fold(bounds[0], |best, next| if next.0 > best.0 { next } else { best })
        };
        let guessed = self.cheapest_path(choices, *guess, false);
        let mut best = (guessed + capital * *guess as f64, *guess);
        // Only what earns more than the cost of opening is of interest.
        let closed = if self.opening > 0.0 { -self.opening } else { f64::INFINITY };
        best.0 = lesser(best.0, closed);
        self.work += (PRICED_SHARES.len() * most) as u64;
        // Capacities are tried from the largest that the prices leave in doubt, downwards.
        let mut next = (0..=most).rev().find(|&capacity| tail(capacity).0 < best.0);
        while let Some(capacity) = next.filter(|_| self.work < self.budget) {
            let path_cost = if capacity == *guess { guessed } else { self.cheapest_path(choices, capacity, false) };
            if path_cost + capital * (capacity as f64) < best.0 {
                best = (path_cost + capital * capacity as f64, capacity);
            }
            // Less capacity never lowers the cost of the choices, so each solve rules out some capacities below it.
            next = (0..capacity).rev().find(|&smaller| path_cost + capital * (smaller as f64) < best.0);
        }
        if self.work >= self.budget {
            return None;
        }
        *guess = best.1;
        let (cost_beyond, share) = tail(most + 1);
        if cost_beyond < best.0 {
            path.extend(priced(choices, share).map(|(error, _)| error));
            return Some(cost_beyond + self.opening);
        }
        if best.0 == closed {
            path.extend(choices.iter().map(|_| None));
            return Some(0.0);
        }
        self.trace(choices, best.1, path);
        Some(best.0 + self.opening)
    }

    /// The least cost of the choices within a capacity. With `keep`, every row stays, the first crossing's first.
    fn cheapest_path(&mut self, choices: &[Choice], capacity: usize, keep: bool) -> f64 {
        let points = capacity + 1;
        self.work += (choices.len() * (points + WORK_FOR_A_ROW)) as u64;
        let place = |index: usize| points * if keep { index } else { index % 2 };
        self.rows.resize(self.rows.len().max(place(choices.len()) + 2 * points), 0.0);
        self.rows[place(choices.len())..][..points].fill(0.0);
        for (index, choice) in choices.iter().enumerate().rev() {
            let (here, there) = (place(index), place(index + 1));
            let Ok([row, after]) = self.rows.get_disjoint_mut([here..here + points, there..there + points]) else {
                continue;
            };
            row.copy_from_slice(after);
            let [down, up] = choice.roundings();
            for (steps, cost) in [Some(down), Some(up).filter(|up| up.0 != down.0)].into_iter().flatten() {
                let distance = lesser(steps.abs() as usize, points);
                let (from, to) = if steps > 0.0 { (0, distance) } else { (distance, 0) };
                row[from..]
                    .iter_mut()
                    .zip(&after[to..])
                    .for_each(|(least, landing)| *least = lesser(*least, landing + cost));
            }
        }
        self.rows[..points].iter().copied().fold(f64::INFINITY, lesser)
    }

    fn trace(&mut self, choices: &[Choice], capacity: usize, path: &mut Vec<Option<f64>>) {
        let (least, points) = (self.cheapest_path(choices, capacity, true), capacity + 1);
        let mut at = self.rows[..points].iter().position(|&cost| cost == least).unwrap_or(0) as f64;
        for (choice, after) in choices.iter().zip(self.rows[points..].chunks_exact(points)) {
            let (mut least, mut taken) = (after[at as usize], None);
            for (steps, cost) in
                choice.roundings().into_iter().filter(|(steps, _)| (0.0..points as f64).contains(&(at + steps)))
            {
                if after[(at + steps) as usize] + cost < least {
                    (least, taken) = (after[(at + steps) as usize] + cost, Some(steps));
                }
            }
            at += taken.unwrap_or(0.0);
            path.push(taken.map(|steps| choice.length - steps));
        }
    }
}

/// Each crossing's best choice and its cost with no walls, but `share` of the relaxation's prices.
fn priced(choices: &[Choice], share: f64) -> impl Iterator<Item = (Option<f64>, f64)> + '_ {
    choices.iter().map(move |choice| {
        let [down, up] = choice.roundings().map(|(steps, cost)| (steps, cost + share * choice.price * steps));
        let (steps, cost) = if up.1 < down.1 { up } else { down };
        ((cost < 0.0).then_some(choice.length - steps), lesser(cost, 0.0))
    })
}
