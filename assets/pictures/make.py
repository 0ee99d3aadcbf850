#!/usr/bin/env python3
"""Makes the README's pictures again, from the real player in a pseudo-terminal.

    cargo build --release && python3 assets/pictures/make.py

Needs the Debian packages python3-pyte, python3-pil, fonts-dejavu-core and fonts-wqy-microhei.
"""
import fcntl
import os
import pty
import select
import struct
import termios
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parent.parent / "target/release/kmpviz"
COLUMNS, LINES = 80, 24
WIDTH, HEIGHT, MARGIN = 11, 22, 12
PAPER, INK = "#1c1e22", "#e4e4e4"

FONTS = Path("/usr/share/fonts/truetype")
REGULAR = ImageFont.truetype(str(FONTS / "dejavu/DejaVuSansMono.ttf"), 18)
BOLD = ImageFont.truetype(str(FONTS / "dejavu/DejaVuSansMono-Bold.ttf"), 18)
CHINESE = ImageFont.truetype(str(FONTS / "wqy/wqy-microhei.ttc"), 19)

# Each picture: its arguments, and its frames as (keys, milliseconds). `l` is one step on.
CLASSIC = [("", 1500)] + [("l", 550)] * 6 + [("l", 1800), ("l", 4000), ("1", 3500), ("2", 1200)]
CLASSIC += [("l", 1500), ("l", 2500), ("n", 3000)]
PICTURES = {
    "player.gif": ("--example classic --step 8 --lang en", CLASSIC),
    "player-zh.gif": ("--example classic --step 8 --lang zh --notation next1", CLASSIC),
    "course.png": ("learn --example 4 --lang en", [("1", 0)]),
    "compare.png": ("--view compare --step 21 --lang en", [("", 0)]),
    "practice-zh.png": ("--view practice --lang zh --notation next1", [("m011232\r", 0)]),
}


def paint(screen: pyte.Screen) -> Image.Image:
    size = (COLUMNS * WIDTH + 2 * MARGIN, LINES * HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, PAPER)
    pen = ImageDraw.Draw(image)
    for line in range(LINES):
        top = MARGIN + line * HEIGHT
        cells = [(MARGIN + at * WIDTH, screen.buffer[line][at]) for at in range(COLUMNS)]
        for left, cell in cells:
            if cell.bg != "default":
                pen.rectangle((left, top, left + WIDTH - 1, top + HEIGHT - 1), f"#{cell.bg}")
        for left, cell in cells:
            font = CHINESE if cell.data >= "\u3000" else BOLD if cell.bold else REGULAR
            ink = INK if cell.fg == "default" else f"#{cell.fg}"
            pen.text((left, top + 17), cell.data, ink, font, anchor="ls")
            if cell.underscore:
                pen.line((left, top + HEIGHT - 2, left + WIDTH - 1, top + HEIGHT - 2), ink)
    return image


def record(arguments: str, frames: list[tuple[str, int]]) -> list[Image.Image]:
    child, terminal = pty.fork()
    if child == 0:
        fcntl.ioctl(1, termios.TIOCSWINSZ, struct.pack("4H", LINES, COLUMNS, 0, 0))
        os.execve(PROGRAM, [PROGRAM, *arguments.split()], {"TERM": "xterm-256color"})
    screen = pyte.Screen(COLUMNS, LINES)
    stream, images = pyte.ByteStream(screen), []
    for keys, _ in frames:
        # Keys sent before the first frame would still be read in line mode.
        select.select([] if images else [terminal], [], [], 0 if images else None)
        os.write(terminal, keys.encode())
        while select.select([terminal], [], [], 0.4)[0]:
            stream.feed(os.read(terminal, 1 << 16))
        images.append(paint(screen))
    os.write(terminal, b"\x03")
    os.waitpid(child, 0)
    return images


for name, (arguments, frames) in PICTURES.items():
    first, *rest = [image.quantize(128, Image.Quantize.FASTOCTREE) for image in record(arguments, frames)]
    moving = dict(save_all=True, append_images=rest, duration=[ms for _, ms in frames], loop=0)
    first.save(HERE / name, optimize=True, **(moving if rest else {}))
