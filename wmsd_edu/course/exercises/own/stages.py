"""The textbook's stages as questions, for any table and any variant of TOPSIS."""

from dataclasses import replace

import numpy as np

from ....numeric import kernels
from ....numeric.ranking import Ranking
from ....numeric.space import DIVISORS
from ....numeric.textbook import closeness, distances, divided, weighted
from ....symbolic import definitions as d
from ....text import markdown, one_line
from ....working.textbook import Textbook
from ..calculation import table
from ..model import Exercise
from ..questions import Known, Rule
from ..subjects.flats import TYPES
from ..subjects.textbook import ranks_of
from ..table_work import Layout, TableWork

_DIVISOR_NAMES = {"vector": "norm", "max": "largest value", "sum": "sum"}
_DIVISORS = {name: kernels.kernel([d.column], formula) for name, formula in DIVISORS.items()}
_ENDS = ("ideal", "anti-ideal")


def staged(ranking: Ranking) -> Exercise:
    book = Textbook(ranking)
    hints = {stage.key: stage.sentence for stage in book.stages}
    names, criteria = ([one_line(name, 80) for name in words] for words in (ranking.names, ranking.criteria))
    matrix = Layout("alternative", names, criteria)
    work = TableWork(x=ranking.problem.values, weights=book.acting_weights)
    if "prepared" in hints:
        prompt = "Find the prepared values $y$, in which more is better."
        work.ask("y", matrix, prompt, hints["prepared"], lambda k: ranking.space.preparation.apply(k["x"]))
    _ask_normalized(work, ranking, matrix, "y" if "prepared" in hints else "x", hints["normalized"])
    work.ask(
        "V",
        matrix,
        "Find the weighted values $V$.",
        hints["weighted"],
        lambda k: weighted(k["r"], k["weights"]),
        weights_forgotten=lambda k: k["r"],
    )
    _ask_ideals(work, ranking, Layout("point", _ENDS, criteria), hints["ideals"])
    _ask_scores(work, names, hints)
    return Exercise(_statement(book, hints), tuple(work.parts), lambda: _solution(book), work.given)


def _ask_normalized(work: TableWork, ranking: Ranking, matrix: Layout, source: str, hint: str) -> None:
    prompt, space = "Find the normalized values $r$.", ranking.space
    if ranking.variant.takes_domains:

        def utilities(known: Known) -> kernels.Array:
            return kernels.utility(known[source], space.worst, space.best)

        low, high = np.sort([space.worst, space.best], axis=0)
        work.ask("r", matrix, prompt, hint, utilities, cost_as_gain=lambda k: kernels.utility(k[source], low, high))
        return
    name, divisor = _DIVISOR_NAMES[ranking.normalization], _DIVISORS[ranking.normalization]
    layout = Layout("column", [name], matrix.columns)
    work.ask("N", layout, f"Find the {name} $N$ of each column.", hint, lambda k: divisor(k[source].T).T)
    if ranking.normalization == "vector":
        work.recognise(norm_is_sum=lambda k: k[source].sum(axis=0), norm_is_largest=lambda k: k[source].max(axis=0))
    work.ask("r", matrix, prompt, hint, lambda k: divided(k[source], k["N"]))


def _ask_ideals(work: TableWork, ranking: Ranking, layout: Layout, hint: str) -> None:
    """Under min-max the ideals come from the domains, which no alternative need reach."""

    def ends(falls: object) -> Rule:
        def rule(known: Known) -> kernels.Array:
            if ranking.variant.takes_domains:
                return weighted(np.array([[1.0], [0.0]]), known["weights"])
            extremes = np.array([known["V"].max(axis=0), known["V"].min(axis=0)])
            return np.where(np.array(falls), extremes[::-1], extremes)

        return rule

    right = ends(ranking.space.best < ranking.space.worst)
    prompt = "Find the ideal $V^+$ and the anti-ideal $V^-$."
    work.ask("ideals", layout, prompt, hint, right, cost_as_gain=ends(False), ideals_swapped=lambda k: right(k)[::-1])


def _ask_scores(work: TableWork, names: list[str], hints: dict[str, str]) -> None:
    def both(known: Known) -> kernels.Array:
        return np.hstack(distances(known["V"], *known["ideals"]))

    work.ask(
        "D",
        Layout("alternative", names, [f"to the {end}" for end in _ENDS]),
        "Find the distances to the ideal, $D^+$, and to the anti-ideal, $D^-$.",
        hints["distances"],
        both,
        root_forgotten=lambda k: both(k) ** 2,
        distances_swapped=lambda k: both(k)[:, ::-1],
    )
    work.ask(
        "C",
        Layout("alternative", names, ["closeness"]),
        "Find the closeness $C$ of each alternative.",
        hints["closeness"],
        lambda k: closeness(k["D"][:, :1], k["D"][:, 1:]),
        r_upside_down=lambda k: closeness(k["D"][:, 1:], k["D"][:, :1]),
    )
    work.ask(
        "ranks",
        Layout("alternative", names, ["rank"]),
        "Rank the alternatives. The best gets rank 1.",
        "The alternative with the highest closeness is the best.",
        lambda k: ranks_of(k["C"]),
        lowest_first=lambda k: ranks_of(-k["C"]),
    )


def _statement(book: Textbook, hints: dict[str, str]) -> str:
    ranking = book.ranking
    problem, variant = ranking.problem, ranking.variant
    types = problem.types or ("gain",) * len(problem.criteria)
    rows = [[markdown(one_line(name, 80)), *map(_exactly, row)] for name, *row in book.matrix.itertuples()]
    rows.append(["*type*", *(kind.replace("gain", "benefit").replace("=", " ").replace(":", " to ") for kind in types)])
    rows.append(["*weight*", *map(_exactly, book.weights)])
    words = [f"Rank these alternatives with TOPSIS. Use {replace(variant, costs='keep')}.", TYPES]
    if "prepared" in hints:
        words.append(f"First prepare the columns. {hints['prepared']}")
    if not variant.squared_weights:
        words.append(hints["weighted"])
    if problem.domains and any(problem.domains):
        spans = (" to ".join(map(_exactly, ends)) if ends else "as in the column" for ends in problem.domains)
        rows.append(["*domain*", *spans])
    elif variant.takes_domains:
        words.append("Take the worst and the best value from each column.")
    header = ["alternative", *(markdown(one_line(name, 80)) for name in problem.criteria)]
    return f"{' '.join(words)}\n\n{table(header, rows)}"


def _exactly(value: float) -> str:
    return f"{value:.15g}"


def _solution(book: Textbook) -> str:
    """All the stages but the given matrix and the plane."""
    whole = book.document()
    return replace(whole, stages=whole.stages[1:-1], examples=whole.examples[1:-1], notes=()).markdown()
