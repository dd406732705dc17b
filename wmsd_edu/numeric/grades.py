"""Word grades, such as low and high. They become numbers only by a mapping that the user gives."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..text import listed, quoted
from .settings import check_number

Scale = dict[str, float]


def plain(word: object) -> str:
    """Capitals and extra spaces make no difference."""
    return " ".join(str(word).lower().split())


@dataclass(frozen=True)
class Grades:
    shared: Scale
    """For every column that holds one of its words."""
    own: dict[str, Scale]
    """By criterion."""

    def scale(self, criterion: str, cells: Iterable[object]) -> Scale | None:
        """The scale of a column, if it has one."""
        if criterion in self.own:
            return self.own[criterion]
        return self.shared if any(isinstance(cell, str) and plain(cell) in self.shared for cell in cells) else None

    def check_used(self, graded: Iterable[str]) -> None:
        used = set(graded)
        for criterion in self.own.keys() - used:
            raise InputError(f"Grades are given for {quoted(criterion)}, but no column of words has that name.")
        if self.shared and not used - self.own.keys():
            raise InputError(f"No column holds the grades {listed(map(quoted, self.shared))}. Check their spelling.")


def check_grades(grades: Any) -> Grades:
    if not isinstance(grades, Mapping):
        raise InputError("The grades must be a mapping, such as {'low': 1, 'high': 3}, or one for each criterion.")
    own = {str(criterion): _scale(scale) for criterion, scale in grades.items() if isinstance(scale, Mapping)}
    return Grades(_scale({word: number for word, number in grades.items() if not isinstance(number, Mapping)}), own)


def _scale(given: Mapping[Any, Any]) -> Scale:
    scale: Scale = {}
    for word, value in given.items():
        number = check_number(value, f"The grade {quoted(word)}")
        if not plain(word):
            raise InputError("A grade needs a word. An empty cell is a missing value.")
        if scale.setdefault(plain(word), number) != number:
            raise InputError(f"The grade {quoted(word)} is given two different numbers. Give it one.")
    return scale


def no_grade(place: str, cell: object, scale: Scale) -> InputError:
    return InputError(
        f"{place} is {quoted(cell)}, which has no grade. Give it a number. "
        f"The grades are {listed(map(quoted, scale), 20)}."
    )
