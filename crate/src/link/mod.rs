//! A scenario to a URL and back.
