// Starts the player, passes it what happens, and shows its frames.

/** Browsers limit how often the address may change. In milliseconds. */
const ADDRESS_DELAY = 150;
const PLACE_NAMES = ["learn", "lesson", "example", "text", "pattern", "view"];

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

const keyField = /** @type {HTMLTextAreaElement} */ (element("keys"));
const filePicker = /** @type {HTMLInputElement} */ (element("file"));
const painter = new Painter(/** @type {HTMLCanvasElement} */ (element("canvas")));
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
/** @type {Worker} */
let worker;
/** @type {Frame | undefined} */
let shown;
/** @type {number | undefined} */
let addressTimer;
let posted = 0;
/** Whether the next address only spells anew the one that was followed. */
let isFollowing = true;

/** @param {Post} post */
function send(post) {
  worker.postMessage(post);
  posted++;
  // A screen reader waits for the sentence of the last of several keys.
  element("said").setAttribute("aria-busy", "true");
}

/** @param {Reply} reply */
function receive(reply) {
  if ("crash" in reply) return crash(reply.crash);
  show(reply.frame);
  element("said").setAttribute("aria-busy", String(reply.taken < posted));
}

/** @param {unknown} cause */
function crash(cause) {
  element("cause").textContent = String(cause);
  element("crash").hidden = false;
}

/**
 * A screen reader would say the same words again if they were set again.
 * @param {HTMLElement} target
 * @param {string} text
 */
function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** @param {Labels} labels */
function showLabels(labels) {
  document.documentElement.lang = labels.lang;
  keyField.ariaLabel = labels.player;
  setText(element("leave"), labels.leave);
  setText(element("open"), labels.open);
  setText(element("save"), labels.save);
  setText(element("theme"), labels.theme);
  setText(element("full-screen"), labels.full_screen);
  setText(element("hand-out"), labels.hand_out ?? "");
  element("hand-out").hidden = labels.hand_out === null;
}

/** @param {Frame} frame */
function showOffers({ offers, main_offer }) {
  if (String([shown?.offers, shown?.main_offer]) === String([offers, main_offer])) return;
  const buttons = offers.map((label, index) => {
    const button = document.createElement("button");
    button.textContent = label;
    button.classList.toggle("main", index === main_offer);
    button.onclick = () => send({ kind: "offer", index });
    return button;
  });
  element("offers").replaceChildren(...buttons);
  element("buttons").scrollTop = 0;
}

/** A theme that has its own paper gives it to the whole page. Its corner cell is always plain. */
function showPaper() {
  const { ink, fill } = painter.lines.at(-1)?.[0] ?? { ink: null, fill: null };
  const hasOwn = ink !== null && fill !== null;
  document.body.style.setProperty("--theme-paper", hasOwn ? colourOf(fill) : "");
  document.body.style.setProperty("--theme-ink", hasOwn ? colourOf(ink) : "");
}

/**
 * Back returns to the last input, example or view, and not to the last step.
 * @param {string} fragment
 */
function showAddress(fragment) {
  const [before, after] = [location.hash.slice(1), fragment].map((link) => {
    const pairs = new URLSearchParams(link);
    return JSON.stringify(PLACE_NAMES.map((name) => pairs.get(name)));
  });
  if (before === after || isFollowing) history.replaceState(null, "", addressOf(fragment));
  else history.pushState(null, "", addressOf(fragment));
  isFollowing = false;
}

/** @param {Frame} frame */
function show(frame) {
  for (const order of frame.orders) carryOut(order, send);
  // It may have been made for a size that the page no longer has.
  if (frame.columns !== painter.grid.columns || frame.lines !== painter.grid.lines) return;
  painter.paint(frame);
  showPaper();
  showLabels(frame.labels);
  showOffers(frame);
  // In a field, an S would be typed.
  element("save").toggleAttribute("disabled", frame.keyboard === "text");
  setText(element("said"), frame.said);
  setText(element("cells"), painter.text());
  Object.assign(keyField.style, painter.placeOf(frame.cursor ?? [0, 0]));
  setKeyboard(keyField, frame.keyboard);
  if (frame.fragment !== shown?.fragment) {
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => showAddress(frame.fragment), ADDRESS_DELAY);
  }
  shown = frame;
}

function resize() {
  send({ kind: "size", ...painter.fit() });
}

/** @param {File | undefined} file */
function openFile(file) {
  if (file) send({ kind: "file", file });
}

function listenToFiles() {
  element("open").onclick = () => filePicker.click();
  filePicker.onchange = () => {
    openFile(filePicker.files?.[0]);
    filePicker.value = "";
  };
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    openFile(event.dataTransfer?.files[0]);
  });
}

function listenToBrowser() {
  new ResizeObserver(resize).observe(element("player"));
  matchMedia("(prefers-color-scheme: dark)").onchange = resize;
  reducedMotion.onchange = () => send({ kind: "motion", is_reduced: reducedMotion.matches });
  addEventListener("hashchange", () => {
    clearTimeout(addressTimer);
    isFollowing = true;
    shown = undefined;
    send({ kind: "fragment", fragment: location.hash });
  });
  element("save").onclick = () => send({ kind: "text", text: "S" });
  element("theme").onclick = () => send({ kind: "next_theme" });
  element("hand-out").onclick = () => send({ kind: "hand_out" });
  element("full-screen").hidden = !document.fullscreenEnabled;
  element("full-screen").onclick = () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  // A click or a tap leaves the keys with the player, and a phone's keyboard as it is.
  addEventListener("mousedown", (event) => {
    if (!element("crash").hidden) return;
    event.preventDefault();
    keyField.focus({ preventScroll: true });
  });
}

function start() {
  const script = new Blob([element("worker").textContent ?? ""], { type: "text/javascript" });
  worker = new Worker(URL.createObjectURL(script));
  worker.onerror = (event) => crash(event.message);
  worker.onmessage = (event) => receive(event.data);
  send({
    kind: "start",
    wasm: element("wasm").textContent ?? "",
    start: {
      ...painter.fit(),
      locale: navigator.language,
      fragment: location.hash,
      seed: crypto.getRandomValues(new Uint32Array(1))[0],
      reduces_motion: reducedMotion.matches,
      lesson: heldLesson(),
    },
  });
  listenToKeys(keyField, send);
  listenToPointer(element("player"), painter, send, () => shown?.scrolls ?? false);
  listenToFiles();
  listenToBrowser();
  keyField.focus({ preventScroll: true });
}

try {
  start();
} catch (error) {
  crash(error);
}
