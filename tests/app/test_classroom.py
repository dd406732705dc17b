"""A short class on one server. Only correctness is asserted; the timing is a benchmark's job."""

from benchmarks.classroom import hold_class
from benchmarks.serving import serve


def test_simultaneous_visitors_see_only_their_own():
    with serve() as server:
        visitors, _ = hold_class(server, count=6, actions=15, pause=0.1)
        assert "Traceback" not in server.log.read_text()
    assert [(len(visitor.waits), visitor.scenes, visitor.faults) for visitor in visitors] == [(15, 7, [])] * 6
