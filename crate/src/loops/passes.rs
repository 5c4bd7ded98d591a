//! The cuts that each payment crosses.

use std::ops::Range;

use super::cuts::Cut;
use crate::model::Payment;

/// A payment passing one cut.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    cut: u32,
    sign: f32,
}

impl Pass {
    pub fn cut(self) -> usize {
        self.cut as usize
    }

    /// What a payment takes out of the cut's members.
    pub fn outflow(self, payment: &Payment) -> f64 {
        f64::from(self.sign) * payment.amount
    }
}

#[derive(Default)]
pub(super) struct Passes {
    starts: Vec<usize>,
    /// By payment.
    pub all: Vec<Pass>,
}

impl Passes {
    pub fn new(parties: usize, cuts: &[Cut], payments: &[Payment]) -> Self {
        let mut homes = vec![Vec::new(); parties];
        for (index, cut) in cuts.iter().enumerate() {
            cut.members.iter().for_each(|&party| homes[party as usize].push(index as u32));
        }
        let (mut signs, mut starts, mut all) = (vec![0i8; cuts.len()], vec![0], Vec::new());
        for payment in payments {
            let (from, to) = (&homes[payment.from], &homes[payment.to]);
            from.iter().for_each(|&cut| signs[cut as usize] = 1);
            to.iter().for_each(|&cut| signs[cut as usize] -= 1);
            for &cut in from.iter().chain(to) {
                let sign = f32::from(std::mem::take(&mut signs[cut as usize]));
                all.extend((sign != 0.0).then_some(Pass { cut, sign }));
            }
            starts.push(all.len());
        }
        Self { starts, all }
    }

    /// Where a payment's passes lie in `all`.
    pub fn of(&self, payment: usize) -> Range<usize> {
        self.starts[payment]..self.starts[payment + 1]
    }
}
