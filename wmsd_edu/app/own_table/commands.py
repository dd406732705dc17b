"""For what is too large for a shared server: the command that does the same on one's own computer."""

import shlex
from typing import Any

import streamlit as st

from ...numeric.ranking import Ranking
from ...text import as_list
from .work import UPLOAD, Work

MOST_CELLS, MOST_CRITERIA = 1_000_000, 200


def is_heavy(ranking: Ranking) -> bool:
    """Whether an analysis of it would take more than about a second."""
    return ranking.problem.values.size > MOST_CELLS or len(ranking.criteria) > MOST_CRITERIA


def too_large(work: Work, what: str, command: str, *more: str, method: dict[str, str] | None = None) -> None:
    """Say so, and give the command with the visitor's own settings."""
    saving = "" if work.used.way == UPLOAD else " First save your table as table.csv."
    st.info(f"{what} is too large for a shared server. Run this on your own computer.{saving}")
    st.code(command_line(work, command, *more, method=method), language=None, wrap_lines=True)


def command_line(work: Work, command: str, *more: str, method: dict[str, str] | None = None) -> str:
    problem, source = work.ranking.problem, work.used
    options: dict[str, Any] = dict(source.options) | work.method | (method or {})
    if "grades" in options:
        options["grades"] = [f"{criterion}:{word}={number!r}" for criterion, word, number in options["grades"]]
    if "roles" in options:
        options["roles"] = [f"{key}={role}" for key, role in options["roles"]]
    if options.get("transpose") is False:
        options["no_transpose"] = not options.pop("transpose")
    power = "squared_weights" if options.pop("squared_weights") else "unsquared_weights"
    options[power] = True
    options |= {
        "weights": [repr(weight).removesuffix(".0") for weight in problem.weights or ()],
        "types": problem.types,
    }
    if problem.domains and not method:
        options["domains"] = [f"{domain[0]!r}:{domain[1]!r}" if domain else "" for domain in problem.domains]
    words = ["wmsd-edu", command, source.name if source.way == UPLOAD else "table.csv", *more]
    for name, value in options.items():
        text = as_list(value) if isinstance(value, list | tuple) else str(value)
        words.append(f"--{name.replace('_', '-')}" + f"={text}" * (value is not True))
    return shlex.join(words)
