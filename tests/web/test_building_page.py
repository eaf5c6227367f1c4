"""A small house on the page, from a first visit."""

import pytest
from playwright.sync_api import expect

import compliance

pytestmark = pytest.mark.browser
BLOCKWORK = {
    **{"geometry.thickness": "215", "masonry.unit": "concrete", "masonry.group": "1"},
    **{"masonry.characteristic.unit_compressive": "10", "masonry.mortar": "M4"},
    "masonry.density": "20 kN/m3",
}


def on_plan(visit, x, y):
    """Where a point lies on the screen, by the figures along the plan's axes."""
    find = """([x, y]) => {
        const centre = (anchor, figure) => {
            const texts = document.querySelectorAll(`#plan .grid [text-anchor=${anchor}]`);
            const found = [...texts].find((each) => each.textContent === String(figure));
            return found.previousSibling.getBoundingClientRect();
        };
        return [centre("middle", x).x, centre("end", y).y];
    }"""
    return visit.page.evaluate(find, [x, y])


def test_a_house_is_drawn_checked_changed_and_packed(visit):
    page = visit.page
    visit.start("building", "ec6")
    visit.give({"storeys.1.height": "2.5"})
    page.check("#tools [value=box]")
    visit.drag(on_plan(visit, 0, 0), on_plan(visit, 6, 4))
    visit.give({"floors.1.permanent": "1", "floors.1.imposed": "0.75"})
    page.check("#tools [value=walls]")
    visit.drag(on_plan(visit, 2, 4), on_plan(visit, 2, 0))
    visit.press("Wall type outer, thickness")
    visit.give({f"types.outer.{key}": text for key, text in BLOCKWORK.items()})
    visit.press("Give the site's wind")
    visit.give({"ec6.annex": "uk", "site.peak_pressure": "0.6"})
    visit.shows(".headline", "PASS")

    front = page.locator('#plan [data-key="walls.1"]')
    expect(front.locator(".body")).to_have_attribute("stroke", "#4f9d69")
    page.mouse.dblclick(*map(round, on_plan(visit, 5, 0)))
    visit.shows("#verdicts h2", "Front, Ground")
    visit.settle()
    page.click("#add-opening")
    visit.settle()
    visit.press("Back to the plan")
    expect(front.locator(".hole")).to_have_count(1)
    visit.settle()

    house = compliance.check(visit.download("#save"))
    # The roof, and 24 m of wall 2.5 m high at 4.3 kPa, less a window of 1 by 0.85 m.
    assert house.foundation_load == pytest.approx(24e3 + 4300 * (60 - 0.85), rel=1e-3)
    visit.shows(".headline", f"in {house.standards['ec6'].governing_wall}")
    pack = visit.download("#report summary", "[data-format=html]").read_text(encoding="utf-8")
    assert "Utilisation under EC6" in pack


def test_storeys_and_gables_are_added_by_keyboard_and_undone(visit):
    page = visit.page
    visit.start("building", "ec6")
    visit.give({"storeys.1.height": "2.5"})
    for name in ("Add four walls and a floor", "Add a copy of this one", "Add gables"):
        page.get_by_role("button", name=name).press("Enter")
        visit.settle()
    visit.field("storeys.3.name").select_text()
    page.keyboard.type("Loft")
    page.keyboard.press("Tab")
    expect(page.locator("#storeys button")).to_have_text(["Ground", "First", "Loft"])
    expect(page.locator("#plan .walls")).to_have_text(["Left", "Right"])
    page.locator("#plan .walls").first.focus()
    page.keyboard.press("Delete")
    expect(page.locator("#plan .walls")).to_have_text(["Right"])
    page.keyboard.press("Control+z")
    expect(page.locator("#plan .walls")).to_have_count(2)
