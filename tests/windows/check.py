"""Runs kmpviz.exe under Wine. `.ci/windows` prepares that, and runs this."""
import json
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from pseudo_terminal import Terminal

ROOT = Path(__file__).resolve().parents[2]
RIGHT = "\x1b[C"
SHIFT_TAB = "\x1b[Z"


class Windows(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(os.environ["KMPVIZ_EXE"], self.folder)
        shutil.copy(os.environ["RELAY_EXE"], self.folder)
        os.chdir(self.folder)

    def play(self, *arguments: str) -> Terminal:
        reads, writes = os.pipe()
        os.set_inheritable(writes, True)
        terminal = Terminal(["bash", "-c", f'exec wine relay.exe -- kmpviz.exe "$@" >&{writes}', "-", *arguments], 120, 30, reads)
        os.close(writes)
        self.addCleanup(terminal.close)
        return terminal

    def fail_with(self, *arguments: str) -> str:
        ran = subprocess.run(["wine", "kmpviz.exe", "--lang", "en", *arguments], capture_output=True, text=True)
        self.assertEqual(ran.returncode, 2)
        return ran.stderr

    def test_the_player_steps_and_changes_view(self) -> None:
        player = self.play("abacababc", "abab").expect("step 0/")
        player.press(RIGHT).expect("step 1/").press("n").expect("at 4")
        player.press("\t").expect("Self-matching").press(SHIFT_TAB).expect("Find pattern P")
        player.press("L").expect("主串")

    def test_emoji_and_chinese_are_typed_in_the_editor(self) -> None:
        player = self.play("abacababc", "abab").expect("step 0/").press("e").expect("Your own input")
        player.press("x").expect("n = 1,").press("\x15").expect("n = 0,")
        player.press("🎻主🎷").expect("n = 3,").expect("🎻主🎷")

    def test_a_dropped_lesson_opens(self) -> None:
        shutil.copy(ROOT / "tests/data/lesson-v2.toml", "week 3.toml")
        self.play(str(Path("week 3.toml").resolve())).expect("1/")

    def test_the_error_of_a_dropped_file_stays_until_it_is_read(self) -> None:
        Path("bad.toml").write_text("version = 2\n[[example]]\ntext = 3")
        self.play("bad.toml").expect("line 3").expect("Press Enter to close.")

    def command_for(self, text: str) -> str:
        player = self.play(text, "a").expect("step 0/").press("S").expect("Save this step")
        player.press("\t").expect("The extension").press("\t").expect("For cmd.").press("\r")
        player.wait_for(lambda: "For cmd." not in "".join(player.lines()), "end of the dialog")
        player.press("q").wait_for(lambda: player.lines()[0].endswith(" a"), "command")
        return player.lines()[0]

    def test_cmd_reads_the_command_back_exactly(self) -> None:
        for text in ["it's a b", 'a"b&c|d<e>(f)^', "a\\ b\\", 'a\\"b', "!a! ^"]:
            quoted = self.command_for(text).split("--step 0 ")[1].removesuffix(" a")
            Path("text.txt").write_text(text)
            typed = f"kmpviz trace --format json -o run.json -f text.txt {quoted}\r\nexit\r\n"
            subprocess.run(["wine", "cmd"], input=typed, capture_output=True, text=True, check=True)
            done = json.loads(Path("run.json").read_text().splitlines()[-1])
            self.assertEqual([done["matches"], done["comparisons"]], [[0], len(text)], quoted)
            Path("run.json").unlink()

    def test_messages_name_paths_as_they_were_typed(self) -> None:
        Path("a.txt").write_text("abab")
        self.assertIn(" a.txt", self.fail_with("trace", "-f", "a.txt", "ab", "-o", "a.txt"))
        self.assertIn("it is a folder", self.fail_with("trace", "abab", "ab", "--format", "text", "-o", "."))

    def compiled(self, source: str) -> str:
        subprocess.run(["x86_64-w64-mingw32-gcc", "-w", "-x", "c", "-o", "program.exe", "-"], input=source, text=True, check=True)
        return "./program.exe"

    def test_judge_names_a_mistake(self) -> None:
        program = self.compiled((ROOT / "tests/judge/kmp.c").read_text().replace("j = next[m]", "j = 0"))
        judge = ["wine", "kmpviz.exe", "judge", "--lang", "en", "--format", "json", "--", program]
        ran = subprocess.run(judge, capture_output=True)
        self.assertEqual(ran.returncode, 1)
        self.assertIn("starts over", json.loads(ran.stdout)["mistake"])

    def test_judge_ends_a_hang_and_what_it_has_started(self) -> None:
        program = self.compiled("""#include <process.h>
            #include <stdio.h>
            #include <windows.h>
            int main(int count, char **words) {
                Sleep(50);
                if (count == 1) _spawnl(_P_NOWAIT, words[0], words[0], "child", NULL);
                for (;; Sleep(20)) if (count > 1) fclose(fopen("started", "w"));
            }""")
        judge = ["wine", "kmpviz.exe", "judge", "--format", "json", "--time-limit", "0.5", "--", program]
        self.assertEqual(json.loads(subprocess.run(judge, capture_output=True).stdout)["fault"], "hang")
        self.assertTrue(Path("started").exists())
        # A process that is still there would go on writing.
        time.sleep(0.5)
        Path("started").unlink()
        time.sleep(0.5)
        self.assertFalse(Path("started").exists())


if __name__ == "__main__":
    unittest.main()
