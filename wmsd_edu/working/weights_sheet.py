"""A derivation of weights as a sheet of live formulas, each printed from its sympy expression."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ..numeric.preparation import miss
from ..numeric.settings import target_of, type_word
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..symbolic import weighting as f
from ..symbolic.printers.spreadsheet import CellFormula
from ..symbolic.vectors import n
from ..tables.vocabulary import TARGET_ROWS
from ..weighting.data import FromData
from ..weighting.derivation import Derivation
from .sheet import Cells, Sheet, is_benefit

NAME, POWERS = "Weights", "Powers"
SQUARINGS = 26

_smallest, _largest = CellFormula([d.column], t.column_smallest), CellFormula([d.column], t.column_largest)
_miss, _utility = CellFormula([d.x, t.start, t.end], t.miss), CellFormula([d.x, d.worst, d.best], d.utility)
_share, _weights = CellFormula([d.column], f.share), CellFormula([f.importance], f.derived_weights)
_entropy = CellFormula([f.share, f.log_share, f.log_count], f.entropy)
_divergence = CellFormula([f.entropy], f.divergence)
_deviation = CellFormula([d.column, n], f.deviation)
_correlation = CellFormula([d.column, f.other_column, n], f.correlation)
_conflict = CellFormula([f.correlations], f.conflict)
_information = CellFormula([f.contrast, f.conflict], f.information)
_mirrored, _row_mean = CellFormula([f.judgement], f.mirrored), CellFormula([f.row_shares, n], f.row_mean)
_log_mean = CellFormula([f.log_comparisons, n], f.log_geometric_mean)
_product = CellFormula([f.comparisons, d.given_weights], f.row_product)
_ratio = CellFormula([f.row_product, f.own_weight], f.row_ratio)
_mean_ratio = CellFormula([f.row_ratios, n], f.estimated_eigenvalue)
_index = CellFormula([f.eigenvalue, n], f.consistency_index)
_consistency = CellFormula([f.consistency_index, f.random_index], f.consistency_ratio)
_centroid, _pull = CellFormula([f.from_here, f.place, n], f.centroid), CellFormula([d.w], d.p)


@dataclass(frozen=True)
class Inputs:
    """Where a table and its types stand."""

    prefix: str
    values: Cells
    types: Cells
    targets: Sequence[Cells]


def write_derivation(book: Any, derived: Derivation, inputs: Inputs | None = None) -> Cells:
    """Add the sheet, and say where its weights are. With `inputs`, it follows a table on another sheet."""
    return _Writer(book, derived, inputs).write()


class _Writer:
    """One method for each stage, which gets that stage's table. `last` holds the cells that the stage before left."""

    def __init__(self, book: Any, derived: Derivation, inputs: Inputs | None) -> None:
        self.book, self.derived, self.inputs = book, derived, inputs
        self.size = len(derived.criteria)
        self.sheet = Sheet(book, NAME, self.size)

    def write(self) -> Cells:
        sheet = self.sheet
        sheet.words(f"Weights by {self.derived.variant}", "title")
        where = "the table on the first sheet" if self.inputs else "the yellow cells"
        sheet.words(f"Change {where}, and all the rest follows.")
        for stage in self.derived.stages:
            sheet.introduce(stage)
            getattr(self, stage.key)(stage.tables[0])
        sheet.fit_for_print()
        return self.result

    def header(self, sheet: Sheet | None = None) -> None:
        (sheet or self.sheet).given("", self.derived.criteria, "header")

    def block(self, table: pd.DataFrame, formula: Callable[[int, int], str], sheet: Sheet | None = None) -> Cells:
        sheet = sheet or self.sheet
        sheet.given("", list(table.columns), "header")
        top = sheet.next + 1
        for i, (label, *row) in enumerate(table.itertuples()):
            sheet.line(label, partial(formula, i), row)
        return Cells(top, *table.shape)

    def lines(self, table: pd.DataFrame, first: Callable[[int], str], then: Callable[[str, int], str]) -> Cells:
        """Two rows, of which the second is made from the first. It is returned."""
        top = self.sheet.next + 2
        cells = Cells(top, 1, self.size)
        self.block(table, lambda i, j: then(cells[j], j) if i else first(j))
        return Cells(top + 1, 1, self.size)

    # From a table: entropy and CRITIC

    def table_inputs(self) -> Inputs:
        assert isinstance(self.derived, FromData)
        sheet, problem = self.sheet, self.derived.problem
        self.header()
        values = Cells(sheet.next + 1, *problem.values.shape)
        for name, row in zip(problem.names, problem.values.tolist(), strict=True):
            sheet.given(name, row)
        if not self.derived.uses_utilities:
            return Inputs("", values, values, ())
        kinds = problem.types or ["gain"] * self.size
        types, ends = (
            sheet.given("type", [type_word(kind).partition("=")[0] for kind in kinds]),
            list(map(target_of, kinds)),
        )
        labels = enumerate(TARGET_ROWS if any(ends) else ())
        return Inputs("", values, types, [sheet.given(label, [one and one[k] for one in ends]) for k, label in labels])

    def values(self, table: pd.DataFrame) -> None:
        if inputs := self.inputs:
            self.last = self.block(table, lambda i, j: inputs.prefix + inputs.values.at(i, j))
        else:
            self.last = self.table_inputs().values

    def utilities(self, table: pd.DataFrame) -> None:
        assert isinstance(self.derived, FromData)
        inputs, problem = self.inputs or self.table_inputs(), self.derived.problem
        kinds, measured = problem.types or ["gain"] * self.size, problem.to_frame()
        for j, ends in enumerate(map(target_of, kinds)):
            measured.iloc[:, j] = miss(problem.values[:, j], *ends) if ends else problem.values[:, j]

        def value(i: int, j: int) -> str:
            cell, kind = inputs.prefix + inputs.values.at(i, j), inputs.prefix + inputs.types[j]
            ends = [inputs.prefix + row[j] for row in inputs.targets]
            return f'IF({kind}="target",{_miss(cell, *ends)},{cell})' if ends else cell

        def end(of_benefit: CellFormula, of_cost: CellFormula, j: int) -> str:
            kind = inputs.prefix + inputs.types[j]
            return f"IF({is_benefit(kind)},{of_benefit(x.column(j))},{of_cost(x.column(j))})"

        x, is_gain, low, high = self.block(measured, value), np.equal(kinds, "gain"), measured.min(), measured.max()
        worst = self.sheet.line("worst", partial(end, _smallest, _largest), np.where(is_gain, low, high))
        best = self.sheet.line("best", partial(end, _largest, _smallest), np.where(is_gain, high, low))
        self.last = self.block(
            table, lambda i, j: f"IF({best[j]}={worst[j]},0,{_utility(x.at(i, j), worst[j], best[j])})"
        )

    def shares(self, table: pd.DataFrame) -> None:
        x = self.x = self.last

        def share(i: int, j: int) -> str:
            formula = _if_varies(x.column(j), _share(x.at(i, j), inside=[x.column(j)]), f"1/{x.height}")
            return f"IF({x.at(i, j)}<0,NA(),{formula})"

        self.last = self.q = self.block(table, share)

    def logarithms(self, table: pd.DataFrame) -> None:
        before = self.last
        self.last = self.block(table, lambda i, j: f"IF({before.at(i, j)}=0,0,LN({before.at(i, j)}))")

    def entropies(self, table: pd.DataFrame) -> None:
        logs = self.last

        def entropy(j: int) -> str:
            return _if_varies(self.x.column(j), _entropy(self.q.column(j), logs.column(j), f"LN({logs.height})"), "1")

        self.last = self.lines(table, entropy, lambda cell, _: _divergence(cell))

    def deviations(self, table: pd.DataFrame) -> None:
        u = self.u = self.last
        self.sigma = self.block(table, lambda _, j: _deviation(u.column(j), str(u.height)))

    def correlations(self, table: pd.DataFrame) -> None:
        def correlation(i: int, j: int) -> str:
            formula = _correlation(self.u.column(i), self.u.column(j), str(self.u.height))
            return "1" if i == j else f"IF({self.sigma[i]}*{self.sigma[j]}=0,1,{formula})"

        self.last = self.block(table, correlation)

    def information(self, table: pd.DataFrame) -> None:
        r, alone = self.last, f"SUMPRODUCT(({self.sigma.row()}>0)*1)=1"
        self.last = self.lines(
            table,
            lambda j: _conflict(r.column(j)),
            lambda cell, j: f"IF({alone},{self.sigma[j]},{_information(self.sigma[j], cell)})",
        )

    # From comparisons: AHP

    def comparisons(self, table: pd.DataFrame) -> None:
        sheet = self.sheet
        self.header()
        self.a = self.last = Cells(sheet.next + 1, self.size, self.size)
        for i, (name, *row) in enumerate(table.itertuples()):
            sheet.put(0, name, "label")
            for j, judgement in enumerate(row):
                formula = _mirrored(self.a.at(j, i)) if j < i else ""
                sheet.put(j + 1, judgement, "input" if j > i else "number", formula)
            sheet.next += 1
        place = f"{self.a.at(0, 0)}:{self.a.at(self.size - 1, self.size - 1)}"
        sheet.sheet.data_validation(place, {"validate": "decimal", "criteria": ">", "value": 0})
        self.write_powers(table)

    def write_powers(self, table: pd.DataFrame) -> None:
        """A spreadsheet has no function for eigenvectors, so a sheet of its own squares the matrix over and over."""
        sheet = Sheet(self.book, POWERS, self.size)
        sheet.words("Powers of the matrix of comparisons", "title")
        sheet.words("Each table is the one above times itself. It is scaled down, so that its numbers stay small.")
        powers = [self.block(table, lambda i, j: f"{NAME}!{self.a.at(i, j)}", sheet)]
        sums = [table.sum(axis=1)]
        for k in range(1, SQUARINGS + 1):
            sheet.next += 1
            sheet.words(f"power {2**k:,}", "heading")
            table = table @ table / table.to_numpy().sum() ** 2
            powers.append(self.block(table, partial(_squared, powers[-1]), sheet))
            sums.append(table.sum(axis=1))
        self.powers, self.limit = powers, sums[-1] / sums[-1].sum()

    def row_share(self, power: int, j: int) -> str:
        cells = self.powers[power]
        return f"SUM({POWERS}!{cells.row(j)})/SUM({POWERS}!{cells.whole})"

    def eigenvector(self, table: pd.DataFrame) -> None:
        cells = self.block(table, lambda i, j: self.row_share(i if i + 1 < len(table) else -1, j))
        self.result = Cells(cells.top + cells.height - 1, 1, self.size)

    def geometric(self, table: pd.DataFrame) -> None:
        logs = self.last
        self.last = self.lines(table, lambda j: _log_mean(logs.row(j), str(self.size)), lambda cell, _: f"EXP({cell})")

    def means(self, table: pd.DataFrame) -> None:
        self.result = self.block(table, lambda _, j: _row_mean(self.q.row(j), str(self.size)))

    def ratios(self, table: pd.DataFrame) -> None:
        own = self.result
        self.last = self.lines(table, lambda j: _product(self.a.row(j), own.row()), lambda x, j: _ratio(x, own[j]))

    def consistency(self, table: pd.DataFrame) -> None:
        size, rows = str(self.size), [self.last]
        if len(table) > 1:
            self.header()
            vector = self.sheet.line("principal eigenvector", partial(self.row_share, -1), self.limit)
            exact = [table.iat[-1, 0]] * self.size
            rows += [
                self.sheet.line("its ratios", lambda j: _ratio(_product(self.a.row(j), vector.row()), vector[j]), exact)
            ]
        cells = Cells(self.sheet.next + 2, *table.shape)

        def formula(i: int, k: int) -> str:
            value, index, random = (cells.at(i, j) for j in range(3))
            given = str(table.iat[i, 2])
            return (_mean_ratio(rows[i].row(), size), _index(value, size), given, _consistency(index, random))[k]

        self.block(table, formula)

    # From an order

    def places(self, table: pd.DataFrame) -> None:
        self.header()
        self.k = self.sheet.given(table.index[0], table.iloc[0].tolist())

    def corners(self, table: pd.DataFrame) -> None:
        self.block(table, lambda i, j: f"IF({self.k[j]}<={i + 1},1/{i + 1},0)")

    def centroid(self, table: pd.DataFrame) -> None:
        places = self.k.row()
        self.result = self.block(table, lambda _, j: _centroid(f"({places}>={self.k[j]})", places, str(self.size)))

    # The end of every method

    def weights(self, table: pd.DataFrame) -> None:
        self.result = self.block(table, lambda _, j: _weights(self.last[j], inside=[self.last.row()]))

    def pulls(self, table: pd.DataFrame) -> None:
        own = self.result
        self.lines(table, lambda j: own[j], lambda cell, _: _pull(cell, inside=[own.row()]))


def _if_varies(column: str, formula: str, otherwise: str) -> str:
    return f"IF({_largest(column)}={_smallest(column)},{otherwise},{formula})"


def _squared(cells: Cells, i: int, j: int) -> str:
    return f"SUMPRODUCT(MMULT({cells.row(i)},{cells.column(j)}))/SUM({cells.whole})^2"
