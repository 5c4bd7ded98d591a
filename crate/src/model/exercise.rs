use serde::{Deserialize, Serialize};

use super::Routing;

/// A question about the scenario, which the page asks in place of showing the plan. Solving ignores it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Exercise {
    /// What the student chooses.
    pub task: Task,
    /// The question, as plain text. By default the task is described.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub prompt: Option<String>,
    /// For task `live` on loops: whether a payment may be split, as it may by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub routing: Option<Routing>,
}

impl Exercise {
    /// An exercise without a question of its own.
    pub fn new(task: Task) -> Self {
        Self { task, prompt: None, routing: None }
    }
}

/// What the student chooses in an [`Exercise`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Task {
    /// Which payments to reject. All start accepted, and an answer's `flips` change that.
    Decisions,
    /// Which channels to open. An answer's `topology` is a tree.
    Channels,
    /// The funds, and then each payment as it arrives, without seeing those to come.
    Live,
}
