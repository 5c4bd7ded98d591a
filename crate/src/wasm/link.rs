//! The exports of module `link`.
