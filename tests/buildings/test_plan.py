"""What the plan says of each wall's supports and wind, and the plans that are refused."""

import json

import jsonschema
import pytest
from plans import GABLE, HOUSE, beam, box, floor, house, loaded, wall
from support import BUILDINGS, ROOT

import compliance
from compliance.inputs.documents import load
from compliance.inputs.schema import building_schema

WINDY = {"peak_pressure": "1 kPa"}


def edges(found):
    own = found.supports
    return tuple(each.word for each in (own.left, own.right, own.top, own.bottom))


def refusal(plan):
    with pytest.raises(compliance.InputError) as error:
        compliance.check(plan)
    return str(error.value)


def test_corners_hold_and_a_wall_in_line_does_not():
    plan = box()
    plan["walls"][0:1] = [wall("Left", 0, 0, 5, 0), wall("Right", 8, 0, 5, 0)]
    plan["walls"].append(wall("Garden", 8, 0, 12, 0, geometry={"height": "1.5 m"}))
    walls = loaded(plan).walls
    assert edges(walls["Left, S1"]) == ("simple", "free", "simple", "simple")
    assert edges(walls["Right, S1"]) == ("simple", "free", "simple", "simple")
    assert edges(walls["Garden, S1"]) == ("simple", "free", "free", "fixed")
    assert "right (end) free, as no wall meets it" in walls["Left, S1"].notes


def test_a_wall_gives_no_support_through_a_door_at_the_corner():
    plan = box()
    plan["walls"][2]["openings"] = [{"x": "0.2 m", "y": "0 m", "width": "1 m", "height": "2.1 m"}]
    assert edges(loaded(plan).walls["South, S1"])[:2] == ("free", "simple")


def test_a_cross_wall_is_a_line_of_support_unless_it_is_overruled():
    plan = house()
    assert [(each.x, each.is_wall) for each in loaded(plan).walls["West, Upper"].posts] == [
        (2.5, True)
    ]
    plan["walls"][3] |= {"held_by_cross_walls": False, "supports": {"left": "fixed"}}
    west = loaded(plan).walls["West, Upper"]
    assert (west.posts, edges(west)[0]) == ((), "fixed")
    assert "left" not in west.notes


def test_a_top_that_is_only_partly_under_a_floor_is_free():
    loading = loaded(box(floors=[floor("S1", 0, 0, 5, 6)]))
    assert edges(loading.walls["South, S1"])[2:] == ("free", "fixed")
    assert any("No floor lies over 3 m of South, S1" in each for each in loading.layout.warnings)


def test_each_wall_takes_the_wind_of_its_zone():
    plan = box(length=20, site=WINDY, floors=[floor("S1", 0, -0.5, 20, 6.5)])
    plan["storeys"].append({"name": "Top", "height": "1 m"})
    plan["walls"][0:1] = [
        wall(f"South {at}", 5 * at, 0, 5 * at + 5, 0, storeys=["S1"]) for at in range(4)
    ]
    plan["walls"] += [
        wall("Spine", 0, 3, 20, 3, storeys=["S1"]),
        wall("Parapet", 0, 6, 20, 6, storeys=["Top"]),
    ]
    result = compliance.check(plan)
    names = ("South 0, S1", "South 1, S1", "Spine, S1", "Parapet, Top")
    windward = 0.7 + 0.1 * (3 / 6 - 0.25) / 0.75
    found = [result.loads_on(each)["wind"] for each in names]
    assert found == pytest.approx([1400, 1000 * (windward + 0.3), 500, 3400])


def test_the_walls_of_a_courtyard_are_outer_walls():
    plan = box(length=12, width=8, site=WINDY)
    plan["walls"][1:2] = [
        wall("North 1", 0, 8, 4, 8),
        wall("North 2", 8, 8, 12, 8),
        wall("Yard 1", 4, 4, 4, 8),
        wall("Yard 2", 8, 4, 8, 8),
        wall("Yard 3", 4, 4, 8, 4),
    ]
    plan["floors"] = [floor("S1", 0, 0, 4, 8), floor("S1", 4, 0, 8, 4), floor("S1", 8, 0, 12, 8)]
    assert loaded(plan).walls["Yard 1, S1"].site.wind_zone == "A"


def with_(table, entry, storeys=1):
    plan = box(storeys)
    return plan | {table: [*plan.get(table, ()), entry]}


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        (with_("walls", wall("Odd", 0, 0, 3, 2)), "Odd, S1: is skew"),
        (with_("walls", wall("Dot", 1, 1, 1, 1)), "Dot, S1: has no length"),
        (with_("walls", wall("Twin", 2, 0.1, 5, 0.1)), "Twin, S1: overlaps South, S1 for 3 m"),
        (with_("walls", wall("South", 2, 2, 5, 2)), '"South, S1" is given twice'),
        (
            with_("walls", wall("High", 0, 3, 8, 3, storeys=["S2"]), 2),
            "High, S2: has nothing under it",
        ),
        (
            with_("walls", wall("A", 1, 1, 2, 1, storeys=["Loft"])),
            'walls.5 (A).storeys: unknown storey "Loft"',
        ),
        (with_("walls", wall("A", 1, 1, 2, 1, type="cavty")), 'did you mean "cavity"?'),
        (
            with_("walls", wall("A", 1, 1, 2, 1, masonry={"fb": 3})),
            "walls.5 (A).masonry.characteristic.unit_compressive",
        ),
        (
            with_("walls", wall("A", 1, 1, 2, 1, loads={"shear": "3 kN"})),
            "is worked out from the building",
        ),
        (
            with_("walls", wall("A", 1, 1, 2, 1) | {"end": [2, 1]}),
            "walls.5 (A).end.x: 2 has no unit",
        ),
        (with_("walls", wall("A", 1, 1, 2, 1) | {"strat": 1}), "did you mean walls.5.start?"),
        (
            with_("walls", wall("A", 1, 1, 2, 1, type=None)),
            "A, S1: geometry.thickness: is required",
        ),
        (
            with_(
                "walls",
                wall(
                    "A", 1, 1, 2, 1, openings=[dict.fromkeys(("x", "y", "width", "height"), "1 m")]
                ),
            ),
            "A, S1: openings.1.width: x + width is past",
        ),
        (
            with_("floors", floor("S1", 8, 0, 10, 6)),
            "Floor 2, over S1: from x = 8 m to 10 m, has nothing under it",
        ),
        (with_("floors", floor("S1", 0, 6, 8, 9)), "rests on North, S1 alone"),
        (with_("floors", floor("S1", 4, 0, 8, 6)), "Floor 2, over S1: overlaps Floor 1"),
        (with_("floors", floor("S1", 20, 0, 28, 6)), "floors that do not meet"),
        (box(floors=[floor("S1", 0, 0, 8, 10)]), "has nothing under the 4 m past North, S1"),
        (
            with_("beams", beam("B", "S1", 0, 3, 5, 3)),
            "B, over S1: has nothing under its end at [5 m, 3 m]",
        ),
        (box(2, floors=[floor("S2", 0, 0, 8, 6)]), "S1: has no floor over it"),
        (box(11), "storeys: has more than 10 entries"),
        (box(10, walls=[wall(f"W{at}", 0, at, 8, at) for at in range(51)]), "more than 500 walls"),
        (box(masonry={"unit": "clay"}), "masonry: belongs to a wall"),
        (box(format=2), "is newer than this wallcheck reads"),
    ],
    ids=lambda each: each[:40] if isinstance(each, str) else "",
)
def test_a_plan_that_cannot_be_built_is_refused_by_name(plan, words):
    assert words in refusal(plan)


def test_beams_that_only_hold_each_other_are_refused():
    lines = ((1, 2, 5, 2), (5, 1, 5, 4), (6, 4, 2, 4), (2, 5, 2, 2))
    beams = [beam(f"B{at}", "S1", *line) for at, line in enumerate(lines)]
    for each, end in zip(beams, ((0, 2), (5, 0), (8, 4), (2, 6)), strict=True):
        each["start"] = [f"{size} m" for size in end]
    assert "bears on itself" in refusal(box(beams=beams))


def test_a_wall_is_refused_where_a_building_is_given():
    with pytest.raises(compliance.InputError, match="is a building"):
        compliance.read_wall(HOUSE)


def test_the_file_is_read_as_forgivingly_as_a_walls():
    plan = json.loads(json.dumps(house()).replace("2.7 m", "2,7 m").replace("2.5 m", "2,5 m"))
    plan["Storeys"] = plan.pop("storeys")
    plan["walls"][0] |= {"type": "OUTER", "storeys": "ground, upper", "start": "0 m, 0 ft"}
    plan["walls"][1] |= {"t": "140 mm"}
    assert loaded(plan).walls == loaded(HOUSE).walls


def test_an_entry_is_set_by_its_name_or_its_number():
    changes = {"walls.spine.geometry.thickness": "100 mm", "storeys.2.height": "3 m"}
    spine = loaded(HOUSE).building.walls[3]
    changed = compliance.read_building(HOUSE, overrides=changes)
    assert (spine.name, changed.walls[3].values["geometry.thickness"]) == ("Spine, Upper", 0.1)
    assert changed.storeys[1].height == 3


def test_a_gable_without_a_roof_has_a_free_top_and_says_so():
    plan = box()
    plan["storeys"].append({"name": "Attic", "height": "2 m"})
    plan["walls"].append(wall("West", 0, 0, 0, 6, storeys=["Attic"], geometry=GABLE["geometry"]))
    loading = loaded(plan)
    assert edges(loading.walls["West, Attic"])[2:] == ("free", "fixed")
    assert any("holds its verges" in each for each in loading.layout.warnings)


@pytest.mark.parametrize("example", BUILDINGS, ids=lambda path: path.stem)
def test_each_example_is_short_and_meets_the_schema(example):
    assert len(example.read_text(encoding="utf-8").splitlines()) < 80
    document = json.loads(json.dumps(load(example)[0]).replace('"fb"', '"declared_strength"'))
    jsonschema.validate(document, building_schema())


def test_the_copy_of_the_schema_is_current():
    copy = (ROOT / "docs" / "building.schema.json").read_text(encoding="utf-8")
    assert json.loads(copy) == building_schema()
