"""Judges real programs. `.ci/judge` builds kmpviz, and runs this."""
import json
import os
import re
import shlex
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
KMPVIZ = os.environ["KMPVIZ"]
LONGEST_TEXT = 14

# Each is a line of kmp.py or kmp.c, and what replaces it.
Change = tuple[str, str]
PRINT = "print(*found)"
PATTERN_FIRST = ("text = input()\npattern = input()", "pattern = input()\ntext = input()")
C_REPORT = 'printf("%d\\n", i - m + 1);'
C_TABLE = ("    return 0;", '    for (int q = 0; q < m; q++) printf("next[%d] = %d\\n", q, next[q]);')

FORMS: list[tuple[str, list[Change], list[Any]]] = [
    ("py", [], ["text-first", "all", 0, None]),
    ("py", [PATTERN_FIRST, (PRINT, "print([at + 1 for at in found])")], ["pattern-first", "all", 1, None]),
    ("py", [(PRINT, "print(found[0] if found else -1)")], ["text-first", "first", 0, None]),
    ("py", [("= input()", "= input('请输入 s1：')"), (PRINT, "print(f'共{len(found)}处')")], ["text-first", "count", None, None]),
    ("py", [(PRINT, "print(len(found)); print(*[at + 1 for at in found])")], ["text-first", "count-then-all", 1, None]),
    ("py", [(PRINT, "print(*[at + 1 for at in found]); print(*pi)")], ["text-first", "all", 1, "pi"]),
    ("py", [("text = input()", "text = ''"), (PRINT, "print(pi)")], ["pattern-first", "table", None, "pi"]),
    ("c", [], ["text-first", "all", 0, None]),
    ("c", [(C_REPORT, 'printf("Found at %d.", i - m + 2); return 0;')], ["text-first", "first", 1, None]),
    ("c", [C_TABLE], ["text-first", "all", 0, "next"]),
]

IN_TABLE = "in making the table, "
KNOWN: list[tuple[str, list[Change], str]] = [
    ("py", [("while k", "if k")], IN_TABLE + 'the code has "if"'),
    ("c", [("while (k", "if (k")], IN_TABLE + 'the code has "if"'),
    ("py", [("while k", "if k"), (PRINT, "print(*found, *pi)")], IN_TABLE + 'the code has "if"'),
    ("c", [("while (k", "if (k"), C_TABLE], IN_TABLE + 'the code has "if"'),
    ("py", [("k = pi[k - 1]", "k = 0")], IN_TABLE + "where a border could not grow, you restarted from length 0"),
    ("c", [("k = next[k]", "k--")], IN_TABLE + "where a border could not grow, you took 1 off"),
    ("py", [("while j", "if j")], 'the search has "if"'),
    ("c", [("while (j", "if (j")], 'the search has "if"'),
    ("py", [("while j", "if j"), (PRINT, "print(found[0] if found else -1)")], 'the search has "if"'),
    ("py", [("j = pi[j - 1]", "j = 0")], "at a mismatch the search falls back to the pattern's start, and so"),
    ("c", [("j = next[j]", "j--")], "at a mismatch the search falls back by one"),
    ("py", [("j = pi[m - 1]", "j = 0"), (PRINT, "print(len(found))")], "after a match the search starts over"),
    ("c", [("j = next[m]", "j = 0")], "after a match the search starts over"),
    ("c", [("i < n;", "i < n - 1;")], "the search loses the last position"),
    ("py", [("while j", "if j"), ("if text[i] ==", "elif text[i] ==")], "after a fallback the search moves on"),
    ("c", [("i - m + 1", "i")], "it reports where a match ends"),
]

# It starts a process that outlives it, and notes that process in the file `children`.
PARENT = """import subprocess, sys
child = subprocess.Popen(["sleep", "600"])
with open("children", "a") as children:
    print(child.pid, file=children)
"""


def is_running(pid: str) -> bool:
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class Judge(unittest.TestCase):
    def setUp(self) -> None:
        os.chdir(self.enterContext(tempfile.TemporaryDirectory()))

    def build(self, language: str, source: str) -> list[str]:
        Path(f"program.{language}").write_text(source)
        if language == "py":
            return [sys.executable, "-SE", "program.py"]
        subprocess.run(["cc", "-w", "-o", "program", "program.c"], check=True)
        return ["./program"]

    def changed(self, language: str, changes: list[Change]) -> list[str]:
        source = (HERE / f"kmp.{language}").read_text()
        for old, new in changes:
            self.assertIn(old, source)
            source = source.replace(old, new)
        return self.build(language, source)

    def judge(self, command: list[str], *options: str) -> Any:
        ran = subprocess.run([KMPVIZ, "judge", "--lang", "en", "--format", "json", *options, "--", *command], capture_output=True)
        verdict = json.loads(ran.stdout)
        self.assertEqual(ran.returncode, 0 if verdict["correct"] else 1)
        return verdict

    def report(self, command: list[str], *options: str) -> str:
        ran = subprocess.run([KMPVIZ, "judge", "--lang", "en", *options, "--", *command], capture_output=True, text=True)
        return " ".join(ran.stdout.split())

    def assert_no_child_is_left(self) -> None:
        children = Path("children").read_text().split()
        self.assertTrue(children)
        deadline = time.monotonic() + 10
        while any(map(is_running, children)):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)

    def test_right_programs_pass_in_each_form(self) -> None:
        for language, changes, form in FORMS:
            with self.subTest(changes):
                verdict = self.judge(self.changed(language, changes))
                self.assertTrue(verdict["correct"], verdict)
                self.assertEqual([verdict["form"][part] for part in ["order", "prints", "count_from", "table"]], form)

    def test_known_mistakes_are_named_on_a_tiny_input(self) -> None:
        for language, changes, mistake in KNOWN:
            with self.subTest(changes):
                verdict = self.judge(self.changed(language, changes))
                self.assertTrue((verdict["mistake"] or "").startswith(mistake), verdict)
                self.assertNotIn("Or else", verdict["mistake"])
                self.assertLessEqual(len(verdict["text"]), LONGEST_TEXT)
                self.assertEqual(shlex.split(verdict["command"])[-1], verdict["pattern"])

    def test_other_mistakes_are_caught_and_not_misnamed(self) -> None:
        for path in sorted((HERE / "unplanned").iterdir()):
            with self.subTest(path.name):
                source = path.read_text()
                verdict = self.judge(self.build(path.suffix[1:], source), "--time-limit", "1")
                self.assertFalse(verdict["correct"])
                named = re.search(r"Rightly named: (.*)", source)
                self.assertIn(named[1] if named else "unnamed", verdict["mistake"] or "unnamed")

    def test_the_starters_pass_and_seem_quadratic(self) -> None:
        starters = re.findall(r"```(py|c)\w*\n(.*?)```", (HERE.parents[1] / "docs/judge.md").read_text(), re.DOTALL)
        self.assertEqual(len(starters), 2)
        for language, source in starters:
            verdict = self.judge(self.build(language, source), "--time-limit", "1")
            self.assertEqual([verdict["correct"], verdict["timing"]], [True, "quadratic"])

    def test_overlaps_count_unless_they_are_ruled_out(self) -> None:
        self.assertTrue(self.judge(self.changed("c", [("j = next[m]", "j = 0")]), "--find", "disjoint")["correct"])
        self.assertIn("keeps a border", self.judge(self.changed("c", []), "--find", "disjoint")["mistake"])

    def test_a_crash_shows_the_end_of_the_error_output(self) -> None:
        self.assertIn("IndexError: string index", self.report(self.changed("py", [("j = pi[m - 1]", "pass")])))
        self.assertIn("segmentation fault", self.report(self.changed("c", [("j = next[m]", "*(volatile int *)0 = 0")])))

    def test_a_hang_is_told_with_its_input(self) -> None:
        report = self.report(self.changed("py", [("j = pi[j - 1]", "j = pi[j]")]), "--time-limit", "1")
        self.assertIn('Hang: for "aa" in "ab", it had not ended after 1 s.', report)

    def test_programs_that_read_nothing_flood_or_print_escapes(self) -> None:
        self.assertIn("the same numbers for all", self.report(self.build("py", "print(3)")))
        self.assertIn("Too much output", self.report(self.build("py", "while True: print('7 ' * 999)")))
        report = self.report(self.build("py", r"import sys; print('\x1b[2J\x9b'); sys.exit('\x1b]0;title\a')"))
        self.assertIn("^[[2J", report)
        self.assertNotRegex(report, "[\x00-\x1f\x80-\x9f]")

    def test_no_process_is_left_after_an_end_or_a_hang(self) -> None:
        for rest in ["", "child.wait()"]:
            self.judge(self.build("py", PARENT + rest), "--time-limit", "0.5")
            self.assert_no_child_is_left()

    def test_no_process_is_left_after_ctrl_c(self) -> None:
        command = self.build("py", PARENT + "child.wait()")
        # A job in the background inherits an ignored SIGINT.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with subprocess.Popen([KMPVIZ, "judge", "--time-limit", "60", "--", *command]) as judge:
            while not Path("children").exists() or not Path("children").read_text():
                time.sleep(0.05)
            judge.send_signal(signal.SIGINT)
            self.assertEqual(judge.wait(30), -signal.SIGINT)
        self.assert_no_child_is_left()


if __name__ == "__main__":
    unittest.main()
