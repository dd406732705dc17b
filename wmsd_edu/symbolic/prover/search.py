"""Looks for the steps that prove a link. It only proposes them: each is checked like any other step."""

from collections.abc import Iterator, Sequence
from functools import cache

import sympy as sp

from ..definitions import SD, WM, WSD, M, m, s, to_anti_ideal, to_ideal, w
from ..theorems import boundary, geometry, inequalities, scores
from ..vectors import Bracket, Larger, Largest, Quantity, Reduction, Smaller, Total, n, pull_out
from .argument import Argument, Claim
from .certificates import Factor, certificate
from .checker import UNKNOWNS
from .existence import Condition
from .terms import NONNEGATIVE, NONZERO, POSITIVE, Link
from .theorem import Theorem

_DISTANCES = {to_ideal, to_anti_ideal}
_FAMILIES = [{WM, WSD, m}, {*_DISTANCES, WM, WSD, m}, {M, SD}]
_DEEPEST = 2  # how often both sides may be squared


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
    return [Link(doubt.expr, relation + "=" * (0 in doubt.signs), sp.S.Zero) for relation in relations]


def _prove(proof: Argument, link: Link, depth: int = 0) -> bool:
    if proof.checker.holds(link):
        return True
    undo = proof.checkpoint()
    if link.relation == "=":
        attempts = [lambda: all(_prove(proof, link._replace(relation=way), depth) for way in (">=", "<="))]
    else:
        larger, smaller = link.sides if ">" in link.relation else link.sides[::-1]
        relation = link.relation.replace("<", ">")
        attempts = [lambda: _by_certificate(proof, larger - smaller, relation)]
        attempts += [
            lambda a=a, b=b: _by_squares(proof, Link(a, relation, b), larger - smaller, depth)  # type: ignore[misc]
            for a, b in (_squarable(larger, smaller) if depth < _DEEPEST else ())
        ]
    for attempt in attempts:
        if attempt() and proof.checker.holds(link):
            return True
        undo()
    return False


def _show(proof: Argument, *parts: sp.Expr | int | str, because: str) -> bool:
    proof.show(*parts, because=because)
    return proof.steps[-1].holds


def _by_squares(proof: Argument, link: Link, difference: sp.Expr, depth: int) -> bool:
    """A non-negative number is the larger one if its square is."""
    a, relation, b = link
    return (
        _prove(proof, Link(a, ">=", sp.S.Zero), _DEEPEST)
        and _prove(proof, Link(a**2, relation, b**2), depth + 1)
        and _show(proof, *link, because="The left side is not negative, and it has the larger square.")
        and (a - b == difference or _show(proof, difference, "=", a - b, relation, 0, because="Move all to one side."))
    )


def _squarable(larger: sp.Expr, smaller: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Ways to part the difference so that squaring removes a root."""
    terms = sp.Add.make_args(sp.expand(_plain(larger - smaller), multinomial=False, deep=False))
    roots, rest = (sp.Add(*part) for part in sp.sift(terms, _has_root, binary=True))
    gains, losses = (sp.Add(*part) for part in sp.sift(terms, lambda t: not t.could_extract_minus_sign(), binary=True))
    if roots != 0:
        yield from dict.fromkeys([(gains, -losses), (rest, -roots), (roots, -rest)])


def _has_root(expr: sp.Expr) -> bool:
    return any(isinstance(part, sp.Abs) or (part.is_Pow and not part.exp.is_integer) for part in _atoms(expr, True))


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


def _atoms(expr: sp.Expr, numbers: bool = False) -> set[sp.Expr]:
    """What the expression is a fraction of polynomials in."""
    if expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_integer):
        return set().union(*(_atoms(part, numbers) for part in expr.args))
    return set() if expr.is_Rational or (expr.is_number and not numbers) else {expr}


def _by_certificate(proof: Argument, difference: sp.Expr, relation: str) -> bool:
    """Write the difference with parts that are all known to be non-negative."""
    top, bottom = sp.together(_plain(difference)).as_numer_denom()
    if not proof.checker.has_sign(bottom, POSITIVE):
        _recall(proof, scores.score_range, to_ideal + to_anti_ideal, bottom.has(*_DISTANCES))
        bottom = sp.factor(bottom)
        if not _prove(proof, Link(bottom, ">", sp.S.Zero), _DEEPEST):
            top, bottom = -top, -bottom
            if not _prove(proof, Link(bottom, ">", sp.S.Zero), _DEEPEST):
                return False
    top = sp.expand(top)
    found = certificate(top, relation == ">", _factors(proof, top))
    if found is None:
        return _by_component(proof, difference, relation)
    claimed = found.sum / (found.multiplier * bottom)
    in_the_plane = sp.expand(_plain(found.sum - found.multiplier * top)) != 0 and claimed.has(*_DISTANCES) | top.has(*_DISTANCES)
    if in_the_plane and not any(theorem is geometry.ia_wmsd for theorem in proof.recalled):
        proof.recall(geometry.ia_wmsd)
    sources = [factor.source for factor in found.factors if factor.source]
    for theorem in dict.fromkeys(theorem for theorem, _ in sources):
        proof.recall(theorem, only=[link for source, link in sources if source is theorem])
    forms = list(dict.fromkeys([difference, top / bottom, claimed]))
    why = "Move all to one side" + ", and put in the definitions" * (forms[0] != forms[-1] and _plain(difference) != difference)
    why += ". Use the two formulas for d⁺ and d⁻" * in_the_plane + ". In the last form, no part is negative"
    why += ", and one is positive" * (relation == ">")
    chain = [part for form in forms for part in ("=", form)][1:]
    return _show(proof, *chain, relation, 0, because=why + ".")


def _by_component(proof: Argument, difference: sp.Expr, relation: str) -> bool:
    """A difference of sums is not negative if no term of it is."""
    plain = pull_out(_plain(difference).replace(lambda part: isinstance(part, Reduction), lambda r: r.written_out()))
    sums = {part for part in _atoms(plain) if isinstance(part, Total)}
    if not sums or not plain.is_polynomial(*sums) or sp.Poly(plain, *sums).total_degree() > 1:
        return False
    term = plain.xreplace({total: n * total.args[0] for total in sums})
    return (
        not term.has(Total)
        and _prove(proof, Link(term, relation, sp.S.Zero), _DEEPEST)
        and _show(proof, difference, "=", Total(Bracket(term)) / n, relation, 0, because="Add up over the criteria.")
    )


def _recall(proof: Argument, theorem: Theorem, left: sp.Expr, needed: bool) -> None:
    if needed:
        proof.recall(theorem, only=[left])


def _factors(proof: Argument, goal: sp.Expr) -> list[Factor]:
    """What is known to be non-negative, among the unknowns that matter for this goal."""
    checker = proof.checker
    assumed = [fact.expr * sign for fact in checker.facts.known for sign in (1, -1) if -sign not in fact.signs]
    matter = _atoms(goal).union(*(_atoms(_plain(side)) for link in proof.given for side in link.sides if not isinstance(side, Largest) and side is not w))
    matter |= {inner for atom in matter if not isinstance(atom, Reduction) for part in atom.args for inner in _atoms(part)}
    for family in _FAMILIES:
        matter |= family if matter & (family - {m} if family is _FAMILIES[0] else family - _FAMILIES[0]) else set()
    absolute = [atom + sign * atom.args[0] for atom in matter if isinstance(atom, sp.Abs) for sign in (1, -1)]
    found: dict[sp.Expr, Factor] = {}
    candidates = [(expr, None) for expr in (*sorted(matter, key=str), *absolute, 1 - w, *assumed)]
    candidates += [(_difference(claim.link), (theorem, claim.link)) for theorem, claim in _library() if all(map(checker.holds, claim.where))]
    for expr, source in candidates:
        top, bottom = sp.together(_plain(expr)).as_numer_denom()
        key = sp.expand(top).as_content_primitive()[1]
        strict = "=" not in source[1].relation if source else checker.has_sign(expr, POSITIVE)
        usable = _atoms(key) and _atoms(key) <= matter and (source or checker.has_sign(expr, NONNEGATIVE))
        if usable and (key not in found or strict > found[key].strict) and checker.has_sign(bottom, NONNEGATIVE):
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
