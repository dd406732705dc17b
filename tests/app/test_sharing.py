"""What is too large for a shared server is refused there, with a command that does the same."""

import os
import shlex
from functools import partial

import numpy as np
import pytest
from click.testing import CliRunner
from pages import page, sound, text

import wmsd_edu as wmsd
from wmsd_edu.app import sharing
from wmsd_edu.app.own_table import downloads, work
from wmsd_edu.cli import main
from wmsd_edu.tables import limits
from wmsd_edu.tables.writing import file_bytes

ODD = b'n;"a, b";skip;c\nx;1,5;1;9\ny;2,5;2;3\nz;4;3;4\nweight;3;1;1\ntype;cost;gain;gain\nmin;0;;\nmax;5;;\n'


def uploaded(data, name="it's mine.csv", **query):
    app = sound(page("table", **query).radio("table-way").set_value("Upload"))
    return sound(app.file_uploader[0].set_value((name, data, "text/csv")))


def test_the_command_that_is_offered_makes_the_same_file(tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "MOST_CELLS", 10)
    monkeypatch.chdir(tmp_path)
    app = uploaded(ODD, view="download")
    app = sound(app.text_input("read-criteria").set_value('c,"a, b"'))
    app = sound(app.radio("table-aggregation").set_value("A"))
    assert "too large for a shared server" in text(app)
    assert {one.label for one in app.download_button if not one.disabled} == {"ranking.xlsx", "working.xlsx"}
    (tmp_path / "it's mine.csv").write_bytes(ODD)
    assert CliRunner().invoke(main, shlex.split(app.code[1].value)[1:]).exit_code == 0
    assert (tmp_path / "ranking.csv").read_bytes() == file_bytes(app.session_state["table-ranking"], "csv")


def test_a_wide_table_is_ranked_and_its_slow_views_are_left_to_the_command_line():
    rows = [",".join(map(str, row)) for row in np.random.default_rng(1).integers(1, 99, (6, 300))]
    app = uploaded("\n".join([",".join(f"c{j}" for j in range(300)), *rows]).encode(), view="steps")
    assert "First place" in text(app) and "100 criteria at most" in text(app)
    assert sound(app.radio("table-view").set_value("Compare")).code[0].value.startswith("wmsd-edu compare")


def test_a_job_runs_aside_and_its_refusal_comes_back():
    assert sharing.aside(os.getpid) != os.getpid()
    with pytest.raises(wmsd.InputError, match="empty"):
        sharing.aside(partial(wmsd.rank, []))
    with pytest.raises(wmsd.InputError, match="time or memory"):
        sharing.aside(os.abort if os.name == "nt" else partial(os._exit, 1))


def test_a_large_table_is_read_aside_and_a_larger_one_is_refused(monkeypatch):
    app = sound(page("table").radio("table-way").set_value("Upload"))
    monkeypatch.setattr(work, "_AT_ONCE", limits.Size(cells=5))
    app = sound(app.file_uploader[0].set_value(("odd.csv", ODD, "text/csv")))
    assert app.session_state["table-ranking"].names == ("x", "y", "z")
    mine = work.Work()
    monkeypatch.setattr(work, "_ASIDE", limits.Size(cells=5))
    mine.offer(work.Source(work.UPLOAD, "odd.csv", ODD))
    assert "the limit is 5 cells" in mine.error and "wmsd-edu rank" in mine.error


def test_the_server_holds_only_so_much():
    first, second = work.Work(), work.Work()
    sharing.hold(first, sharing.ALL_TABLES * 3 // 4)
    sharing.hold(second, 1000)
    with pytest.raises(wmsd.InputError, match="too many large tables"):
        sharing.hold(second, sharing.ALL_TABLES // 2)
    del first
    sharing.hold(second, sharing.ALL_TABLES // 2)
