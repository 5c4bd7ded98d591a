//! Simulators' payments, and payment apps' statements.

use super::{GENERIC, Tool};
use crate::input::cell::MSAT;

/// `payments.csv` and `payments_output.csv`.
pub(super) const CLOTH: Tool = Tool {
    name: "CLoTH payments",
    signature: &["id", "senderid", "receiverid", "amount", "starttime"],
    unit: MSAT,
    time: "starttime",
    simulated: true,
    note: "These are CLoTH's columns, so every payment counts, whatever its outcome in the simulation.",
    ..GENERIC
};

/// One row for each payment as it ends.
pub(super) const SIMLN: Tool = Tool {
    name: "SimLN results",
    signature: &["source", "destination", "amountmsat", "dispatchtime"],
    time: "dispatchtime",
    simulated: true,
    note: "These are SimLN's columns, so every payment counts, whatever its outcome in the simulation.",
    ..GENERIC
};

/// "From" is whoever began the payment, who in a charge is the one paid.
pub(super) const VENMO: Tool = Tool {
    name: "Venmo statement",
    signature: &["datetime", "type", "from", "to", "amount(total)"],
    amounts: &["amount(total)"],
    signed: true,
    reversed: Some("charge"),
    ..GENERIC
};

/// Its "Quantity" and "Insurance Amount" would pass for the amount.
pub(super) const PAYPAL: Tool =
    Tool { name: "PayPal activity", signature: &["gross", "fromemailaddress"], amounts: &["gross"], ..GENERIC };
