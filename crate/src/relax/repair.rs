//! Good shares from the dual method's unfinished iterates.
//!
//! A lane's range adds up every small disagreement before it, so the iterates themselves cost far more
//! than their duals prove. Averaging them, then steering each lane along its own copy, closes most of that.
//! This is primal recovery by ergodic averaging, in one pass over the crossings.

use crate::model::{CrossingPlace, Lanes, Routes, RunningSum, greater, lesser};

/// The newest iterate weighs this much over the count so far, so that early ones are forgotten.
const RECENCY: f64 = 3.0;
/// A share this near 0 or 1 counts as that.
const SETTLED: f64 = 1e-4;

pub(super) struct Average {
    count: f64,
    /// For each payment, crossing and lane.
    pub taken: Vec<f64>,
    pub flows: Vec<f64>,
    pub capacities: Vec<f64>,
    pub openness: Vec<f64>,
}

impl Average {
    pub fn new(lanes: &Lanes) -> Self {
        let [taken, flows, capacities] =
            [lanes.payments(), lanes.crossings.len(), lanes.count()].map(|count| vec![0.0; count]);
        Self { count: 0.0, taken, flows, capacities, openness: vec![1.0; lanes.count()] }
    }

    /// How to take each value of one more iterate into its mean.
    pub fn next_blend(&mut self) -> impl Fn(&mut f64, f64) + use<> {
        let weight = RECENCY / (RECENCY + self.count);
        self.count += 1.0;
        move |mean, value| *mean += weight * (value - *mean)
    }

    /// Replays the payments within the lanes' capacities, letting the partly accepted ones take up the drift.
    pub fn repaired(&self, lanes: &Lanes, routes: &Routes) -> Vec<f64> {
        let opening = |lane: usize| {
            let mut running = RunningSum::default();
            self.flows[lanes.indices(lane)].iter().for_each(|&flow| running.add(flow));
            -running.low
        };
        let mut levels: Vec<f64> = (0..lanes.count()).map(opening).collect();
        let mut drifts = vec![0.0; lanes.count()];
        let sign = |place: &CrossingPlace| lanes.crossings[place.crossing()].sign();
        let share = |payment: usize| {
            let (route, amount, mut taken) = (routes.of(payment), lanes.amounts[payment], self.taken[payment]);
            // A partly accepted payment makes up for the drift of its lanes. The others become whole.
            if taken > SETTLED * amount && taken < (1.0 - SETTLED) * amount {
                taken -= route.iter().map(|place| sign(place) * drifts[place.lane()]).sum::<f64>() / route.len() as f64;
            } else {
                taken = amount * (taken / amount + 0.5).floor();
            }
            // No lane may overflow.
            for place in route {
                let level = levels[place.lane()];
                taken = lesser(taken, if sign(place) > 0.0 { self.capacities[place.lane()] - level } else { level });
                taken = lesser(taken, amount * self.openness[place.lane()]);
            }
            taken = if lanes.surely_accepted(payment) { amount } else { lesser(greater(taken, 0.0), amount) };
            for place in route {
                levels[place.lane()] += sign(place) * taken;
                drifts[place.lane()] += sign(place) * taken - self.flows[place.crossing()];
            }
            taken / amount
        };
        (0..lanes.payments()).map(share).collect()
    }
}
