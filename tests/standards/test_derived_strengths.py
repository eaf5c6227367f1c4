"""Strengths from unit and mortar. The tables' own values are reference cases."""

import pytest
from support import capacity, run, supports, value

import compliance

WALL = {
    "geometry": {"length": "4 m", "height": "2.6 m", "thickness": "100 mm"},
    "supports": dict.fromkeys(("left", "right", "top", "bottom"), "simple"),
    "masonry": {
        "unit": "concrete",
        "mortar": "M4",
        "group": 1,
        "density": "1900 kg/m3",
        "characteristic": {"unit_compressive": "7.3 MPa"},
        "declared_strength": "7.3 MPa",
    },
    "loads": {
        "wind": "0.5 kPa",
        "overburden": "20 kN/m",
        "compression": "40 kN/m",
        "shear": "5 kN",
    },
    "ec6": {"annex": "uk"},
}
TOPICS = ("wind", "out_of_plane", "in_plane", "compression")
FK = 0.75 * 7.3**0.7 * 4**0.3


def ec6(*changes, **settings):
    return run(WALL, *changes, standards=["ec6"], **settings)


def strengths(leaf="masonry", **sizes):
    return {f"{leaf}.characteristic.{name}": f"{size} MPa" for name, size in sizes.items()}


@pytest.mark.parametrize("overburden", ["20 kN/m", "500 kN/m"])
@pytest.mark.parametrize("basis", ["design", "mean"])
def test_derived_strengths_give_what_the_same_typed_ones_do(overburden, basis):
    load = {"loads.overburden": overburden}
    typed = strengths(compressive=FK, bond=0.25, flexural_horizontal=0.6, cohesion=0.15)
    derived, given = ec6(load, basis=basis), ec6(load, typed, {"masonry.mortar": None}, basis=basis)
    for check in (f"ec6.{topic}" for topic in TOPICS):
        assert capacity(derived, check) == pytest.approx(capacity(given, check))


def test_a_given_strength_wins():
    result = ec6(strengths(compressive=2, bond=0))
    assert value(result, "ec6.compressive") == 2e6
    assert "ec6.tabulated_fxk1" not in result.values
    assert value(result, "ec6.tabulated_fxk2") == pytest.approx(0.6e6)


def test_each_leaf_has_its_own_row():
    outer = {"unit": "clay", "mortar": "M12", "water_absorption": "6%", "density": "1900 kg/m3"}
    result = ec6({"outer_leaf": {"thickness": "102.5 mm", "masonry": outer}})
    row = result.to_dict()["values"]["ec6.outer_leaf.tabulated_fxk2"]
    assert row["value"] == 2e6
    assert "water absorption < 7%" in row["row"]
    assert row["reference"].endswith("Table NA.6")


@pytest.mark.parametrize(
    ("changes", "topic", "strength", "why"),
    [
        ({"masonry.unit": "stone"}, "wind", "bond", "no table"),
        ({"masonry.group": 3}, "compression", "compressive", "no table"),
        ({"masonry.mortar": "M20"}, "compression", "compressive", "no table"),
        ({"masonry.mortar": "M1"}, "wind", "bond", "no table"),
        ({"masonry.face_shell": "25 mm"}, "compression", "compressive", "face shells"),
        ({"masonry.perpends_filled": False}, "wind", "flexural_horizontal", "filled perpends"),
        ({"masonry.mean.bond": "0.1 MPa"}, "wind", "bond", "above the mean"),
        ({"masonry.characteristic.friction": 0.2}, "in_plane", "cohesion", "friction"),
        ({"ec6.annex": "nl"}, "wind", "bond", "Netherlands"),
        (
            strengths(unit_compressive=2.8)
            | {"masonry.declared_strength": None, "masonry.unit_height": "215 mm"},
            "wind",
            "bond",
            "no table",
        ),
    ],
)
def test_masonry_that_no_table_covers_must_give_the_strength(changes, topic, strength, why):
    check = ec6(changes).checks[f"ec6.{topic}"]
    assert check.status == "missing_input"
    assert f"masonry.characteristic.{strength}" in check.needs
    assert why in check.reason


@pytest.mark.parametrize("annex", [None, "uk"])
def test_stone_has_its_own_constant_and_a_warning_against_rubble(annex):
    result = ec6({"masonry.unit": "stone", "ec6.annex": annex})
    assert value(result, "ec6.compressive") == pytest.approx(0.45e6 * 7.3**0.7 * 4**0.3)
    assert any("overstate rubble" in each for each in result.warnings)


def test_stone_with_its_own_strengths_is_not_warned_of_rubble():
    own = strengths(compressive=2, bond=0.1, flexural_horizontal=0.2, cohesion=0.1)
    warnings = ec6({"masonry.unit": "stone", "ec6.annex": None}, own).warnings
    assert not [each for each in warnings if "is used in place of" not in each]


def test_the_mortar_is_offered_as_the_shorter_way():
    result = run(WALL, {"masonry.mortar": None}, standards=["as3700", "ec6"])
    assert "masonry.mortar" in result.checks["ec6.wind"].instead
    assert "as3700.mortar_class" in result.checks["as3700.wind"].instead


def test_an_en_mortar_is_no_australian_class():
    assert (
        run(WALL, {"masonry.mortar": "M3"}, standards=["as3700"]).checks["as3700.wind"].status
        == "missing_input"
    )


def test_a_given_partial_factor_sets_all_three():
    factors = ("ec6.compression_factor", "ec6.partial_factor", "ec6.shear_factor")
    assert [value(ec6(), each) for each in factors] == [3.0, 2.7, 2.5]
    assert [value(ec6({"ec6.gamma_m": 2}), each) for each in factors] == [2, 2, 2]
    assert [value(ec6(basis="mean"), each) for each in factors] == [1, 1, 1]


def test_a_class_of_execution_that_the_annex_lacks_gives_no_verdict():
    assert ec6({"ec6.execution_class": 3}).checks["ec6.wind"].status == "out_of_scope"


def test_a_thick_brick_wall_is_asked_for_its_wythes():
    brick = {"masonry.unit": "clay", "geometry.thickness": "215 mm"}
    assert any("masonry.wythes" in each for each in ec6(brick).warnings)
    assert not ec6(brick, {"masonry.wythes": 2}).warnings


def test_many_walls_each_take_their_own_row():
    columns = {"masonry.mortar": ["M2", "M4", "M12"], "masonry.unit": ["aac", "concrete", "clay"]}
    many = compliance.check_many(WALL, columns, standards=["ec6"])
    assert many.value("ec6.tabulated_fxk2") == pytest.approx([0.5e6, 0.6e6, 1.1e6])


OFFICE = """
standard = "ec6"
title = "Our office"
source = "Design manual"
extends = "uk"

[[tables]]
title = "Sandstone"
columns = ["unit", "mortar", "fxk1", "fxk2"]
rows = [["stone", ">= M4", "0.12 MPa", "0.34 MPa"]]
"""


def test_an_office_adds_rows_to_an_annex(tmp_path):
    (path := tmp_path / "office.toml").write_text(OFFICE)
    annex = {"ec6.annex": str(path)} | supports("SSSS")
    stone = ec6(annex, {"masonry.unit": "stone"}).values["ec6.tabulated_fxk2"]
    assert (stone.value, stone.reference, stone.source) == (0.34e6, "Design manual", "unverified")
    assert capacity(ec6(annex), "ec6.wind") == capacity(ec6(), "ec6.wind")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"0.12 MPa"', "0.12", "table 1: row 1: 0.12 has no unit"),
        ('"mortar", ', '"morter", ', 'did you mean "mortar"'),
        (', "0.34 MPa"', "", "row 1 must be a list of 4 cells"),
        ('"uk"', '"us"', "extends an unknown annex"),
    ],
)
def test_a_faulty_table_is_refused_by_its_place(tmp_path, old, new, message):
    (path := tmp_path / "office.toml").write_text(OFFICE.replace(old, new))
    with pytest.raises(compliance.InputError, match=message):
        ec6({"ec6.annex": str(path)})


def annex_of(tmp_path, column, value, extends=""):
    table = f'[[tables]]\ntitle = "T"\ncolumns = ["{column}"]\nrows = [[{value}]]'
    (path := tmp_path / "office.toml").write_text(f'title = "A"\nsource = "B"\n{extends}\n{table}')
    return ec6({"ec6.annex": str(path)})


def test_an_annexs_factor_in_flexure_is_not_used_in_compression(tmp_path):
    result = annex_of(tmp_path, "gamma_flexure", 2)
    assert (value(result, "ec6.partial_factor"), value(result, "ec6.compression_factor")) == (
        2,
        2.7,
    )


def test_an_annexs_own_table_comes_before_an_option_that_it_inherits(tmp_path):
    result = annex_of(tmp_path, "gamma_compression", 2.2, 'extends = "groningen"')
    assert value(result, "ec6.compression_factor") == 2.2


def test_a_block_laid_flat_is_no_brick():
    result = ec6({"masonry.unit_height": "100 mm", "masonry.unit_length": "440 mm"})
    assert value(result, "ec6.tabulated_fxk2") == pytest.approx(0.6e6)
    assert result.checks["ec6.compression"].status == "missing_input"
