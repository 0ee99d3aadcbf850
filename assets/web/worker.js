// Runs the player off the page's own thread, so that no work of its can freeze the page.

/** The milliseconds that it explores before it looks for messages, and between frames meanwhile. */
const SLICE = 8;
const PROGRESS = 100;
/** The player refuses a file long before this size, so more need not be read. */
const MOST_BYTES = 64 << 20;

/** @type {WasmPlayer} */
let wasmPlayer;
/** @type {Frame | undefined} */
let latest;
let taken = 0;
let shownAt = 0;
let toldTimeAt = 0;
/** @type {number | undefined} */
let timer;
let isWorkQueued = false;
let hasCrashed = false;
let panic = "";
/** Everything happens in turn, also while a file is being read. */
let turns = Promise.resolve();

/** Unlike a timeout, a message comes back at once. */
const yielding = new MessageChannel();

/** @param {Reply} reply */
function answer(reply) {
  postMessage(reply);
}

/**
 * The player calls this just before it stops.
 * @param {string} cause
 */
function notePanic(cause) {
  panic = cause;
}

/** @param {() => void | Promise<void>} task */
function inTurn(task) {
  turns = turns
    .then(() => (hasCrashed ? undefined : task()))
    .catch((error) => {
      hasCrashed = true;
      answer({ crash: panic || String(error) });
    });
}

/**
 * @param {string} base64
 * @param {Start} start
 */
async function load(base64, start) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  // @ts-expect-error The script that wasm-bindgen makes stands before this one.
  const bindings = /** @type {Bindings} */ (wasm_bindgen);
  await bindings({ module_or_path: await new Response(unpacked).arrayBuffer() });
  wasmPlayer = new bindings.Player(JSON.stringify(start));
}

/** Time counts only while the player waits for it. */
function tellTime() {
  const now = performance.now();
  if (latest && latest.wait !== null) {
    wasmPlayer.send(JSON.stringify({ kind: "time", milliseconds: Math.round(now - toldTimeAt) }));
  }
  toldTimeAt = now;
}

function sendFrame() {
  const frame = /** @type {Frame} */ (JSON.parse(wasmPlayer.frame()));
  latest = frame;
  shownAt = performance.now();
  answer({ frame, taken });
  clearTimeout(timer);
  if (frame.wait !== null) timer = setTimeout(() => inTurn(tick), frame.wait);
  if (frame.is_busy) queueWork();
}

function tick() {
  tellTime();
  sendFrame();
}

function queueWork() {
  if (!isWorkQueued) yielding.port2.postMessage(null);
  isWorkQueued = true;
}

function work() {
  isWorkQueued = false;
  const start = performance.now();
  let isDue = false;
  while (!isDue && performance.now() - start < SLICE) isDue = wasmPlayer.work();
  if (isDue || performance.now() - shownAt > PROGRESS) tick();
  else queueWork();
}

/** @param {Post} post */
async function take(post) {
  if (post.kind === "start") {
    await load(post.wasm, post.start);
  } else if (post.kind === "file") {
    // What cannot be read, such as a folder, is ignored.
    const bytes = await post.file.slice(0, MOST_BYTES).arrayBuffer().catch(() => null);
    if (bytes) wasmPlayer.open(post.file.name, new Uint8Array(bytes));
  } else {
    tellTime();
    wasmPlayer.send(JSON.stringify(post, wellFormed));
  }
  taken++;
  sendFrame();
}

/**
 * Half a surrogate pair is not text, and the player's JSON would refuse it.
 * @param {string} _
 * @param {unknown} value
 */
function wellFormed(_, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}

yielding.port1.onmessage = () => inTurn(work);
onmessage = (event) => inTurn(() => take(event.data));
