//! The problem as the solvers see it: each channel is a lane of signed crossings, in order.

use std::ops::Range;

use super::{Hop, Network, Payment, Span, lesser};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Crossing {
    payment: u32,
    sign: f32,
}

impl Crossing {
    pub fn payment(self) -> usize {
        self.payment as usize
    }

    /// 1 towards the root, -1 away from it.
    pub fn sign(self) -> f64 {
        f64::from(self.sign)
    }
}

/// Lanes are numbered as channels are, so the root's is empty.
pub(crate) struct Lanes {
    starts: Vec<usize>,
    pub crossings: Vec<Crossing>,
    pub amounts: Vec<f64>,
    /// What rejecting each payment costs.
    pub rejections: Vec<f64>,
    /// How many lanes each payment crosses.
    pub hops: Vec<u8>,
    pub capital: f64,
}

impl Lanes {
    pub fn of_tree(network: &Network) -> Self {
        Self::new(network, network.costs.capital, |payment| network.tree.route(payment))
    }

    /// One lane for each party's net balance, whatever the tree. A party's channels must together
    /// span its lane and each channel has two ends, so at half the capital no network is cheaper.
    pub fn of_parties(network: &Network) -> Self {
        Self::new(network, network.costs.capital / 2.0, |payment| {
            [Hop { channel: payment.from, upward: true }, Hop { channel: payment.to, upward: false }]
        })
    }

    fn new<R: IntoIterator<Item = Hop>>(network: &Network, capital: f64, route: impl Fn(&Payment) -> R) -> Self {
        let (payments, count) = (network.payments, network.tree.parties());
        let mut starts = vec![0; count + 1];
        let mut hops = vec![0; payments.len()];
        for (payment, hops) in payments.iter().zip(&mut hops) {
            for hop in route(payment) {
                starts[hop.channel + 1] += 1;
                *hops += 1;
            }
        }
        for lane in 0..count {
            starts[lane + 1] += starts[lane];
        }
        let mut crossings = vec![Crossing::default(); starts[count]];
        let mut free = starts.clone();
        for (index, payment) in payments.iter().enumerate() {
            for hop in route(payment) {
                crossings[free[hop.channel]] = Crossing { payment: index as u32, sign: hop.signed(1.0) as f32 };
                free[hop.channel] += 1;
            }
        }
        let amounts: Vec<f64> = payments.iter().map(|payment| payment.amount).collect();
        let rejections = amounts.iter().map(|&amount| network.costs.rejection(amount)).collect();
        Self { starts, crossings, amounts, rejections, hops, capital }
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn payments(&self) -> usize {
        self.amounts.len()
    }

    /// Where a lane lies in `crossings`.
    pub fn span(&self, lane: usize) -> Range<usize> {
        self.starts[lane]..self.starts[lane + 1]
    }

    pub fn lane(&self, lane: usize) -> &[Crossing] {
        &self.crossings[self.span(lane)]
    }

    /// The crossings within `reach` of a stop, in its lane.
    pub fn around(&self, stop: Stop, reach: usize) -> Range<usize> {
        let span = self.span(stop.lane());
        stop.crossing().saturating_sub(reach).max(span.start)..(stop.crossing() + reach + 1).min(span.end)
    }

    /// The lanes that anything crosses.
    pub fn used(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.count()).filter(|&lane| !self.span(lane).is_empty())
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

    /// The most that accepting a payment can add to the cost of capacity, and the least that
    /// any plan which accepts it spends there.
    pub fn own_capacity_cost(&self, payment: usize) -> f64 {
        self.capital * self.amounts[payment] * f64::from(self.hops[payment])
    }

    /// The cost of rejecting, cut down where it is so great that it decides nothing more.
    pub fn saving(&self, payment: usize) -> f64 {
        lesser(self.rejections[payment], 2.0 * self.own_capacity_cost(payment))
    }

    /// Whether accepting is never worse than rejecting, whatever else is decided.
    pub fn surely_accepted(&self, payment: usize) -> bool {
        self.rejections[payment] >= self.own_capacity_cost(payment)
    }

    /// A lane's running sum when each payment is accepted by the given share.
    pub fn flow(&self, lane: usize, share: impl Fn(usize) -> f64) -> Span {
        let mut span = Span::default();
        for &crossing in self.lane(lane) {
            span.add(self.signed_amount(crossing) * share(crossing.payment()));
        }
        span
    }

    /// For each payment, the signed sum of a price for each crossing.
    pub fn charges(&self, prices: &[f64]) -> Vec<f64> {
        let mut charges = vec![0.0; self.payments()];
        for (crossing, price) in self.crossings.iter().zip(prices) {
            charges[crossing.payment()] += crossing.sign() * price;
        }
        charges
    }

    pub fn rejection_cost(&self, share: impl Fn(usize) -> f64) -> f64 {
        self.rejections.iter().enumerate().map(|(payment, rejection)| (1.0 - share(payment)) * rejection).sum()
    }

    /// Capacity and rejection; opening the channels costs the same in every plan.
    pub fn cost(&self, accepted: &[bool]) -> f64 {
        let share = |payment: usize| f64::from(u8::from(accepted[payment]));
        self.capital * self.used().map(|lane| self.flow(lane, share).range()).sum::<f64>() + self.rejection_cost(share)
    }
}

/// Where a payment crosses a lane.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stop {
    lane: u32,
    crossing: u32,
}

impl Stop {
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
    stops: Vec<Stop>,
}

impl Routes {
    pub fn new(lanes: &Lanes) -> Self {
        let mut starts = vec![0; lanes.payments() + 1];
        for (payment, &hops) in lanes.hops.iter().enumerate() {
            starts[payment + 1] = starts[payment] + u32::from(hops);
        }
        let mut stops = vec![Stop::default(); lanes.crossings.len()];
        let mut free = starts.clone();
        for lane in lanes.used() {
            for crossing in lanes.span(lane) {
                let free = &mut free[lanes.crossings[crossing].payment()];
                stops[*free as usize] = Stop { lane: lane as u32, crossing: crossing as u32 };
                *free += 1;
            }
        }
        Self { starts, stops }
    }

    pub fn of(&self, payment: usize) -> &[Stop] {
        &self.stops[self.starts[payment] as usize..self.starts[payment + 1] as usize]
    }
}
