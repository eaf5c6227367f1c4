"""Gravity loads from the plan, each against a calculation by hand."""

import pytest
from plans import GABLE, HOUSE, beam, box, floor, loaded, of_wall, wall

kN = 1000
BY_HAND = {
    "South, Upper": (8.0, 6.0),
    "South, Ground": (101.592, 21.0),
    "Spine, Upper": (19.2, 14.4),
    "Spine, Ground": (97.632, 50.4),
    "North, Upper": (11.2, 8.4),
    "North, Ground": (108.792, 29.4),
    "West, Upper": (0, 0),
    "East, Ground": (62.694, 0),
}


def on_top(loading, name):
    return tuple(of_wall(loading, name, each) / kN for each in ("permanent", "imposed"))


def actions(loading, name):
    """The least permanent load and the further one, in kN/m."""
    own = loading.walls[name].actions
    return own.permanent.value / kN, (own.further_permanent or 0) / kN


def foundations(loading):
    return loading.number(loading.root, "foundation_load") / kN


def test_a_house_of_two_storeys():
    loading = loaded(HOUSE)
    for name, expected in BY_HAND.items():
        assert on_top(loading, name) == pytest.approx(expected)
    assert foundations(loading) == pytest.approx(780.408)


def test_a_floor_bears_at_a_sixth_and_the_wall_above_at_the_centre():
    walls = loaded(box(2)).walls
    assert walls["South, S2"].loads.eccentricity_top == pytest.approx(0.2 / 6)
    assert walls["South, S1"].loads.eccentricity_top == pytest.approx(0.2 / 6 * 6 / (6 + 6 + 12))
    assert walls["West, S1"].loads.eccentricity_top is None


def test_equal_spans_bend_a_wall_only_by_imposed_load_on_one_side():
    plan = box()
    plan["walls"].append(wall("Spine", 0, 3, 8, 3))
    assert loaded(plan).walls["Spine, S1"].loads.eccentricity_top is None
    plan["floors"][0]["imposed"] = "2 kPa"
    expected = 0.2 / 6 * 1.5 * 3 / (6 + 1.5 * 3)
    assert loaded(plan).walls["Spine, S1"].loads.eccentricity_top == pytest.approx(expected)


def test_a_wall_that_stands_off_centre_bends_the_one_beneath():
    plan = box(2)
    plan["walls"][2:3] = [
        wall("West", 0, 0, 0, 6, storeys=["S1"], geometry={"thickness": "330 mm"}),
        wall("West", 0.06, 0, 0.06, 6, storeys=["S2"]),
    ]
    assert loaded(plan).walls["West, S1"].loads.eccentricity_top == pytest.approx(0.06)


def test_a_beam_carries_floor_and_wall_to_bearings_which_spread_below():
    plan = box(3, beams=[beam("B", "S2", 0, 2, 8, 2, permanent="1 kN/m")])
    plan["walls"].append(wall("Spine", 0, 2, 4, 2, storeys=["S3"]))
    loading = loaded(plan)
    # The beam takes 3 m of its floor all along, and the spine over its first half.
    spine = (3 * 2 + 12) * 4
    west, east = (3 * 2 + 1) * 4 + 0.75 * spine, (3 * 2 + 1) * 4 + 0.25 * spine
    for name, reaction in (("West", west), ("East", east)):
        (bearing,) = loading.walls[f"{name}, S2"].bearings
        assert (bearing.permanent / kN, bearing.x, bearing.length) == pytest.approx(
            (reaction, 1.9, 0.2)
        )
        assert on_top(loading, f"{name}, S2")[0] == pytest.approx(12 * 6 + reaction)
    spread = 0.2 + 2 * 3 / 3**0.5
    assert actions(loading, "West, S1") == pytest.approx((24, west / spread))


def test_a_beam_on_a_beam_and_over_a_wall():
    beams = [beam("Main", "S1", 0, 3, 8, 3), beam("Side", "S1", 2, 3, 2, 6, permanent="2 kN/m")]
    plan = box(beams=beams)
    plan["walls"].append(wall("Cross", 5, 0, 5, 6))
    walls = loaded(plan).walls
    found = [walls[f"{name}, S1"].bearings[0].permanent / kN for name in ("West", "Cross", "East")]
    assert found == pytest.approx([6 * 2.5 + 3 * 0.6, 6 * 4 + 3 * 0.4, 6 * 1.5])


def test_the_greatest_load_crushes_and_the_least_holds_down():
    plan = box()
    plan["floors"] = [floor("S1", 0, 0, 5, 6, permanent=1), floor("S1", 5, 0, 8, 6, permanent=4)]
    assert actions(loaded(plan), "South, S1") == pytest.approx((3, 9))


def test_each_leaf_goes_down_by_itself_and_openings_weigh_nothing():
    plan = box(2)
    window = {"x": "1 m", "y": "1 m", "width": "2 m", "height": "1.2 m"}
    plan["walls"][0] |= {"type": "cavity", "openings": [window]}
    ground = loaded(plan).walls["South, S1"]
    assert ground.actions.permanent.value == pytest.approx((6 + 6 + 0.9 * 12) * kN)
    assert ground.outer_leaf.overburden.value == pytest.approx(0.9 * 6 * kN)


def test_a_gable_loads_the_middle_of_the_wall_beneath_most():
    plan = box()
    plan["storeys"].append({"name": "Attic", "height": "2 m"})
    plan["walls"].append(wall("West", 0, 0, 0, 6, storeys=["Attic"], **GABLE))
    loading = loaded(plan)
    assert on_top(loading, "West, S1")[0] == pytest.approx(4 * 6 * 2 / 2)
    assert actions(loading, "West, S1") == pytest.approx((4 * 0.5, 4 * 1.5 - 4 * 0.5))
    assert loading.walls["West, Attic"].site.wall_level == pytest.approx(3 + 2 / 3)


def test_uplift_goes_down_with_the_roof():
    plan = box(2)
    plan["floors"][1]["uplift"] = "0.5 kPa"
    assert [loaded(plan).walls[f"South, S{n}"].actions.uplift for n in (1, 2)] == [1500, 1500]


def test_a_balcony_levers_load_onto_its_wall():
    plan = box(floors=[floor("S1", 0, -1.5, 8, 6)])
    loading = loaded(plan)
    south = 2 * 7.5 * (6 - 2.25) / 6
    assert actions(loading, "South, S1")[0] == pytest.approx(south)
    assert actions(loading, "North, S1")[0] == pytest.approx(15 - south)


@pytest.mark.parametrize("margin", [-0.1, 0.1])
def test_a_floor_that_is_drawn_to_the_faces_loses_no_load_and_leaves_no_bare_end(margin):
    loading = loaded(box(floors=[floor("S1", -margin, -margin, 8 + margin, 6 + margin)]))
    weight = 2 * (8 + 2 * margin) * (6 + 2 * margin)
    assert foundations(loading) == pytest.approx(28 * 12 + weight)
    assert actions(loading, "South, S1") == pytest.approx((weight / 16, 0))


def test_loads_that_a_wall_gives_itself_are_added_and_taken_down():
    plan = box(2)
    lintel = {"x": "1 m", "y": "1 m", "width": "1 m", "height": "1 m"}
    plan["walls"][2] |= {
        "actions": {"permanent": "5 kN/m", "imposed": "12 kN"},
        "bearings": [{"x": "4 m", "length": "200 mm", "permanent": "7 kN"}],
        "openings": [lintel | {"lintel_bearing": "150 mm", "permanent": "3 kN"}],
    }
    loading = loaded(plan)
    assert on_top(loading, "West, S1") == pytest.approx((2 * (30 + 7) + 3 + 4 * 17, 24))
    assert foundations(loading) == pytest.approx(2 * (28 * 12 - 4 + 96 + 40))


def test_a_partition_carries_no_floor():
    plan = box()
    plan["walls"].append(wall("Partition", 0, 3, 8, 3, loadbearing=False))
    loading = loaded(plan)
    assert (on_top(loading, "Partition, S1")[0], on_top(loading, "South, S1")[0]) == (0, 48)
