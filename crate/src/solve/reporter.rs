//! Telling the caller how far a solve has come, and of each better plan.

use crate::solution::{Progress, Solution, Stage};

/// Progress smaller than this is not worth a message.
const SMALLEST_STEP: f64 = 0.01;

pub(crate) type Report<'a> = &'a mut dyn FnMut(Progress);

pub(super) struct Reporter<'a> {
    report: Report<'a>,
    pub stage: Stage,
    /// The stretch of the whole that is left for the current task.
    from: f64,
    to: f64,
    fraction: f64,
    cheapest: f64,
}

impl<'a> Reporter<'a> {
    pub fn new(report: Report<'a>) -> Self {
        Self { report, stage: Stage::Topology, from: 0.0, to: 1.0, fraction: 0.0, cheapest: f64::INFINITY }
    }

    /// Runs a task that takes `share` of what is left of the current one.
    pub fn part<T>(&mut self, share: f64, task: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.to;
        self.to = self.from + share * (whole - self.from);
        let result = task(self);
        (self.from, self.to) = (self.to, whole);
        result
    }

    /// Says that `done` of the rest of the current task is done.
    pub fn progress(&mut self, done: f64) {
        let fraction = self.from + done.clamp(0.0, 1.0) * (self.to - self.from);
        if fraction >= self.fraction + SMALLEST_STEP {
            self.fraction = fraction;
            (self.report)(Progress { stage: self.stage, fraction, solution: None });
        }
    }

    /// Reports a plan if it is the cheapest so far. Plans of rival methods are not reported.
    pub fn offer(&mut self, solution: impl FnOnce() -> Solution) {
        if self.stage == Stage::Comparing {
            return;
        }
        let solution = solution();
        if solution.funding.cost.total <= self.cheapest {
            self.cheapest = solution.funding.cost.total;
            (self.report)(Progress { stage: self.stage, fraction: self.fraction, solution: Some(&solution) });
        }
    }
}
