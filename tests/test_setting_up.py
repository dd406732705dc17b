"""run.py in any folder, several files at once, and too little memory."""

import os
import re
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from click.testing import CliRunner
from reference import FILES

import run
import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.tables import limits
from wmsd_edu.tables.writing import save


@pytest.mark.skipif(os.name == "nt", reason="It sets a POSIX locale.")
def test_a_folder_with_any_name_works_under_any_locale(tmp_path, monkeypatch):
    root = tmp_path / "Łukasz K"
    venv.create(root / ".venv", symlinks=True)
    (root / "here.py").write_text("print('found')")
    (next(root.glob(".venv/lib/*/site-packages")) / "_editable_impl_wmsd_edu.pth").write_bytes(bytes(root))
    monkeypatch.setattr(run, "ROOT", root)
    run.spell_in_ascii(root / ".venv")
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    assert subprocess.check_output([root / ".venv/bin/python", "-c", "import here"], env=ascii_only) == b"found\n"


def test_every_task_that_run_py_names_exists():
    assert set(re.findall(r"run\.py (\w+)", run.__doc__)) == {"app", *run.TASKS}


def test_a_command_writes_all_its_files_or_none(tmp_path):
    words = ["rank", str(FILES / "clean.csv"), "--plot", str(tmp_path / "p.png"), "-o", str(tmp_path / "no/x.csv")]
    assert "Nothing was changed" in CliRunner().invoke(main, words).output and not list(tmp_path.iterdir())


def test_files_are_put_back_when_a_later_one_is_open_elsewhere(tmp_path, monkeypatch):
    old, new, locked = (tmp_path / name for name in ("old", "new", "locked"))
    save({old: b"before", locked: b"before"})
    replace = Path.replace

    def unless_locked(source, target):
        if locked in (source, target):
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", unless_locked)
    with pytest.raises(wmsd.InputError, match="locked.*open in Excel"):
        save(dict.fromkeys([old, new, locked], b"after"))
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"old": b"before", "locked": b"before"}


def test_too_little_memory_gets_a_clear_error(monkeypatch):
    monkeypatch.setattr(limits, "check_shape", lambda *_: bytearray(sys.maxsize // 2))
    with pytest.raises(wmsd.InputError, match="not enough memory"):
        wmsd.read_table(FILES / "clean.csv")
    result = CliRunner().invoke(main, ["rank", str(FILES / "clean.csv")])
    assert result.exit_code == 2 and "not enough memory" in result.output
