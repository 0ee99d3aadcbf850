//! What the script can call. Messages and frames cross as JSON.

use wasm_bindgen::prelude::wasm_bindgen;

use super::page::Page;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = notePanic)]
    fn note_panic(cause: &str);
}

#[wasm_bindgen]
pub struct Player(Page);

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(constructor)]
    pub fn new(start: &str) -> Self {
        std::panic::set_hook(Box::new(|panic| note_panic(&panic.to_string())));
        Self(Page::new(serde_json::from_str(start).expect("the script sends a valid start")))
    }

    pub fn send(&mut self, message: &str) {
        self.0.receive(serde_json::from_str(message).expect("the script sends valid messages"));
    }

    pub fn open(&mut self, name: &str, bytes: Vec<u8>) {
        self.0.open_file(name, bytes);
    }

    /// Does about a millisecond of work, and says whether a frame is due for it.
    pub fn work(&mut self) -> bool {
        self.0.work()
    }

    pub fn frame(&mut self) -> String {
        serde_json::to_string(&self.0.frame()).expect("a frame is plain data")
    }
}
