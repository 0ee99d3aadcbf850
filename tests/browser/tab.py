"""The built page in a tab of Chromium, used as a person would use it."""
import os
import shutil
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from wcwidth import wcswidth

from pseudo_terminal import squeezed

ROOT = Path(__file__).resolve().parents[2]
PAGE = Path(os.environ.get("KMPVIZ_PAGE", ROOT / "target/dist/kmpviz.html"))
PATIENCE = 30


class Device(NamedTuple):
    width: int
    height: int
    has_touch: bool = False


LAPTOP = Device(1280, 720)
PROJECTOR = Device(1920, 1080)
PHONE = Device(360, 740, has_touch=True)
SIDEWAYS = Device(740, 360, has_touch=True)


class Tab:
    def __init__(self, downloads: Path) -> None:
        options = webdriver.ChromeOptions()
        for flag in ["--headless", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu"]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver") or ""), options=options)
        self.downloads = downloads
        self.ask("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(downloads))
        self.ask("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.ask("Emulation.setFocusEmulationEnabled", enabled=True)

    def ask(self, command: str, **parameters: object) -> Any:
        return self.browser.execute_cdp_cmd(command, parameters)

    def run(self, script: str, *arguments: object) -> Any:
        return self.browser.execute_script(script, *arguments)

    def hold(self, device: Device) -> None:
        self.ask("Emulation.setTouchEmulationEnabled", enabled=device.has_touch)
        self.ask(
            "Emulation.setDeviceMetricsOverride",
            width=device.width,
            height=device.height,
            mobile=device.has_touch,
            deviceScaleFactor=3 if device.has_touch else 1,
        )

    def open(
        self,
        fragment: str = "",
        device: Device = LAPTOP,
        *,
        page: str = PAGE.as_uri(),
        locale: str = "en-US",
        scheme: str = "dark",
        motion: str = "reduce",
    ) -> "Tab":
        self.browser.get("about:blank")
        self.hold(device)
        self.ask("Emulation.setUserAgentOverride", userAgent="", acceptLanguage=locale)
        wishes = {"prefers-color-scheme": scheme, "prefers-reduced-motion": motion}
        self.ask("Emulation.setEmulatedMedia", features=[{"name": k, "value": v} for k, v in wishes.items()])
        self.browser.get(page + (fragment and f"#{fragment}"))
        self.wait_for(self.text, "a first frame")
        return self.settle()

    def wait_for(self, condition: Callable[[], object], what: str) -> None:
        end = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < end, f"no {what} in\n{self.text()}\n{self.content('cause')}"
            time.sleep(0.02)

    def settle(self) -> "Tab":
        """Waits until the player has answered all that was sent to it."""
        self.wait_for(lambda: self.run("return document.getElementById('said').ariaBusy") == "false", "rest")
        return self

    def content(self, name: str) -> str:
        return str(self.run("return document.getElementById(arguments[0]).textContent", name))

    def text(self) -> str:
        return self.content("cells")

    def shows(self, words: str) -> bool:
        return squeezed(words) in squeezed(self.text())

    def expect(self, words: str) -> "Tab":
        self.wait_for(lambda: self.shows(words), repr(words))
        return self

    def press(self, *keys: str) -> "Tab":
        ActionChains(self.browser).send_keys(*keys).perform()
        return self.settle()

    def point_at(self, words: str) -> tuple[float, float]:
        """The middle of the cell in which `words` first begin."""
        y, line = next((y, line) for y, line in enumerate(self.text().split("\n")) if words in line)
        x = wcswidth(line[: line.index(words)])
        box = self.run("return document.getElementById('canvas').getBoundingClientRect().toJSON()")
        grid = self.run("return painter.grid")
        across = box["left"] + (x + 0.5) * box["width"] / grid["columns"]
        return across, box["top"] + (y + 0.5) * box["height"] / grid["lines"]

    def click(self, words: str) -> "Tab":
        x, y = self.point_at(words)
        for kind in ["mousePressed", "mouseReleased"]:
            self.ask("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)
        return self.settle()

    def touch(self, *path: tuple[float, float]) -> "Tab":
        for at, (x, y) in enumerate(path):
            kind = "touchMove" if at else "touchStart"
            self.ask("Input.dispatchTouchEvent", type=kind, touchPoints=[{"x": x, "y": y}])
        self.ask("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        # The click that a tap makes comes with a later frame of the browser's.
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        return self.settle()

    def buttons(self) -> list[str]:
        return list(self.run("return [...document.querySelectorAll('#offers button')].map(it => it.textContent)"))

    def tap_button(self, label: str) -> "Tab":
        button = next(it for it in self.browser.find_elements(By.TAG_NAME, "button") if it.text == label)
        box = self.run(
            "arguments[0].scrollIntoView({block: 'nearest'}); return arguments[0].getBoundingClientRect().toJSON()",
            button,
        )
        return self.touch((box["x"] + box["width"] / 2, box["y"] + box["height"] / 2))

    def drop(self, path: Path) -> "Tab":
        data = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
        for kind in ["dragEnter", "dragOver", "drop"]:
            self.ask("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)
        return self

    def downloaded(self, name: str) -> Path:
        path = self.downloads / name
        self.wait_for(lambda: path.exists() and not list(self.downloads.glob("*.crdownload")), f"download {name}")
        return path
