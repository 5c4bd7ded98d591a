//! The paper's case study of the Lightning Network.
