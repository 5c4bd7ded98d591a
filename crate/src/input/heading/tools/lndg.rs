//! The lists of LNDg's API.

use super::{FailsWhen, Tool, lnd};
use crate::input::cell::SAT;

pub(super) const FORWARDS: Tool = Tool {
    name: "LNDg forwards",
    signature: &["chanidin", "chanidout", "forwarddate"],
    time: "forwarddate",
    from_label: "chaninalias",
    to_label: "chanoutalias",
    ids: "id",
    paged: false,
    ..lnd::FORWARDS
};

pub(super) const FAILED: Tool = Tool {
    name: "LNDg failed forwards",
    signature: &["chanidin", "chanidout", "wirefailure"],
    amounts: &[("amount", SAT)],
    fees: &[],
    time: "timestamp",
    status: &[("wirefailure", FailsWhen::Filled)],
    unknown_channel: &[("wirefailure", "18")],
    ..FORWARDS
};
