import gc

import matplotlib
import numpy as np
import pytest
from hypothesis import HealthCheck, settings

import wmsd_edu as wmsd
from wmsd_edu.processes import COLLECT_AFTER

gc.set_threshold(COLLECT_AFTER)
matplotlib.use("Agg")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

NEED_EVERY_PROOF = {"test_theorems", "test_ties", "test_second_opinion", "test_docs"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A file's tests share one process. So do the files that need every proof, which is then checked only once."""
    for item in items:
        name = "proofs" if item.path.stem in NEED_EVERY_PROOF else f"{item.path.parent.name}-{item.path.stem}"
        item.add_marker(pytest.mark.xdist_group(name))


@pytest.fixture
def rng():
    return np.random.default_rng(2306)


@pytest.fixture
def students():
    return wmsd.rank(wmsd.dataset("students"), [0.5, 0.6, 1])


@pytest.fixture(autouse=True)
def close_figures():
    yield
    from matplotlib import pyplot

    pyplot.close("all")
