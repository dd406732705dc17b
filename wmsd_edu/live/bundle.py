"""Joins the modules in `js/` into one script, which needs no server to find its parts."""

import json
import re
from functools import cache
from os.path import normpath
from pathlib import Path

from matplotlib import colormaps

from ..colours import ON_SCREEN, SCORE_MAP
from ..numeric.ranking import NOISE
from . import formulas

FOLDER = Path(__file__).with_name("js")
_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[\w./-]+\.js)";\n', re.M)

# The rules that give each quantity its colour, for the figure and for any page that names the quantity.
COLOURS = "".join(f"--{name}: light-dark({light}, {dark});" for name, (light, dark) in ON_SCREEN.items())


@cache
def script() -> str:
    """Defines the element <wmsd-scene>."""
    return joined(FOLDER / "figure.js")


def joined(entry: Path) -> str:
    """A module and all that it imports, as one block. They share its scope, so no two may define the same name."""
    done: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path not in done:
            source = _source(path)
            for needed in _IMPORT.findall(source):
                add(Path(normpath(path.parent / needed)))
            done[path] = re.sub(r"^export |^ */\*\*.*?\*/\n", "", _IMPORT.sub("", source), flags=re.M | re.S)

    add(entry)
    return f"{{\n{''.join(done.values())}}}\n"


def as_json(data: object) -> str:
    """JSON that can stand inside a <script>, whatever text it holds."""
    return json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")


def _source(path: Path) -> str:
    if path == FOLDER / "formulas.js":
        return formulas.module()
    if path == FOLDER / "constants.js":
        constants = {
            "STYLE": f":host {{{COLOURS}}}\n{(FOLDER / 'figure.css').read_text(encoding='utf-8')}",
            "SCORE_COLOURS": colormaps[SCORE_MAP].resampled(33)(range(33), bytes=True)[:, :3].tolist(),
            "NOISE": NOISE,
        }
        return "".join(f"const {name} = {as_json(value)};\n" for name, value in constants.items())
    return path.read_text(encoding="utf-8")
