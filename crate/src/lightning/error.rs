/// Why a snapshot cannot be studied or sampled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LightningError {
    /// The file cannot be read or unpacked.
    #[error("{0}")]
    Unreadable(String),
    /// The file is something else.
    #[error(
        "this is not a Lightning Network snapshot: {0}. Use the JSON from `lncli describegraph` or \
         `lightning-cli listchannels`, Core Lightning's gossip_store, or a gossip archive of lnresearch/topology"
    )]
    NotASnapshot(String),
    /// The file is a snapshot with a fault, or of an unknown version.
    #[error("this snapshot cannot be read: {0}")]
    Damaged(String),
    /// There is nobody to cluster.
    #[error("this snapshot has no users: {0}")]
    NoUsers(String),
    /// The snapshot is past a limit.
    #[error("this snapshot has more than {limit} {what}, which is the limit")]
    #[non_exhaustive]
    TooLarge {
        /// What there are too many of.
        what: &'static str,
        /// How many there may be.
        limit: usize,
    },
    /// The settings of a sample do not fit the study.
    #[error("cannot sample payments: {0}")]
    Sampling(String),
    /// The moment or the amount is not valid, or does not fit the file.
    #[error("{0}")]
    Option(String),
}
