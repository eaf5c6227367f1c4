"""What a building gives one wall beyond G, Q and wind, each against statics by hand."""

import pytest
from support import run, supports

import compliance

WEIGHT = 18e3 * 0.2 * 4 * 2.5
WALL = {
    "geometry": {"length": "4 m", "height": "2.5 m", "thickness": "200 mm"},
    "supports": {"left": "free", "right": "free", "top": "simple", "bottom": "simple"},
    "masonry": {
        "density": "18 kN/m3",
        "unit": "clay",
        "characteristic": {
            **{"compressive": "6 MPa", "unit_compressive": "20 MPa", "cohesion": "0.2 MPa"},
            **{"bond": "0.2 MPa", "flexural_horizontal": "0.8 MPa", "diagonal_tension": "0.2 MPa"},
        },
    },
    "actions": {"permanent": "10 kN/m"},
}


def checked(id, changes, **more):
    return run(WALL, changes, standards=[id.partition(".")[0]], **more).checks[id]


def test_further_permanent_load_crushes_but_does_not_hold_down():
    further = {"actions.further_permanent": "30 kN/m", "actions.wind": "0.5 kPa"}
    demand = checked("ec6.compression", further).demand.value
    assert demand == pytest.approx(1.35 * (40e3 * 4 + WEIGHT))
    without = checked("ec6.wind", {"actions.wind": "0.5 kPa"})
    assert checked("ec6.wind", further).utilisation == pytest.approx(without.utilisation)


def test_further_permanent_load_is_in_the_heavy_case_of_an_earthquake():
    crushing = {"loads.shear": "50 kN", "actions.further_permanent": "1100 kN/m"}
    assert checked("ec8_3.in_plane", crushing).utilisation is None
    assert checked("ec8_3.in_plane", {"loads.shear": "50 kN"}).utilisation > 0


@pytest.mark.parametrize(("id", "helping"), [("ec6.wind", 1), ("as3700.wind", 0.9)])
def test_uplift_comes_off_the_least_load_with_the_factor_on_wind(id, helping):
    lifted = {"actions.wind": "0.5 kPa", "actions.uplift": "4 kN/m"}
    left = {"actions.wind": "0.5 kPa", "actions.permanent": f"{10 - 1.5 * 4 / helping} kN/m"}
    assert checked(id, lifted).utilisation == pytest.approx(checked(id, left).utilisation)


def test_a_roof_that_lifts_off_needs_straps():
    result = run(WALL, {"actions.wind": "0.3 kPa", "actions.uplift": "8 kN/m"}, standards=["ec6"])
    assert any("net uplift of 2 kN/m" in each for each in result.provisos)


def test_uplift_needs_the_permanent_load():
    with pytest.raises(compliance.InputError, match=r"needs actions\.permanent"):
        run(WALL, {"actions": {"uplift": "2 kN/m"}})


def test_an_earthquake_in_plane_takes_unfactored_gravity_and_the_seismic_factor():
    loads = {"actions.seismic_shear": "30 kN", "actions.wind_shear": "2 kN"}
    check = checked("ec6.in_plane", loads | {"actions.seismic_shear_span": "4 m"})
    same = {"loads.shear": "30 kN", "geometry.shear_span": "4 m", "ec6.gamma_m": 1.8}
    assert check.governing_member.endswith(": G + E")
    assert check.utilisation == pytest.approx(checked("ec6.in_plane", same).utilisation)


def test_wind_and_earthquake_each_have_their_own_span():
    loads = {"actions.seismic_shear": "1 kN", "actions.wind_shear": "12 kN"}
    spans = {"actions.seismic_shear_span": "6 m", "actions.wind_shear_span": "3 m"}
    same = {"loads.shear": "18 kN", "geometry.shear_span": "3 m"}
    expected = checked("ec6.in_plane", same).utilisation
    assert checked("ec6.in_plane", loads | spans).utilisation == pytest.approx(expected)


def test_a_standard_takes_its_own_shear_before_the_shared_one():
    result = run(WALL, {"actions.seismic_shear": "30 kN", "asce41.seismic_shear": "50 kN"})
    demands = {id: result.checks[f"{id}.in_plane"].demand.value for id in ("as3700", "asce41")}
    assert demands == {"as3700": 30e3, "asce41": 50e3}
    assert result.checks["ec8_3.in_plane"].demand.value == pytest.approx(1.15 * 30e3)
    assert not [each for each in result.warnings if "shear" in each]


def test_a_shear_that_only_one_standard_has_is_not_lost_on_another():
    assert checked("ec6.in_plane", {"asce41.seismic_shear": "50 kN"}).demand.value == 50e3


def test_a_seismic_shear_that_no_standard_checks_is_a_proviso():
    loads = {"actions.seismic_shear": "30 kN", "loads.acceleration": "0.05 g"}
    assert (
        "the wall withstands actions.seismic_shear"
        in run(WALL, loads, standards=["npr9998"]).provisos
    )


def test_ec8_3_can_count_the_weight_of_a_wall_that_carries_nothing():
    bare = {"actions.permanent": "0 kN/m", "loads.shear": "5 kN"}
    assert checked("ec8_3.in_plane", bare).utilisation is None
    result = run(WALL, bare | {"ec8_3.count_weight": True}, standards=["ec8_3"])
    rocking = WEIGHT * 4 / (2 * 2.5) * (1 - 1.15 * WEIGHT / (0.8 * 6e6))
    flexure = next(each for id, each in result.values.items() if id.endswith(".flexure"))
    assert flexure.value == pytest.approx(rocking)


@pytest.mark.parametrize("id", ["as3700", "ec6", "asce41"])
def test_a_gable_that_is_racked_at_its_eaves_is_no_stronger_than_the_wall_below_them(id):
    gable = {"geometry.height": "4 m", "loads.shear": "10 kN"}
    gable |= dict.fromkeys(("geometry.eaves_left", "geometry.eaves_right"), "2.5 m")
    assert checked(f"{id}.in_plane", gable).status == "out_of_scope"
    found = checked(f"{id}.in_plane", gable | {"geometry.shear_span": "2.5 m"}).capacity.value
    rectangle = checked(f"{id}.in_plane", {"loads.shear": "10 kN"}).capacity.value
    assert 0.85 * rectangle < found <= rectangle


def test_a_cross_wall_holds_as_a_post_does_and_asks_only_for_its_bond():
    wall = supports("SSSS") | {"actions.wind": "0.5 kPa"}
    post, cross = (
        run(WALL, wall, {"posts": [{"x": "2 m", "is_wall": each}]}, standards=["ec6"])
        for each in (False, True)
    )
    assert cross.checks["ec6.wind"].utilisation == post.checks["ec6.wind"].utilisation
    (proviso,) = (each for each in cross.provisos if "post" in each or "cross" in each)
    load = float(proviso.removeprefix("each cross wall is bonded or tied for ").split()[0])
    # Half of each bay, and up to a quarter more as the wall is continuous over it.
    assert 1.5 * 0.5 * 2 * 2.5 <= load <= 1.25 * 1.5 * 0.5 * 2 * 2.5
    assert not cross.warnings


def test_a_wall_away_from_the_corners_takes_the_worse_of_zones_b_and_d():
    site = {"site.peak_pressure": "1 kPa", "site.wind_zone": "away_from_corners"}
    result = run(WALL, site, standards=["ec6"])
    assert result.checks["ec6.wind"].demand.value == pytest.approx(1.5 * 1100)
    assert not [each for each in result.provisos if "directions" in each]


def test_standards_may_name_single_checks():
    loads = {"loads.shear": "5 kN", "loads.acceleration": "0.1 g"}
    result = run(WALL, loads | {"standards": ["npr9998", "ec8_3.in_plane"]})
    assert [id for id in result.checks if id.startswith("ec8_3")] == ["ec8_3.in_plane"]
    assert result.standards["ec8_3"].governing == "ec8_3.in_plane"
    assert not [each for each in result.standards["ec8_3"].provisos if "anchored" in each]
    with pytest.raises(compliance.InputError, match=r'did you mean "ec8_3\.in_plane"'):
        run(WALL, {"standards": ["ec8_3.inplane"]})
