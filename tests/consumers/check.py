"""Hands each export to a program that really reads it. `.ci/consumers` installs those and runs this."""
import json
import os
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

ROOT = Path(__file__).resolve().parents[2]
HOSTILE = f"--lesson {shlex.quote(str(ROOT / 'tests/data/hostile.toml'))}"
WEEK_3 = f"--lesson {shlex.quote(str(ROOT / 'tests/data/lesson-v2.toml'))}"
TITLE = '</script><b>&"| `` ``` $x$ \\input{x} %_#{}~^ ^[[2J *a* [l](u) www.x.org'


class Consumers(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_tool(self, *words: object) -> str:
        ran = subprocess.run([str(word) for word in words], cwd=self.folder, capture_output=True, text=True, errors="replace")
        self.assertEqual(ran.returncode, 0, ran.stdout[-2000:] + ran.stderr)
        return ran.stdout

    def export(self, line: str, name: str) -> Path:
        self.run_tool(os.environ["KMPVIZ"], "--lang", "en", *shlex.split(line), "--force", "-o", name)
        return self.folder / name

    def test_markdown_has_only_the_elements_that_were_meant(self) -> None:
        meant = {"h1", "h2", "p", "strong", "pre", "code", "table", "thead", "tbody", "tr", "th", "td"}
        for line in [f"trace {HOSTILE}", f"table {HOSTILE}", f"compare {HOSTILE}", f"export {HOSTILE}", "export", "worksheet --lang zh", "check abab 0 1 1 2"]:
            path = self.export(line, "a.md")
            html = self.run_tool("cmark-gfm", "--unsafe", "-e", "table", "-e", "autolink", "-e", "strikethrough", path)
            page = ElementTree.fromstring(f"<p>{html}</p>")
            self.assertLessEqual({element.tag for element in page.iter()}, meant, line)
            if line.startswith(("trace", "compare")):
                self.assertEqual(page.findtext("h1"), TITLE)
            if line.startswith("table"):
                self.assertIn('P[j]<b>&"|```␣$\\input', "".join(cell.text or "" for cell in page.iter("td")))

    def test_svg_renders_and_keeps_its_text(self) -> None:
        lines = [f"trace {HOSTILE}", f"trace {HOSTILE} --step 9", f"table {HOSTILE}", f"compare {HOSTILE}"]
        for line in lines + ["trace --example emoji --lang zh", "table 十四是十四 --method dfa --key-moments"]:
            path = self.export(line, "a.svg")
            self.run_tool("rsvg-convert", path, "-o", "a.png")
            tags = {element.tag.split("}")[1] for element in ElementTree.parse(path).iter()}
            self.assertLessEqual(tags, {"svg", "title", "style", "g", "rect", "text", "tspan", "polyline", "polygon"})
        self.assertEqual(ElementTree.parse(self.export(lines[0], "a.svg")).findtext("{*}title"), TITLE)

    def test_latex_compiles_with_no_glyph_missing(self) -> None:
        cases = [
            (f"trace {HOSTILE}", "\\input{x}"),
            (f"table {HOSTILE} --all", "nextval1"),
            (f"trace {HOSTILE} --range 8-10 --format beamer", "U+1F3BB"),
            ("trace --example classic --range 15-16 --format beamer", "j = next[6] = 2"),
            ("trace --example chinese --lang zh --key-moments --format beamer", "最长相等前后缀"),
            ("table ABABAC --method dfa --range 14-16 --format beamer --lang zh", "重启状态"),
            ("table ababaaab --step 13 --lang zh", "副本"),
            ("table ACTGACTA --method z --key-moments --ascii", "repeat"),
            ("table Łódźř對のσЖ", "Łódźř對のσЖ"),
            ("compare --example tour --lang zh", "朴素"),
            ("export --format beamer --lang zh", "必然失配的比较"),
            (f"export {WEEK_3}", "the set {1, 2} of exercises"),
            (f"export {HOSTILE} --format beamer", "\\input{x}"),
            ("worksheet --seed 7 --lang zh --notation next1", "参考答案"),
        ]
        for line, words in cases:
            with self.subTest(line):
                path = self.export(line, "a.tex")
                self.assertTrue(path.read_text().startswith("% !TEX program = xelatex"))
                self.typeset()
                self.assertIn(words.replace(" ", ""), "".join(self.run_tool("pdftotext", "a.pdf", "-").split()))

    def test_latex_sets_every_symbol_that_is_listed_for_its_fonts(self) -> None:
        listed = {path.stem: "".join(path.read_text().split()) for path in (ROOT / "assets/tex-fonts").glob("*.txt")}
        # With Chinese in a document, ctex takes over some punctuation.
        for symbols in [listed["latin-modern"], listed["latin-modern"] + listed["fandol"]]:
            (self.folder / "a.toml").write_text(f'version = 1\n[[example]]\nnote = "{symbols}"\ntext = "a"\npattern = "a"\n')
            source = self.export("trace --lesson a.toml --step 0", "a.tex").read_text()
            self.assertNotIn("\\standin{", source)
            self.assertIn(symbols[-1], source)
            preamble, body = source.removesuffix("\\end{document}\n").split("\\begin{document}")
            faces = ["", "\\bfseries", "\\sffamily", "\\sffamily\\bfseries", "\\ttfamily"]
            pages = "".join(f"{{{face}{body}}}\\clearpage" for face in faces)
            (self.folder / "a.tex").write_text(f"{preamble}\\begin{{document}}{pages}\\end{{document}}")
            self.typeset()

    def typeset(self) -> None:
        self.run_tool("xelatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex")
        log = (self.folder / "a.log").read_text(errors="replace")
        self.assertEqual([line for line in log.splitlines() if "Missing character" in line], [])

    def test_graphviz_draws_each_symbol_as_it_is(self) -> None:
        for flags in ["", "-a dfa"]:
            drawn = ElementTree.fromstring(self.run_tool("dot", "-Tsvg", self.export(f"table {HOSTILE} {flags}", "a.dot")))
            self.assertLessEqual(set('<>&"|`$\\{}%') | {"^["}, {text.text for text in drawn.iterfind(".//{*}text")})

    def browser(self, page: Path, width: int, height: int = 800) -> webdriver.Chrome:
        options = webdriver.ChromeOptions()
        quiet = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
        for flag in quiet.split() + ["disable-dev-shm-usage"] + ["no-sandbox"] * (os.geteuid() == 0):
            options.add_argument(f"--{flag}")
        options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": width, "height": height}})
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(browser.quit)
        browser.get_log("performance")
        browser.get(page.as_uri())
        return browser

    def assert_quiet(self, browser: webdriver.Chrome, width: int) -> None:
        self.assertEqual(browser.get_log("browser"), [])
        events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
        asked = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
        self.assertEqual([url for url in asked if not url.startswith("data:")], [browser.current_url])
        self.assertLessEqual(browser.execute_script("return document.documentElement.scrollWidth"), width)

    def test_the_web_page_steps_and_switches_on_a_phone(self) -> None:
        browser = self.browser(self.export("trace --example classic", "a.html"), 360)
        sentence = lambda: browser.find_element(By.CLASS_NAME, "sentence").text
        press = browser.find_element(By.TAG_NAME, "body").send_keys
        for _ in range(16):
            browser.find_element(By.ID, "next").click()
        self.assertIn("j = next[6] = 2", sentence())
        browser.find_element(By.CSS_SELECTOR, "nav button").click()
        self.assertIn("i moves back from 10 to 5", sentence())
        press("2", Keys.LEFT)
        self.assertIn('T[10] is "E"', sentence())
        browser.find_element(By.ID, "slider").click()
        self.assertNotIn('T[10] is "E" but P[6]', sentence())
        press(Keys.END)
        self.assertIn("26 comparisons found 1 match", sentence())
        self.assert_quiet(browser, 360)

    def test_on_a_phone_held_sideways_the_controls_leave_the_picture_and_its_sentence_free(self) -> None:
        browser = self.browser(self.export("trace --example classic --range 15-16", "a.html"), 740, 360)
        browser.find_element(By.ID, "next").click()
        controls = browser.find_element(By.TAG_NAME, "footer").rect
        for selector in ["main > div", ".sentence"]:
            part = browser.find_element(By.CSS_SELECTOR, selector).rect
            self.assertLessEqual(part["y"] + part["height"], controls["y"], selector)
        self.assertLessEqual(controls["y"] + controls["height"], 361)
        self.assert_quiet(browser, 740)

    def test_a_lesson_is_paged_through_and_its_hostile_text_stays_text(self) -> None:
        browser = self.browser(self.export(f"export {WEEK_3}", "a.html"), 1000)
        shown = browser.find_element(By.TAG_NAME, "main")
        browser.find_element(By.TAG_NAME, "body").send_keys(Keys.PAGE_DOWN * 5)
        self.assertIn("(2) by 4", shown.text)
        self.assertNotIn("Answer", shown.text)
        browser.find_element(By.TAG_NAME, "body").send_keys(Keys.PAGE_DOWN)
        self.assertIn("Answer: (2) by 4", shown.text)
        browser.get(self.export(f"export {HOSTILE}", "a.html").as_uri())
        self.assertEqual(browser.find_element(By.TAG_NAME, "h2").text, TITLE)

    def test_hostile_text_stays_text_in_the_web_page(self) -> None:
        browser = self.browser(self.export(f"trace {HOSTILE} --key-moments", "a.html"), 1000)
        self.assertEqual(browser.find_element(By.TAG_NAME, "h1").text, TITLE)
        browser.find_element(By.TAG_NAME, "body").send_keys(Keys.RIGHT * 40)
        self.assertEqual(len(browser.find_elements(By.TAG_NAME, "script")), 2)
        self.assert_quiet(browser, 1000)


if __name__ == "__main__":
    unittest.main()
