"""`textbook`: the tables that a course asks for, with their formulas and words."""

from dataclasses import dataclass, replace
from functools import cached_property

from ..errors import InputError, within_memory
from ..numeric.ranking import Ranking
from ..numeric.settings import check_choice, find_criteria
from ..numeric.textbook import Tables
from ..symbolic.notation import Math, joined
from ..text import quoted
from ..weighting.derivation import Derivation
from .cells import worked
from .documents import FORMATS, Document
from .stages import Stage, stages
from .workbook import workbook

SHOWN_ROWS = 60


@dataclass(frozen=True, eq=False, repr=False)
class Textbook(Tables):
    """The result of `textbook`."""

    row: int = 0
    column: int = 0
    """The cell that each stage works out when it is printed."""

    @cached_property
    def stages(self) -> tuple[Stage, ...]:
        return tuple(stages(self))

    def cell(self, stage: str, name: object = None, criterion: str | None = None) -> Math:
        """One cell of a stage, worked out with its numbers."""
        stage = check_choice(stage, [one.key for one in self.stages], "stage")
        return joined(list(worked(self, stage, *self._place(name, criterion))))

    def showing(self, name: object = None, criterion: str | None = None) -> "Textbook":
        """The same tables, which print this cell worked out."""
        return Textbook(self.ranking, *self._place(name, criterion))

    def example(self, stage: Stage, row: int, column: int) -> tuple[str, list[Math]]:
        """Which cell is worked out, in words, and its lines."""
        who, what = quoted(self.ranking.problem.name(row)), quoted(self.ranking.problem.criteria[column])
        cell = {"ideals": what, "distances": who, "closeness": who}.get(stage.key, f"{who} and {what}")
        return cell, [] if stage.as_given else list(worked(self, stage.key, row, column))

    def document(self, most_rows: int | None = None) -> Document:
        """If the weights were derived, their working comes first, numbered W1, W2 and so on."""
        derived = self.ranking.problem.derivation
        first = (
            [replace(one, title=f"W{one.title}") for one in derived.stages] if isinstance(derived, Derivation) else []
        )
        examples: list[tuple[str, list[Math]]] = [("", [])] * len(first)
        examples += [self.example(stage, self.row, self.column) for stage in self.stages]
        heading = f"The stages with {self.ranking.variant}"
        return Document(heading, [*first, *self.stages], examples, self.ranking.notes, most_rows)

    def file(self, form: str) -> bytes:
        """The contents of a file, in one of `FORMATS` or as "xlsx"."""
        form = check_choice(form, (*FORMATS, "xlsx"), "format")
        return workbook(self, self.stages) if form == "xlsx" else FORMATS[form](self.document())

    def __repr__(self) -> str:
        return self.document(SHOWN_ROWS).text()

    def _repr_markdown_(self) -> str:
        return self.document(SHOWN_ROWS).markdown()

    def _place(self, name: object, criterion: str | None) -> tuple[int, int]:
        problem = self.ranking.problem
        column = self.column if criterion is None else find_criteria([criterion], problem.criteria)[0]
        return self.row if name is None else problem.row(name), column


@within_memory
def textbook(ranking: Ranking) -> Textbook:
    """Every stage of a ranking as a course asks for it, in the table's own numbers and with the weights as given.

    Most courses use `rank(..., normalization="vector")`. Print the result, read its tables, or save it with
    `write_table`: a name that ends in .xlsx gives a workbook of live formulas.
    """
    if not isinstance(ranking, Ranking):
        raise InputError(f"textbook needs what rank returns, not a {type(ranking).__name__}.")
    work = Textbook(ranking)
    work.check()
    return work
