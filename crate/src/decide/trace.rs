//! What the paper's method did, for the page to teach from.

use std::ops::Range;

use serde::Serialize;

use super::reserves::{Rule, STRONG_SHARE};

/// The part of a run that concerns some consecutive payments. Payments and parties are indices.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PaperTrace {
    #[serde(skip)]
    pub(super) wanted: Range<usize>,
    /// The share from which the LP accepts a payment strongly.
    pub strong_share: f64,
    /// One for each payment asked for, in order.
    pub steps: Vec<PaperStep>,
    /// Those whose window overlaps the payments asked for.
    pub transports: Vec<Transport>,
}

/// Algorithm 1 at one payment.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PaperStep {
    pub payment: usize,
    /// The party at which the payment turns from going up to going down.
    pub node: usize,
    /// The pair in that node's star, the paying side first. Each is the node or one of its children.
    pub pair: (usize, usize),
    /// What the LP accepts.
    pub lp_share: f64,
    /// What is rounded: the LP's share after transport.
    pub share: f64,
    /// The paper's M for this pair.
    pub capacity: f64,
    /// A side is short when its reserve is below this.
    pub threshold: f64,
    /// The pair's reserves as the payment arrives, the paying side first.
    pub before: (f64, f64),
    /// The same once the rule has fired and any payments have been undone.
    pub after: (f64, f64),
    pub rule: Rule,
    /// Payments taken off the heap and rejected because this one took the reserve below zero. It may be among them.
    pub undone: Vec<usize>,
    /// The payment at which this one was taken off the heap and rejected.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub undone_at: Option<usize>,
}

/// The algorithm `Transport` along one path.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Transport {
    /// The middle node of the cluster.
    pub node: usize,
    /// The first and last payment of the window.
    pub window: (usize, usize),
    /// The member with reserves to spare.
    pub from: usize,
    /// The member who lacks them.
    pub to: usize,
    pub amount: f64,
    /// Each payment on the path, and whether its accepted part was raised by `amount` or lowered.
    pub via: Vec<(usize, bool)>,
}

impl PaperTrace {
    pub fn of(wanted: Range<usize>) -> Self {
        Self { wanted, strong_share: STRONG_SHARE, steps: Vec::new(), transports: Vec::new() }
    }

    pub(super) fn record_transport(&mut self, transport: Transport) {
        if !self.wanted.is_empty() && transport.window.0 < self.wanted.end && transport.window.1 >= self.wanted.start {
            self.transports.push(transport);
        }
    }

    pub(super) fn record_step(&mut self, step: PaperStep) {
        let (payment, undone) = (step.payment, step.undone.clone());
        if self.wanted.contains(&payment) {
            self.steps.push(step);
        }
        for earlier in undone.into_iter().filter(|earlier| self.wanted.contains(earlier)) {
            if let Some(step) = self.steps.iter_mut().rfind(|step| step.payment == earlier) {
                step.undone_at = Some(payment);
            }
        }
    }
}
