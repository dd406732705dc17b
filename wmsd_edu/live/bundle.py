"""Joins the modules in `js/` into one script, which needs no server to find its parts."""

import json
import re
from functools import cache
from pathlib import Path

from matplotlib import colormaps

from ..figures import style
from ..numeric.ranking import NOISE
from . import formulas

FOLDER = Path(__file__).with_name("js")
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+)\.js";\n', re.M)

# The rules that give each quantity its colour, for the figure and for any page that names the quantity.
COLOURS = "".join(f"--{name}: light-dark({light}, {dark});" for name, (light, dark) in style.ON_SCREEN.items())


@cache
def script() -> str:
    """Defines the element <wmsd-scene>. The modules share one scope here, so no two may define the same name."""
    done: dict[str, str] = {}

    def add(name: str) -> None:
        if name not in done:
            source = _source(name)
            for needed in _IMPORT.findall(source):
                add(needed)
            done[name] = re.sub(r"^export |^ */\*\*.*?\*/\n", "", _IMPORT.sub("", source), flags=re.M | re.S)

    add("figure")
    return f"{{\n{''.join(done.values())}}}\n"


def as_json(data: object) -> str:
    """JSON that can stand inside a <script>, whatever text it holds."""
    return json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")


def _source(name: str) -> str:
    if name == "formulas":
        return formulas.module()
    if name == "constants":
        constants = {
            "STYLE": f":host {{{COLOURS}}}\n{(FOLDER / 'figure.css').read_text(encoding='utf-8')}",
            "SCORE_COLOURS": colormaps[style.SCORE_MAP].resampled(33)(range(33), bytes=True)[:, :3].tolist(),
            "NOISE": NOISE,
        }
        return "".join(f"const {name} = {as_json(value)};\n" for name, value in constants.items())
    return (FOLDER / f"{name}.js").read_text(encoding="utf-8")
