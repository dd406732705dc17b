"""A short class on one server. Only correctness is asserted; the timing is a benchmark's job."""

from benchmarks.classroom import hold_class
from benchmarks.serving import serve


def test_simultaneous_visitors_see_only_their_own_and_are_each_counted():
    with serve() as server:
        lecture = hold_class(server, count=5, actions=20, pause=0.1)
    assert lecture.faults == []
    assert [(len(one.waits), one.scenes, bool(one.predicted)) for one in lecture.visitors] == [(20, 7, True)] * 5
