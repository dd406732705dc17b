"""The page for values that are ranges or are missing: what is certain about the ranking all the same."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from functools import partial

import numpy as np
import streamlit as st

from ..analysis.uncertain import UncertainRanking, rank_ranges
from ..errors import InputError
from ..figures.regions import MOST_BARS, draw_score_ranges
from ..live.scene import Scene
from ..numeric.ranges import Ranges
from ..tables import limits
from ..tables.reading import read_ranges
from ..text import counted, markdown
from . import address
from .live import show_scene
from .own_table.question import ask_types
from .own_table.settings import choose_normalization, choose_settings
from .own_table.stored import own_work, store
from .own_table.work import OWN, PASTE, Source, Work, _domain, _type
from .sharing import SMALL_TABLE
from .widgets import KEPT, SHOWN_ROWS, choose_row, notes, picture, png, refusals, report, table, warnings

EXAMPLES = {
    "Ranges": """Flat;Rent;Area;Commute;Rating
Harbour;1200 to 1300;48.5;20 to 30;4.2 ± 0.2
Old Town;1400 to 1550;55;10 to 15;4.6 ± 0.2
Campus;870 to 910;31.5;6 to 10;3.4 ± 0.4
Riverside;1050 to 1150;62;35 to 45;3.9 ± 0.3
Żoliborz;1250 to 1400;58.5;15 to 25;4.4 ± 0.1
weight;3;2;2;1
type;cost;benefit;cost;benefit
""",
    "Triangular numbers": """Supplier,Quality,Service,Delay
Alder,(7; 9; 10),(6; 8; 9),(1; 2; 4)
Beech,(7; 8; 10),(1; 3; 5),(5; 7; 9)
Cedar,(1; 2; 4),(3; 5; 6),(5; 6; 8)
weight,3,2,2
type,benefit,benefit,cost
domain,0:10,0:10,0:10
""",
}
_SIZE = limits.Size(cells=30_000, workbook_memory=700 * limits.MEGABYTE)


def show() -> None:
    st.title("Uncertain values")
    work, state = own_work(), st.session_state
    address.follow(partial(_fields, work))
    with st.container(horizontal=True, gap="large", vertical_alignment="bottom"):
        choice = st.radio("Table", [*EXAMPLES, OWN], key="ranges-table", horizontal=True, **KEPT)
        st.slider("Margin around each exact value", 0, 50, format="± %d%%", key="ranges-within", width=280, **KEPT)
        link = st.container(width="content")
    with refusals():
        if choice == OWN:
            label = f"This is {markdown(work.offered.title)}. Edit it →"
            link.page_link(state["pages"]["table"], label=label)
            _own(work)
        else:
            _show(rank_ranges(_completed(_read(Source(PASTE, choice, EXAMPLES[choice].encode())))), choice)
            st.markdown(f"This is the example's table. Write yours in the same way, on the page “{OWN}”.")
            st.code(EXAMPLES[choice], language=None, wrap_lines=True)
    st.caption(
        "A cell may be like 0.91 ± 0.02, like 5 to 7, or empty. A triangular number such as (4; 5; 7) gives the "
        "lowest, the likeliest and the highest value. Two columns may be called “Price low” and “Price high”."
    )


def _fields(work: Work) -> Iterator[address.Field]:
    tables = dict(zip(("ranges", "triangles", "own"), [*EXAMPLES, OWN], strict=True))
    yield address.choice("table", "ranges-table", tables, OWN if work.touched else None, always=True)
    yield address.number("within", "ranges-within", 0, 0, 50)
    yield address.choice("gaps", "ranges-gaps", {"no": False, "yes": True})


def _read(source: Source) -> Ranges:
    """Once for each table. Gaps are kept, unless incomplete rows are to be left out."""
    state = st.session_state
    if state.get("ranges-read", (None,))[0] != source:
        if source.data is None:
            raise InputError(f"Your table, {source.title}, was too large to keep in this browser. Enter it again.")
        try:
            if len(source.data) > SMALL_TABLE:
                raise limits.TooLarge("The table is too large for this page.")
            with limits.within(_SIZE):
                ranges = read_ranges(source.opened(), not source.arguments.get("drop_incomplete"), **source.arguments)
        except limits.TooLarge as error:
            raise InputError(f"{error} On your own computer, “wmsd-edu uncertain FILE” takes larger tables.") from None
        state["ranges-read"] = source, replace(ranges, problem=replace(ranges.problem, spare={}))
    return state["ranges-read"][1]


def _completed(ranges: Ranges) -> Ranges:
    within = st.session_state["ranges-within"]
    return ranges.completed(f"{within}%" if within else None, missing_as_domain=True)


def _view(work: Work, ranges: Ranges) -> Work:
    """The work as it would be if its table had been read. Both share the settings, which the browser keeps."""
    state, version = st.session_state, (work, work.turn, work.offered)
    if state.get("ranges-view", (None,))[0] != version:
        view = replace(work, problem=ranges.problem, turn=hash(version))
        view._take_settings(ranges.problem)
        if work.error and ranges.problem.variant:
            work.method |= asdict(ranges.problem.variant)
        state["ranges-view"] = version, view
    return state["ranges-view"][1]


def _own(work: Work) -> None:
    """The table on offer, even if plain ranking refused it."""
    ranges = _read(work.offered)
    view = _view(work, ranges)
    result = st.container()
    with st.expander("Types, weights and domains"):
        choose_settings(view)
        choose_normalization(view)
    work.touched |= view.touched
    store(work)
    with result:
        if view.unanswered:
            return ask_types(view)
        if gaps := int(ranges.gaps.sum()):
            label = f"{counted(gaps, 'value is', 'values are')} missing. Let a missing value be anywhere in its domain."
            if not st.checkbox(label, key="ranges-gaps", **KEPT):
                st.info(
                    f"{markdown(ranges.problem.place(*np.argwhere(ranges.gaps)[0]))} is missing. Tick the box above."
                )
                return None
        problem = replace(ranges.problem, domains=None).with_settings(*_settings(view))
        return _show(rank_ranges(_completed(replace(ranges, problem=problem)), **work.method), OWN)


def _settings(view: Work) -> tuple[list[float], list[str], list[tuple[float, float] | None]]:
    assert view.problem
    rows = {name: view.entered[name] for name in view.problem.criteria}
    types, domains = [_type(*item) for item in rows.items()], [_domain(*item) for item in rows.items()]
    return [row["weight"] for row in rows.values()], types, domains


def _show(result: UncertainRanking, name: str) -> None:
    ranking, key = result.ranking, f"ranges-{name}-row"
    warnings(result.warnings)
    figure, words = st.columns([3, 2], gap="medium")
    with words:
        if (result.low_scores == result.high_scores).all():
            st.info("All values are exact now. To see how sure the result is, set a margin with the slider above.")
        else:
            st.markdown(f"**{markdown(result.sentences[0])}**")
        row = choose_row("Alternative (or click its point)", ranking, key)
        st.markdown(markdown(result.sentence(row)))
        table(result.to_frame(SHOWN_ROWS), "Each alternative's range of scores and of ranks.", rows=6)
    with figure:
        scene = Scene(ranking, ("plane",), row, readouts=False, regions=result.regions(row), height=380)
        show_scene(scene, "ranges-scene", lambda change: st.session_state.update({key: change.chosen}))
        st.caption(result.about_regions)
    bars, sentences = st.columns([3, 2], gap="medium")
    with bars:
        size = (7.5, 1.6 + 0.3 * min(len(ranking.scores), MOST_BARS))
        picture(png(lambda ax: draw_score_ranges(result, ax, row), size, fitted=True), " ".join(result.sentences[:2]))
    with sentences:
        report(result)
    notes([*result.notes, f"{ranking.method}."])
