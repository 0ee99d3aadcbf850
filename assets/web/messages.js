// The types of what passes between the page and the player, as src/web/messages.rs has them.

/** @typedef {{ name: string, source: string }} LessonFile */
/** @typedef {{ columns: number, lines: number }} Grid */

/**
 * @typedef {Grid & {
 *   locale: string, fragment: string, seed: number, reduces_motion: boolean, lesson: LessonFile | null
 * }} Start
 */

/**
 * @typedef {{ kind: "key", key: string }
 *   | { kind: "text" | "paste", text: string }
 *   | { kind: "click" | "drag", x: number, y: number }
 *   | { kind: "wheel", direction: "up" | "down" }
 *   | { kind: "offer", index: number }
 *   | { kind: "time", milliseconds: number }
 *   | { kind: "size" } & Grid
 *   | { kind: "fragment", fragment: string }
 *   | { kind: "motion", is_reduced: boolean }
 *   | { kind: "next_theme" | "hand_out" }
 *   | { kind: "copied", has_worked: boolean }} Message
 */

/**
 * What the worker takes. `wasm` is gzip in base64.
 * @typedef {Message | { kind: "start", wasm: string, start: Start } | { kind: "file", file: File }} Post
 */

/**
 * @typedef {object} Run
 * @property {number | null} ink
 * @property {number | null} fill
 * @property {("bold" | "dim" | "italic" | "underline" | "reverse")[]} effects
 * @property {string[]} symbols
 */

/**
 * @typedef {{ kind: "download", name: string, content: string }
 *   | { kind: "hand_out", name: string, lesson: LessonFile }
 *   | { kind: "keep", lesson: LessonFile }
 *   | { kind: "copy", fragment: string }} Order
 */

/**
 * @typedef {Record<"lang" | "player" | "leave" | "open" | "save" | "theme" | "full_screen", string>
 *   & { hand_out: string | null }} Labels
 */

/**
 * @typedef {Grid & {
 *   changed: { y: number, runs: Run[] }[], cursor: [number, number] | null, said: string,
 *   fragment: string, offers: string[], main_offer: number | null,
 *   keyboard: "none" | "text" | "numeric", scrolls: boolean,
 *   wait: number | null, is_busy: boolean, labels: Labels, orders: Order[]
 * }} Frame
 */

/**
 * `taken` counts the posts that the frame has taken into account.
 * @typedef {{ frame: Frame, taken: number } | { crash: string }} Reply
 */

/**
 * src/web/bindings.rs
 * @typedef {object} WasmPlayer
 * @property {(message: string) => void} send
 * @property {(name: string, bytes: Uint8Array) => void} open
 * @property {() => boolean} work
 * @property {() => string} frame
 */

/**
 * What wasm-bindgen makes.
 * @typedef {((options: { module_or_path: ArrayBuffer }) => Promise<unknown>)
 *   & { Player: new (start: string) => WasmPlayer }} Bindings
 */
