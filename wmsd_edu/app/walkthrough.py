"""A worked example, one step at a time, with a picture beside each step."""

from functools import lru_cache

import streamlit as st

from ..course.pictures import draw_step
from ..course.steps import STEPS
from ..course.worked import WorkedExample, work_through
from ..figures.saving import blank, figure_bytes
from ..figures.style import PICTURE_SIZE
from ..numeric.intake import as_problem
from ..numeric.ranking import rank
from ..paper.examples import EXAMPLES
from . import address
from .widgets import KEPT, picture, refusals, stepper

Numbers = tuple[float, ...]


def show(name: str) -> None:
    st.title(EXAMPLES[name].title)
    address.follow(lambda: _fields(name))
    words, side = st.columns([6, 5], gap="medium")
    figure = side.container()
    with side:
        values, weights = _inputs(name)
    with words:
        position = stepper(f"{name}-step", len(STEPS))
        with refusals():
            step_text(_example(name, values, weights), position)
            with figure:
                picture(*edited_picture(name, values, weights, position))
            if position + 1 < len(STEPS):  # drawn while this step is being read
                edited_picture(name, values, weights, position + 1)


def step_text(example: WorkedExample, position: int) -> None:
    step = example.steps[position]
    st.header(step.title, anchor=False)
    st.markdown("\n\n".join([step.why, *(line.math.markdown() for line in step.lines)]))
    if step.outcome:
        st.markdown(f"**{step.outcome}**")
    if step.notes:
        st.info("\n\n".join(step.notes))


def step_picture(example: WorkedExample, position: int) -> tuple[bytes, str]:
    ax = blank(PICTURE_SIZE)
    description = draw_step(ax, example, example.steps[position].key)
    return figure_bytes(ax.figure), description


def _fields(name: str) -> list[address.Field]:
    problem = EXAMPLES[name].problem
    domains = [domain for domain in problem.domains or () if domain]
    fields = [address.position("step", f"{name}-step", len(STEPS))]
    for part, numbers in (("value", problem.values[0]), ("weight", problem.weights or ())):
        paper = {f"{name}-{part}-{j}": float(number) for j, number in enumerate(numbers)}
        fields.append(address.numbers(f"{part}s", paper, domains if part == "value" else [(0, 10**9)] * len(paper)))
    return fields


def _inputs(name: str) -> tuple[Numbers, Numbers]:
    problem = EXAMPLES[name].problem
    assert problem.domains
    paper = {key: default for field in _fields(name)[1:] for key, default in field.defaults.items()}
    values, weights, count = [], [], len(problem.criteria)
    for j, column in enumerate(st.columns(count, vertical_alignment="bottom", gap="xsmall")):
        low, high = problem.domains[j] or (0, 0)
        label = problem.criteria[j] + (f" ({low:g} to {high:g})" if count == 2 else "")
        values.append(column.number_input(label, step=1.0, format="%g", key=f"{name}-value-{j}", **KEPT))
        key = f"{name}-weight-{j}"
        weights.append(column.number_input(f"Weight {j + 1}", step=0.05, format="%g", key=key, **KEPT))
    st.button("Reset to the paper's", on_click=st.session_state.update, args=(paper,))
    return tuple(values), tuple(weights)


@lru_cache(maxsize=64)
def _example(name: str, values: Numbers, weights: Numbers) -> WorkedExample:
    problem = EXAMPLES[name].problem
    table = problem.to_frame()
    table.iloc[0] = values
    return work_through(rank(as_problem(table), weights, problem.types, problem.domains), 0)


@lru_cache(maxsize=128)
def edited_picture(name: str, values: Numbers, weights: Numbers, position: int) -> tuple[bytes, str]:
    return step_picture(_example(name, values, weights), position)
