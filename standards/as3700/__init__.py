"""AS 3700:2018, Masonry structures."""

from pathlib import Path

from compliance.authoring import Flag, OneOf, Option, Standard, hookimpl
from standards.actions import as1170 as earthquake
from standards.actions import as1170_2, seismic_demand
from standards.as3700 import (
    building,
    combinations,
    methods,
    tables,
)
from standards.mechanics.forces.shear_actions import SHEAR_OPTIONS
from standards.mechanics.members.posts import POSTS_CHECK
from standards.mechanics.out_of_plane import edges, virtual_work
from standards.mechanics.out_of_plane.lateral_loads import LINE_LOAD_AND_TIES
from standards.mechanics.vertical import vertical_load
from standards.mechanics.vertical.vertical_load import COMPRESSION_CHECK

AS3700 = Standard(
    id="as3700",
    api_version=2,
    title="AS 3700:2018",
    short_title="AS 3700",
    position=10,
    options=[
        Option("tested", "Tests justify the flexural strengths", Flag(), default=False),
        Option(
            "carries", "Load carried", OneOf(("concrete_slab", "other", "face")), default="other"
        ),
        seismic_demand.BEHAVIOUR_FACTOR,
        tables.MORTAR_CLASS,
        *combinations.OPTIONS,
        *earthquake.OPTIONS,
        *as1170_2.OPTIONS,
        *SHEAR_OPTIONS,
        building.SOIL_CLASS,
    ],
    combinations=combinations.BY_TOPIC,
    topics=[
        "wind",
        "out_of_plane",
        "in_plane",
        "compression",
        "bearing",
        "line_load",
        "ties",
        "posts",
        "edges",
    ],
    methods=[
        methods.COMPRESSION,
        methods.SHEAR,
        methods.BENDING,
        COMPRESSION_CHECK,
        LINE_LOAD_AND_TIES,
        POSTS_CHECK,
        edges.EDGES_CHECK,
    ],
    building=building.RULES,
    covers={"compression": ["buckling_along", "vertical_with_lateral", "vertical_with_shear"]},
    pass_needs=dict.fromkeys(
        ("wind", "out_of_plane", "in_plane", "compression", "bearing", "line_load"), "bedded_shells"
    ),
    symbols={
        "characteristic_compressive": "f′_m",
        "characteristic_unit_compressive": "f′_uc",
        "characteristic_bond": "f′_mt",
        "characteristic_unit_flexural": "f′_ut",
    },
    citations={
        virtual_work.rules: "AS 3700:2018 7.4.4",
        vertical_load.rules: "AS 3700:2018 7.3.3",
        edges.resistance: "AS 3700:2018 7.5",
    },
)


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [AS3700]


@hookimpl
def wallcheck_reference_cases() -> list[Path]:
    return sorted(Path(__file__).with_name("reference").glob("*.toml"))
