//! The exports of module `explain`.
