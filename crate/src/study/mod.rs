//! The paper's clustering conditions, and its LP for any graph.
