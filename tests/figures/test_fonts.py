import warnings

import matplotlib
import pandas as pd
import pytest
from click.testing import CliRunner
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib import font_manager
from streamlit.testing.v1 import AppTest

import wmsd_edu as wmsd
from wmsd_edu import figures
from wmsd_edu.cli import main
from wmsd_edu.figures import fonts
from wmsd_edu.figures.saving import blank, figure_bytes, note_in

NAMES = ["北京", "दिल्ली", "Łąka"]
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def ranked(names):
    return wmsd.rank(pd.DataFrame([[1, 5, 2], [3, 1, 4], [2, 2, 9]], names, names))


def every_figure(ranking):
    first, second, _ = ranking.criteria
    yield wmsd.plot_plane(ranking, blank(), highlight=first)
    yield figures.plot_space(ranking, "CS")
    yield figures.plot_parallel(ranking, ax=blank())
    yield figures.plot_experts({first: ranking}, ax=[blank()])[0]
    yield figures.plot_stability(wmsd.weight_stability(ranking), first, ax=blank())
    yield figures.plot_bump(wmsd.compare(ranking, {first: [1, 1, 1], second: [1, 2, 3]}), ax=blank())


@pytest.fixture
def installed(monkeypatch):
    """The machine's font files: none, unless a test adds some."""
    paths = []
    monkeypatch.setattr(fonts, "findSystemFonts", lambda: paths)
    fonts._installed.cache_clear()
    yield paths
    fonts._installed.cache_clear()


def font_with(characters, path):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0)), pen.lineTo((0, 700)), pen.lineTo((700, 0)), pen.closePath()
    glyphs = dict.fromkeys([".notdef", "shape"], pen.glyph())
    font = FontBuilder(1000)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(dict.fromkeys(map(ord, characters), "shape"))
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (800, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": path.stem, "styleName": "Regular", "psName": path.stem})
    font.setupOS2(sTypoAscender=800, sTypoDescender=-200)
    font.setupPost()
    font.save(path)
    return str(path)


def test_an_installed_font_is_used_though_matplotlib_has_not_listed_it(installed, tmp_path, caplog):
    (tmp_path / "damaged.ttf").write_text("no font")
    installed += [str(tmp_path / "damaged.ttf"), font_with("".join(NAMES[:2]), tmp_path / "Triangles.ttf")]
    before = list(matplotlib.rcParams["font.family"]), len(font_manager.fontManager.ttflist)
    for ax in every_figure(ranked(NAMES)):
        svg = figure_bytes(ax.figure, "svg")
        assert b"Triangles" in svg and b"LastResort" not in svg and not fonts.take_note(ax.figure)
    assert b"Triangles" in figure_bytes(ax.figure, "pdf") and not caplog.records
    assert before == (matplotlib.rcParams["font.family"], len(font_manager.fontManager.ttflist))


def test_a_missing_font_is_one_warning_of_our_own(installed, caplog):
    for ax in every_figure(ranked(NAMES)):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            ax.figure.draw_without_rendering()
            ax.figure.draw_without_rendering()
        (said,) = (str(warning.message) for warning in caught)
        assert "Chinese" in said and "Noto Sans CJK SC" in said
    assert not caplog.records


def test_the_command_line_has_one_note(installed, tmp_path):
    wmsd.write_table(ranked(NAMES).problem, tmp_path / "in.csv")
    result = CliRunner().invoke(main, ["rank", str(tmp_path / "in.csv"), "--plot", str(tmp_path / "out.pdf")])
    assert result.exit_code == 0 and result.stderr.count("Install Noto Sans Devanagari and Noto Sans CJK SC") == 1


def test_the_app_has_a_caption(installed):
    def page():
        from wmsd_edu.app.widgets import picture, png
        from wmsd_edu.figures.style import dress

        for title in ("\u5317", "plain"):
            picture(png(lambda ax, title=title: dress(ax, title)), "A title.")

    (caption,) = AppTest.from_function(page, default_timeout=60).run().caption
    assert "Noto Sans CJK SC" in caption.value


def test_fonts_are_not_searched_for_names_that_need_none(monkeypatch):
    monkeypatch.setattr(fonts, "_installed", None)
    assert note_in(figure_bytes(wmsd.plot_plane(ranked(["A", "Łąka", "تهران"]), blank()).figure, dpi=30)) is None


def test_persian_is_joined_and_runs_from_the_right():
    def picture(name):
        ax = blank((2, 2))
        ax.set_title(name)
        return figure_bytes(ax.figure)

    assert picture("\u0628\u0627") == picture("\u202d\ufe8e\ufe91\u202c")  # the joined shapes, forced left to right
