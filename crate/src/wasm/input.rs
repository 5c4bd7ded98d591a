//! The exports of module `input`.
