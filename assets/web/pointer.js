// The mouse, the wheel and a finger.

/** The pixels of one notch of a wheel, of a swipe, and that a tap may stray. */
const NOTCH = 50;
const SWIPE = 40;
const STRAY = 12;
/** The pixels that a finger moves to scroll by a line. */
const LINE_OF_SCROLL = 18;

/**
 * @param {HTMLElement} area
 * @param {Painter} painter
 * @param {(message: Message) => void} send
 * @param {() => boolean} scrolls whether the player has something to scroll just now
 */
function listenToPointer(area, painter, send, scrolls) {
  /** @type {{ x: number, y: number, scrolledTo: number } | null} */
  let touch = null;
  let wheeled = 0;

  /**
   * @param {"click" | "drag"} kind
   * @param {PointerEvent} event
   */
  function point(kind, event) {
    const cell = painter.cellAt(event);
    if (cell) send({ kind, ...cell });
  }

  area.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch") touch = { x: event.clientX, y: event.clientY, scrolledTo: event.clientY };
    else if (event.button === 0) point("click", event);
  });
  area.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "touch") {
      if (event.buttons === 1) point("drag", event);
    } else if (touch && scrolls() && Math.abs(event.clientY - touch.scrolledTo) >= LINE_OF_SCROLL) {
      send({ kind: "wheel", direction: event.clientY < touch.scrolledTo ? "down" : "up" });
      touch.scrolledTo = event.clientY;
    }
  });
  area.addEventListener("pointerup", (event) => {
    if (!touch) return;
    const across = event.clientX - touch.x;
    const down = event.clientY - touch.y;
    touch = null;
    if (Math.hypot(across, down) < STRAY) {
      point("click", event);
    } else if (Math.abs(across) >= Math.max(SWIPE, 2 * Math.abs(down))) {
      send({ kind: "key", key: across < 0 ? "ArrowRight" : "ArrowLeft" });
    }
  });
  area.addEventListener("pointercancel", () => (touch = null));
  area.addEventListener(
    "wheel",
    (event) => {
      // With Ctrl it zooms.
      if (event.ctrlKey) return;
      event.preventDefault();
      wheeled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : Math.sign(event.deltaY) * NOTCH;
      if (Math.abs(wheeled) < NOTCH) return;
      send({ kind: "wheel", direction: wheeled > 0 ? "down" : "up" });
      wheeled = 0;
    },
    { passive: false },
  );
}
