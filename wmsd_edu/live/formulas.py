"""The symbolic formulas as JavaScript. `js/formulas.d.ts` gives their types."""

from ..symbolic import definitions as d
from ..symbolic import outline as o
from ..symbolic import spread
from ..symbolic import textbook as t
from ..symbolic.derived import COORDINATES, PLANE_DISTANCES, mean_utility, neutral_wm, value_of_utility
from ..symbolic.printers.javascript import HELPERS, Script

_TARGET = [t.start, t.end, t.widest]
FORMULAS = {
    "subtracted": Script([d.x, t.highest], t.subtracted, one_component=True),
    "inverted": Script([d.x], t.inverted, one_component=True),
    "nearness": Script([d.x, *_TARGET], t.nearness, one_component=True),
    "valueBelow": Script([t.prepared, *_TARGET], t.value_below, one_component=True),
    "valueAbove": Script([t.prepared, *_TARGET], t.value_above, one_component=True),
    "utility": Script([d.x, d.worst, d.best], d.utility, one_component=True),
    "valueOfUtility": Script([d.u, d.worst, d.best], value_of_utility, one_component=True),
    "rootWeight": Script([d.given_weights], t.root_weights, one_component=True),
    "effectiveWeight": Script(
        [d.given_weights, d.worst, d.best, d.column_norm], d.effective_weights, one_component=True
    ),
    "weights": Script([d.given_weights], d.weights),
    "meanWeight": Script([d.w], d.m),
    "scale": Script([d.w], d.s),
    "pulls": Script([d.w], d.p),
    "weighted": Script([d.u, d.w], d.v),
    "along": Script([d.u, d.w], d.along),
    "across": Script([d.u, d.w], d.across),
    "wm": Script([d.u, d.w], COORDINATES[d.WM]),
    "wsd": Script([d.u, d.w], COORDINATES[d.WSD]),
    "meanUtility": Script([d.u, d.p], mean_utility),
    "toIdeal": Script([d.WM, d.WSD, d.m], PLANE_DISTANCES[d.to_ideal]),
    "toAntiIdeal": Script([d.WM, d.WSD, d.m], PLANE_DISTANCES[d.to_anti_ideal]),
    "influence": Script([spread.epsilon], spread.influence_of_epsilon),
    **{name: Script([d.WM, d.WSD, d.m, spread.influence], score) for name, score in spread.SPREAD_SCORES.items()},
    "neutralWm": Script([d.m], neutral_wm),
    "level": Script([d.WM, d.m], o.level),
    "semicircle": Script([o.level, d.m], o.semicircle),
    "freeUtility": Script([o.level, o.pull_best, o.pull_free], o.free_utility_at_level),
    "arc": Script([o.level, o.pull_best, o.pull_free, o.pull_worst, o.free_utility, d.m], o.arc_wsd),
    "stretched": Script([d.u, o.level, o.stretch], o.stretched),
}


def module() -> str:
    """The text of `formulas.js`, which is never a file."""
    lines = "".join(f"  {name}: {script},\n" for name, script in FORMULAS.items())
    return f"{HELPERS}export const formula = {{\n{lines}}};\n"
