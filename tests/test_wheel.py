"""The built wheel works away from the checkout, with its data and its lessons."""

import os
import subprocess
import sys
import zipfile

from reference import ROOT

from benchmarks.classroom import hold_class
from benchmarks.serving import serve


def test_the_wheel_runs_on_its_own(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, encoding="utf-8")

    assert str(tmp_path) in run("-c", "from wmsd_edu.course.lessons.source import FOLDER; print(FOLDER)")
    assert len(run("-m", "wmsd_edu", "lessons").splitlines()) == 11
    assert "0.8062" in run("-m", "wmsd_edu", "example", "4d")
    with serve(PYTHONPATH=str(tmp_path / "site")) as server:
        (visitor,) = hold_class(server, count=1, actions=4, pause=0).visitors
    assert len(visitor.waits) == 4 and not visitor.faults
