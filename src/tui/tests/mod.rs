//! The player, driven by keys.
