// What the player asks of the browser: downloads, the clipboard, and a lesson that outlasts F5.

/** The page as it was loaded, before anything was drawn or said. */
const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
const KEPT_LESSON = `lesson of ${location.pathname}`;
/** The milliseconds for which a download may still be reading its content. */
const DOWNLOAD_TIME = 60_000;

/**
 * @param {string} name
 * @param {string} content
 */
function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_TIME);
}

/** @param {LessonFile} lesson */
function pageWith(lesson) {
  const copy = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  // Without a "<", nothing in it can end its element.
  const json = JSON.stringify(lesson).replaceAll("<", "\\u003c");
  /** @type {Element} */ (copy.querySelector("#lesson")).textContent = json;
  return `<!DOCTYPE html>\n${copy.outerHTML}\n`;
}

/**
 * The one that this tab had open, after a reload or a link, or else the one inside the page.
 * @returns {LessonFile | null}
 */
function heldLesson() {
  let kept = null;
  try {
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    kept = location.hash || visit?.type === "reload" ? sessionStorage.getItem(KEPT_LESSON) : null;
  } catch {
    // The browser allows no storage.
  }
  return JSON.parse(kept ?? pristine.querySelector("#lesson")?.textContent ?? "null");
}

/** @param {string} fragment */
function addressOf(fragment) {
  return location.href.split("#")[0] + (fragment && `#${fragment}`);
}

/**
 * @param {Order} order
 * @param {(message: Message) => void} send
 */
async function carryOut(order, send) {
  try {
    if (order.kind === "download") download(order.name, order.content);
    if (order.kind === "hand_out") download(order.name, pageWith(order.lesson));
    if (order.kind === "keep") {
      // If the new one is too large, the old one must not stand in for it.
      sessionStorage.removeItem(KEPT_LESSON);
      sessionStorage.setItem(KEPT_LESSON, JSON.stringify(order.lesson));
    }
    if (order.kind === "copy") {
      await navigator.clipboard.writeText(addressOf(order.fragment));
      send({ kind: "copied", has_worked: true });
    }
  } catch {
    if (order.kind === "copy") send({ kind: "copied", has_worked: false });
  }
}
