//! What given funds at each cut are worth for the payments to come, by message passing.
//!
//! Each payment's fee is shared among the cuts that it crosses, and each cut then takes the payments that suit it
//! alone, by dynamic programming over its running sum on a grid. A sweep moves the shares, payment by payment, until
//! all its cuts gain alike from it. That takes O(passes × grid points) time.

use std::array::from_fn;

use super::passes::Passes;
use crate::model::tolerance::CLEAR;
use crate::model::{CHUNK, Payment, greater, lesser};

/// Far below any gain.
const BLOCKED: f32 = -1e30;
/// No cut asks more than this multiple of a payment's fee, and of a typical one, for carrying it.
const MOST_ASKED: f32 = 1e3;
/// A grid cannot start at just the opening sum, so a cut may pretend to another at this multiple of the mean fee rate.
const PRETENCE: f64 = 4.0;
/// A payment's gain is counted at most so many times over.
const MOST_COUNTED: f32 = 3.0;

/// The running sums that a cut allows, in even steps.
#[derive(Clone, Copy)]
pub(super) struct Walls {
    pub low: f64,
    pub high: f64,
    step: f64,
    pub points: usize,
    /// Whether every sum lies on a point.
    is_exact: bool,
}

impl Walls {
    /// From the balances that point out of the cut and into it. Every amount is a multiple of any `quantum`.
    pub fn new([out, into]: [f64; 2], quantum: Option<f64>, most_points: usize) -> Self {
        let step = quantum.unwrap_or(f64::MIN_POSITIVE);
        let [up, down] = [out, into].map(|held| (held / step + CLEAR).floor());
        if up + down < most_points as f64 {
            return Self { low: -down * step, high: up * step, step, points: (up + down) as usize + 1, is_exact: true };
        }
        Self {
            low: -into,
            high: out,
            step: (out + into) / (most_points - 1) as f64,
            points: most_points,
            is_exact: false,
        }
    }

    pub fn steps(&self, amount: f64) -> f64 {
        if self.is_exact { (amount / self.step).round() } else { amount / self.step }
    }
}

pub(super) struct Outlook<'a> {
    pub payments: &'a [Payment],
    pub passes: Passes,
    pub walls: Vec<Walls>,
    /// For each pass: its share of the fee, and where its row starts in the table.
    pub shares: Vec<f32>,
    starts: Vec<usize>,
    /// Between sweeps, a row is what is to be gained after that pass from each sum.
    table: Vec<f32>,
}

/// How a payment's gain is split among its cuts.
#[derive(Clone, Copy)]
pub(super) enum Counting {
    /// Evenly, so that its shares add up to its fee, as a bound needs.
    Once,
    /// So that each cut sees more of what is at stake, which guides a search better.
    Amply,
}

impl<'a> Outlook<'a> {
    /// Fees, here and below, are in units of their mean.
    pub fn new(payments: &'a [Payment], fees: &[f64], passes: Passes, walls: Vec<Walls>) -> Self {
        let (mut starts, mut shares) = (vec![0], Vec::new());
        passes.all.iter().for_each(|pass| starts.push(starts[starts.len() - 1] + walls[pass.cut()].points));
        for (payment, &fee) in fees.iter().enumerate() {
            shares.extend(passes.of(payment).map(|_| fee as f32 / passes.of(payment).len() as f32));
        }
        let mut outlook = Self { payments, passes, walls, shares, table: vec![0.0; starts[starts.len() - 1]], starts };
        outlook.walk(false, None);
        outlook
    }

    /// The work of a sweep.
    pub fn size(&self) -> u64 {
        (3 * self.table.len() + 400 * self.shares.len()) as u64
    }

    pub fn sweep(&mut self, fees: &[f64], counting: Counting) {
        self.walk(true, Some((fees, counting)));
        self.walk(false, Some((fees, counting)));
    }

    /// What a cut has yet to gain after a pass that leaves it at this sum, up to a constant.
    pub fn to_come(&self, pass: usize, sum: f64) -> f32 {
        let (walls, row) =
            (&self.walls[self.passes.all[pass].cut()], &self.table[self.starts[pass]..self.starts[pass + 1]]);
        let position = (sum - walls.low) / walls.step;
        let below = lesser(position as usize, row.len() - 1);
        row[below] + (position - below as f64) as f32 * (row[lesser(below + 1, row.len() - 1)] - row[below])
    }

    /// Carries a row for each cut over all payments, and moves the shares if it is given their fees. The table holds
    /// the rows of the other direction, and is left with those of this one.
    fn walk(&mut self, forwards: bool, sharing: Option<(&[f64], Counting)>) {
        let count = self.payments.len();
        let slope = PRETENCE * count as f64 / self.payments.iter().map(|payment| payment.amount).sum::<f64>();
        let first_row = |walls: &Walls| -> Vec<f32> {
            let pretence = |point: usize| lesser((walls.low + point as f64 * walls.step).abs() * slope, 1e20) as f32;
            (0..walls.points).map(|point| if forwards { -pretence(point) } else { 0.0 }).collect()
        };
        let mut rows: Vec<Vec<f32>> = self.walls.iter().map(first_row).collect();
        // For each of a payment's passes: its cut's row if it is accepted, and what that costs the cut.
        let (mut moved, mut losses) = (Vec::new(), Vec::new());
        for index in (0..count).map(|index| if forwards { index } else { count - 1 - index }) {
            let (passes, direction) = (self.passes.of(index), if forwards { -1.0 } else { 1.0 });
            let (first, cells) = (self.starts[passes.start], |at: usize| self.starts[at]..self.starts[at + 1]);
            let own = |at: usize| self.starts[at] - first..self.starts[at + 1] - first;
            moved.clear();
            moved.resize(self.starts[passes.end] - first, BLOCKED);
            losses.clear();
            for (at, pass) in passes.clone().zip(&self.passes.all[passes.clone()]) {
                let (row, moved, other) = (&rows[pass.cut()], &mut moved[own(at)], &self.table[cells(at)]);
                shift(row, direction * self.walls[pass.cut()].steps(pass.outflow(&self.payments[index])), moved);
                losses.extend(sharing.map(|(fees, _)| {
                    lesser(best_sum(row, other) - best_sum(moved, other), MOST_ASKED * (1.0 + fees[index].abs() as f32))
                }));
            }
            if let Some((fees, counting)) = sharing {
                let times = if let Counting::Once = counting {
                    1.0
                } else {
                    lesser((passes.len() as f32).sqrt(), MOST_COUNTED)
                };
                let gain = (fees[index] as f32 - losses.iter().sum::<f32>()) * times / passes.len() as f32;
                self.shares[passes.clone()].iter_mut().zip(&losses).for_each(|(share, loss)| *share = loss + gain);
            }
            for at in passes {
                let (row, share) = (&mut rows[self.passes.all[at].cut()], self.shares[at]);
                self.table[cells(at)].copy_from_slice(row);
                // Taking a constant out keeps the row's precision.
                let base = row.iter().copied().step_by(CHUNK).fold(BLOCKED, greater);
                row.iter_mut()
                    .zip(&moved[own(at)])
                    .for_each(|(gain, moved)| *gain = greater(*gain, moved + share) - base);
            }
        }
    }
}

/// Writes for each point what `row` holds so many `steps` farther on, where that is on the grid.
fn shift(row: &[f32], steps: f64, moved: &mut [f32]) {
    if steps.abs() > (row.len() - 1) as f64 {
        return;
    }
    let (whole, part) = (steps.floor() as isize, (steps - steps.floor()) as f32);
    let (read, moved) = (&row[whole.max(0) as usize..], &mut moved[(-whole).max(0) as usize..]);
    if part == 0.0 {
        moved.iter_mut().zip(read).for_each(|(moved, read)| *moved = *read);
    } else {
        moved.iter_mut().zip(read).zip(&read[1..]).for_each(|((moved, low), high)| *moved = low + part * (high - low));
    }
}

fn best_sum(one: &[f32], other: &[f32]) -> f32 {
    let ((chunks, rest), (other_chunks, other_rest)) = (one.as_chunks::<CHUNK>(), other.as_chunks::<CHUNK>());
    let pairs = chunks.iter().zip(other_chunks);
    let best = pairs.fold([BLOCKED; CHUNK], |best, (a, b)| from_fn(|at| greater(best[at], a[at] + b[at])));
    rest.iter().zip(other_rest).map(|(a, b)| a + b).chain(best).fold(BLOCKED, greater)
}
