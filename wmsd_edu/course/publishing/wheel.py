"""The running package, packed as a wheel for students to install. No build tool or network is needed."""

import tomllib
from base64 import urlsafe_b64encode
from hashlib import sha256
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from ..lessons.source import FOLDER
from .packing import zipped

_PACKAGE = Path(__file__).parents[2]
_CLONE = _PACKAGE.parent if _PACKAGE not in FOLDER.parents else None
_SUFFIXES = {".py", ".js", ".ts", ".css", ".md", ".typed"}
_DATA = _PACKAGE / "paper" / "data"


def version() -> str:
    return _project()["version"]


def wheel_name() -> str:
    return f"wmsd_edu-{version()}-py3-none-any.whl"


def wheel() -> bytes:
    project = _project()
    info = f"wmsd_edu-{project['version']}.dist-info"
    fields = [("Metadata-Version", "2.4"), ("Name", "wmsd-edu"), ("Version", project["version"])]
    fields += [("Requires-Python", project["requires-python"]), ("License-File", "LICENSE")]
    fields += [("Requires-Dist", requirement) for requirement in project["dependencies"]]
    about = {
        "METADATA": "".join(f"{name}: {value}\n" for name, value in fields),
        "WHEEL": "Wheel-Version: 1.0\nGenerator: wmsd-edu\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        "entry_points.txt": "[console_scripts]\nwmsd-edu = wmsd_edu.cli:main\n",
        "licenses/LICENSE": project["licence"],
    }
    files = _files(_PACKAGE, "wmsd_edu") | _files(FOLDER, "wmsd_edu/course/lessons/texts")
    files |= {f"{info}/{name}": text.encode() for name, text in about.items()}
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    return zipped(files | {f"{info}/RECORD": "".join([*record, f"{info}/RECORD,,\n"]).encode()})


def _project() -> dict[str, Any]:
    """A clone may not be installed at all, and an installed package has no pyproject.toml."""
    if _CLONE:
        project = tomllib.loads((_CLONE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        return project | {"licence": (_CLONE / "LICENSE").read_text(encoding="utf-8")}
    installed = distribution("wmsd-edu")
    return {
        "version": installed.version,
        "requires-python": installed.metadata["Requires-Python"],
        "dependencies": [one for one in installed.requires or () if "extra ==" not in one],
        "licence": installed.read_text("licenses/LICENSE") or "",
    }


def _files(folder: Path, place: str) -> dict[str, bytes]:
    """Only the package's own sorts of file, so that a table or a key that was left in a clone is not handed out."""
    paths = (path for path in folder.rglob("*") if path.suffix in _SUFFIXES or path.parent == _DATA)
    return dict(sorted((f"{place}/{path.relative_to(folder).as_posix()}", path.read_bytes()) for path in paths))


def _digest(data: bytes) -> str:
    return urlsafe_b64encode(sha256(data).digest()).rstrip(b"=").decode()
