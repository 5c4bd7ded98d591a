//! A Venmo statement. "From" is whoever began the payment, who in a charge is the one paid.

use super::{GENERIC, Tool};

pub(super) const STATEMENT: Tool = Tool {
    name: "Venmo statement",
    signature: &["datetime", "type", "from", "to", "amount(total)"],
    from: "from",
    to: "to",
    amounts: &[("amount(total)", "")],
    signed: true,
    reversed: Some("charge"),
    ..GENERIC
};
