"""The live figure in Chromium, opened from disk: its numbers, and what a hand does to it."""

from dataclasses import replace
from html import unescape
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
import reference
from browsing import FIGURE, drag, figure, place_of
from click.testing import CliRunner
from playwright.sync_api import expect

import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.course.playground import WEIGHTS, playground
from wmsd_edu.live.scene import Scene


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a scene or a file, with no network."""
    faults, contexts = [], []

    def open_page(scene, **options):
        options = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"} | options
        contexts.append(browser.new_context(offline=True, **options))
        page, path = contexts[-1].new_page(), tmp_path / f"{len(contexts)}.html"
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))
        path.write_text(scene if isinstance(scene, str) else scene.to_html(), encoding="utf-8")
        page.goto(path.as_uri())
        expect(page.frames[-1].locator("svg text").first).to_be_visible()
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def show(page, scene):
    page.evaluate("data => document.querySelector('wmsd-scene').show(data)", scene.data())


def test_numbers_and_boundary_agree_with_python_in_every_variant(opened):
    page, rng = opened(playground([1, 1])), np.random.default_rng(14)
    for turn, variant in enumerate(reference.VARIANTS * 2):
        table, weights, types = reference.random_problem(rng, 9, 1 + turn % 12)
        types[0] = "target=40:55" if turn % 3 == 0 else types[0]
        table[3] = table[2]
        settings = {"types": types, "aggregation": "IAR"[turn % 3], "tie_decimals": [None, 1][turn % 5 == 0], **variant}
        show(page, wmsd.live_plane(wmsd.rank(table, **settings)))
        weights[1:2] *= turn % 4 > 0
        figure(page, f"set({{weights: {weights.tolist()}}})")
        ranking, found = wmsd.rank(table, weights, **settings), figure(page, "result")
        for name in ("wm", "wsd", "scores"):
            assert found[name] == pytest.approx(getattr(ranking, name), abs=1e-9, rel=0)
        assert found["ranks"] == ranking.ranks.tolist() and found["order"] == ranking.order.tolist()
        wm, wsd = np.array(found["boundary"]["points"]).T
        assert wsd == pytest.approx(wmsd.boundary(ranking.weights).max_wsd(wm), abs=1e-9, rel=0)
        if 1 < len(weights) < 7:
            assert wsd[77] == pytest.approx(reference.max_wsd(ranking.weights, wm[77]), abs=1e-9, rel=0)


@pytest.mark.parametrize("count", [2, 3, 6])
def test_in_the_plane_the_point_follows_the_hand_and_stops_at_the_boundary(opened, count):
    page = opened(playground(WEIGHTS[:count]))
    m, edge = figure(page, "result.m"), wmsd.boundary(WEIGHTS[:count])
    for wm, wsd in [(0.3 * m, 0.1 * m), (0.8 * m, 0), (0.45 * m, 0.52 * m), (0.9 * m, 0.05 * m)]:
        drag(page, place_of(page, 1, 0), place_of(page, 1, (wm, wsd)), release=False)
        found = figure(page, "result")
        assert (found["wm"][0], found["wsd"][0]) == pytest.approx((wm, min(wsd, edge.max_wsd(wm))), abs=0.004)
        expect(page.locator(".readouts")).to_contain_text(f"WM = {found['wm'][0]:.3f}")
        expect(page.locator(".ranking bdi").nth(found["order"].index(0))).to_have_text("Ada")
        page.mouse.up()
    values = figure(page, "state.values")
    assert wmsd.rank(values, WEIGHTS[:count], domains=(0, 100)).scores == pytest.approx(found["scores"], abs=1e-9)
    expect(page.get_by_role("status")).to_contain_text(f"Ada has rank {found['ranks'][0]} of 5. Ada beats")


@pytest.mark.parametrize("space", ["CS", "US", "VS"])
@pytest.mark.parametrize("count", [2, 3])
def test_in_the_box_the_point_follows_the_hand(opened, count, space):
    table = [[30, 40, 50][:count], [60, 70, 20][:count]]
    ranking = wmsd.rank(table, WEIGHTS[:count], ["cost", "gain", "gain"][:count], (10, 90), costs="invert")
    ranking = ranking if space == "CS" else wmsd.rank(table, WEIGHTS[:count], domains=(10, 90))
    page = opened(Scene(ranking, ("box",), movable=True, space=space))
    x, y = place_of(page, 0, 1)
    drag(page, (x, y), (x - 15, y + 12))
    assert place_of(page, 0, 1) == pytest.approx((x - 15, y + 12), abs=1) and figure(page, "state.chosen") == 1


def test_bars_sliders_boxes_and_turning(opened):
    page = opened(playground(WEIGHTS[:5]))
    x, y = place_of(page, 0, 2)
    drag(page, (x, y), (x, y + 500))
    assert figure(page, "state.values[0]") == [60, 50, 0, 40, 70]
    before, slider = page.locator(".boundary").get_attribute("d"), page.get_by_role("slider", name="Weight of C3")
    box = slider.bounding_box()
    drag(page, (box["x"] + box["width"] - 8, box["y"] + 9), (box["x"] - 20, box["y"] + 9), release=False)
    expect(page.locator(".boundary")).not_to_have_attribute("d", before)
    page.mouse.up()
    for label, typed, said in [("Value of C1", "150", "C1 can be from 0 to 100"), ("Value of C1", "1,250", "cannot")]:
        page.get_by_role("textbox", name=label).fill(typed)
        page.keyboard.press("Tab")
        expect(page.get_by_role("alert")).to_contain_text(said)
    for j in (1, 2, 4, 5):
        page.get_by_role("slider", name=f"Weight of C{j}").press("Home")
    expect(page.get_by_role("alert")).to_contain_text("At least one weight")
    assert figure(page, "state.weights") == [0, 0, 0, 0, 0.8] and figure(page, "state.values[0][0]") == 60
    page.get_by_role("button", name="Start again").click()
    assert figure(page, "state.weights") == list(WEIGHTS[:5])

    show(page, playground(WEIGHTS[:3]))
    before = place_of(page, 0, 1)
    drag(page, (30, 120), (130, 120))
    assert place_of(page, 0, 1) != before and figure(page, "state.values[1]") == [95, 90, 45]


def test_keyboard_and_touch(opened):
    page = opened(playground(WEIGHTS[:3]), has_touch=True, viewport={"width": 390, "height": 800}, color_scheme="dark")
    before, plane = figure(page, "result"), page.get_by_role("application", name="The plane")
    for key in ("Enter", "ArrowRight", "Shift+ArrowDown"):
        plane.press(key)
    after = figure(page, "result")
    assert after["wm"][1] > before["wm"][1] + 0.005 and after["wsd"][1] < before["wsd"][1] - 0.01
    (x, y), finger = place_of(page, 1, 3), page.context.new_cdp_session(page)
    for kind, rise in [("touchStart", 0), ("touchMove", 12), ("touchMove", 30), ("touchEnd", None)]:
        points = [] if rise is None else [{"x": x, "y": y + rise}]
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert place_of(page, 1, 3) == pytest.approx((x, y + 30), abs=1.5)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


@pytest.mark.parametrize("count", [2, 3, 5])
def test_in_the_middle_of_the_fold_the_triangles_are_flat_and_true(opened, count):
    scene = playground(WEIGHTS[:count])
    page, ranking = opened(scene), scene.ranking
    for stage in (2.55, 2.8, 3) if count != 3 else (3,):  # a box of three criteria is still seen at a slant
        figure(page, f"set({{stage: {stage}}})")
        start, end = (np.array(figure(page, f"pictures[0].camera.place({[k] * count})")) for k in (0, 1))
        points = np.array(figure(page, f"result.u.map(u => {FIGURE}.pictures[0].camera.place(u))")) - start
        x, y = (end - start) / np.sum((end - start) ** 2) * ranking.space.mean_weight
        assert points @ [x, y] == pytest.approx(ranking.wm) and points @ [y, -x] == pytest.approx(ranking.wsd)
    way = f"""[...Array(201).keys()].map(i => {{
        {FIGURE}.set({{stage: 2 + i / 200}}); return {FIGURE}.pictures[0].camera.place({FIGURE}.result.u[1]) }})"""
    assert np.abs(np.diff(page.evaluate(way)[1:], axis=0)).max() < 12  # no jump


def test_the_fold_plays_unless_motion_is_reduced(opened):
    for motion, jumps in (("no-preference", False), ("reduce", True)):
        page = opened(playground(WEIGHTS[:3]), reduced_motion=motion)
        stage = page.evaluate(f"{FIGURE}.host.shadowRoot.querySelector('.play').click(), {FIGURE}.state.stage")
        assert (stage == 3) == jumps
        expect(page.locator(".box .title b")).to_contain_text("The plane")


@pytest.mark.parametrize("count", [2, 3, 6])
def test_twins_share_the_point_and_the_edges_make_the_boundary(opened, count):
    page = opened(playground(WEIGHTS[:count], [[45, 60, 50, 30, 70, 55][:count]] * 5))
    for name in ("Others at this point", "Edges of the box"):
        page.get_by_role("button", name=name).click()
    expect(page.locator(".plane .edges.shown")).to_be_attached()
    twins = {*page.locator(".plane .twin").get_attribute("d").split("M")[1:]}
    assert len(twins) == 1 and (count > 3 or page.locator(".box .twin").get_attribute("d").count("M") >= count - 1)
    tops = [page.locator(f".plane .{line}").evaluate("path => path.getBBox().y") for line in ("edges", "boundary")]
    assert tops[0] == pytest.approx(tops[1], abs=0.5)


def test_labels_do_not_collide(opened):
    crowd = wmsd.rank(pd.DataFrame(np.random.default_rng(3).normal(50, 9, (24, 3))).rename("Candidate {}".format))
    for width in (1280, 390):
        page = opened(wmsd.live_plane(crowd), viewport={"width": width, "height": 720})
        for stage in (0, 2, 2.3, 2.8, 3):
            figure(page, f"set({{stage: {stage}}})")
            figure(page, "draw()")
            boxes = page.locator("svg text").evaluate_all("all => all.map(text => text.getBoundingClientRect())")
            assert len(boxes) > 20
            for a, b in combinations(boxes, 2):  # a letter's box has some air above and below
                across = min(a["right"], b["right"]) - max(a["left"], b["left"])
                assert across <= 0 or min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) < 3


def test_a_name_that_looks_like_html_stays_text_in_a_file_and_in_a_notebook(opened, tmp_path):
    names = ["</script><i>x</i>", "<img src=x onerror=a()>", '&amp;"<!--']
    pd.DataFrame([[1, 5], [3, 4], [2, 1]], names, ["<b>p</b>", "q"]).to_csv(tmp_path / "t.csv", index_label="name")
    arguments = ["rank", str(tmp_path / "t.csv"), "--plot", str(tmp_path / "plane.html")]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    scene = wmsd.live_plane(wmsd.rank(tmp_path / "t.csv"))
    assert scene.to_html() in unescape(scene._repr_html_())
    for html in ((tmp_path / "plane.html").read_text("utf-8"), f'<meta charset="utf-8">{scene._repr_html_()}'):
        frame = opened(html).frames[-1]
        assert sorted(frame.locator(".ranking bdi").all_inner_texts()) == sorted(names)
        assert frame.locator("img, bdi *, text *").count() == 0


def test_large_tables_stay_usable(opened):
    rng = np.random.default_rng(5)
    ranking = wmsd.rank(rng.random((5000, 20)), rng.random(20))
    page = opened(replace(wmsd.live_plane(ranking), chosen=int(ranking.order[-1])))
    expect(page.get_by_role("status")).to_contain_text("Only the best 1,001 of 5,000")
    wm, wsd = np.array(figure(page, "result.boundary.points")).T
    assert wsd == pytest.approx(wmsd.boundary(ranking.weights).max_wsd(wm), abs=1e-9)
    page.get_by_role("slider", name="Weight of C1", exact=True).press("End")
    expect(page.get_by_role("status")).to_contain_text("semicircle lies above the true boundary")
    wide = wmsd.rank(rng.random((300, 1000)))
    show(page, wmsd.live_plane(wide))
    assert max(figure(page, "result.scores")) == pytest.approx(wide.scores.max(), abs=1e-9)
    expect(page.locator(".card")).to_have_count(0)


def test_bad_arguments_are_named():
    with pytest.raises(wmsd.InputError, match="Call wmsd.rank"):
        wmsd.live_plane([[1, 2]])
    with pytest.raises(wmsd.InputError, match="no view 'cube'"):
        Scene(wmsd.rank([[1], [2]]), ("cube",))


def test_a_late_answer_from_the_page_does_not_take_a_point_out_of_the_hand(opened):
    scene = playground([1, 1, 1])
    page = opened(scene)
    page.mouse.move(*place_of(page, 1, 4))
    page.mouse.down()
    show(page, replace(scene, chosen=3))
    assert figure(page, "state.chosen") == 4
