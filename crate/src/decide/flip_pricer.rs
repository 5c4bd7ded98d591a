//! Decisions with every lane's running sum and extremes at hand, so that a few flips are priced in
//! time proportional to the distance between them. Making them takes time linear in their lanes.

use crate::model::{Lanes, Routes, greater, lesser};

#[derive(Clone, Copy, Default)]
struct Extremes {
    low: f64,
    high: f64,
}

impl Extremes {
    fn with(self, other: Self, shift: f64) -> Self {
        Self { low: lesser(self.low, other.low + shift), high: greater(self.high, other.high + shift) }
    }

    fn at(sum: f64) -> Self {
        Self { low: sum, high: sum }
    }
}

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The running sum after this crossing.
    sum: f64,
    /// Of the sums before this one, with the opening 0, and of this one and those after.
    earlier: Extremes,
    onward: Extremes,
}

#[derive(Clone, Copy)]
struct Change {
    lane: usize,
    crossing: usize,
    shift: f64,
    /// 1 if the payment becomes accepted, and -1 if rejected.
    carried: i32,
}

pub(super) struct FlipPricer<'a> {
    pub lanes: &'a Lanes,
    pub routes: &'a Routes,
    pub accepted: Vec<bool>,
    /// What a unit of capacity costs in each lane. A search may bend these to open or close one.
    pub capitals: Vec<f64>,
    /// What opening each lane costs, likewise.
    pub openings: Vec<f64>,
    /// Entries read and written so far.
    pub work: u64,
    entries: Vec<Entry>,
    ranges: Vec<f64>,
    /// How many accepted payments cross each lane.
    carried: Vec<i32>,
    changes: Vec<Change>,
}

impl<'a> FlipPricer<'a> {
    pub fn new(lanes: &'a Lanes, routes: &'a Routes, accepted: Vec<bool>) -> Self {
        let mut pricer = Self {
            lanes,
            routes,
            accepted,
            capitals: (0..lanes.count()).map(|lane| lanes.capital_in(lane)).collect(),
            openings: vec![lanes.opening; lanes.count()],
            carried: vec![0; lanes.count()],
            work: 0,
            entries: vec![Entry::default(); lanes.crossings.len()],
            ranges: vec![0.0; lanes.count()],
            changes: Vec::new(),
        };
        for lane in lanes.used() {
            pricer.refresh(lane);
        }
        pricer
    }

    /// What flipping these distinct payments would add to the cost.
    pub fn price(&mut self, flips: &[usize]) -> f64 {
        let mut added = self.list_changes(flips);
        for changes in self.changes.chunk_by(|a, b| a.lane == b.lane) {
            let (lane, last) = (changes[0].lane, changes[changes.len() - 1]);
            // Sums before the first change stay, those between changes are read, and the rest shift as one.
            let (mut extremes, mut shift) = (self.entries[changes[0].crossing].earlier, 0.0);
            for pair in changes.windows(2) {
                shift += pair[0].shift;
                for entry in &self.entries[pair[0].crossing..pair[1].crossing] {
                    extremes = extremes.with(Extremes::at(entry.sum), shift);
                }
            }
            extremes = extremes.with(self.entries[last.crossing].onward, shift + last.shift);
            added += self.capitals[lane] * (extremes.high - extremes.low - self.ranges[lane]);
            if self.lanes.opening > 0.0 {
                let carried = self.carried[lane] + changes.iter().map(|change| change.carried).sum::<i32>();
                added += self.openings[lane] * f64::from(carried.signum() - self.carried[lane].signum());
            }
            self.work += (last.crossing - changes[0].crossing) as u64;
        }
        added
    }

    /// Returns what was added to the cost, at the true prices.
    pub fn flip(&mut self, flips: &[usize]) -> f64 {
        let mut added = self.list_changes(flips);
        flips.iter().for_each(|&payment| self.accepted[payment] ^= true);
        self.changes.dedup_by_key(|change| change.lane);
        while let Some(change) = self.changes.pop() {
            let (range, carried) = (self.ranges[change.lane], self.carried[change.lane]);
            self.refresh(change.lane);
            added += self.lanes.capital_in(change.lane) * (self.ranges[change.lane] - range);
            added += self.lanes.opening * f64::from(self.carried[change.lane].signum() - carried.signum());
        }
        added
    }

    /// The accepted payments that cross a lane. Flipping them closes it.
    pub fn carried_by(&self, lane: usize) -> Vec<usize> {
        let payments = self.lanes.lane(lane).iter().map(|crossing| crossing.payment());
        payments.filter(|&payment| self.accepted[payment]).collect()
    }

    /// Returns what the flips add to the rejection cost.
    fn list_changes(&mut self, flips: &[usize]) -> f64 {
        const WORK_FOR_A_CHANGE: usize = 10;
        self.changes.clear();
        let mut added = 0.0;
        for &payment in flips {
            let direction = if self.accepted[payment] { -1.0 } else { 1.0 };
            added -= direction * self.lanes.rejections[payment];
            self.changes.extend(self.routes.of(payment).iter().map(|place| Change {
                lane: place.lane(),
                crossing: place.crossing(),
                shift: direction * self.lanes.signed_amount(self.lanes.crossings[place.crossing()]),
                carried: direction as i32,
            }));
        }
        self.changes.sort_unstable_by_key(|change| change.crossing);
        self.work += (WORK_FOR_A_CHANGE * self.changes.len()) as u64;
        added
    }

    /// Recomputes a lane's sums with their extremes so far, then backwards, their extremes to come.
    fn refresh(&mut self, lane: usize) {
        let entries = &mut self.entries[self.lanes.indices(lane)];
        let (mut sum, mut extremes) = (0.0, Extremes::default());
        let mut carried = 0;
        for (entry, &crossing) in entries.iter_mut().zip(self.lanes.lane(lane)) {
            sum += self.lanes.signed_amount(crossing) * f64::from(self.accepted[crossing.payment()]);
            carried += i32::from(self.accepted[crossing.payment()]);
            (entry.sum, entry.earlier) = (sum, extremes);
            extremes = extremes.with(Extremes::at(sum), 0.0);
        }
        (self.ranges[lane], self.carried[lane]) = (extremes.high - extremes.low, carried);
        let mut onward = Extremes::at(sum);
        for entry in entries.iter_mut().rev() {
            onward = onward.with(Extremes::at(entry.sum), 0.0);
            entry.onward = onward;
        }
        self.work += 2 * entries.len() as u64;
    }
}
