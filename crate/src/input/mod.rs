//! Bytes to payments.
