"""A busy server's pictures come from a second process, and are the same pictures."""

import os
from functools import partial
from unittest.mock import MagicMock

import pytest
from pages import page

from wmsd_edu.app import explain
from wmsd_edu.app.painter import Painter


@pytest.fixture
def busy():
    """A painter whose turn always seems to be taken."""
    painter = Painter()
    painter.turn = MagicMock(**{"locked.return_value": True, "__exit__.return_value": False})
    yield painter
    painter.stop()


def test_one_reader_alone_starts_no_process():
    painter = Painter()
    assert painter.paint(os.getpid) == os.getpid() and painter.process is None


def test_a_failure_shows_its_own_error_and_a_lost_process_is_replaced(busy):
    assert busy.paint(os.getpid) == busy.paint(os.getpid) != os.getpid()
    with pytest.raises(ValueError, match="seven"):
        busy.paint(partial(int, "seven"))
    assert busy.paint(os.getpid) == busy.process.pid
    busy.process.kill()
    assert busy.paint(os.getpid) == os.getpid()
    assert busy.paint(os.getpid) == busy.process.pid
    busy.process.stdin.close()  # as when the server ends
    assert busy.process.wait() == 0


def test_each_question_gets_the_same_picture_from_there(busy, monkeypatch):
    same = []

    def both(job):
        there = busy.paint(job)
        same.append(busy.process is not None and there == job())
        return there

    monkeypatch.setattr(explain.PAINTER, "paint", both)
    for question in ("why", "improve", "stability", "reversal"):
        assert not page("explain", question=question, meeting="yes").exception
    assert not page("explain", question="compare", by="experts").exception
    assert len(same) >= 4 and all(same)
