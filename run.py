"""Runs the project from a checkout, with nothing but Python. The first run makes .venv and fills it.

python run.py app       the app in a browser; any other wmsd-edu command works the same way
python run.py test      the tests; further arguments go to pytest
python run.py lint      ruff and mypy
python run.py bench     the benchmarks, or those that are named
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))

# Each task's group of extra dependencies, and the modules that it runs.
TASKS = {
    "test": ("test", [["pytest", "-n", "auto", "--maxprocesses", "4"]]),
    "lint": ("lint", [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]),
    "bench": ("bench", [["benchmarks"]]),
}


def spell_in_ascii(environment: Path) -> None:
    """Rewrite the file that leads Python to this folder. Before 3.12.4, Python reads it in the locale's code page."""
    for file in environment.glob("[Ll]ib/**/site-packages/*wmsd_edu*.pth"):
        if not file.read_bytes().isascii():
            file.write_text(f"import os, sys; sys.path.append(os.fsdecode({bytes(ROOT)!r}))\n", encoding="ascii")


def install(extra: str) -> None:
    """Install the project, unless that has been done here since pyproject.toml last changed."""
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'app'}"
    if stamp.exists() and stamp.read_text() == wanted and Path(PYTHON).exists():
        return
    print("Installing into .venv. This takes a minute or two, the first time only.", file=sys.stderr)
    # The tools must be able to spell this folder's name, which the locale's code page may not.
    settings = os.environ | {"PYTHONUTF8": str(int("\ufffd" not in bytes(ROOT).decode(errors="replace")))}
    spell_in_ascii(ENVIRONMENT)
    if subprocess.call([sys.executable, "-m", "venv", ENVIRONMENT], env=settings, stdout=sys.stderr):
        sys.exit("Could not make .venv; the message is above. On Debian or Ubuntu, install python3-venv.")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "-e", f".[{extra}]" if extra else "."]
    failed = subprocess.call(pip, cwd=ROOT, env=settings, stdout=sys.stderr)
    spell_in_ascii(ENVIRONMENT)
    if failed:
        sys.exit("The installation failed; pip's message is above. Run the same command again to retry.")
    subprocess.call([PYTHON, "-m", "compileall", "-q", ROOT / "wmsd_edu"])  # pip compiles all packages but this one
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if not arguments:
        print(__doc__)
        return 0
    if arguments[0] not in TASKS:
        install("")
        return subprocess.call([PYTHON, "-m", "wmsd_edu", *arguments])
    extra, commands = TASKS[arguments[0]]
    install(extra)
    return max(subprocess.call([PYTHON, "-m", *command, *arguments[1:]], cwd=ROOT) for command in commands)


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 (nothing has checked the version yet)
        sys.exit("wmsd-edu needs Python 3.11 or later.")
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
