//! A cut's running sum with its extremes at hand, so that the debts after a few flips are found in time
//! proportional to the distance between them.

use super::funder::Funder;
use crate::model::greater;

/// A payment, and 1 if it becomes accepted or -1 if rejected.
pub(super) type Flip = (usize, f64);

/// One crossing. A pair holds the farthest that the sum goes up, and down.
#[derive(Clone, Copy, Default)]
struct Entry {
    payment: usize,
    outflow: f64,
    /// After it.
    sum: f64,
    /// Before it, with the opening 0.
    earlier: [f64; 2],
    /// From its own sum on.
    onward: [f64; 2],
}

pub(super) struct Course {
    /// For each payment: its place in `entries`, or past them if it does not cross.
    places: Vec<u32>,
    entries: Vec<Entry>,
}

fn wider(reach: [f64; 2], other: [f64; 2], shift: f64) -> [f64; 2] {
    [greater(reach[0], other[0] + shift), greater(reach[1], other[1] - shift)]
}

impl Course {
    pub fn new(funder: &mut Funder, cut: usize) -> Self {
        let mut course = Self { places: vec![u32::MAX; funder.payments.len()], entries: Vec::new() };
        funder.cuts.outflows(cut, &funder.payments, |payment, outflow| {
            if outflow != 0.0 {
                course.places[payment] = course.entries.len() as u32;
                course.entries.push(Entry { payment, outflow, ..Entry::default() });
            }
        });
        course.refresh(&funder.accepted);
        course
    }

    pub fn is_crossed_by(&self, flips: &[Flip]) -> bool {
        flips.iter().any(|&(payment, _)| self.places[payment] != u32::MAX)
    }

    /// Returns how many crossings it has.
    pub fn refresh(&mut self, accepted: &[bool]) -> usize {
        let (mut sum, mut reach) = (0.0, [0.0; 2]);
        for entry in &mut self.entries {
            sum += entry.outflow * f64::from(accepted[entry.payment]);
            (entry.sum, entry.earlier) = (sum, reach);
            reach = wider(reach, [sum, -sum], 0.0);
        }
        reach = [f64::NEG_INFINITY; 2];
        for entry in self.entries.iter_mut().rev() {
            reach = wider(reach, [entry.sum, -entry.sum], 0.0);
            entry.onward = reach;
        }
        self.entries.len()
    }

    /// The flips are in order. `None` if none of them crosses it. Each entry that is read adds 1 to `read`.
    pub fn debts_after(&self, flips: &[Flip], read: &mut u64) -> Option<[f64; 2]> {
        let places = flips.iter().map(|&(payment, sign)| (self.places[payment] as usize, sign));
        let mut crossed = places.filter(|&(place, _)| place < self.entries.len());
        let (mut at, sign) = crossed.next()?;
        // Sums before the first flip stay, those between flips are read, and the rest shift as one.
        let (mut reach, mut shift) = (self.entries[at].earlier, sign * self.entries[at].outflow);
        for (next, sign) in crossed {
            reach = self.entries[at..next].iter().fold(reach, |reach, it| wider(reach, [it.sum, -it.sum], shift));
            *read += (next - at) as u64;
            (at, shift) = (next, shift + sign * self.entries[next].outflow);
        }
        Some(wider(reach, self.entries[at].onward, shift))
    }
}
