"""A worked example, one step at a time. Each step moves the one picture on."""

from functools import lru_cache, partial

import streamlit as st

from ..course.steps import STEPS
from ..course.walkthroughs import WALKTHROUGHS, step_scene
from ..course.worked import WorkedExample
from ..paper.examples import EXAMPLES
from . import address, travel
from .live import Change, show_scene
from .prose import say
from .widgets import refusals, stepper

Numbers = tuple[float, ...]


def show(name: str) -> None:
    state = st.session_state
    address.follow(lambda: _fields(name))
    _, values, weights = _fields(name)
    heading, steps = st.columns([5, 6], gap="medium", vertical_alignment="center")
    heading.title(EXAMPLES[name].title)
    with steps:
        position = stepper(f"{name}-step", len(STEPS), onward=partial(travel.onward, name))

    def follow(change: Change) -> None:
        state.update(zip([*values.defaults, *weights.defaults], change.values[0] + change.weights, strict=True))

    words, side = st.columns(2, gap="medium")
    with words, refusals():
        example = _example(name, *(tuple(state[key] for key in field.defaults) for field in (values, weights)))
        step_text(example, position)
        travel.end_of_page(name, position + 1, len(STEPS))
        with side:
            show_scene(step_scene(example.ranking, 0, example.steps[position].key), f"{name}-scene", follow)
    side.button("Back to the first numbers", on_click=state.update, args=({**values.defaults, **weights.defaults},))


def step_text(example: WorkedExample, position: int) -> None:
    step = example.steps[position]
    st.header(step.title, anchor=False)
    with st.container(key="prose"):
        say(step.why)
    with st.container(key="working"):
        say("\n\n".join(line.math.markdown() for line in step.lines))
    if step.outcome:
        st.markdown(f"**{step.outcome}**")
    errata = [note for note in step.notes if "manuscript" in note]
    if others := [note for note in step.notes if note not in errata]:
        st.caption(" ".join(others))
    if errata:
        st.expander("Only for readers of the research paper: its misprints in this step").markdown("\n\n".join(errata))


def _fields(name: str) -> list[address.Field]:
    problem = EXAMPLES[name].problem
    domains = [domain for domain in problem.domains or () if domain]
    fields = [address.position("step", f"{name}-step", len(STEPS))]
    for part, numbers in (("value", problem.values[0]), ("weight", problem.weights or ())):
        paper = {f"{name}-{part}-{j}": float(number) for j, number in enumerate(numbers)}
        fields.append(address.numbers(f"{part}s", paper, domains if part == "value" else [(0, 10**9)] * len(paper)))
    return fields


@lru_cache(maxsize=64)
def _example(name: str, values: Numbers, weights: Numbers) -> WorkedExample:
    return WALKTHROUGHS[name].example(values, weights)
