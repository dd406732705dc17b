"""The layers' one direction, and the names and flags that are promised."""

import ast
import inspect
import subprocess
import sys
from importlib.util import resolve_name

import pytest
from reference import ROOT

import wmsd_edu as wmsd
from wmsd_edu import figures
from wmsd_edu.app.path import PATH
from wmsd_edu.cli import main

FLOORS = [
    ["colours", "errors", "processes", "text"],
    ["grammar"],
    ["symbolic"],
    ["numeric"],
    ["weighting"],
    ["analysis", "tables", "paper"],
    ["figures", "working"],
    ["live"],
    ["course"],
    ["app"],
    ["cli"],
]
FLOOR = {layer: height for height, layers in enumerate(FLOORS) for layer in layers}

GUESSER = "certificates.py"  # it only guesses at proofs, with numpy and scipy

# Add to these lists; remove nothing. A new argument goes last.
SIGNATURES = {
    "rank": "table weights types domains aggregation normalization tie_decimals costs squared_weights grades",
    "verify": "",
    "worked_example": "values weights types domains",
    "boundary": "weights",
    "plot_plane": "ranking ax aggregation highlight cmap",
    "plot_step": "example key ax",
    "read_table": "source sheet criteria names header_row encoding delimiter decimal drop_incomplete progress grades"
    " cells transpose roles",
    "write_table": "result path format",
    "dataset": "name",
    "explain": "ranking first second",
    "improve": "ranking name overtake criteria target_score limits method",
    "weight_stability": "ranking",
    "compare": "ranking by",
    "rank_reversal": "ranking",
    "exercise": "kind seed",
    "textbook": "ranking",
    "diagnose": "ranking scores normalized weighted ideal anti_ideal to_ideal to_anti_ideal",
    "check_claim": "claim",
    "derive_weights": "source method types",
    "live_plane": "ranking",
    "rank_uncertain": "low high weights types domains aggregation normalization tie_decimals costs squared_weights"
    " grades within missing_as_domain reading",
    "spread_influence": "ranking",
}
FIGURES = {
    "plot_aggregations": "ranking ax",
    "plot_boundaries": "weight_vectors ax semicircles",
    "plot_bump": "comparison ax",
    "plot_experts": "rankings ax",
    "plot_explanation": "explanation ax",
    "plot_ia_wmsd": "ranking name space ax",
    "plot_improvement": "improvement ax",
    "plot_movement": "before after ax names",
    "plot_msd_wmsd": "ranking ax",
    "plot_orthogonality": "ranking name space ax",
    "plot_parallel": "ranking later ax names",
    "plot_plane": SIGNATURES["plot_plane"],
    "plot_regions": "result ax highlight",
    "plot_space": "ranking space ax",
    "plot_spaces": "ranking ax",
    "plot_spread": "influence epsilon ax",
    "plot_stability": "stability criterion ax",
    "plot_weights": "derived ax",
}
TABLE = (
    "file --weights --types --impacts --domains --aggregation --normalization --tie-decimals --criteria --names "
    "--cells --transpose --roles "
    "--sheet --header-row --encoding --delimiter --decimal --drop-incomplete --costs --squared-weights --grades"
)
FLAGS = {
    "app": "--host --port",
    "verify": "--format",
    "claim": "text --format --plot",
    "example": "name --format",
    "errata": "",
    "rank": f"{TABLE} --format -o --output --save-problem --plot",
    "textbook": f"{TABLE} --format -o --output --cell --save-problem",
    "diagnose": f"{TABLE} --scores --table --stage",
    "explain": f"{TABLE} first second --plot",
    "improve": f"{TABLE} name --overtake --target-score --change --limits --method --plot",
    "stability": f"{TABLE} --plot --plot-weight",
    "compare": f"{TABLE} --by --expert --plot",
    "reversal": TABLE,
    "weights": f"{TABLE} --method --format -o --output --plot",
    "spread": f"{TABLE} --epsilon --swaps-of --all --plot",
    "uncertain": f"{TABLE} --within --missing-as-domain --plot",
    "site": "-o --output --force",
    "lessons": "numbers --format -o --output --force --wheel-url",
    "exercises": f"--kinds -n --count --seed --format -o --output --force {TABLE} --alternative",
}


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", FLOOR)
def test_imports_point_down(layer):
    paths = [*(ROOT / "wmsd_edu").glob(f"{layer}/**/*.py"), *(ROOT / "wmsd_edu").glob(f"{layer}.py")]
    assert paths
    for path in paths:
        for name in imports(path):
            top, inner = [*name.split("."), ""][:2]
            if top == "wmsd_edu":
                assert inner == layer or (layer != "symbolic" and FLOOR[inner] < FLOOR[layer]), (path, name)
            elif top not in sys.stdlib_module_names:
                assert layer != "symbolic" or top == "sympy" or path.name == GUESSER, (path, name)
                assert layer == "app" or top != "streamlit", (path, name)
                assert FLOOR[layer] >= FLOOR["figures"] or top != "matplotlib", (path, name)


def test_the_public_names_and_their_arguments():
    assert set(wmsd.__all__) == {"InputError", *SIGNATURES} and set(figures.__all__) == set(FIGURES)
    assert issubclass(wmsd.InputError, ValueError)
    for home, signatures in ((wmsd, SIGNATURES), (figures, FIGURES)):
        assert {name: " ".join(inspect.signature(getattr(home, name)).parameters) for name in signatures} == signatures


def test_the_commands_their_flags_and_the_pages_addresses():
    found = {name: " ".join(o for p in command.params for o in p.opts) for name, command in main.commands.items()}
    assert found == FLAGS
    addresses = "start 2d 4d playground students countries table explain lessons practice proofs teach"
    addresses += " glossary weights ranges spread class"
    assert {stop.url for stop in PATH} == set(addresses.split())


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        ("import wmsd_edu, wmsd_edu.cli", ["streamlit", "matplotlib", "sympy", "numpy"]),
        ("import wmsd_edu; wmsd_edu.rank([[1], [2]])", ["streamlit", "matplotlib", "wmsd_edu.symbolic.prover"]),
        ("import wmsd_edu.app.start", ["wmsd_edu.analysis", "wmsd_edu.figures", "sympy.physics"]),
        ("import wmsd_edu.app.walkthrough", ["matplotlib.pyplot", "wmsd_edu.symbolic.prover"]),
    ],
)
def test_nothing_heavy_is_loaded_or_proved_early(code, absent):
    check = f"{code}; import sys; print([name for name in {absent} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", check], cwd=ROOT, text=True).strip() == "[]"
