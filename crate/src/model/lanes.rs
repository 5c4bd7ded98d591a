//! The problem as the solvers see it: each channel is a lane of signed crossings, in order.

use std::borrow::Cow;
use std::ops::Range;

use super::{Costs, Payment, Priced, Problem, RunningSum, Side, greater, lesser};

/// A payment passing one channel.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Crossing {
    payment: u32,
    sign: f32,
}

impl Crossing {
    pub fn payment(self) -> usize {
        self.payment as usize
    }

    /// 1 from the channel's first end, -1 from its second.
    pub fn sign(self) -> f64 {
        f64::from(self.sign)
    }
}

/// Lanes are numbered as channels are.
pub(crate) struct Lanes {
    starts: Vec<usize>,
    pub crossings: Vec<Crossing>,
    pub amounts: Vec<f64>,
    /// What rejecting each payment costs.
    pub rejections: Vec<f64>,
    /// How many lanes each payment crosses.
    pub route_lengths: Vec<u32>,
    /// For each lane: whether other channels hang below it.
    pub is_trunk: Vec<bool>,
    /// What locking a unit costs in a lane of weight 1. Duals are in units of it.
    pub capital: f64,
    /// For each lane: the share of that which it pays, above 0.
    pub weights: Vec<f64>,
    /// What a lane costs once it carries anything. It is 0 where every channel is opened regardless.
    pub opening: f64,
    /// For each payment: the mean weight of its lanes.
    route_weights: Vec<f64>,
    /// For each unit of a payment: the least that [`Lanes::stake`] can be.
    least_stake: f64,
}

/// Under own fees, a stake is at least this share of what the payment would save at the mean rate.
const LEAST_STAKE: f64 = 0.5;

impl Lanes {
    pub fn of_tree(problem: &Problem) -> Self {
        Self::of_some(problem, |_| true)
    }

    /// For the payments that are `kept`, numbered anew. The others still count towards a channel's use.
    pub fn of_some(problem: &Problem, kept: impl Fn(&Payment) -> bool) -> Self {
        let payments: Cow<[Payment]> = match problem.payments {
            all if all.iter().all(&kept) => all.into(),
            some => some.iter().copied().filter(kept).collect(),
        };
        let mut lanes = Self::new(&payments, problem.costs, 1.0, problem.weights(), |it| problem.tree.crossed(it));
        for &[_, above] in problem.tree.ends().iter().filter(|&&[_, above]| problem.tree.depth(above) > 0) {
            lanes.is_trunk[problem.tree.channel_above(above)] = true;
        }
        lanes
    }

    /// One lane for each party's net balance, whatever the tree. A party's channels must together
    /// span its lane and each channel has two ends, so at half the prices no network is cheaper.
    /// Each of those channels may be in use only briefly, so the lane has the least weight that any channel can.
    pub fn of_parties(priced: Priced, parties: usize) -> Self {
        Self::new(priced.payments, priced.costs, 0.5, vec![priced.weight(None); parties], |payment| {
            [Side::new(payment.from, 0), Side::new(payment.to, 1)]
        })
    }

    /// A lane for each weight, at a share of the prices. A `route` names lanes as if they were channels.
    pub fn new<R: IntoIterator<Item = Side>>(
        payments: &[Payment],
        costs: Costs,
        price_share: f64,
        weights: Vec<f64>,
        route: impl Fn(&Payment) -> R,
    ) -> Self {
        let count = weights.len();
        let mut starts = vec![0; count + 1];
        let mut route_lengths = vec![0; payments.len()];
        let mut route_weights = vec![0.0; payments.len()];
        for ((payment, route_length), route_weight) in payments.iter().zip(&mut route_lengths).zip(&mut route_weights) {
            for side in route(payment) {
                starts[side.channel() + 1] += 1;
                *route_length += 1;
                *route_weight += weights[side.channel()];
            }
            *route_weight /= f64::from(*route_length);
        }
        for lane in 0..count {
            starts[lane + 1] += starts[lane];
        }
        let mut crossings = vec![Crossing::default(); starts[count]];
        let mut free = starts.clone();
        for (index, payment) in payments.iter().enumerate() {
            for side in route(payment) {
                crossings[free[side.channel()]] = Crossing { payment: index as u32, sign: side.signed(1.0) as f32 };
                free[side.channel()] += 1;
            }
        }
        let amounts: Vec<f64> = payments.iter().map(|payment| payment.amount).collect();
        let rejections = payments.iter().map(|payment| costs.rejection(payment)).collect();
        let (capital, opening) = (price_share * costs.capital, price_share * costs.opening());
        let mut lanes = Self {
            starts,
            crossings,
            amounts,
            rejections,
            route_lengths,
            is_trunk: vec![false; count],
            capital,
            weights,
            opening,
            route_weights,
            least_stake: 0.0,
        };
        if costs.own_fees {
            let savings: f64 = (0..payments.len()).map(|payment| lanes.saving(payment)).sum();
            lanes.least_stake = LEAST_STAKE * savings / lanes.amounts.iter().sum::<f64>();
        }
        lanes
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn payments(&self) -> usize {
        self.amounts.len()
    }

    /// Where a lane lies in `crossings`.
    pub fn indices(&self, lane: usize) -> Range<usize> {
        self.starts[lane]..self.starts[lane + 1]
    }

    pub fn lane(&self, lane: usize) -> &[Crossing] {
        &self.crossings[self.indices(lane)]
    }

    /// The crossings within `reach` of one, in its lane.
    pub fn around(&self, place: CrossingPlace, reach: usize) -> Range<usize> {
        let lane = self.indices(place.lane());
        place.crossing().saturating_sub(reach).max(lane.start)..(place.crossing() + reach + 1).min(lane.end)
    }

    /// The lanes that anything crosses.
    pub fn used(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.count()).filter(|&lane| !self.indices(lane).is_empty())
    }

    /// What locking a unit costs in a lane.
    pub fn capital_in(&self, lane: usize) -> f64 {
        self.capital * self.weights[lane]
    }

    pub fn signed_amount(&self, crossing: Crossing) -> f64 {
        crossing.sign() * self.amounts[crossing.payment()]
    }

    /// The largest step of which all of a lane's amounts are multiples, or a negligible one.
    pub fn quantum(&self, lane: usize) -> f64 {
        super::grid::quantum(self.lane(lane).iter().map(|crossing| self.amounts[crossing.payment()]))
    }

    pub fn largest_amount(&self, lane: usize) -> f64 {
        self.lane(lane).iter().map(|crossing| self.amounts[crossing.payment()]).fold(0.0, f64::max)
    }

    /// The most that accepting a payment can add to the cost of the lanes, and the least that
    /// any plan which accepts it spends on them.
    pub fn cost_alone(&self, payment: usize) -> f64 {
        let locking = self.capital * self.route_weights[payment] * self.amounts[payment];
        (locking + self.opening) * f64::from(self.route_lengths[payment])
    }

    /// The cost of rejecting, cut down where it is so great that it decides nothing more.
    pub fn saving(&self, payment: usize) -> f64 {
        lesser(self.rejections[payment], 2.0 * self.cost_alone(payment))
    }

    /// The scale of what hangs on a payment's decision. One without a fee may still replenish a channel for others.
    pub fn stake(&self, payment: usize) -> f64 {
        greater(self.saving(payment), self.least_stake * self.amounts[payment])
    }

    /// Whether accepting is never worse than rejecting, whatever else is decided.
    pub fn surely_accepted(&self, payment: usize) -> bool {
        self.rejections[payment] >= self.cost_alone(payment)
    }

    /// A lane's running sum when each payment is accepted by the given share.
    pub fn flow(&self, lane: usize, share: impl Fn(usize) -> f64) -> RunningSum {
        let mut running = RunningSum::default();
        for &crossing in self.lane(lane) {
            running.add(self.signed_amount(crossing) * share(crossing.payment()));
        }
        running
    }

    /// How far a lane must be open for those shares: as far as the largest of them.
    pub fn openness(&self, lane: usize, share: impl Fn(usize) -> f64) -> f64 {
        self.lane(lane).iter().map(|crossing| share(crossing.payment())).fold(0.0, greater)
    }

    /// The cost of opening the lanes that far.
    pub fn opening_cost(&self, share: impl Fn(usize) -> f64) -> f64 {
        if self.opening == 0.0 {
            return 0.0;
        }
        self.opening * self.used().map(|lane| self.openness(lane, &share)).sum::<f64>()
    }

    /// For each payment, the sum of a value for each crossing. No values at all count as zeros.
    pub fn by_payment(&self, values: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.payments()];
        self.crossings.iter().zip(values).for_each(|(crossing, value)| sums[crossing.payment()] += value);
        sums
    }

    /// For each payment, the signed sum of a dual for each crossing.
    pub fn charges(&self, duals: &[f64]) -> Vec<f64> {
        let mut charges = vec![0.0; self.payments()];
        for (crossing, dual) in self.crossings.iter().zip(duals) {
            charges[crossing.payment()] += crossing.sign() * dual;
        }
        charges
    }

    pub fn rejection_cost(&self, share: impl Fn(usize) -> f64) -> f64 {
        self.rejections.iter().enumerate().map(|(payment, rejection)| (1.0 - share(payment)) * rejection).sum()
    }

    pub fn lane_cost(&self, lane: usize, accepted: &[bool]) -> f64 {
        let range = self.flow(lane, |payment| f64::from(u8::from(accepted[payment]))).range();
        self.capital_in(lane) * range + if range > 0.0 { self.opening } else { 0.0 }
    }

    /// All that depends on the decisions.
    pub fn cost(&self, accepted: &[bool]) -> f64 {
        let share = |payment: usize| f64::from(u8::from(accepted[payment]));
        self.used().map(|lane| self.lane_cost(lane, accepted)).sum::<f64>() + self.rejection_cost(share)
    }
}

/// Where to find a crossing.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct CrossingPlace {
    lane: u32,
    crossing: u32,
}

impl CrossingPlace {
    pub fn lane(self) -> usize {
        self.lane as usize
    }

    /// An index into [`Lanes::crossings`].
    pub fn crossing(self) -> usize {
        self.crossing as usize
    }
}

/// The crossings again, by payment.
pub(crate) struct Routes {
    starts: Vec<u32>,
    places: Vec<CrossingPlace>,
}

impl Routes {
    pub fn new(lanes: &Lanes) -> Self {
        let mut starts = vec![0; lanes.payments() + 1];
        for (payment, &route_length) in lanes.route_lengths.iter().enumerate() {
            starts[payment + 1] = starts[payment] + route_length;
        }
        let mut places = vec![CrossingPlace::default(); lanes.crossings.len()];
        let mut free = starts.clone();
        for lane in lanes.used() {
            for crossing in lanes.indices(lane) {
                let free = &mut free[lanes.crossings[crossing].payment()];
                places[*free as usize] = CrossingPlace { lane: lane as u32, crossing: crossing as u32 };
                *free += 1;
            }
        }
        Self { starts, places }
    }

    pub fn of(&self, payment: usize) -> &[CrossingPlace] {
        &self.places[self.starts[payment] as usize..self.starts[payment + 1] as usize]
    }
}
