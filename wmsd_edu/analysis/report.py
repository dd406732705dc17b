"""What the results of all analyses share."""

from dataclasses import dataclass, replace
from typing import Any

from ..numeric.ranking import Ranking, rank
from ..text import markdown
from ..weighting import from_table, method_in


@dataclass(frozen=True, eq=False, repr=False)
class Report:
    ranking: Ranking

    @property
    def sentences(self) -> tuple[str, ...]:
        """The result in plain words."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return "\n".join(self.sentences)

    def _repr_markdown_(self) -> str:
        return "\n".join(f"- {markdown(sentence)}" for sentence in self.sentences)


def rerank(ranking: Ranking, values: Any = None, **changes: Any) -> Ranking:
    """Rank afresh in the same way, but for these changes to the arguments of `rank` or to the table's values."""
    problem = ranking.problem
    if values is not None:
        problem = replace(problem, values=values, labels=None, derivation=None)
    if method := method_in(changes.get("weights")):
        changes["weights"] = from_table(problem, method, changes.get("types"))
    same = {
        name: getattr(ranking, name)
        for name in ("aggregation", "normalization", "tie_decimals", "costs", "squared_weights")
    }
    return rank(problem, **same | changes)
