// The keyboard, input methods and pasting. All arrive in one hidden text area.

const NAMED_KEYS = new Set(
  "ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Tab Enter Escape Backspace Delete F2".split(" "),
);
/** The `keyCode` of a key that an input method has taken. */
const TAKEN_BY_INPUT_METHOD = 229;

/**
 * @param {HTMLTextAreaElement} field
 * @param {(message: Message) => void} send
 */
function listenToKeys(field, send) {
  let followsEscape = false;

  addEventListener("keydown", (event) => {
    const isAltGraph = event.getModifierState("AltGraph");
    const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !isAltGraph;
    const isOnButton = event.target instanceof HTMLButtonElement && [" ", "Enter", "Tab"].includes(event.key);
    const leaves = event.key === "Tab" && (followsEscape || event.target !== field);
    if (event.key !== "Shift") followsEscape = event.key === "Escape";
    document.body.classList.add("keyboard");
    if (isShortcut || isOnButton || leaves || event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD) return;

    if (NAMED_KEYS.has(event.key)) {
      send({ kind: "key", key: event.key === "Tab" && event.shiftKey ? "BackTab" : event.key });
    } else if ([...event.key].length === 1) {
      send({ kind: "text", text: event.key });
    } else {
      return;
    }
    event.preventDefault();
    field.focus({ preventScroll: true });
  });

  function takeText() {
    field.classList.remove("composing");
    if (field.value) send({ kind: "text", text: field.value });
    field.value = "";
  }
  field.addEventListener("compositionstart", () => field.classList.add("composing"));
  field.addEventListener("compositionend", takeText);
  field.addEventListener("input", (event) => {
    if (!(event instanceof InputEvent && event.isComposing)) takeText();
  });
  // A phone's keyboard may tell of these two only by their effect.
  field.addEventListener("beforeinput", (event) => {
    const key = { deleteContentBackward: "Backspace", insertLineBreak: "Enter" }[event.inputType];
    if (!key || event.isComposing) return;
    event.preventDefault();
    send({ kind: "key", key });
  });
  addEventListener("paste", (event) => {
    event.preventDefault();
    send({ kind: "paste", text: event.clipboardData?.getData("text/plain") ?? "" });
  });
}

/**
 * Brings up a phone's keyboard, or puts it away. A field that is only read also keeps an input
 * method from taking the keys that are commands.
 * @param {HTMLTextAreaElement} field
 * @param {Frame["keyboard"]} keyboard
 */
function setKeyboard(field, keyboard) {
  if (field.inputMode === keyboard) return;
  const hasFocus = document.activeElement === field;
  field.inputMode = keyboard;
  field.readOnly = keyboard === "none";
  if (hasFocus) field.blur();
  if (hasFocus || !field.readOnly) field.focus({ preventScroll: true });
}
