/// Why a snapshot cannot be studied or sampled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LightningError {
    /// The bytes cannot be unpacked into text.
    #[error("{0}")]
    Unreadable(String),
    /// The text is something else.
    #[error(
        "this is not a Lightning Network snapshot: {0}. Use the JSON from `lncli describegraph`, \
         `lightning-cli listchannels` or lnresearch/topology's `timemachine restore --fmt json`"
    )]
    NotASnapshot(String),
    /// The text is a snapshot with a fault.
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
}
