"""The sheet as it is: its roles are shown, and can be changed."""

import shlex

import pytest
from browsing import settled, shows, upload, visit
from pages import button, page, sound, text
from playwright.sync_api import expect

from wmsd_edu.app.own_table import work
from wmsd_edu.app.own_table.commands import command_line

BIKES = "Bike,Speed,Comfort\nZephyr,9,2\nMule,3,8\n<b>Comet</b>,7,7\nYak,2,5\n"


def opened(changed):
    """Without a browser, the box forgets that it is open."""
    app = changed if hasattr(changed, "session_state") else changed.root._runner
    app.session_state["sheet-open"] = True
    return sound(changed)


def pasted(table):
    return opened(page("table").text_area("table-text").set_value(table))


def names(app):
    return app.session_state["table-ranking"].names


def without_row(app, row):
    return opened(opened(app.selectbox("sheet-line").set_value(row)).button("sheet-as-ignore").click())


def test_a_role_is_changed_and_undone():
    app = without_row(pasted(BIKES), "3")
    assert "Mule" not in names(app) and "--roles=3=ignore" in command_line(app.session_state["table-work"], "rank")
    assert "Mule" in names(opened(button(app, "Undo").click()))


def test_roles_outlive_an_edit_of_numbers_but_not_a_new_row():
    app = without_row(pasted(BIKES), "3")
    app = opened(app.text_area("table-text").set_value(BIKES.replace("9", "10.5")))
    assert "Mule" not in names(app)
    app = opened(app.text_area("table-text").set_value(BIKES.replace("Mule", "Ox,4,4\nMule")))
    assert len(names(app)) == 5 and "were undone" in text(app)


def test_cells_and_direction():
    app = opened(pasted(BIKES).text_input("sheet-cells").set_value("A1:C4"))
    app = opened(app.radio("sheet-turn").set_value("columns"))
    app = opened(app.checkbox("read-drop").check())
    assert len(names(app)) == 3
    assert {"--cells=A1:C4", "--no-transpose"} <= {*shlex.split(command_line(app.session_state["table-work"], "rank"))}
    app = opened(app.radio("sheet-turn").set_value("rows"))
    assert names(app) == ("Speed", "Comfort")
    app = opened(app.text_input("sheet-cells").set_value("nonsense"))
    assert "not a range" in text(app)
    assert not opened(app.text_input("sheet-cells").set_value("")).error


def test_it_opens_for_a_refused_table_and_costs_nothing_before(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(work, "read_sheet", lambda *_, **__: pytest.fail("The closed sheet was read."))
        app = page("table")
    app = sound(app.text_area("table-text").set_value(BIKES.replace("3,8", "3,")))
    assert app.error and not without_row(app, "3").error


def test_in_a_browser_text_stays_text_and_a_role_outlives_a_reload(tab):
    visit(tab, "/table")
    upload(tab, "bikes.csv", BIKES.encode())
    tab.get_by_text("See your sheet").click()
    expect(tab.locator(".sheet td.names").nth(5)).to_have_text("<b>Comet</b>")
    settled(tab)
    box, option = tab.get_by_role("combobox", name="Change the role of"), tab.get_by_role("option", name="column C")
    box.scroll_into_view_if_needed()
    tab.wait_for_timeout(500)  # a scroll that ends later would close the list
    box.press_sequentially("column C")
    option.click()
    tab.get_by_role("button", name="left out").click()
    shows(tab, "'bikes.csv': Zephyr")
    expect(tab.locator(".sheet th", has_text="left out")).to_have_count(1)
    tab.wait_for_function("localStorage['wmsd-edu:table'].includes('roles')")
    tab.reload()
    shows(tab, "'bikes.csv': Zephyr")
