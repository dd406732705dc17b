"""Learn why TOPSIS ranks as it does.

Each public name is imported on first use, so that `import wmsd_edu` is instant.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import InputError as InputError

if TYPE_CHECKING:
    from .analysis.claims import check_claim as check_claim
    from .analysis.comparison import compare as compare
    from .analysis.explanation import explain as explain
    from .analysis.improvement import improve as improve
    from .analysis.reversal import rank_reversal as rank_reversal
    from .analysis.spread import spread_influence as spread_influence
    from .analysis.stability import weight_stability as weight_stability
    from .course.exercises import exercise as exercise
    from .course.pictures import plot_step as plot_step
    from .course.worked import worked_example as worked_example
    from .figures.plane import plot_plane as plot_plane
    from .live.scene import live_plane as live_plane
    from .numeric.boundary import boundary as boundary
    from .paper.datasets import dataset as dataset
    from .symbolic.theorems import verify as verify
    from .tables.frames import derive_weights as derive_weights
    from .tables.frames import rank as rank
    from .tables.reading import read_table as read_table
    from .tables.writing import write_table as write_table
    from .working.diagnosis import diagnose as diagnose
    from .working.textbook import textbook as textbook
    from .working.uncertain import rank_uncertain as rank_uncertain

_HOMES = {
    "boundary": "numeric.boundary",
    "check_claim": "analysis.claims",
    "compare": "analysis.comparison",
    "dataset": "paper.datasets",
    "derive_weights": "tables.frames",
    "diagnose": "working.diagnosis",
    "exercise": "course.exercises",
    "explain": "analysis.explanation",
    "improve": "analysis.improvement",
    "live_plane": "live.scene",
    "plot_plane": "figures.plane",
    "plot_step": "course.pictures",
    "rank": "tables.frames",
    "rank_reversal": "analysis.reversal",
    "rank_uncertain": "working.uncertain",
    "read_table": "tables.reading",
    "spread_influence": "analysis.spread",
    "textbook": "working.textbook",
    "verify": "symbolic.theorems",
    "weight_stability": "analysis.stability",
    "worked_example": "course.worked",
    "write_table": "tables.writing",
}
__all__ = ["InputError", *_HOMES]


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted(__all__)
