"""What NTC 2018 gets from wallcheck, with no code of its own."""

import csv
import json
import subprocess
import sys
from pathlib import Path

import pytest
from wallcheck_ntc2018.in_plane import IN_TESTS

import compliance

FOLDER = Path(__file__).parents[1]
WALL, HOUSE = FOLDER / "examples" / "wall.toml", FOLDER / "examples" / "house.toml"


def wallcheck(*arguments):
    command = [sys.executable, "-m", "compliance", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout


def checked(changes):
    wall = compliance.read_wall(WALL, overrides=changes)
    return compliance.check(wall, standards=["ntc2018"])


def test_one_wall_has_six_standards_side_by_side(tmp_path):
    result = compliance.check(WALL)
    assert [each.status in ("pass", "fail") for each in result.standards.values()] == [True] * 6
    result.write(tmp_path / "sheet.html")
    assert "NTC 2018 7.8.2.2" in (tmp_path / "sheet.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "changes",
    [
        {f"openings.1.{key}": "1 m" for key in ("x", "y", "width", "height")},
        {"geometry.eaves_left": "2 m", "geometry.eaves_right": "2 m", "geometry.shear_span": "2 m"},
        {
            "outer_leaf.thickness": "120 mm",
            "outer_leaf.masonry.density": "1800 kg/m3",
            "outer_leaf.masonry.mean.compressive": "3 MPa",
        },
    ],
    ids=["opening", "gable", "cavity"],
)
def test_a_feature_changes_the_verdict_out_of_plane(changes):
    plain, changed = (checked(each).checks["ntc2018.out_of_plane"] for each in ({}, changes))
    assert changed.status in ("pass", "fail")
    assert changed.utilisation >= plain.utilisation


def test_a_house_has_its_base_shear():
    house = compliance.check(HOUSE)
    # The roof and half of 20 m of wall weigh 96 + 205.2 kN, on the plateau of 0.45 g over q.
    expected = 301.2e3 * 0.45 / (1.75 * 1.5 * 0.75)
    assert house.standards["ntc2018"].base_shear == pytest.approx(expected, rel=1e-3)
    assert {each.status for each in house.walls.values()} <= {"pass", "fail"}


def test_a_schedule_gives_each_wall_its_own_result(tmp_path):
    (tmp_path / "walls.csv").write_text("name,ntc2018.knowledge\nLittle,LC1\nMuch,LC3\n")
    options = ("--defaults", WALL, "--standard", "ntc2018", "-o", tmp_path / "out.csv")
    wallcheck("batch", tmp_path / "walls.csv", *options)
    little, much = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8").splitlines())
    column = "ntc2018.compression.utilisation"
    assert float(little[column]) > 1.3 * float(much[column])


def test_a_failing_wall_gets_remedies():
    options = ("--standard", "ntc2018", "--set", "loads.shear=120 kN", "--format", "json")
    assert json.loads(wallcheck("advise", WALL, *options))["remedies"]


def test_the_warning_on_drift_has_the_figures_of_the_tests():
    printed = wallcheck("validate", "--standard", "ntc2018", "--simulation", "none")
    scores = next(each for each in printed.splitlines() if each.startswith("  ntc2018.drift "))
    assert "104 of 163" in scores
    assert IN_TESTS.startswith("Of 163 modern piers, 104 failed")


def test_the_page_of_what_is_covered_is_current():
    printed = wallcheck("standards", "ntc2018", "--format", "md")
    assert printed == (FOLDER / "covered.md").read_text(encoding="utf-8")


def test_it_imports_only_the_advertised_names():
    sources = (each.read_text(encoding="utf-8") for each in FOLDER.glob("wallcheck_ntc2018/*.py"))
    lines = (line.split() for text in sources for line in text.splitlines())
    modules = {words[1] for words in lines if words[:1] in (["from"], ["import"])}
    ours = {each for each in modules if each.startswith(("compliance", "standards", "reports"))}
    assert ours == {"compliance.authoring", "standards.toolkit"}


def test_one_existing_wall_gives_a_house_the_lower_behaviour_factor():
    changes = {"ntc2018.construction": "new", "walls.West.ntc2018.construction": "existing"}
    mixed = compliance.check(compliance.read_building(HOUSE, overrides=changes))
    whole = compliance.check(HOUSE)
    assert mixed.standards["ntc2018"].base_shear == whole.standards["ntc2018"].base_shear


@pytest.mark.parametrize(
    "changes", [{"geometry.thickness": "200 mm"}, {"geometry.length": "0.6 m"}]
)
def test_a_new_wall_that_may_not_resist_shear_gets_no_pass(changes):
    shaken = {"ntc2018.construction": "new", "actions.seismic_shear": "1 kN"}
    assert checked(shaken | changes).checks["ntc2018.in_plane"].status != "pass"
