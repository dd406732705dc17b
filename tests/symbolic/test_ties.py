"""Every formula that runs or is printed is tied to the definitions: damage it, and a conclusion fails."""

import ast
import pkgutil
import shutil
import subprocess
import sys
from dataclasses import is_dataclass
from importlib import import_module
from inspect import ismodule

import pytest
import sympy as sp
from reference import ROOT

import wmsd_edu
from wmsd_edu.symbolic.definitions import WM
from wmsd_edu.symbolic.prover.cases import QUICK, small_cases
from wmsd_edu.symbolic.prover.evaluation import Case, Undefined
from wmsd_edu.symbolic.prover.terms import ingredients, inputs
from wmsd_edu.symbolic.theorems import THEOREMS
from wmsd_edu.symbolic.vectors import Quantity, define

MACHINERY = ("theorems", "prover", "printers", "argument", "notation", "vectors")
DAMAGES = (lambda f: 2 * f, lambda f: -f, lambda f: f + sp.Rational(1, 7))


def inside(thing):
    """What a module's name holds: itself, or the contents of a collection or a record."""
    if isinstance(thing, dict) or (is_dataclass(thing) and "symbolic" in type(thing).__module__):
        thing = list((thing if isinstance(thing, dict) else vars(thing)).values())
    if isinstance(thing, list | tuple):
        for part in thing:
            yield from inside(part)
    else:
        yield thing


def formulas():
    """All that is lambdified anywhere, and every name that the mathematics defines."""
    for info in pkgutil.walk_packages(wmsd_edu.__path__, "wmsd_edu."):
        layer, *rest = info.name.split(".")[1:]
        if layer != "__main__" and "entry" not in rest:
            for thing in inside(dict(vars(import_module(info.name))) | {"__builtins__": None}):
                yield from () if ismodule(thing) else getattr(thing, "__dict__", {}).get("formulas", ())
                if layer == "symbolic" and rest and rest[0] not in MACHINERY and isinstance(thing, Quantity):
                    yield from [thing] * (thing.definition is not None)


@pytest.fixture(scope="module")
def conclusions():
    """Each conclusion, with a function that gives cases in which it is claimed."""
    found, cases = [], {}

    def add(link, given):
        names = inputs(*link.sides, *(side for one in given for side in one.sides))
        key = (*names, *given)
        found.append((link, lambda: cases.get(key) or cases.setdefault(key, small_cases(names, given, QUICK))))

    for theorem in THEOREMS:
        for link, where in theorem.argument.conclusions:
            add(link, [*theorem.argument.given, *where])
    return found


def is_false(link, cases):
    try:
        return any(Case(case.size, case.given).failures(link) for case in cases)
    except Undefined:
        return True


def is_tied(formula, conclusions):
    body = formula.definition if isinstance(formula, Quantity) else formula
    if any(link.relation == "=" and body in link.sides and formula not in link.sides for link, _ in conclusions):
        return True  # it is one whole side of an equation
    if not isinstance(formula, Quantity):
        return any(link.relation == "=" and link.right == formula != link.left for link, _ in conclusions)
    about = [(link, cases(), names) for link, cases in conclusions if (names := alike(link, body))]
    return all(any(breaks(*one, damage(body)) for one in about) for damage in DAMAGES)


def alike(link, body):
    return [name for name in ingredients(*link.sides) if name.definition == body and not name.origin]


def breaks(link, cases, names, damaged):
    with pytest.MonkeyPatch.context() as patch:
        for name in names:
            patch.setattr(name, "definition", damaged)
        return is_false(link, cases)


def test_every_formula_is_tied_by_a_conclusion(conclusions):
    found = set(formulas())
    assert len(found) > 80
    assert [formula for formula in found if not is_tied(formula, conclusions)] == []
    assert not is_tied(define("X", "X", 3 * WM), conclusions) and not is_tied(3 * WM, conclusions)


def test_no_formula_is_lambdified_where_that_test_cannot_see_it():
    for path in (ROOT / "wmsd_edu").rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            called = {ast.unparse(node.func) for node in ast.walk(function) if isinstance(node, ast.Call)}
            assert function.name == "kernel" or not called & {
                "kernel",
                "kernels.kernel",
                "sp.lambdify",
                "CellFormula",
                "Script",
            }, path


def damaged_copy(folder, file, *changes):
    shutil.copytree(ROOT / "wmsd_edu", folder / "wmsd_edu")
    path = folder / "wmsd_edu" / "symbolic" / file
    source = path.read_text(encoding="utf-8")
    for right, wrong in changes:
        assert right in source
        source = source.replace(right, wrong)
    path.write_text(source, encoding="utf-8")  # its new date makes Python compile it again
    return lambda *words: subprocess.run([sys.executable, *words], cwd=folder, capture_output=True, encoding="utf-8")


SQUARED = ("given_weights / Largest(given_weights)", "(given_weights / Largest(given_weights)) ** 2")
SWAPPED = [("(aa - ba) + (ab - bb)", "SPARE"), ("(aa - ab) + (ba - bb)", "(aa - ba) + (ab - bb)")]


@pytest.mark.parametrize(
    ("theorem", "file", "changes"),
    [
        ("largest_weight", "definitions.py", [SQUARED]),
        ("orthogonality", "definitions.py", [("Dot(a, b) / Dot(b, b) * b", "Dot(a, b) / Norm(b) * b")]),
        ("equal_weights", "derived.py", [("s: sp.sqrt(n)", "s: n")]),
        ("back_to_units", "derived.py", [("utility.definition - u,", "utility.definition - u / 2,")]),
        ("splitting_a_gap", "gaps.py", [*SWAPPED, ("SPARE", "(aa - ab) + (ba - bb)")]),
        ("crossing_weights", "crossings.py", [(" / sp.factorial(k)", "")]),
        ("arc", "outline.py", [("edge_level - level,", "edge_level - level / 2,")]),
        ("semicircle", "outline.py", [("m * sp.sqrt(level", "m / 2 * sp.sqrt(level")]),
        ("arc", "outline.py", [("m * sp.sqrt(_spread)", "-m * sp.sqrt(_spread)")]),
    ],
)
def test_a_damaged_formula_is_refuted(tmp_path, theorem, file, changes):
    chosen = f"next(one for one in THEOREMS if one.argue.__name__ == '{theorem}')"
    code = f"from wmsd_edu.symbolic.theorems import THEOREMS; print('is refuted' in {chosen}.proof.verdict)"
    assert damaged_copy(tmp_path, file, *changes)("-c", code).stdout.strip() == "True"


def test_damage_changes_the_ranking_and_makes_verify_fail(tmp_path):
    run = damaged_copy(tmp_path, "definitions.py", SQUARED)
    one = "from wmsd_edu.symbolic import theorems as t; t.SUBJECTS = {'One': [t.weights.largest_weight]}"
    verified = run("-X", "utf8", "-c", f"{one}; from wmsd_edu.cli import main; main(['verify'])")
    assert verified.returncode == 1 and "NOT PROVED" in verified.stdout
    ranked = run("-c", "import wmsd_edu; print(wmsd_edu.rank([[75, 10]], [2, 1], None, [(0, 100), (0, 20)]).scores[0])")
    assert abs(float(ranked.stdout) - 0.690983) > 0.01
