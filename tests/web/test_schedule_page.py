"""A schedule on the page, from a first visit."""

import openpyxl
import pytest
from playwright.sync_api import expect
from support import ROOT

pytestmark = pytest.mark.browser


def test_a_schedule_follows_its_choices_and_outlasts_its_file(visit):
    page, path = visit.page, visit.folder / "walls.csv"
    text = (ROOT / "examples" / "schedule.csv").read_text().replace("Partition", "<b>Łódź</b>")
    path.write_text(text, encoding="cp1250")
    visit.start("schedule", "ec6")
    page.set_input_files("#schedule", path)
    names = page.locator("#schedule-results td:first-child")
    expect(names).to_have_count(4)
    path.write_text("saved again")
    page.get_by_label("Encoding").select_option("cp1250")
    page.get_by_label("Name has").fill("łódź")
    expect(names).to_have_text(["<b>Łódź</b>"])
    page.select_option("#basis", "mean")
    visit.shows(".headline", "Mean basis")
    page.reload()
    names.get_by_role("button").click()
    expect(visit.field("name")).to_have_value("<b>Łódź</b>")
    visit.press("Back to the schedule")
    visit.shows("#schedule-results thead", "EC6, wind")
    book = openpyxl.load_workbook(visit.download("#workbook"))
    assert book["Results"]["A2"].value == "North panel"
    assert any("mean" in str(cell.value) for sheet in book for row in sheet for cell in row)
