"""Places on a sheet as a spreadsheet names them, and the role that each row and column was given."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InputError
from ...numeric.settings import check_choice
from ...text import quoted

ROLES = ("alternative", "criterion", "names", "weights", "types", "ignore")
ROW_ROLES = ("alternative", "names", "weights", "types", "ignore")
COLUMN_ROLES = ("criterion", "names", "ignore")
SHOWN_ROWS, SHOWN_COLUMNS = 200, 40


def letters(column: int) -> str:
    """A for column 0, Z for 25, then AA."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _column(name: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**k for k, letter in enumerate(reversed(name.upper()))) - 1


class Area(NamedTuple):
    """A rectangle of cells, counted from 0. `bottom` and `right` lie just beyond it."""

    top: int
    bottom: int
    left: int
    right: int

    def __str__(self) -> str:
        return f"{letters(self.left)}{self.top + 1}:{letters(self.right - 1)}{self.bottom}"

    def joined(self, other: "Area") -> "Area":
        top, left = min(self.top, other.top), min(self.left, other.left)
        return Area(top, max(self.bottom, other.bottom), left, max(self.right, other.right))


def check_cells(cells: object) -> Area:
    corner = r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,8})"
    if not (found := re.fullmatch(f"{corner} ?: ?{corner}", str(cells).strip())):
        raise InputError(f"The cells {quoted(cells)} are not a range. Give its two corners, such as B3:F10.")
    (top, bottom), (left, right) = sorted(map(int, found.group(2, 4))), sorted(map(_column, found.group(1, 3)))
    return Area(top - 1, bottom, left, right + 1)


class Told(NamedTuple):
    """The roles that the user gave, by row and by column, from 0."""

    rows: dict[int, str]
    columns: dict[int, str]

    @property
    def turned(self) -> bool | None:
        """Whether they say that the criteria stand in rows, or that they do not."""
        rows, columns = set(self.rows.values()), set(self.columns.values())
        if rows - {*ROW_ROLES} or columns - {*COLUMN_ROLES}:
            return True
        return False if rows - {*COLUMN_ROLES} or columns - {*ROW_ROLES} else None

    def facing(self, turned: bool) -> "Told":
        """For a table with its alternatives in rows, as it is after any turning."""
        told = Told(self.columns, self.rows) if turned else self
        for lines, possible in zip(told, (ROW_ROLES, COLUMN_ROLES), strict=True):
            roles = list(lines.values())
            for role in dict.fromkeys(roles):
                if role not in possible:
                    raise InputError(
                        f"The role {quoted(role)} does not fit here, because the criteria stand in "
                        f"{'rows' if turned else 'columns'}. Correct --roles, or --transpose."
                    )
                if role in ("names", "weights", "types") and roles.count(role) > 1:
                    raise InputError(f"The role {quoted(role)} is given twice. Give it once.")
        return told


def check_roles(roles: Mapping[str | int, str] | None, height: int, width: int) -> Told:
    if not isinstance(roles, Mapping | None):
        raise InputError('Give the roles as a mapping, such as {"2": "ignore", "E": "criterion"}.')
    told = Told({}, {})
    for key, role in (roles or {}).items():
        name = str(key).strip()
        if re.fullmatch("[1-9][0-9]{0,8}", name) and int(name) <= height:
            told.rows[int(name) - 1] = check_choice(role, ROLES, "role")
        elif re.fullmatch("[A-Za-z]{1,3}", name) and _column(name) < width:
            told.columns[_column(name)] = check_choice(role, ROLES, "role")
        else:
            raise InputError(
                f"A role was given to {quoted(key)}, but the sheet has no such row or column. "
                f"Its rows are 1 to {height}, and its columns A to {letters(width - 1)}."
            )
    return told


class Line(NamedTuple):
    """What a row or a column is, and why."""

    role: str
    reason: str


@dataclass(frozen=True)
class Sheet:
    """The top left of a sheet as it is, and what was made of it."""

    cells: list[list[str]]
    lines: dict[str, Line] = field(default_factory=dict)
    """By a row's number or a column's letter."""
    area: Area | None = None
    turned: bool = False
    beside: dict[tuple[int, int], str] = field(default_factory=dict)
    """The cells of other tables that gave weights or types."""

    @property
    def range(self) -> str:
        return str(self.area or "")

    def role(self, row: int, column: int) -> str:
        if (row, column) in self.beside:
            return self.beside[row, column]
        if not (self.area and self.area.joined(Area(row, row + 1, column, column + 1)) == self.area):
            return "outside"
        roles = [self.lines.get(key, Line("ignore", "")).role for key in (str(row + 1), letters(column))]
        return next((role for role in ("ignore", "weights", "types", "domains", "names") if role in roles), "value")

    def choices(self, key: str) -> tuple[str, ...]:
        return ROW_ROLES if key.isdigit() != self.turned else COLUMN_ROLES
