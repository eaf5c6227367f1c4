"""Extensions, voids and open sides, against statics and against the same house without them."""

import pytest
from plans import GABLE, beam, box, ends, floor, loaded, of_wall, wall

import compliance

kN = 1000
approx = pytest.approx
SHAKEN, WINDY = {"pga": "0.1 g"}, {"peak_pressure": "0.6 kPa"}


def shear(plan, name):
    return of_wall(loaded(plan), name, "seismic_wall_shear", "ec6") / kN


def with_porch(plan, diaphragm="flexible"):
    lines = {"PW": (3, 6, 3, 8), "PE": (5, 6, 5, 8), "PN": (3, 8, 5, 8)}
    plan["walls"] += [wall(name, *line) for name, line in lines.items()]
    plan["floors"].append(floor("S1", 3, 6, 5, 8, name="Porch", diaphragm=diaphragm))
    return plan


def with_void(**site):
    plan = box(2, site=site)
    plan["floors"][0] |= ends(0, 0, 7, 6)
    for each in plan["walls"][:2]:
        each["supports"] = {"top": "simple"}
    return plan


def test_a_porch_takes_its_own_shear_and_none_of_the_houses():
    plan = with_porch(box(site=SHAKEN))
    # The house weighs 96 + 28 × 6 kN, and the porch 8 + 6 × 6. Sd is 0.1 × 2.5/1.5.
    assert shear(plan, "West, S1") == approx(264 / 2 / 6, rel=1e-3)
    assert shear(plan, "PW, S1") == approx(44 / 2 / 6, rel=1e-3)


@pytest.mark.parametrize("name", ["West, S1", "North, S1", "PW, S1", "PN, S1"])
def test_under_floors_of_both_kinds_a_wall_takes_the_worse_share(name):
    def under(house, porch):
        return shear(with_porch(box(diaphragm=house, site=SHAKEN), porch), name)

    worse = max(under(each, each) for each in ("rigid", "flexible"))
    assert worse * (1 - 1e-9) <= under("rigid", "flexible") <= 1.15 * worse


def test_a_wall_beside_a_void_takes_the_shear_of_the_wall_on_it():
    plan = with_void(**SHAKEN)
    assert shear(plan, "East, S1") > shear(plan, "East, S2") > 0


def test_a_wall_on_a_free_top_has_a_free_base_until_that_top_is_held():
    plan = with_void(**WINDY)
    walls = loaded(plan).walls
    assert walls["East, S2"].supports.bottom.word == "free"
    assert {each.site.wind_zone for each in walls.values()} == {"A"}
    plan["walls"][3]["supports"] = {"top": "simple"}
    assert loaded(plan).walls["East, S2"].supports.bottom.word == "simple"


def test_walls_that_face_an_open_passage_are_outer_walls():
    plan = box(length=4, site=WINDY)
    garage = {"GS": (7, 0, 10, 0), "GN": (7, 6, 10, 6), "GW": (7, 0, 7, 6), "GE": (10, 0, 10, 6)}
    plan["walls"] += [wall(name, *line) for name, line in garage.items()]
    plan["floors"] = [floor("S1", 0, 0, 10, 6, spans="x")]
    walls = loaded(plan).walls
    assert walls["East, S1"].site.wind_zone == walls["GW, S1"].site.wind_zone == "A"


def test_the_walls_of_an_open_fronted_shed_take_the_wind_on_both_faces():
    plan = box(site=WINDY)
    del plan["walls"][0]
    plan["floors"][0]["spans"] = "x"
    assert {each.site.wind_zone for each in loaded(plan).walls.values()} == {"free_standing_b"}


def test_a_gable_has_the_same_mass_in_one_piece_or_two():
    whole, parted = box(site=SHAKEN), box(site=SHAKEN)
    whole["walls"][2]["geometry"] = {"height": "5 m", "eaves_left": "3 m", "eaves_right": "3 m"}
    parted["storeys"].append({"name": "Attic", "height": "2 m"})
    parted["walls"].append(wall("Gable", 0, 0, 0, 6, storeys=["Attic"], **GABLE))
    for plan in (whole, parted):
        loading = loaded(plan)
        assert loading.number(loading.root, "building_weight", "ec6") == approx(288 * kN, rel=1e-3)


def test_the_piers_beside_a_doorway_bring_its_load_to_the_foundation():
    plan = box()
    plan["walls"][0]["openings"] = [{"x": "1 m", "y": "0 m", "width": "4 m", "height": "2 m"}]
    # 6 kN/m of floor and 8 of wall, from 3 m of the length onto a pier of 1 m.
    assert of_wall(loaded(plan), "South, S1", "permanent_on_foundation") == approx(
        42 * kN, rel=1e-3
    )


def test_a_clear_span_passes_over_an_inner_wall():
    plan = box()
    plan["walls"].append(wall("Spine", 0, 3, 8, 3))
    plan["floors"][0]["clear_span"] = True
    loading = loaded(plan)
    assert of_wall(loading, "Spine, S1", "permanent") == 0
    assert of_wall(loading, "South, S1", "permanent") == approx(48 * kN)


def test_a_beam_along_a_wall_is_refused():
    with pytest.raises(compliance.InputError, match="B, over S1: lies along South, S1"):
        loaded(box(beams=[beam("B", "S1", 2, 0, 5, 0)]))


def test_a_wall_that_runs_on_past_the_house_leaves_it_closed():
    plan = box(site=WINDY)
    plan["walls"][0] |= ends(-1, 0, 8, 0)
    assert loaded(plan).walls["North, S1"].site.wind_zone == "A"


def test_a_walls_own_wind_is_said_to_replace_the_sites():
    plan = box(site=WINDY)
    plan["walls"][0]["actions"] = {"wind": "0.1 kPa"}
    assert any("South, S1 has its own wind" in each for each in loaded(plan).layout.warnings)
