//! Runs the player in a browser. The script of the page sends it messages and paints its frames.

#[cfg(target_arch = "wasm32")]
mod bindings;
mod cells;
mod files;
mod link;
mod messages;
mod page;
mod words;

#[cfg(test)]
mod tests;
