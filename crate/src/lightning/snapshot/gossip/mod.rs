//! Raw gossip: a history of messages, from which the network at one moment is restored.

pub(super) mod archive;
mod message;
mod replay;
pub(super) mod store;
#[cfg(test)]
mod tests;
