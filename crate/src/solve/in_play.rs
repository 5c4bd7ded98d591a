//! Setting aside payments that dwarf the rest. Left in, their fees would swamp every tolerance of the search.

use crate::model::{Lanes, Payment, Problem, greater, largest_ordinary, sorted_by};

/// A search still tells apart the payments within this factor of the largest.
const SIGHT: f64 = 1e4;

/// The payments up to some amount. The others are set aside, which rejects them.
#[derive(Clone, Copy)]
pub(super) struct InPlay<'a> {
    payments: &'a [Payment],
    largest: f64,
    largest_ordinary: f64,
}

impl<'a> InPlay<'a> {
    pub fn all(payments: &'a [Payment]) -> Self {
        let amounts = || payments.iter().map(|payment| payment.amount);
        Self {
            payments,
            largest: amounts().fold(0.0, greater),
            largest_ordinary: largest_ordinary(amounts().collect()),
        }
    }

    /// Without the largest payments, as far down as each is proven never to pay. So the optimum stays as it is.
    pub fn that_may_pay(self, problem: &Problem) -> Self {
        if self.largest <= self.largest_ordinary {
            return self;
        }
        let (weights, costs) = (problem.weights(), problem.costs);
        // Of the smaller payments: their fees, and each channel's volume in each direction.
        let (mut fees, mut volumes, mut largest) = (0.0, vec![[0.0; 2]; weights.len()], self.largest_ordinary);
        for payment in sorted_by(self.payments.to_vec(), |payment| payment.amount) {
            let (amount, fee, mut alone, mut added) = (payment.amount, costs.rejection(&payment), 0.0, 0.0);
            for side in problem.tree.crossed(&payment) {
                let (capital, volumes) = (costs.capital * weights[side.channel()], &mut volumes[side.channel()]);
                alone += capital * amount;
                // Only what flows against it can keep it from widening the channel by its whole amount.
                added += capital * greater(amount - 2.0 * volumes[side.end()], -amount);
                volumes[side.opposite().end()] += amount;
            }
            fees += fee;
            // A plan with nothing larger gains by rejecting it, or else by rejecting everything.
            if added < fee && alone < fees {
                largest = greater(largest, amount);
            }
        }
        self.up_to(largest)
    }

    /// Without the payments that dwarf the rest and are larger than any which these plans accept. That proves nothing.
    pub fn up_to_the_accepted<'p>(self, plans: impl IntoIterator<Item = &'p [bool]>) -> Self {
        let carried = plans.into_iter().flat_map(|plan| self.payments.iter().zip(plan)).filter(|&(_, &it)| it);
        self.up_to(carried.map(|(payment, _)| payment.amount).fold(self.largest_ordinary, greater))
    }

    /// The same for one plan, but only as far down as its search could see. `None` if that leaves out no more.
    pub fn past_the_rejected(self, accepted: &[bool]) -> Option<Self> {
        let largest = greater(self.up_to_the_accepted([accepted]).largest, self.largest / SIGHT);
        (largest < self.largest).then(|| self.up_to(largest))
    }

    fn up_to(self, most: f64) -> Self {
        let amounts = self.payments.iter().map(|payment| payment.amount);
        Self { largest: amounts.filter(|&amount| amount <= most).fold(0.0, greater), ..self }
    }

    fn has(&self, payment: &Payment) -> bool {
        payment.amount <= self.largest
    }

    pub fn lanes(&self, problem: &Problem) -> Lanes {
        Lanes::of_some(problem, |payment| self.has(payment))
    }

    /// From a decision for each payment to one for each in play.
    pub fn narrowed(&self, accepted: &[bool]) -> Vec<bool> {
        self.payments.iter().zip(accepted).filter(|(payment, _)| self.has(payment)).map(|(_, &it)| it).collect()
    }

    /// And back, for decisions or shares.
    pub fn widened<T: Copy + Default>(&self, values: &[T]) -> Vec<T> {
        let mut values = values.iter().copied();
        let value = |payment| if self.has(payment) { values.next() } else { None };
        self.payments.iter().map(value).map(Option::unwrap_or_default).collect()
    }

    pub fn fees_set_aside(&self, problem: &Problem) -> f64 {
        self.payments.iter().filter(|payment| !self.has(payment)).map(|payment| problem.costs.rejection(payment)).sum()
    }

    /// The total, less the fees set aside. They are never added, so that they drown no difference between two plans.
    pub fn cost(&self, problem: &Problem, accepted: &[bool]) -> f64 {
        let cost = problem.replay(accepted).cost;
        let fee = |(payment, &accepted): (&Payment, &bool)| {
            problem.costs.rejection(payment) * f64::from(i8::from(self.has(payment)) - i8::from(accepted))
        };
        cost.channels + cost.capacity + self.payments.iter().zip(accepted).map(fee).sum::<f64>()
    }
}
