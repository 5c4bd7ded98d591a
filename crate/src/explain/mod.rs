//! Why a decision was made, and what reversing it would change.
