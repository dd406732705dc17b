"""Matplotlib figures. Each takes an optional `ax` and returns the Axes, or a list of them if it has panels."""

from .analyses import plot_bump, plot_explanation, plot_improvement, plot_stability
from .comparisons import plot_aggregations, plot_boundaries, plot_experts, plot_movement, plot_msd_wmsd
from .components import plot_parallel
from .constructions import plot_ia_wmsd, plot_orthogonality
from .plane import plot_plane
from .regions import plot_regions
from .spaces import plot_space, plot_spaces
from .spread import plot_spread
from .weighting import plot_weights

__all__ = [
    "plot_aggregations",
    "plot_boundaries",
    "plot_bump",
    "plot_experts",
    "plot_explanation",
    "plot_ia_wmsd",
    "plot_improvement",
    "plot_movement",
    "plot_msd_wmsd",
    "plot_orthogonality",
    "plot_parallel",
    "plot_plane",
    "plot_regions",
    "plot_space",
    "plot_spaces",
    "plot_spread",
    "plot_stability",
    "plot_weights",
]
