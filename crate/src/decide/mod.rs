//! Deciding which payments to reject, on a given tree.

mod anneal;
mod best;
mod budget;
mod exact;
mod flip_pricer;
mod messages;
mod nested;
mod recombine;
mod reserves;
mod settle;
#[cfg(test)]
mod tests;
mod trace;
mod transport;

pub(crate) use best::{best, polished, surely_accepted};
pub(crate) use exact::exact;
pub(crate) use nested::round_as_paper;
pub(crate) use trace::PaperTrace;
