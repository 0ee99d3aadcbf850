"""A program in a pseudo-terminal, and the screen that its output makes."""
import fcntl
import os
import pty
import select
import signal
import struct
import termios
import time
from collections.abc import Callable

import pyte
from wcwidth import wcswidth

PATIENCE = 60


def squeezed(text: str) -> str:
    """Without what a line break may put between words."""
    return "".join(character for character in text if character not in " \n│▌")


class Terminal:
    def __init__(self, command: list[str], columns: int = 80, lines: int = 24, reads: int | None = None) -> None:
        """`reads` is a pipe that has the program's output, if the terminal itself does not."""
        self.child, self.keys = pty.fork()
        if self.child == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", lines, columns, 0, 0))
            os.execvpe(command[0], command, {**os.environ, "TERM": "xterm-256color", "KMPVIZ_LANG": "en"})
        self.output = self.keys if reads is None else reads
        self.screen = pyte.Screen(columns, lines)
        self.stream = pyte.ByteStream(self.screen)

    def lines(self) -> list[str]:
        return [self.line(y) for y in range(self.screen.lines)]

    def line(self, y: int) -> str:
        """pyte keeps the second cell of a wide character after the first is written over."""
        line, x = "", 0
        while x < self.screen.columns:
            symbol = self.screen.buffer[y][x].data or " "
            line += symbol
            x += max(1, wcswidth(symbol))
        return line.rstrip()

    def wait_for(self, condition: Callable[[], object], what: str) -> None:
        end = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < end, "\n".join([f"no {what} in", *self.lines()])
            for ready in select.select(list({self.keys, self.output}), [], [], 0.05)[0]:
                try:
                    read = os.read(ready, 1 << 16)
                except OSError:
                    # The program has ended.
                    continue
                if ready == self.output:
                    self.stream.feed(read)

    def expect(self, words: str) -> "Terminal":
        self.wait_for(lambda: squeezed(words) in squeezed("".join(self.lines())), repr(words))
        return self

    def press(self, keys: str) -> "Terminal":
        os.write(self.keys, keys.encode())
        return self

    def close(self) -> None:
        os.killpg(self.child, signal.SIGKILL)
        os.waitpid(self.child, 0)
        os.close(self.keys)
