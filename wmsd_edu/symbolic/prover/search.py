"""Looks for the steps that prove a link. It only proposes them: each is checked like any other step."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

import sympy as sp

from ..definitions import SD, WM, WSD, M, m, p, s, to_anti_ideal, to_ideal, u, w
from ..notation import write
from ..theorems import boundary, geometry, inequalities, scores
from ..vectors import Bracket, Larger, Largest, Quantity, Reduction, Smaller, Total, n, pull_out, spelled_out
from .argument import Argument, Claim
from .certificates import Factor, certificate, unknowns
from .checker import UNKNOWNS
from .existence import Condition
from .signs import candidates
from .terms import NONNEGATIVE, NONZERO, POSITIVE, Link, Part
from .theorem import Theorem

_DISTANCES = {to_ideal, to_anti_ideal}
_RELATED = {WM: {WSD, m}, WSD: {WM, m}, M: {SD}, SD: {M}} | dict.fromkeys(
    _DISTANCES, frozenset({*_DISTANCES, WM, WSD, m})
)
_ZERO = sp.S.Zero


def add_steps(proof: Argument, chain: Sequence[Link], test: bool) -> None:
    """Add the steps after which the chain's terms are seen to exist and, with `test`, its links to hold."""
    terms = [side for link in chain for side in link.sides]
    while doubt := next(proof.checker.doubts(*terms), None):
        if not any(_prove(proof, link) and proof.checker.confirms(doubt) for link in _ways(doubt)):
            return
    for link in chain if test else ():
        if not _prove(proof, link):
            return


def _ways(doubt: Condition) -> list[Link]:
    relations = [">", "<"] if doubt.signs == NONZERO else [">" if 1 in doubt.signs else "<"]
    return [Link(doubt.expr, relation + "=" * (0 in doubt.signs), _ZERO) for relation in relations]


def _prove(proof: Argument, link: Link, squarings: int = 2) -> bool:
    """Try each way in turn, and take back the steps of those that fail."""
    if proof.checker.holds(link):
        return True
    if not proof.plausible(link):
        return False
    if link.relation == "=":
        return all(_prove(proof, link._replace(relation=way), squarings) for way in (">=", "<="))
    difference, relation = _difference(link), link.relation.replace("<", ">")
    direct = [partial(way, proof, difference, relation) for way in (_by_certificate, _by_component, _by_pull)]
    squared = [partial(_by_squares, proof, Link(a, relation, b), difference, squarings) for a, b in _parted(difference)]
    ways = [*squared, *direct] if _has_root(_plain(difference)) else [*direct, *squared]
    undo = proof.checkpoint()
    for way in (partial(_by_cases, proof, difference, relation, squarings), *ways):
        if way() and proof.checker.holds(link):
            return True
        undo()
    return False


def _show(proof: Argument, *parts: Part, because: str) -> bool:
    proof.show(*parts, because=because)
    return proof.steps[-1].holds


def _by_cases(proof: Argument, difference: sp.Expr, relation: str, squarings: int) -> bool:
    """A max, a min or an absolute value is one of two terms."""
    for term, size in difference.as_coefficients_dict().items():
        if values := candidates(term):
            needed = any if (size > 0) != isinstance(term, Smaller) else all
            if needed(_prove(proof, Link(difference + size * (x - term), relation, _ZERO), squarings) for x in values):
                return True
    return False


def _by_squares(proof: Argument, link: Link, difference: sp.Expr, squarings: int) -> bool:
    """A non-negative number is the larger one if its square is."""
    a, relation, b = link
    return (
        squarings > 0
        and proof.plausible(Link(a**2, relation, b**2))
        and _prove(proof, Link(a, ">=", _ZERO), 0)
        and _prove(proof, Link(a**2, relation, b**2), squarings - 1 if _has_root(a - b) else 0)
        and _show(proof, *link, because="The left side is not negative, and we have compared the squares.")
        and (a - b == difference or _show(proof, difference, "=", a - b, relation, 0, because="Move all to one side."))
    )


def _parted(difference: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Ways to write the difference as a − b, so that squaring may remove a root."""
    terms = sp.Add.make_args(_multiplied_out(_plain(difference)))
    roots, rest = (sp.Add(*part) for part in sp.sift(terms, _has_root, binary=True))
    losses, gains = (sp.Add(*part) for part in sp.sift(terms, lambda t: t.as_coeff_Mul()[0].is_negative, binary=True))
    yield from dict.fromkeys([(rest, -roots), (roots, -rest)] * (roots != 0 and rest != 0) + [(gains, -losses)])


def _has_root(expr: sp.Expr) -> bool:
    return expr.has(sp.Abs) or any(not power.exp.is_integer for power in expr.atoms(sp.Pow))


def _plain(expr: sp.Expr) -> sp.Expr:
    """In terms of the unknowns that the known inequalities speak of."""
    if isinstance(expr, Quantity):
        return expr if expr.definition is None or expr in (*UNKNOWNS, s) else _plain(expr.definition)
    if isinstance(expr, Reduction):
        return expr
    parts = [_plain(part) for part in expr.args]
    if isinstance(expr, Smaller | Larger):
        return (sum(parts) + (1 if isinstance(expr, Larger) else -1) * abs(parts[0] - parts[1])) / 2
    return parts[0] if isinstance(expr, Bracket) else expr.func(*parts) if parts else expr


def _multiplied_out(expr: sp.Expr) -> sp.Expr:
    """What is under a root stays as it was written, since its sign may be known in that form only."""
    for _ in range(2):  # a squared root leaves more to multiply out
        (expr,) = _outside_of_unknowns(expr, lambda plain: [sp.expand(plain)])
    return expr


def _fraction(expr: sp.Expr) -> list[sp.Expr]:
    return _outside_of_unknowns(_plain(expr), lambda plain: sp.together(plain).as_numer_denom())


def _outside_of_unknowns(expr: sp.Expr, change: Callable[[sp.Expr], Sequence[sp.Expr]]) -> list[sp.Expr]:
    masks = {x: sp.Dummy() for x in unknowns(expr) if not x.is_Symbol}
    return [part.xreplace({mask: x for x, mask in masks.items()}) for part in change(expr.xreplace(masks))]


def _by_certificate(proof: Argument, difference: sp.Expr, relation: str) -> bool:
    """Write the difference with parts that are all known to be non-negative."""
    top, bottom = _fraction(difference)
    if not proof.checker.has_sign(1 / bottom, POSITIVE):
        sign = next((k for k in (1, -1) if _prove(proof, Link(k * bottom, ">", _ZERO), 0)), 0)
        if not sign:
            return False
        top, bottom = sign * top, sign * bottom
    top = _multiplied_out(top)
    found = certificate(top, relation == ">", _factors(proof, top))
    if found is None:
        return False
    sources = [factor.source for factor in found.factors if factor.source]
    for theorem in dict.fromkeys(theorem for theorem, _ in sources):
        proof.recall(theorem, only=[link for source, link in sources if source is theorem])
    if proof.checker.holds(Link(difference, relation, _ZERO)):
        return True
    claimed = found.sum / (found.multiplier * bottom)
    why = "Move all to one side" + ", and put in the definitions" * (_plain(difference) != difference)
    if (claimed + top).has(*_DISTANCES) and _multiplied_out(_plain(found.sum - found.multiplier * top)) != 0:
        why += ". Use the squares of d⁺ and d⁻ from the IA-WMSD property"
        if to_ideal not in proof.checker.equations:
            proof.recall(geometry.ia_wmsd)
    why += ". In the last form, no part is negative" + ", and one is positive" * (relation == ">")
    forms = {write(form).text: form for form in (difference, *[top / bottom] * (bottom != 1), claimed)}
    chain = [part for form in forms.values() for part in ("=", form)][1:]
    return _show(proof, *chain, relation, 0, because=why + ".")


def _by_component(proof: Argument, difference: sp.Expr, relation: str) -> bool:
    """A difference of sums is not negative if no term of it is."""
    plain = pull_out(spelled_out(difference.xreplace({M: M.definition, m: m.definition})))
    sums = {part for part in unknowns(plain) if isinstance(part, Total)}
    if not sums or not plain.is_polynomial(*sums) or sp.Poly(plain, *sums).total_degree() > 1:
        return False
    term = plain.xreplace({total: n * total.args[0] for total in sums})
    return (
        not term.has(Total)
        and _prove(proof, Link(term, relation, _ZERO), 0)
        and _show(proof, difference, "=", Total(Bracket(term)) / n, relation, 0, because="Add up over the criteria.")
    )


def _by_pull(proof: Argument, difference: sp.Expr, relation: str) -> bool:
    """WM is a weighted mean. So a bound that holds for each criterion holds for WM too."""
    term = difference.xreplace({WM: m * u})
    why = "WM is mean(w) Σ pⱼ uⱼ, and the shares pⱼ add up to 1. No term of the sum is negative."
    return (
        difference.has(WM)
        and not difference.diff(WM).has(WM)
        and _prove(proof, Link(term, relation, _ZERO), 0)
        and _show(proof, difference, "=", Total(p * Bracket(term)), relation, 0, because=why)
    )


def _factors(proof: Argument, goal: sp.Expr) -> list[Factor]:
    """What is known to be non-negative, among the unknowns that matter for this goal."""
    checker = proof.checker
    sides = [side for link in proof.given if not link.parts & {Largest(w)} for side in link.sides]
    matter = set().union(*(unknowns(_plain(term)) for term in (goal, *sides)))
    matter |= {inner for x in matter if not isinstance(x, Reduction) for part in x.args for inner in unknowns(part)}
    matter = matter.union(*(_RELATED.get(x, ()) for x in matter))
    absolute = [x - value for x in matter for value in candidates(x)]
    absolute += [x - x.args[0] for x in matter if isinstance(x, Largest)]
    assumed = [fact.expr * sign for fact in checker.facts.known for sign in (1, -1) if -sign not in fact.signs]
    known: list[sp.Expr] = [*sorted([*matter, *absolute], key=str), 1 - w, *assumed]
    offers = [(x, checker.has_sign(x, POSITIVE), None) for x in known if checker.has_sign(x, NONNEGATIVE)]
    for theorem, (link, where) in _library():
        if all(checker.has_sign(_difference(need), NONNEGATIVE) and need.relation == "<=" for need in where):
            offers.append((_difference(link), "=" not in link.relation, (theorem, link)))  # type: ignore[arg-type]
    found: dict[sp.Expr, Factor] = {}
    for expr, strict, source in offers:
        top, bottom = _fraction(expr)
        key = _multiplied_out(top).as_content_primitive()[1]
        usable = set() < unknowns(key) <= matter and checker.has_sign(1 / bottom, POSITIVE)
        if usable and (key not in found or strict > found[key].strict):
            shown = Bracket(expr) if expr.is_Add else expr
            found[key] = Factor(shown if bottom.is_number else shown * bottom, key, strict, source)
    return list(found.values())


def _difference(link: Link) -> sp.Expr:
    return link.left - link.right if ">" in link.relation else link.right - link.left


@cache
def _library() -> list[tuple[Theorem, Claim]]:
    """The inequalities that the search may recall."""
    theorems = [geometry.three_lengths, boundary.semicircle, scores.score_range, inequalities.sides]
    theorems += [inequalities.mean_and_deviation, inequalities.weights_up_to_one]
    return [(one, claim) for one in theorems for claim in one.argument.conclusions if claim.link.relation != "="]
