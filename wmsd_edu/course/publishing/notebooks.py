"""A lesson as a Jupyter notebook, saved with its outputs. Its first cell installs the package."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from typing import Any

import nbformat

from ...errors import InputError
from ...live.scene import Scene
from ...text import quoted
from ..lessons.running import FIELD, run
from ..lessons.source import Block, Code, Lesson, Link, Prediction, Prose
from .packing import small_png
from .stills import still
from .wheel import version, wheel, wheel_name

_make: Any = nbformat.v4

_WELCOME = """You can read this notebook as it is. To move its figures and check your answers, run all its cells.

The first cell installs the course's package, `wmsd_edu`, {source}.
That needs the internet and takes a few minutes, once.
Do not install it by name: a package with a similar name is another project."""

_INSTALL = """import importlib.metadata, importlib.util, pathlib, subprocess, sys

package = {package!r}
versions = [one.version.split(".") for one in importlib.metadata.distributions(name="wmsd-edu")]

if not importlib.util.find_spec("wmsd_edu") or any([*map(int, one[:2])] < {version} for one in versions):
    if "://" not in package and not pathlib.Path(package).exists():
        raise FileNotFoundError(f"Get {{package}} from your lecturer, and put it in {{pathlib.Path.cwd()}}.")
    pip = subprocess.run([sys.executable, "-m", "pip", "install", package], capture_output=True, text=True)
    if pip.returncode:
        raise RuntimeError(f"The package could not be installed.\\n{{pip.stderr}}")
    importlib.invalidate_caches()"""

_FORMS = {"text/html": "_repr_html_", "text/markdown": "_repr_markdown_", "text/latex": "_repr_latex_"}


class Text(str):
    """Markdown that a cell computes, so that the numbers in it follow the reader's changes."""

    def _repr_markdown_(self) -> str:
        return str(self)


def notebook_files(lessons: Sequence[Lesson], address: str | None = None) -> dict[str, bytes]:
    """The notebooks and the wheel. With an `address`, the lecturer is to put the wheel there."""
    return {f"{lesson.name}.ipynb": notebook(lesson, address) for lesson in lessons} | {wheel_name(): wheel()}


def notebook(lesson: Lesson, address: str | None = None) -> bytes:
    address = address and check_address(address)
    source = "from your lecturer's address" if address else f"from the file `{wheel_name()}` beside this notebook"
    cells = [
        _make.new_markdown_cell(f"# Lesson {lesson.title}\n\n{_WELCOME.format(source=source)}"),
        _make.new_code_cell(
            _INSTALL.format(version=[*map(int, version().split(".")[:2])], package=address or wheel_name())
        ),
    ]
    namespace: dict[str, Any] = {}
    cells.append(_executed(f"{lesson.setup.source}\n\nfrom {__name__} import Text", namespace))
    for section in lesson.sections:
        for level, part in (("##", section), ("###", section.more)):
            if part:
                cells.append(_make.new_markdown_cell(f"{level} {part.title}"))
                cells += [cell for block in part.blocks for cell in _cells(block, namespace)]
    for number, cell in enumerate(cells):
        cell["id"] = f"cell-{number}"
    for count, cell in enumerate((cell for cell in cells if cell.cell_type == "code"), 1):
        for counted in (cell, *cell.outputs):
            counted["execution_count"] = count
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "language_info": {"name": "python"}}
    return _make.writes(_make.new_notebook(cells=cells, metadata=metadata)).encode()


def check_address(address: str) -> str:
    """pip takes the package's name and version from the end of the address."""
    if not re.fullmatch(rf"https?://[!-~]+/{re.escape(wheel_name())}(\?[!-~]*)?", address.strip()):
        raise InputError(
            f"The package's address must start with https:// and end with /{wheel_name()}, with no spaces. "
            f"It is {quoted(address, 200)}."
        )
    return address.strip()


def _cells(block: Block, namespace: dict[str, Any]) -> Iterator[Any]:
    match block:
        case Code(source):
            yield _executed(source, namespace)
        case Prose(markdown):
            yield _words(markdown, namespace)
        case Prediction():
            yield _words(_folded(block), namespace)
        case Link(label, _):
            yield _make.new_markdown_cell(f"{label}: this is in the app. Start it with `wmsd-edu app` in a terminal.")


def _folded(prediction: Prediction) -> str:
    """Each option opens to say whether it is right, and why."""
    lines = [f"**Predict.** {prediction.question} Click on your answer before you read on."]
    for option, reason in prediction.reasons.items():
        verdict = "Right." if option == prediction.answer else "Not this one."
        option = re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", option)
        lines.append(f"<details><summary>{option}</summary>\n\n**{verdict}** {reason}\n\n</details>")
    return "\n\n".join(lines)


def _words(markdown: str, namespace: dict[str, Any]) -> Any:
    pieces = FIELD.split(markdown)
    if len(pieces) == 1:
        return _make.new_markdown_cell(markdown)
    template = "".join(f"{{{piece}}}" if i % 2 else re.sub("([{}])", r"\1\1", piece) for i, piece in enumerate(pieces))
    return _executed(f"# These words are computed.\nText(rf'''{template}\n''')", namespace, hidden=True)


def _executed(source: str, namespace: dict[str, Any], hidden: bool = False) -> Any:
    """Code that only writes out a formula is folded away as well."""
    value = run(source, namespace)
    outputs = [] if value is None else [_make.new_output("execute_result", _forms(value))]
    hidden = hidden or bool(re.fullmatch(r"(joined|formula)\(.*\)", source))
    return _make.new_code_cell(source, outputs=outputs, metadata={"jupyter": {"source_hidden": True}} if hidden else {})


def _forms(value: Any) -> dict[str, str]:
    """What Jupyter would keep of a value. It runs no script that was saved, so a live figure is saved as a still."""
    if isinstance(value, Scene):
        return {"image/png": b64encode(small_png(still(value).png)).decode(), "text/plain": still(value).description}
    forms = {form: getattr(value, method)() for form, method in _FORMS.items() if hasattr(value, method)}
    return {form: text for form, text in forms.items() if text} | {"text/plain": repr(value)}
