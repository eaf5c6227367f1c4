"""A result says what lies behind it: a strength over a table, a sliver, a post or the ties."""

import pytest
from support import PANEL, ROOT

import compliance

CAVITY = ROOT / "examples" / "uk_cavity.toml"


def checked(file, overrides):
    return compliance.check(compliance.read_wall(file, overrides=overrides), standards=["ec6"])


@pytest.mark.parametrize(
    ("key", "given", "said"),
    [
        # UK National Annex, Table NA.6, gives this block 0.25 MPa and this brick 1.1 MPa.
        ("masonry.characteristic.bond", "0.4 MPa", "lower value"),
        ("outer_leaf.masonry.characteristic.flexural_horizontal", "0.9 MPa", "higher value"),
    ],
)
def test_a_strength_that_overrules_a_table_says_so(wallcheck, key, given, said):
    printed = " ".join(wallcheck("check", CAVITY, "--set", f"{key}={given}").out.split())
    assert f"{key} is used in place of the {said} that the tables of EC6 give" in printed


def test_a_copy_of_the_tables_strength_draws_no_warning():
    assert checked(CAVITY, {"masonry.characteristic.bond": "0.25 MPa"}).warnings == ()


@pytest.mark.parametrize(("height", "count"), [("1.99 m", 1), ("2 m", 0), ("1.9 m", 0)])
def test_a_sliver_over_an_opening_is_named(height, count):
    opening = {"x": "1 m", "y": "1 m", "width": "1 m", "height": height}
    keys = {f"openings.1.{name}": size for name, size in opening.items()}
    warnings = checked(PANEL, keys | {"geometry.height": "3 m"}).warnings
    assert sum("openings.1 leaves a sliver" in each for each in warnings) == count


@pytest.mark.parametrize(("stiffness", "is_said"), [("20 kN m2", True), ("9000 kN m2", False)])
def test_a_post_that_deflects_too_far_says_so(stiffness, is_said):
    post = {"posts.1.x": "2 m", "posts.1.moment_capacity": "0.5 kN m"}
    check = checked(PANEL, post | {"posts.1.stiffness": stiffness}).checks["ec6.posts"]
    assert (check.status, "not stiff enough" in check.mode) == ("fail", is_said)


def test_leaves_whose_ties_fail_are_not_called_tied():
    ties = {"outer_leaf.tie_strength": "0.06 kN", "outer_leaf.tie_area": "0.4 m2"}
    checks = checked(CAVITY, ties).checks
    assert checks["ec6.ties"].status == "fail"
    assert checks["ec6.wind"].mode == "two-way bending, limited by weak ties"
