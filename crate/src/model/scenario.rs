use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{CostSettings, Exercise, Generator, ScenarioError, Topology, limits};

const VERSION: u32 = 1;

/// Who pays whom, what things cost and how to plan. It mirrors the scenario file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Scenario {
    /// Where editors find the JSON Schema. It has no other effect.
    #[serde(rename = "$schema", skip_serializing_if = "Option::is_none")]
    pub(crate) schema: Option<String>,
    /// The format's version.
    pub version: u32,
    /// A name to show.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// Plain text to show with the scenario.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub story: Option<String>,
    /// Makes the scenario an exercise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
    /// What amounts are counted in, such as `sat`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// For showing amounts: they count units divided by ten to this power, as a token's raw amounts do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimals: Option<u32>,
    /// Prices. Those left out are scaled to the payments.
    #[serde(skip_serializing_if = "CostSettings::is_unset")]
    pub costs: CostSettings,
    /// Which channels to open, or how to find them.
    pub topology: Topology,
    /// Whether every channel is opened, or only those that an accepted payment crosses.
    /// By default all are, unless the payments are priced by their own fees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub connected: Option<bool>,
    /// The party at the root of a tree that is found. By default it is chosen.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centre: Option<String>,
    /// How many clusters to find, at each level. By default the traffic decides.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clusters: Option<usize>,
    /// Levels of clusters in topology `hierarchy`; 2 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<usize>,
    /// How to decide which payments to reject.
    pub method: Method,
    /// How much work the searches do, as a multiple of the usual.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effort: Option<f64>,
    /// Parties beyond those who pay or are paid, such as a dedicated hub.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parties: Vec<String>,
    /// Names to show for parties. Unlike the parties' own names, these may repeat.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub labels: BTreeMap<String, String>,
    /// Decisions made by hand, which the page lays over the plan. Solving ignores them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub flips: Vec<Flip>,
    /// Makes the payments, in place of `transactions`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generator: Option<Generator>,
    /// The payments, in order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub transactions: Vec<Transaction>,
}

/// One payment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Transaction {
    /// Who pays.
    pub from: String,
    /// Who is paid.
    pub to: String,
    /// How much; above zero.
    pub amount: f64,
    /// What rejecting it loses. Either every payment has one or none has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee: Option<f64>,
    /// In Unix seconds, and no earlier than the payment before. Either every payment has one or none has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<f64>,
}

impl Transaction {
    /// A payment of `amount` from one party to another.
    pub fn new(from: impl Into<String>, to: impl Into<String>, amount: f64) -> Self {
        Self { from: from.into(), to: to.into(), amount, fee: None, time: None }
    }
}

/// A decision made by hand. It states the outcome, so it keeps its meaning when the plan changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Flip {
    /// The payment's index, from 0.
    pub payment: usize,
    /// Whether it is accepted.
    pub accept: bool,
}

/// How to decide which payments to reject.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// A search for the cheapest plan.
    #[default]
    Best,
    /// The paper's rounding with reserves.
    Paper,
    /// Branch and bound, which proves the optimum of a small scenario.
    Exact,
    /// Rejects nothing, unless given channels or funds cannot carry it.
    AcceptAll,
    /// Accepts nothing.
    RejectAll,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            schema: None,
            version: VERSION,
            title: None,
            story: None,
            exercise: None,
            unit: None,
            decimals: None,
            costs: CostSettings::default(),
            topology: Topology::default(),
            connected: None,
            centre: None,
            clusters: None,
            depth: None,
            method: Method::default(),
            effort: None,
            parties: Vec::new(),
            labels: BTreeMap::new(),
            flips: Vec::new(),
            generator: None,
            transactions: Vec::new(),
        }
    }
}

impl Scenario {
    /// Reads the text of a scenario file.
    pub fn from_json(text: &str) -> Result<Self, ScenarioError> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        serde_json::from_str(text).map_err(|error| match serde_json::from_str(text) {
            // A later version's new fields are not misspellings.
            Ok(Versioned { version }) if version != VERSION => ScenarioError::Version(version),
            _ => ScenarioError::Malformed(error.to_string()),
        })
    }

    /// Checks all that does not depend on the payments.
    pub(crate) fn check_settings(&self) -> Result<(), ScenarioError> {
        if self.version != VERSION {
            return Err(ScenarioError::Version(self.version));
        }
        let within = ScenarioError::unless_within;
        within("clusters", self.clusters.unwrap_or(1) as f64, 1.0, limits::PARTIES as f64)?;
        within("depth", self.depth.unwrap_or(1) as f64, 1.0, limits::CLUSTER_DEPTH as f64)?;
        within("effort", self.effort.unwrap_or(1.0), 0.0, limits::EFFORT)?;
        within("decimals", self.decimals.unwrap_or(0).into(), 0.0, limits::DECIMALS)?;
        self.costs.check()?;
        self.generator.as_ref().map_or(Ok(()), Generator::check)
    }
}
