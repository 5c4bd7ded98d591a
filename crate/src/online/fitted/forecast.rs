//! Periods that might come next: a smoothed bootstrap of recent payments, in which newer ones are drawn more often.

use crate::model::{Lanes, Payment, Problem, Tree, greater, lesser, quantum};
use crate::online::history::Known;
use crate::random::{Random, running_totals};

/// Only so many periods are remembered, which keeps the time linear in the payments.
const PERIODS: f64 = 6.0;
/// What a payment's weight is multiplied by in a period.
const FADING: f64 = 0.6;
/// A drawn payment is made larger or smaller by up to this share, so that funds are not cut to single amounts.
const BLUR: f64 = 0.3;
/// At effort 1, about so many payments are drawn, in whole periods.
const DRAWS: f64 = 16_000.0;
/// The fewest and the most periods to draw.
const SAMPLES: (usize, usize) = (4, 48);
/// Long periods vary little, and get fewer samples where those would pass this many payments.
const MOST_DRAWS: usize = 1_000_000;

pub(super) struct Forecast {
    /// The sampled periods, one after another.
    pub lanes: Lanes,
    pub samples: usize,
    /// Payments in each.
    pub length: usize,
    /// All amounts are multiples of it.
    pub quantum: f64,
    /// How many periods of evidence they rest on.
    pub evidence: f64,
    /// From 0 to 1: how alike the channels' fees were in the two halves of the remembered time (Jaccard's index).
    pub steadiness: f64,
}

impl Forecast {
    pub fn new(known: &Known, tree: &Tree, effort: f64) -> Self {
        let remembered = lesser(PERIODS, known.now);
        let first = known.since(remembered);
        let payments = &known.payments[first..];
        let totals =
            running_totals(known.moments[first..].iter().map(|moment| libm::pow(FADING, known.now - moment)).collect());
        let evidence = (libm::pow(FADING, remembered) - 1.0) / libm::log(FADING);
        let length = (totals.last().unwrap_or(&0.0) / evidence).round() as usize;
        let samples = ((effort * DRAWS / length.max(1) as f64) as usize).clamp(SAMPLES.0, SAMPLES.1);
        let samples = samples.min(MOST_DRAWS / length.max(1)).max(1);
        let mut random = Random::new(known.payments.len() as u32);
        let quantum = quantum(payments.iter().map(|payment| payment.amount));
        let draw = |_| {
            let payment = payments[random.weighted(&totals)];
            let blurred = payment.amount * random.around_one(BLUR);
            let amount = Some((blurred / quantum).round() * quantum).filter(|&amount| amount > 0.0).unwrap_or(blurred);
            Payment { amount, fee: payment.fee * (amount / payment.amount), ..payment }
        };
        let drawn: Vec<Payment> = (0..samples * length).map(draw).collect();
        Self {
            lanes: Lanes::of_tree(&Problem::new(&drawn, tree, known.prices.as_costs())),
            samples,
            length,
            quantum,
            evidence,
            steadiness: steadiness(tree, payments.split_at(known.since(remembered / 2.0) - first).into()),
        }
    }
}

fn steadiness(tree: &Tree, halves: [&[Payment]; 2]) -> f64 {
    let mut fees = vec![[0.0; 2]; tree.ends().len()];
    for (half, payments) in halves.into_iter().enumerate() {
        for payment in payments {
            tree.crossed(payment).for_each(|side| fees[side.channel()][half] += payment.fee);
        }
    }
    let sum = |pick: fn(f64, f64) -> f64| fees.iter().map(|&[earlier, later]| pick(earlier, later)).sum::<f64>();
    sum(lesser) / greater(sum(greater), f64::MIN_POSITIVE)
}
