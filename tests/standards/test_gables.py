"""Walls whose top slopes, against statics on the true outline."""

import math

import pytest
from support import PANEL, G, capacity, notes, openings, run, seismic, supports, value

import compliance
from standards.mechanics.yield_lines.panel import Panel
from standards.mechanics.yield_lines.refinement import collapse

TRIANGLE = {"geometry.eaves_left": "0 m", "geometry.eaves_right": "0 m"}
GABLE = {"geometry.eaves_left": "2 m", "geometry.eaves_right": "2 m"}
LEAN_TO = {"geometry.eaves_left": "1 m"}
STANDARDS = ["as3700", "ec6", "npr9998", "asce41", "ec8_3"]


def triangle(length, height, top, bottom):
    verge = ((0, 0), (length / 2, height), (length, 0))
    return collapse(Panel(length, height, 1, None, None, top, bottom, verge=verge)).pressure


def test_a_steep_triangle_as_a_cantilever_carries_three_times_its_rectangle():
    assert triangle(4, 2, None, 1) == pytest.approx(6 / 2**2)


def test_a_shallow_triangle_fails_about_its_peak_before_it_turns_as_one():
    assert 2 / 2**2 < triangle(24, 2, None, 1) < 0.85 * 6 / 2**2


def test_corner_fans_take_a_little_off_a_triangle_on_three_simple_edges():
    # Its inscribed circle has a radius of 1.
    assert 0.93 * 6 < triangle(2 * math.sqrt(3), 3, 0, 0) < 6


@pytest.mark.parametrize(
    ("shape", "area", "centroid"),
    [(TRIANGLE, 6, 1), (GABLE, 10, (8 * 1 + 2 * (2 + 1 / 3)) / 10), (LEAN_TO, 8, 13 / 12)],
)
def test_the_outline_gives_the_weight_and_the_centroid(shape, area, centroid):
    result = run(PANEL, shape, supports("FFFC"), standards=["ec8_3"])
    assert value(result, "wall.weight") == pytest.approx(1900 * G * 0.11 * area)
    assert value(result, "wall.centroid_level") == pytest.approx(centroid)


def test_eaves_at_the_full_height_give_the_rectangle():
    full = {"geometry.eaves_left": "3 m", "geometry.eaves_right": "3 m"}
    level, same = (run(PANEL, each).checks for each in ({}, full))
    assert {id: each.utilisation for id, each in same.items()} == {
        id: each.utilisation for id, each in level.items()
    }


def test_a_slight_slope_is_close_to_the_rectangle():
    slight = {"geometry.eaves_left": "2.98 m", "geometry.eaves_right": "2.98 m"}
    level, sloped = (run(PANEL, each).checks for each in ({}, slight))
    for id in ("as3700.wind", "ec6.wind", *(f"{each}.out_of_plane" for each in STANDARDS)):
        # Corner fans, which Annex E leaves out, cost a simply supported panel up to a tenth.
        assert sloped[id].utilisation == pytest.approx(level[id].utilisation, rel=0.1)


def test_a_triangle_topples_at_one_and_a_half_times_its_thickness_over_its_height():
    result = run(PANEL, TRIANGLE, supports("FFFC"), basis="mean", standards=["ec8_3"])
    assert seismic(result, "ec8_3") == pytest.approx(1.5 * 0.11 / 3)


def test_a_held_gable_rocks_as_its_tallest_strip():
    load = {"loads.overburden": "5 kN/m"}
    level, gable = (run(PANEL, load, each, standards=["ec8_3"]) for each in ({}, TRIANGLE))
    assert seismic(gable, "ec8_3") == pytest.approx(seismic(level, "ec8_3"))
    assert "tallest strip" in notes(gable, "ec8_3.out_of_plane")


@pytest.mark.parametrize("standard", ["as3700", "ec6"])
def test_sides_of_no_height_hold_nothing(standard):
    hinged = run(PANEL, TRIANGLE, supports("SSFS"), standards=[standard])
    assert capacity(hinged, f"{standard}.wind") == 0


def test_a_rectangle_that_is_stronger_than_the_outline_is_marked_down():
    steep = {"geometry.eaves_left": "0.3 m", "geometry.eaves_right": "0.3 m"}
    level, gable = (
        run(PANEL, supports("SSFS"), each, standards=["as3700"]) for each in ({}, steep)
    )
    assert 0 < capacity(gable, "as3700.wind") < 0.8 * capacity(level, "as3700.wind")
    assert "enclosing rectangle" in notes(gable, "as3700.wind")


@pytest.mark.parametrize("shape", [TRIANGLE, GABLE, LEAN_TO | openings((2.5, 0.5, 1, 1))])
def test_every_standard_gives_a_verdict_on_the_face(shape):
    checks = run(PANEL, shape).checks
    for id in ("as3700.wind", "ec6.wind", *(f"{each}.out_of_plane" for each in STANDARDS)):
        assert checks[id].status in ("pass", "fail"), id


def test_a_check_that_ignores_the_slope_gives_no_verdict():
    check = run(PANEL, GABLE, {"loads.shear": "1 kN"}, standards=["as3700"]).checks[
        "as3700.in_plane"
    ]
    assert (check.status, check.reason.partition(";")[0]) == (
        "out_of_scope",
        "the check takes no account of the sloping top",
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"geometry.eaves_left": "3.2 m"}, "above geometry.height"),
        (GABLE | {"geometry.apex": "5 m"}, "past the wall's length"),
        (GABLE | {"geometry.apex": "0 m"}, "lacks the full height"),
        ({"geometry.apex": "2 m"}, "makes no slope"),
        (GABLE | openings((0.2, 1, 1, 1.5)), "through the sloping top"),
    ],
)
def test_an_outline_that_cannot_be_is_refused(changes, message):
    with pytest.raises(compliance.InputError, match=message):
        run(PANEL, changes)


@pytest.mark.parametrize(("shape", "area"), [(TRIANGLE, 6), (GABLE, 10), (LEAN_TO, 8)])
@pytest.mark.parametrize("edges", ["SSSS", "SSFC"])
def test_the_reactions_carry_the_wind_on_the_outline(shape, area, edges):
    reactions = (
        run(PANEL, shape, supports(edges), standards=["as3700"]).checks["as3700.wind"].reactions
    )
    assert sum(force for force, _ in reactions.values()) == pytest.approx(1000 * area)


@pytest.mark.parametrize("standard", ["as3700", "ec6"])
def test_a_purlin_bears_on_the_verge_and_gains_nothing_from_the_masonry_beside_it(standard):
    purlin = {"x": "1 m", "length": "100 mm", "load": "20 kN"}
    loads = {"bearings": [purlin], "fk": "5 MPa", "masonry.group": 1, "loads.wind": None}
    level, gable = (run(PANEL, loads, each, standards=[standard]) for each in ({}, GABLE))
    (member,) = gable.checks[f"{standard}.bearing"].members
    assert member.layout["bearing_level"] == pytest.approx(2.5)
    assert capacity(gable, f"{standard}.bearing") < capacity(level, f"{standard}.bearing")


def test_an_unbraced_gable_is_a_parapet_under_asce_41():
    check = run(PANEL, TRIANGLE, supports("FFFC"), standards=["asce41"]).checks[
        "asce41.out_of_plane"
    ]
    assert check.status == "fail"


def test_low_eaves_under_a_free_top_are_tied_against_overturning():
    low = {"geometry.eaves_left": "0.6 m", "geometry.eaves_right": "0.6 m"}
    result = run(PANEL, low, supports("SSFS"), {"loads.acceleration": None}, standards=["ec6"])
    moment = 1000 * (4 * 0.6 * 0.3 + 4 * 2.4 / 2 * (0.6 + 2.4 / 3))
    # Even ties on two sides 0.6 m high act 0.3 m above the base.
    assert value(result, "ec6.assumed_side_shear") == pytest.approx(moment / 0.3 / (2 * 0.6))


def test_a_triangle_slides_on_a_sheet_under_the_load_of_its_own_area():
    sheet = {"supports.damp_proof_course": "sheet", "loads.count_self_weight": True}
    for loads, pressure in (
        ({"loads.acceleration": None}, 1000),
        ({"loads.wind": None}, 0.3 * G * 1900 * 0.11),
    ):
        result = run(PANEL, TRIANGLE, supports("FFFC"), sheet, loads, standards=["ec6"])
        assert result.checks["ec6.edges"].demand.value == pytest.approx(pressure * 6 / 4)


@pytest.mark.slow
def test_a_schedule_solves_its_gables_in_other_processes(batch):
    rows = batch("name,eaves_left [m]\nA,1\nB,2\nC,\n", "--standard=as3700", "--jobs=2").rows
    assert [row["error"] for row in rows] == [""] * 3
    assert all(row["as3700.wind.utilisation"] for row in rows)
