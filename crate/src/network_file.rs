//! A file of channels, laid over a scenario: a table, a simulator's graph or a snapshot of the Lightning Network.

use serde::Deserialize;

use crate::input::{ChannelList, DecimalMark, ReadError, ReadOptions, Reading, text_of};
use crate::lightning::{LightningError, LightningOptions, Snapshot};
use crate::model::Scenario;
use crate::prepared::Prepared;

/// Fields that only a snapshot's channels have.
const SNAPSHOT_FIELDS: [&str; 4] =
    ["\"node1_policy\"", "\"node1Policy\"", "\"base_fee_millisatoshi\"", "\"fee_proportional_millionths\""];

/// How to read a file of channels. Whatever is left out is found from the file.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NetworkOptions {
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// The character encoding of a text file, such as `windows-1251`.
    pub encoding: Option<String>,
    /// The decimal mark of funds.
    pub decimal: Option<DecimalMark>,
    /// For gossip, the moment whose network to take, as in [`LightningOptions::at`].
    pub at: Option<String>,
}

/// Reads a file of channels, and gives the scenario with those as its topology. The format is found from the bytes.
///
/// ```
/// use doublestar::{Topology, read, read_network};
///
/// let payments = read(b"from,to,amount\nAna,Ben,4\n", &Default::default())?.scenario;
/// let reading = read_network(b"a,b,capacity\nAna,Ben,10\n", &payments, &Default::default())?;
/// let channels = vec![("Ana".into(), "Ben".into(), 5.0, 5.0)];
/// assert_eq!(reading.scenario.topology, Topology::Funded { root: None, channels });
/// # Ok::<(), doublestar::ReadError>(())
/// ```
pub fn read_network(bytes: &[u8], scenario: &Scenario, options: &NetworkOptions) -> Result<Reading, ReadError> {
    let (prepared, notes) = with_network(bytes, &Prepared::new(scenario.clone())?, options)?;
    Ok(Reading { scenario: prepared.to_scenario(), notes })
}

pub(crate) fn with_network(
    bytes: &[u8],
    prepared: &Prepared,
    options: &NetworkOptions,
) -> Result<(Prepared, Vec<String>), ReadError> {
    let (names, NetworkOptions { sheet, encoding, decimal, at }) = (&prepared.traffic.names, options.clone());
    let options = &ReadOptions { sheet, encoding, decimal, ..ReadOptions::default() };
    let snapshot = |read: Result<Snapshot, LightningError>| {
        read.map(Snapshot::into_channels).map_err(|error| ReadError::Format(error.to_string()))
    };
    let (list, notes) = if Snapshot::is_gossip(bytes) {
        (snapshot(Snapshot::read(&mut &bytes[..], &LightningOptions { at, amount: None }))?, Vec::new())
    } else if at.is_some() {
        return Err(ReadError::Option("only gossip has moments to choose from (option `at`)".into()));
    } else {
        let (text, notes) = text_of(bytes, options)?;
        let is_json = text.trim_start().starts_with(['{', '[']) || text.starts_with("WARNING:");
        match is_json && SNAPSHOT_FIELDS.iter().any(|field| text.contains(field)) {
            true => (snapshot(Snapshot::from_json(&text))?, notes),
            false => (ChannelList::from_text(&text, options, &|name| names.iter().any(|party| party == name))?, notes),
        }
    };
    let payers: Vec<_> = prepared.traffic.payments.iter().map(|it| [&names[it.from][..], &names[it.to]]).collect();
    let (scenario, own_notes) = list.laid_over(prepared.to_scenario(), &payers)?;
    Ok((Prepared::new(scenario)?, [notes, own_notes].concat()))
}
