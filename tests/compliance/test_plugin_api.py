"""Trying a plugin without installing it, and the pages that are made from the code."""

import runpy
import sys

import pytest
from support import PANEL, ROOT

import compliance
from compliance.authoring import DERIVED, Check, Method, Option, Route, Rules, Standard, known
from compliance.authoring import unit_symbol as symbol
from compliance.plugins.discovery import installed_standards, registry
from standards.toolkit import SPECTRUM, Combination, Factor, design_combinations, read_off

WALL = {"geometry": {"length": "4 m", "height": "3 m", "thickness": "200 mm"}}


@pytest.fixture(autouse=True)
def without_the_toy():
    yield
    if registry().given:
        registry.cache_clear()


def toy(rules, topic, **more):
    method = Method("all", rules=[rules])
    titles = {"title": "Toy", "short_title": "Toy"}
    return Standard(id="toy", api_version=2, topics=[topic], methods=[method], **titles, **more)


@pytest.mark.parametrize("inner", ["", "wallcheck_tried"])
def test_a_packages_folder_is_a_plugin(wallcheck, tmp_path, monkeypatch, inner):
    monkeypatch.chdir(tmp_path)
    wallcheck("new-standard", "tried")
    done = wallcheck("check", PANEL, "--plugin", tmp_path / "tried" / inner, "--standard", "tried")
    sys.modules.pop("wallcheck_tried")
    assert done.code in (0, 1)
    assert "Wind" in done.out


def test_a_standard_is_checked_by_itself_with_numbers_for_its_factors():
    rules = Rules("Toy")

    @rules.clause(symbol="w", unit="kPa", source=DERIVED)
    def strength():
        """Strength"""
        return 2 * symbol("kPa")

    @rules.check
    def wind(wind, wind_pressure, strength):
        return Check(known(wind), [Route(wind_pressure, strength)])

    design = design_combinations("Toy 1", Combination(Factor(1), wind=Factor(1.5, share=0.8)))
    standard = toy(rules, "wind", combinations={"wind": design})
    wall = WALL | {"actions": {"wind": "1 kPa"}}
    for basis, expected in (("design", 0.6), ("mean", 0.4)):
        result = compliance.check(wall, standards=[standard], basis=basis)
        assert result.checks["toy.wind"].utilisation == pytest.approx(expected)


def test_an_option_may_be_a_table(tmp_path):
    rules = Rules("Toy")

    @rules.procedure(symbol="S", unit="g", takes={"building_period": "s"}, source=DERIVED)
    def demand(local_points, building_period):
        """Demand"""
        return read_off(local_points, building_period)

    @rules.clause(symbol="a", unit="g", source=DERIVED)
    def strength():
        """Strength"""
        return 1 * symbol("g")

    @rules.check
    def out_of_plane(local, demand, strength):
        return Check(known(local), [Route(demand, strength)])

    standard = toy(rules, "out_of_plane", options=[Option("local", "Local spectrum", SPECTRUM)])
    table = [["0 s", "0.2 g"], ["1 s", "0.6 g"]]
    wall = WALL | {"site": {"building_period": "0.25 s"}, "toy": {"local": table}}
    result = compliance.check(wall, standards=standard)
    assert result.checks["toy.out_of_plane"].utilisation == pytest.approx(0.3)
    result.write(tmp_path / "sheet.html")


@pytest.mark.parametrize("id", ["as3700", "ec6", "npr9998", "asce41", "ec8_3"])
def test_each_page_of_what_is_covered_is_current(wallcheck, id):
    page = (ROOT / "docs" / "standards" / "covered" / f"{id}.md").read_text(encoding="utf-8")
    assert wallcheck("standards", id, "--format", "md").out == page
    assert installed_standards()[id].title in page


def test_the_api_reference_is_current():
    written = runpy.run_path(str(ROOT / "scripts" / "api_reference.py"))["reference"]()
    assert (ROOT / "docs" / "api.md").read_text(encoding="utf-8") == written
