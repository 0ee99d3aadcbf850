"""Drives the built page in Chromium. `.ci/browser` builds the page and runs this."""
import functools
import http.server
import json
import os
import shutil
import tempfile
import threading
import unittest
from pathlib import Path
from urllib.parse import quote

from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from browser.tab import LAPTOP, PAGE, PHONE, PROJECTOR, SIDEWAYS, Tab
from pseudo_terminal import Terminal

CLASSIC = "example=classic"
HOSTILE = "</script><img src=x onerror=document.title=1><!--"
ESCAPES = {Keys.RIGHT: "\x1b[C", Keys.DOWN: "\x1b[B", Keys.PAGE_DOWN: "\x1b[6~", Keys.TAB: "\t"}


class Page(unittest.TestCase):
    folder: Path
    tab: Tab

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.tab = Tab(cls.folder / "downloads")
        cls.addClassCleanup(cls.tab.browser.quit)

    def tearDown(self) -> None:
        self.assertEqual(self.tab.browser.get_log("browser"), [])
        for entry in self.tab.browser.get_log("performance"):
            message = json.loads(entry["message"])["message"]
            if message["method"] == "Network.requestWillBeSent":
                request = message["params"]
                is_inside = request["request"]["url"].startswith(("blob:", "data:"))
                self.assertTrue(is_inside or request["type"] == "Document", request["request"]["url"])

    def file(self, name: str, content: bytes) -> Path:
        (self.folder / name).write_bytes(content)
        return self.folder / name

    def test_it_is_under_one_and_a_half_megabytes(self) -> None:
        self.assertLess(PAGE.stat().st_size, 1_500_000)

    def test_its_cells_are_those_of_the_terminal(self) -> None:
        walk = [Keys.RIGHT, Keys.DOWN, "3", "n", "L", "c", Keys.TAB, Keys.RIGHT, "m", Keys.TAB, "d"]
        for fragment, arguments, keys, device in [
            (CLASSIC, ["--example", "classic"], walk, LAPTOP),
            ("text=十四是十四&pattern=十四", ["十四是十四", "十四"], walk, PROJECTOR),
            ("learn", ["learn"], [Keys.PAGE_DOWN] * 12, SIDEWAYS),
        ]:
            tab = self.tab.open(fragment, device)
            grid = tab.run("return painter.grid")
            terminal = Terminal([os.environ["KMPVIZ"], *arguments, "--no-animation"], grid["columns"], grid["lines"])
            self.addCleanup(terminal.close)
            for key in keys:
                # The last line names the keys, and only a terminal has one to quit.
                lines = tab.text().split("\n")[:-1]
                terminal.wait_for(functools.partial(self.has_lines, terminal, lines), "\n".join(lines))
                terminal.press(ESCAPES.get(key, key))
                tab.press(key)

    def test_what_is_painted_piece_by_piece_equals_a_fresh_picture(self) -> None:
        picture = "return painter.canvas.toDataURL()"
        tab = self.tab.open("example=emoji&lang=zh").press(*[Keys.RIGHT] * 9, "?", Keys.ESCAPE, "e", "十", Keys.ESCAPE)
        painted = tab.run(picture)
        tab.run("resize()")
        self.assertTrue(painted == tab.settle().run(picture))

    @staticmethod
    def has_lines(terminal: Terminal, lines: list[str]) -> bool:
        return terminal.lines()[:-1] == lines

    def test_it_follows_the_browsers_language_colours_and_wish_for_motion(self) -> None:
        paper = "return getComputedStyle(document.body).backgroundColor"
        light = self.tab.open(CLASSIC, locale="zh-CN", scheme="light").expect("主串").run(paper)
        self.assertEqual(self.tab.run("return document.documentElement.lang"), "zh-Hans")
        self.assertEqual([light, self.tab.open(CLASSIC).run(paper)], ["rgb(255, 255, 255)", "rgb(25, 27, 31)"])
        for motion, glides in [("reduce", False), ("no-preference", True)]:
            self.tab.open(f"{CLASSIC}&step=15", motion=motion)
            self.tab.run("window.waits = []; worker.addEventListener('message', e => waits.push(e.data.frame.wait))")
            waits = self.tab.press(Keys.RIGHT).run("return waits")
            self.assertEqual(any(wait is not None for wait in waits), glides)

    def test_the_mouse_the_wheel_and_play_work(self) -> None:
        tab = self.tab.open(CLASSIC).click("Table").expect("Self-matching").click("Search")
        tab.ask("Input.dispatchMouseEvent", type="mouseWheel", x=300, y=300, deltaX=0, deltaY=120)
        tab.expect("step 1/").press("+++ ").expect("step 38/38")

    def test_paste_and_an_input_method_reach_the_editor(self) -> None:
        tab = self.tab.open(CLASSIC)
        tab.browser.execute_async_script("navigator.clipboard.writeText('十四🎻十四').then(arguments[0])")
        tab.press("e")
        ActionChains(tab.browser).key_down(Keys.CONTROL).send_keys("v").key_up(Keys.CONTROL).perform()
        tab.expect("n = 5,").press(Keys.ENTER)
        tab.ask("Input.imeSetComposition", text="shisi", selectionStart=5, selectionEnd=5)
        self.assertFalse(tab.settle().shows("shisi"))
        tab.ask("Input.insertText", text="十四")
        tab.expect("m = 2: 2 matches")

    def test_the_browser_keeps_its_shortcuts_and_the_keyboard_can_leave(self) -> None:
        tab = self.tab.open(CLASSIC)
        is_left_alone = "return dispatchEvent(new KeyboardEvent('keydown', {...arguments[0], cancelable: true}))"
        for key in [{"key": "l", "ctrlKey": True}, {"key": "ArrowLeft", "altKey": True}, {"key": "F5"}]:
            self.assertTrue(tab.run(is_left_alone, key), key)
        self.assertEqual(tab.press(Keys.TAB).run("return document.activeElement.id"), "keys")
        self.assertEqual(tab.press(Keys.ESCAPE, Keys.TAB).run("return document.activeElement.id"), "open")

    def test_a_step_is_said_and_its_link_is_copied_and_followed(self) -> None:
        link = "text=abacababc&pattern=abab&algorithm=optimized&step=5"
        tab = self.tab.open("text=abacababc&pattern=abab").press("3", *[Keys.RIGHT] * 5)
        self.assertTrue(tab.shows(tab.content("said")) and "Jump" in tab.content("said"), tab.content("said"))
        tab.wait_for(lambda: tab.browser.current_url.endswith(f"#{link}"), "address")
        moment = tab.text()
        tab.press("S").expect("is copied")
        copied = tab.browser.execute_async_script("navigator.clipboard.readText().then(arguments[0])")
        self.assertEqual(copied, f"{PAGE.as_uri()}#{link}")
        self.assertEqual(tab.open(link).text(), moment)
        tab.run("location.hash = 'learn'")
        tab.expect("1/12")

    def test_back_returns_to_the_last_view_and_not_to_the_last_step(self) -> None:
        tab = self.tab.open(CLASSIC)
        tab.wait_for(lambda: not tab.run("return isFollowing"), "first address")
        for key, words in [(Keys.RIGHT, "step=1"), (Keys.TAB, "view=table"), (Keys.RIGHT, "step=1")]:
            tab.press(key).wait_for(functools.partial(tab.run, f"return location.hash.includes('{words}')"), words)
        tab.browser.back()
        tab.expect("step 1/38")

    def test_a_bad_or_hostile_link_stays_text(self) -> None:
        self.tab.open(f"algorithm={quote(HOSTILE)}").expect("This link cannot be opened").expect("ONIONS")
        self.tab.open(f"text=a&pattern={quote(HOSTILE)}").expect("</script>")
        self.assertEqual(self.tab.run("return [document.images.length, document.title]"), [0, "kmpviz"])

    def test_the_whole_course_is_done_by_touch(self) -> None:
        for device in [PHONE, SIDEWAYS]:
            tab = self.tab.open("", device).tap_button("learn")
            sizes = "return [...document.querySelectorAll('#offers button')].map(it => [it.offsetWidth, it.offsetHeight])"
            self.assertGreaterEqual(min(min(size) for size in tab.run(sizes)), 44)
            self.assertTrue(tab.run("return document.documentElement.scrollWidth <= innerWidth"))
            while {"next", "show answer"} & set(tab.buttons()):
                buttons = tab.buttons()
                if "1" in buttons and "show answer" in buttons:
                    tab.tap_button("1")
                if "check" in buttons:
                    self.assertEqual(tab.run("return [keyField.inputMode, keyField.readOnly]"), ["numeric", False])
                    tab.ask("Input.insertText", text="0")
                    tab.settle().tap_button("check")
                tab.tap_button("show answer" if "show answer" in tab.buttons() else "next")
            self.assertTrue(tab.shows("12/12"), tab.text())

    def test_a_swipe_steps_and_a_tap_clicks(self) -> None:
        tab = self.tab.open(CLASSIC, PHONE)
        tab.touch((300, 200), (220, 204), (140, 208)).expect("step 1/")
        tab.touch((140, 200), (220, 204), (300, 208)).expect("step 0/")
        tab.touch(tab.point_at("Table")).expect("Self-matching")
        tab.tap_button("edit")
        self.assertEqual(tab.run("return [document.activeElement.id, keyField.inputMode]"), ["keys", "text"])

    def test_a_text_is_dropped_or_picked(self) -> None:
        tab = self.tab.open("text=a&pattern=主串")
        tab.drop(self.file("gbk.txt", "模式串在主串中出现的位置，就是模式匹配的结果。".encode("gbk")))
        tab.expect("Read as GB18030").press("n").expect("at 4")
        tab.browser.find_element(By.ID, "file").send_keys(str(self.file("a.pdf", b"%PDF-1.7\0\xff")))
        tab.expect("is a PDF document")

    def test_the_longest_text_is_searched_to_its_end_and_a_key_stops_that(self) -> None:
        tab = self.tab.open(f"text=a&pattern={'a' * 999}b&algorithm=naive")
        tab.drop(self.file("long.txt", b"a" * 4_999_999 + b"b")).expect("For another pattern")
        tab.press("1", Keys.END).expect("%").press(Keys.HOME, Keys.RIGHT).expect("step 1/")
        tab.press("2", Keys.END).expect("4999000")

    def test_a_figure_is_downloaded(self) -> None:
        tab = self.tab.open(f"{CLASSIC}&step=16").press("S", Keys.TAB, Keys.TAB, Keys.ENTER)
        self.assertIn("<svg", tab.downloaded("step-16.svg").read_text())

    def test_a_lesson_outlasts_a_reload_and_is_handed_out_as_text(self) -> None:
        lesson = f"version = 1\n[[example]]\ntitle = '{HOSTILE}'\ntext = '{HOSTILE}'\npattern = '<'\n"
        tab = self.tab.open().drop(self.file("week.toml", lesson.encode())).expect(HOSTILE).press(Keys.RIGHT)
        tab.wait_for(lambda: "step=1" in tab.browser.current_url, "address")
        tab.browser.refresh()
        tab.expect("step 1/").browser.find_element(By.ID, "hand-out").click()
        tab.open(page=tab.downloaded("week.html").as_uri()).expect(HOSTILE).expect("step 0/")
        self.assertEqual(tab.run("return [document.images.length, document.title]"), [0, "kmpviz"])

    def test_a_panic_shows_a_message(self) -> None:
        tab = self.tab.open()
        tab.run("send({kind: 'no such message'})")
        tab.wait_for(tab.browser.find_element(By.ID, "crash").is_displayed, "message")
        self.assertIn("the script sends valid messages", tab.content("cause"))

    def test_it_works_from_a_static_host(self) -> None:
        shutil.copy(PAGE, self.folder / "index.html")
        handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=str(self.folder))
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever).start()
            try:
                self.tab.open("learn", page=f"http://127.0.0.1:{server.server_port}/").expect("1/12")
            finally:
                server.shutdown()


if __name__ == "__main__":
    unittest.main()
