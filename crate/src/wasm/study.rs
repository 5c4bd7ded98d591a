//! The exports of module `study`.
