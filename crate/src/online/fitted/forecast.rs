//! Periods that might come next: a smoothed bootstrap of recent payments, in which newer ones are drawn more often.

use super::tuning::{Forecasting, TUNING};
use crate::model::{Lanes, Payment, Problem, Tree, greater, lesser, quantum};
use crate::online::history::Known;
use crate::random::{Random, running_totals};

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
        let Forecasting { periods, fading, blur, draws, samples: (fewest, most), most_draws } = TUNING.forecast;
        let remembered = lesser(periods, known.now);
        let first = known.since(remembered);
        let payments = &known.payments[first..];
        let weights = known.moments[first..].iter().map(|moment| libm::pow(fading, known.now - moment));
        let totals = running_totals(weights.collect());
        let evidence = (libm::pow(fading, remembered) - 1.0) / libm::log(fading);
        let length = (totals.last().unwrap_or(&0.0) / evidence).round() as usize;
        let samples = ((effort * draws / length.max(1) as f64) as usize).clamp(fewest, most);
        let samples = samples.min(most_draws / length.max(1)).max(1);
        let mut random = Random::new(known.payments.len() as u32);
        let quantum = quantum(payments.iter().map(|payment| payment.amount));
        let draw = |_| {
            let payment = payments[random.weighted(&totals)];
            let blurred = payment.amount * random.around_one(blur);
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
