"""A decision problem: a table of alternatives by criteria, and whatever settings came with it."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import cautions, choices, listed, marked, quoted
from .grades import Scale
from .kernels import Array
from .settings import Derived, Domain, Mismatch, check_domains, check_types, check_weights, flattened, in_percent
from .spare import with_spare
from .variants import Variant

BLOCK_CELLS = 1 << 17  # small enough for a block and its temporaries to stay in the processor's cache


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    values: Array
    """One row for each alternative and one column for each criterion; read-only."""
    criteria: tuple[str, ...]
    labels: Sequence[object] | None = None
    """What the alternatives are called. They become `names` on demand, since a million strings take time."""
    weights: tuple[float, ...] | None = None
    types: tuple[str, ...] | None = None
    domains: tuple[Domain, ...] | None = None
    notes: tuple[str, ...] = ()
    text_columns: tuple[str, ...] = ()
    """Columns of the file that hold words, for explaining why settings do not fit."""
    source: os.stat_result | None = None
    """Identifies the file that it was read from, so that no result is saved over it."""
    variant: Variant | None = None
    """How it is to be ranked, unless `rank` is told otherwise."""
    grades: Mapping[str, Scale] = field(default_factory=dict)
    """For each criterion that was given in words, the number that each word became."""
    words: Mapping[str, tuple[int, Any]] = field(default_factory=dict)
    """For each of `text_columns`, how many criteria stand before it, and its cells. `grades=` may yet use them."""
    spare: Mapping[str, tuple[int, Array]] = field(default_factory=dict)
    """The same for columns of numbers that were left out as totals or results. Settings may yet include them."""
    percentages: bool = False
    """Whether the weights were written like 25%, and so should add up to 100%."""
    derivation: Derived | None = None
    """Where the weights come from, if they were derived."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(map(self.name, range(len(self.values))) if self.labels is None else map(str, self.labels))

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those of `notes` that may mean a wrong result."""
        return cautions(self.notes)

    def name(self, row: int) -> str:
        """One of `names`, without making them all."""
        return f"A{row + 1}" if self.labels is None else str(self.labels[row])

    def with_settings(self, weights: Any = None, types: Any = None, domains: Any = None) -> "Problem":
        """Checked settings in place of the problem's own. `None` keeps what it has."""
        derivation = weights if isinstance(weights, Derived) else None
        weights = derivation.for_criteria(self.criteria) if derivation else flattened(weights)
        types = flattened(types)
        problem = with_spare(self, weights, types, domains) if self.spare else self
        criteria = problem.criteria
        try:
            return replace(
                problem,
                weights=problem.weights if weights is None else check_weights(weights, criteria),
                types=problem.types if types is None else check_types(types, criteria, problem.types),
                domains=problem.domains if domains is None else check_domains(domains, criteria, problem.domains),
                percentages=problem.percentages if weights is None else in_percent(weights),
                derivation=problem.derivation if weights is None else derivation,
            )
        except Mismatch as error:
            wordy = (
                f"{quoted(name)} holds words; a criterion needs numbers. Give grades for its words."
                for name in self.text_columns[-3:]
            )
            raise InputError(" ".join([str(error), *wordy])) from None

    def row(self, name: object) -> int:
        """Where the alternative of this name stands."""
        rows = [i for i, known in enumerate(self.names) if known == str(name)]
        if not rows:
            raise InputError(f"No alternative is called {quoted(name)}. {choices(name, self.names)}")
        if len(rows) > 1:
            where = listed(i + 1 for i in rows)
            raise InputError(f"Alternatives {where} are all called {quoted(name)}. Give each its own name.")
        return rows[0]

    def place(self, row: int, column: int) -> str:
        return f"{quoted(self.criteria[column])} of {quoted(self.name(row))} (row {row + 1})"

    def blocks(self) -> Iterator[tuple[slice, Array]]:
        """The rows a few at a time, laid out so that numpy runs along each criterion."""
        height = max(1, BLOCK_CELLS // len(self.criteria))
        for start in range(0, len(self.values), height):
            rows = slice(start, start + height)
            yield rows, np.asfortranarray(self.values[rows])

    def to_frame(self) -> pd.DataFrame:
        return pd.DataFrame(self.values, pd.Index(self.names, name="name"), list(self.criteria), copy=True)

    @property
    def _special_variant(self) -> Variant | None:
        return None if self.variant is None or self.variant.is_basic else self.variant

    def __eq__(self, other: object) -> bool:
        """The same table and settings. Notes do not count."""
        parts = ("criteria", "names", "weights", "types", "domains", "grades", "_special_variant")
        return (
            isinstance(other, Problem)
            and np.array_equal(self.values, other.values)
            and all(getattr(self, part) == getattr(other, part) for part in parts)
        )

    def __repr__(self) -> str:
        settings = [f"{part}: {getattr(self, part)}" for part in ("weights", "types", "domains")]
        settings += [f"variant: {self.variant}"] * bool(self.variant)
        return "\n".join([repr(self.to_frame()), *settings, *marked(self.notes)])
