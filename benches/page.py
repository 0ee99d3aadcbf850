"""Times the built page in Chromium: scripts/dist web && PYTHONPATH=tests python3 benches/page.py"""
import random
import statistics
import tempfile
import time
from pathlib import Path

from selenium.webdriver.common.keys import Keys

from browser.tab import PROJECTOR, Tab

LOADS = 11
STEPS = 300
SYMBOLS = 5_000_000

NOTE_FIRST_FRAME = """
new MutationObserver(() => {
  if (document.getElementById("cells")?.textContent) window.firstFrame ??= performance.now();
}).observe(document, { childList: true, subtree: true });
"""

# Reading a pixel makes the canvas finish its drawing.
TIME_STEPS = """
const [count, done] = arguments;
const times = [];
while (times.length < count) {
  const shown = new Promise((resolve) => worker.addEventListener("message", resolve, { once: true }));
  const start = performance.now();
  dispatchEvent(new KeyboardEvent("keydown", { key: times.length % 60 < 30 ? "ArrowRight" : "ArrowLeft" }));
  await shown;
  painter.context.getImageData(0, 0, 1, 1);
  times.push(performance.now() - start);
  await new Promise(requestAnimationFrame);
}
done(times);
"""


def report(what: str, milliseconds: list[float]) -> None:
    high = statistics.quantiles(milliseconds, n=20, method="inclusive")[-1]
    print(f"{what}: median {statistics.median(milliseconds):.1f} ms, 95th percentile {high:.1f} ms")


def measure(tab: Tab, folder: Path) -> None:
    tab.ask("Page.addScriptToEvaluateOnNewDocument", source=NOTE_FIRST_FRAME)
    report("first frame", [tab.open("", PROJECTOR).run("return firstFrame") for _ in range(LOADS)])
    for view in ["search", "compare"]:
        tab.open(f"example=classic&view={view}", PROJECTOR)
        report(f"a step in {view}", tab.browser.execute_async_script(TIME_STEPS, STEPS))

    text = folder / "dna.txt"
    text.write_text("".join(random.Random(1977).choices("ACGT", k=SYMBOLS)))
    tab.open("text=A&pattern=GATTACA", PROJECTOR)
    start = time.monotonic()
    tab.drop(text).expect("For another pattern")
    opened = time.monotonic()
    tab.press(Keys.END).expect("Done:")
    print(f"{SYMBOLS:,} symbols: open in {opened - start:.2f} s, at the end {time.monotonic() - opened:.2f} s later")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        chromium = Tab(Path(scratch))
        try:
            measure(chromium, Path(scratch))
        finally:
            chromium.browser.quit()
