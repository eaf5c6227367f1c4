"""NTC 2018 keeps the laws of statics, for new masonry and for existing."""

import pytest

from compliance.testing import Combination, LawException, check_laws

COMBINATIONS = [Combination(1.3, 1.5, 0.9), Combination(1.3, 1.05, 1.5), Combination(1, 0, 1.5)]
EXCEPTIONS = [
    LawException(
        "no_harm",
        "stronger in compression",
        "ntc2018.drift",
        "Each mode has its own limit on drift, and a stronger pier may have a mode with less.",
        lambda _: True,
    ),
    LawException(
        "same_wall",
        "loads as forces",
        "ntc2018.compression",
        "A force is the pier's whole load, but a load per metre may act on the doors' length too.",
        lambda wall: bool(wall.geometry.loaded_length),
    ),
]


@pytest.mark.parametrize(
    ("construction", "strengths"), [("new", "characteristic"), ("existing", "mean")]
)
def test_the_laws_of_statics(construction, strengths):
    report = check_laws(
        "ntc2018",
        walls=200,
        options={"construction": [construction], "cross_walls": [True, None]},
        strengths=strengths,
        factors={"compressive": 2, "cohesion": 2},
        combinations=COMBINATIONS,
        exceptions=EXCEPTIONS,
    )
    assert all(report.comparisons[law] for law in ("same_wall", "no_harm", "rigid_blocks"))
