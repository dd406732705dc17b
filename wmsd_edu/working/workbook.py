"""The stages as a workbook of live formulas, each printed from its sympy expression.

What this file adds is the wiring: which cell feeds which, and an IF wherever a criterion's type decides.
"""

import io
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric import kernels
from ..numeric.problem import Problem
from ..numeric.ranking import NOISE
from ..numeric.settings import type_word
from ..numeric.space import DIVISORS
from ..numeric.textbook import Tables
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..symbolic.derived import BY_PULLS, PLANE_SCORES, mean_utility
from ..symbolic.printers.spreadsheet import CellFormula
from ..symbolic.vectors import n
from ..tables.vocabulary import TARGET_ROWS, WORKBOOK_TITLE
from ..tables.writing.formats import method_rows
from ..weighting.data import FromData
from ..weighting.derivation import Derivation
from .chart import add_chart
from .sheet import Cells, Sheet, is_benefit
from .stages import Stage
from .weights_sheet import NAME as WEIGHTS_SHEET
from .weights_sheet import Inputs, write_derivation

MOST_ALTERNATIVES, MOST_CRITERIA = 1000, 50

_smallest, _largest = CellFormula([d.column], t.column_smallest), CellFormula([d.column], t.column_largest)
_subtracted, _inverted = CellFormula([d.x, t.highest], t.subtracted), CellFormula([d.x], t.inverted)
_miss, _nearness = CellFormula([d.x, t.start, t.end], t.miss), CellFormula([d.x, t.start, t.end, t.widest], t.nearness)
_divisor = {name: CellFormula([d.column], formula) for name, formula in DIVISORS.items()}
_utility, _divided = CellFormula([d.x, d.worst, d.best], d.utility), CellFormula([d.x, d.column_norm], t.normalized)
_root, _weighted = (
    CellFormula([d.given_weights], t.root_weights),
    CellFormula([t.normalized, d.given_weights], t.weighted),
)
_near, _far = CellFormula([t.weighted, t.ideal], t.near), CellFormula([t.weighted, t.anti_ideal], t.far)
_closeness = CellFormula([t.near, t.far], t.closeness)
_effective = CellFormula([d.given_weights, d.worst, d.best, d.column_norm], d.effective_weights)
_scaled, _pull, _mean = CellFormula([d.given_weights], d.weights), CellFormula([d.w], d.p), CellFormula([d.w, n], d.m)
_level = CellFormula([d.p, d.u], mean_utility)
_point = {name: CellFormula([d.m, mean_utility, d.p, d.u], formula) for name, formula in BY_PULLS.items()}
_score = {name: CellFormula([d.WM, d.WSD, d.m], formula) for name, formula in PLANE_SCORES.items()}


def fits_workbook(problem: Problem) -> bool:
    return len(problem.values) <= MOST_ALTERNATIVES and len(problem.criteria) <= MOST_CRITERIA


def check_size(rows: int, columns: int) -> None:
    if rows > MOST_ALTERNATIVES or columns > MOST_CRITERIA:
        raise InputError(
            f"A workbook of formulas holds {MOST_ALTERNATIVES:,} alternatives and {MOST_CRITERIA} criteria at most. "
            f"This table has {rows:,} and {columns:,}. Save its tables as CSV."
        )


def workbook(work: Tables, stages: Sequence[Stage]) -> bytes:
    from xlsxwriter import Workbook

    check_size(*work.matrix.shape)
    if isinstance(derived := work.ranking.problem.derivation, FromData):
        check_size(*derived.problem.values.shape)
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        _Writer(book, work).write(stages)
    return file.getvalue()


class _Writer:
    """One method for each stage. Each leaves the cells that later ones need."""

    def __init__(self, book: Any, work: Tables) -> None:
        self.book, self.work, self.ranking = book, work, work.ranking
        self.problem, self.space, self.variant = work.ranking.problem, work.ranking.space, work.ranking.variant
        self.sheet = Sheet(book, "TOPSIS", len(self.problem.criteria))
        self.domains: list[Cells] = []
        self.targets: list[Cells] = []

    def write(self, stages: Sequence[Stage]) -> None:
        sheet = self.sheet
        sheet.words(WORKBOOK_TITLE, "title")
        derived = " The weights are derived on the next sheet." * bool(self.problem.derivation)
        sheet.words(f"With {self.variant}. Change the yellow cells, and all the rest follows.{derived}")
        sheet.next += 1  # for the winner
        keys = {stage.key for stage in stages}
        for stage in stages:
            sheet.introduce(stage)
            if stage.key == "normalized" and "prepared" not in keys:
                self.prepared(shown=self.variant.costs != "keep")
            getattr(self, stage.key)()
        sheet.next = 2
        winner = f"INDEX(A{self.x.top}:A{self.x.top + self.x.height - 1},MATCH(1,{self.ranks},0))"
        sheet.words(f"First place: {self.work.ranks.idxmin()}", "label", f'"First place: "&{winner}')
        sheet.fit_for_print()
        if isinstance(self.problem.derivation, Derivation):
            self.derive_weights(self.problem.derivation)

    def derive_weights(self, derived: Derivation) -> None:
        """On a second sheet. The row of weights then holds formulas, and is no input."""
        problem = self.problem
        same_table = isinstance(derived, FromData) and derived.is_of(problem)
        inputs = Inputs(f"{self.sheet.name}!", self.x, self.types, self.targets) if same_table else None
        cells, places = write_derivation(self.book, derived, inputs), derived.places(problem.criteria)
        self.sheet.next = self.weights.top - 1
        self.sheet.line("weight", lambda j: f"{WEIGHTS_SHEET}!{cells[places[j]]}", self.work.weights)

    def criteria_header(self) -> None:
        self.sheet.line("", lambda j: self.header[j], self.problem.criteria, "header")

    def block(self, formula: Callable[[int, int], str], values: Any, header: Sequence[str] = ()) -> Cells:
        """A row for each alternative."""
        self.sheet.given("", header, "header") if header else self.criteria_header()
        top, rows = self.sheet.next + 1, values.tolist() if isinstance(values, np.ndarray) else values
        for i, (name, row) in enumerate(zip(self.problem.names, rows, strict=True)):
            self.sheet.line(name, partial(formula, i), row, source=f"$A{self.x.top + i}")
        return Cells(top, len(rows), len(rows[0]))

    def matrix(self) -> None:
        sheet, problem, targets = self.sheet, self.problem, self.space.preparation.targets
        everyone = range(len(problem.criteria))
        self.header = sheet.given("name", problem.criteria, "header")
        self.x = Cells(sheet.next + 1, *problem.values.shape)
        for name, row in zip(problem.names, problem.values.tolist(), strict=True):
            sheet.given(name, row)
        self.weights = sheet.given("weight", self.work.weights.tolist())
        self.types = sheet.given(
            "type", [type_word(kind).partition("=")[0] for kind in problem.types or ["gain" for _ in everyone]]
        )
        for end, label in enumerate(("min", "max") if problem.domains else ()):
            self.domains.append(sheet.given(label, [one and one[end] for one in problem.domains or ()]))
        for part, label in zip(("start", "end"), TARGET_ROWS if targets else (), strict=False):
            self.targets.append(sheet.given(label, [getattr(targets.get(j), part, None) for j in everyone]))
        for label, *cells in method_rows(problem, self.variant):
            sheet.given(label, [cell or None for cell in cells], "fixed", "quiet")
        rules = {
            f"{self.x.at(0, 0)}:{self.x.at(self.x.height - 1, self.x.width - 1)}": _numbers_from(-1e300),
            self.weights.row(): _numbers_from(0),
            self.types.row(): {"validate": "list", "source": ["benefit", "cost", *["target"] * bool(targets)]},
        }
        for place, rule in rules.items():
            sheet.sheet.data_validation(place.replace("$", ""), rule)

    def prepared(self, shown: bool = True) -> None:
        """The ends of each column, and the benefits that costs and targets become."""
        sheet, preparation, x = self.sheet, self.space.preparation, self.x
        self.criteria_header()
        target = [f'IF({self.types[j]}="target",0,NA())' if self.targets else "NA()" for j in range(x.width)]
        signs = [0 if j in preparation.targets else -1 if cost else 1 for j, cost in enumerate(preparation.is_cost)]
        self.sign = sheet.line(
            "1 for benefit, −1 for cost",
            lambda j: f'IF({is_benefit(self.types[j])},1,IF({self.types[j]}="cost",-1,{target[j]}))',
            signs,
        )
        self.low = sheet.line("lowest", lambda j: self.if_domain(j, 0, None, _smallest(x.column(j))), preparation.low)
        self.high = sheet.line("highest", lambda j: self.if_domain(j, 1, None, _largest(x.column(j))), preparation.high)
        if self.targets:
            widest = [getattr(preparation.targets.get(j), "widest", 1.0) for j in range(x.width)]
            self.widest = sheet.line("widest miss", self.widest_miss, widest)
        self.y = self.block(lambda i, j: self.turned(x.at(i, j), j), self.work.prepared.to_numpy()) if shown else x

    def if_domain(self, j: int, end: int, then: str | None, otherwise: str) -> str:
        if not self.domains:
            return otherwise
        return f"IF(ISNUMBER({self.domains[end][j]}),{then or self.domains[end][j]},{otherwise})"

    def widest_miss(self, j: int) -> str:
        ends = [row[j] for row in self.targets]
        widest = f"MAX({_miss(self.low[j], *ends)},{_miss(self.high[j], *ends)})"
        valid = f"AND(COUNT({ends[0]},{ends[1]})=2,{ends[0]}<={ends[1]})"
        return f"IF({self.sign[j]}<>0,1,IF({valid},IF({widest}>0,{widest},1),NA()))"

    def turned(self, x: str, j: int) -> str:
        costs = {"subtract": _subtracted(x, self.high[j]), "invert": f"IF({x}>0,{_inverted(x)},NA())"}
        formula = f"IF({self.sign[j]}<0,{costs[self.variant.costs]},{x})" if self.variant.costs in costs else x
        if not self.targets:
            return formula
        return f"IF({self.sign[j]}=0,{_nearness(x, *(row[j] for row in self.targets), self.widest[j])},{formula})"

    def by_type(self, j: int, bottom: str, top: str, best: bool) -> str:
        """The best or the worst of two ends. Only a cost that is kept is best at the bottom."""
        usual, other = (top, bottom) if best else (bottom, top)
        return f"IF({self.sign[j]}<0,{other},{usual})" if self.variant.costs == "keep" else usual

    def end(self, best: bool, j: int) -> str:
        if self.y is self.x:
            return self.by_type(j, self.low[j], self.high[j], best)
        marks = [self.low[j], self.high[j], *(f"MEDIAN({self.low[j]},{x[j]},{self.high[j]})" for x in self.targets[:1])]
        turned = ",".join(self.turned(mark, j) for mark in marks)
        bottom, top = (self.if_domain(j, 0, end(turned), end(self.y.column(j))) for end in (_smallest, _largest))
        return self.by_type(j, bottom, top, best)

    def if_varies(self, j: int, formula: str) -> str:
        return f"IF({self.best[j]}={self.worst[j]},0,{formula})"

    def utility(self, i: int, j: int) -> str:
        return self.if_varies(j, _utility(self.y.at(i, j), self.worst[j], self.best[j]))

    def normalized(self) -> None:
        sheet, values, (worst, best) = self.sheet, self.work.normalized.to_numpy(), self.space.preparation.ends
        if self.y is not self.x:
            self.criteria_header()
        self.worst, self.best = (
            sheet.line("worst", partial(self.end, False), worst),
            sheet.line("best", partial(self.end, True), best),
        )
        if self.variant.takes_domains:
            self.r = self.block(self.utility, values)
            return
        self.norms = sheet.line(
            "N", lambda j: _divisor[self.variant.normalization](self.y.column(j)), self.space.divisors
        )

        def divided(i: int, j: int) -> str:
            return f"IF({self.norms[j]}>0,{_divided(self.y.at(i, j), self.norms[j])},{self.if_varies(j, 'NA()')})"

        self.r = self.block(divided, values)

    def weighted(self) -> None:
        self.acting = self.weights
        if not self.variant.squared_weights:
            self.acting = self.sheet.line(
                "root of the weight", lambda j: _root(self.weights[j]), self.work.acting_weights
            )
        self.v = self.block(lambda i, j: _weighted(self.r.at(i, j), self.acting[j]), self.work.weighted.to_numpy())

    def ideals(self) -> None:
        def end(best: bool, j: int) -> str:
            if self.variant.takes_domains:
                return self.if_varies(j, self.acting[j]) if best else "0"
            return self.by_type(j, _smallest(self.v.column(j)), _largest(self.v.column(j)), best)

        self.criteria_header()
        self.ideal = self.sheet.line("ideal", partial(end, True), self.work.ideal)
        self.anti_ideal = self.sheet.line("anti-ideal", partial(end, False), self.work.anti_ideal)

    def distances(self) -> None:
        self.lengths = self.block(
            lambda i, k: (_near, _far)[k](self.v.row(i), (self.ideal, self.anti_ideal)[k].row()),
            np.column_stack([self.work.to_ideal, self.work.to_anti_ideal]),
            ["to ideal", "to anti-ideal"],
        )

    def closeness(self) -> None:
        cells, decimals = Cells(self.sheet.next + 2, self.x.height, 2), self.ranking.tie_decimals

        def formula(i: int, k: int) -> str:
            if k == 0:
                return _closeness(self.lengths.at(i, 0), self.lengths.at(i, 1))
            scores, own = (
                x if decimals is None else f"ROUND({x},{decimals})" for x in (cells.column(0), cells.at(i, 0))
            )
            return f"1+SUMPRODUCT(({scores}>{own}+{NOISE:.0E})*1)"

        self.block(
            formula, list(zip(self.work.closeness, self.work.ranks.tolist(), strict=True)), ["closeness", "rank"]
        )
        self.ranks = cells.column(1)

    def plane(self) -> None:
        sheet, ranking, counted = self.sheet, self.ranking, self.space.columns

        def spread_out(values: Any) -> Any:
            """With zeros for the criteria that do not count."""
            result = np.zeros((*np.shape(values)[:-1], self.x.width))
            result[..., counted] = values
            return result

        def effective(j: int) -> str:
            if self.variant.takes_domains:
                return self.if_varies(j, self.acting[j])
            return self.if_varies(j, _effective(self.acting[j], self.worst[j], self.best[j], self.norms[j]))

        self.criteria_header()
        e = sheet.line("effective weight e", effective, self.work.effective_weights)
        w = sheet.line("w, largest 1", lambda j: _scaled(e[j], inside=[e.row()]), spread_out(ranking.weights))
        pulls, utilities = kernels.pull(ranking.weights), self.space.utilities(self.problem.values)
        p = sheet.line("pull p, the share of w²", lambda j: _pull(w[j], inside=[w.row()]), spread_out(pulls))
        count = sheet.line(
            "criteria that vary", lambda _: f"SUMPRODUCT(({self.best.row()}<>{self.worst.row()})*1)", [len(counted)]
        )
        m = "$" + sheet.line("mean(w)", lambda _: _mean(w.row(), count[0]), [self.space.mean_weight])[0]
        u = self.r
        if not self.variant.takes_domains:
            sheet.words("The utilities u: each column rescaled from 0 at its worst to 1 at its best.")
            u = self.block(self.utility, spread_out(utilities))
        sheet.words(
            "WM is mean(w) times the mean of the utilities under p. WSD is the same for their standard deviation."
        )
        scores, points = list(dict.fromkeys(["R", ranking.aggregation])), Cells(sheet.next + 2, self.x.height, 3)

        def formula(i: int, k: int) -> str:
            if k == 0:
                return _level(p.row(), u.row(i))
            if k < 3:
                return _point[(d.WM, d.WSD)[k - 1]](m, points.at(i, 0), p.row(), u.row(i))
            return _score[scores[k - 3]](points.at(i, 1), points.at(i, 2), m)

        values = [kernels.level(utilities, pulls), ranking.wm, ranking.wsd, *map(ranking.scores_under, scores)]
        self.block(formula, np.column_stack(values), ["mean utility", "WM", "WSD", *scores])
        add_chart(self.book, sheet, self.x, points, m, self.space.mean_weight)


def _numbers_from(least: float) -> dict[str, Any]:
    return {"validate": "decimal", "criteria": ">=", "value": least}
