"""Lists the symbols that every face of the LaTeX exports has. Needs TeX Live and fontconfig."""
import subprocess
import unicodedata
from pathlib import Path

FACES = {
    "latin-modern": ["lmroman10-regular", "lmroman10-bold", "lmsans10-regular", "lmsans10-bold", "lmmono10-regular", "lmmono9-regular"],
    "fandol": ["FandolSong-Regular", "FandolSong-Bold", "FandolHei-Regular", "FandolHei-Bold", "FandolFang-Regular"],
}
LINE_LENGTH = 50


def symbols(face: str) -> set[str]:
    path = subprocess.check_output(["kpsewhich", f"{face}.otf"], text=True).strip()
    charset = subprocess.check_output(["fc-query", "--format=%{charset}", path], text=True)
    spans = [span.split("-") for span in charset.split()]
    return {chr(point) for span in spans for point in range(int(span[0], 16), int(span[-1], 16) + 1)}


def stands_alone(symbol: str) -> bool:
    """Marks, spaces and controls show nothing by themselves, and the exports hold only NFC."""
    return unicodedata.category(symbol)[0] in "LNPS" and unicodedata.is_normalized("NFC", symbol)


for family, faces in FACES.items():
    shared = set.intersection(*map(symbols, faces))
    listed = "".join(sorted(symbol for symbol in shared if not symbol.isascii() and stands_alone(symbol)))
    lines = [listed[start : start + LINE_LENGTH] + "\n" for start in range(0, len(listed), LINE_LENGTH)]
    Path(__file__).with_name(f"{family}.txt").write_text("".join(lines), encoding="utf-8")
