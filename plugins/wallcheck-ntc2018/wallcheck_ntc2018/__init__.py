"""Italy's NTC 2018, with its Circolare of 2019, for unreinforced masonry."""

from pathlib import Path

from compliance.authoring import Method, Standard, hookimpl
from standards.toolkit import (
    COMPRESSION_CHECK,
    IN_AN_EARTHQUAKE,
    NO_BEHAVIOUR_FACTOR,
    OWN_SHEARS,
    ROCKING_PIERS,
    SEISMIC_SHARE,
    SHAKEN_IN_PLANE,
    SHEAR_OPTIONS,
    SLAB_MAY_LIFT,
    SPANDREL_STABILITY,
    UNCRACKED_DEMAND,
    Combination,
    Factor,
    design_combinations,
    with_derived,
)
from wallcheck_ntc2018 import earthquake, in_plane, materials, out_of_plane, vertical

_PERMANENT, _IMPOSED, _WIND = Factor("gamma_g"), Factor(1.5), Factor(1.5)
_DESIGN = design_combinations(
    "NTC 2018, fundamental combination",
    Combination(_PERMANENT, _IMPOSED, Factor(1.5, share=0.6)),
    Combination(_PERMANENT, Factor(1.5, share="psi_imposed"), _WIND),
    Combination(Factor(), wind=_WIND, weight_helps=True),
    *SHAKEN_IN_PLANE,
    own_actions=OWN_SHEARS,
)

_MATERIALS = Method(
    "materials",
    rules=[materials.TABLES.rules, materials.rules],
    **with_derived("compressive", "cohesion"),
    provides=[
        *("compressive", "cohesion", "tension", "unit_strength", "is_existing"),
        *("material_factor", "seismic_factor", "confidence"),
    ],
)
_SPECTRUM = Method(
    "spectrum",
    rules=[earthquake.rules],
    overrides=[
        "pga",
        "plateau_factor",
        "corner_period",
        "building_period",
        "building_acceleration",
    ],
)
_VERTICAL = Method(
    "vertical load and wind",
    rules=[vertical.rules],
    uses=[_MATERIALS],
    provides=["leaf_compression", "solid_load_limit", "gamma_g_alone"],
    handles=["openings", "cavity", "sloping_top"],
)
_IN_PLANE = Method(
    "in plane", rules=[in_plane.rules], uses=[_MATERIALS], handles=["openings", "sloping_top"]
)
_OUT_OF_PLANE = Method(
    "out of plane",
    rules=[out_of_plane.rules],
    uses=[
        *(_MATERIALS, _SPECTRUM, UNCRACKED_DEMAND, NO_BEHAVIOUR_FACTOR),
        *(ROCKING_PIERS, SPANDREL_STABILITY, SLAB_MAY_LIFT),
    ],
    requires=["pga"],
    handles=["openings", "cavity", "sloping_top"],
)

NTC2018 = Standard(
    id="ntc2018",
    api_version=2,
    title="NTC 2018, with the Circolare of 2019",
    short_title="NTC 2018",
    options=[
        *materials.OPTIONS,
        *earthquake.OPTIONS,
        *vertical.OPTIONS,
        *in_plane.OPTIONS,
        SEISMIC_SHARE,
        *SHEAR_OPTIONS,
    ],
    topics=["wind", "out_of_plane", "in_plane", "drift", "compression"],
    methods=[_VERTICAL, COMPRESSION_CHECK, _IN_PLANE, _OUT_OF_PLANE],
    combinations=dict.fromkeys(("wind", "in_plane", "compression"), _DESIGN)
    | dict.fromkeys(("out_of_plane", "drift"), IN_AN_EARTHQUAKE),
    building=earthquake.OF_A_BUILDING,
    covers={"wind": ["vertical_with_lateral"]},
    symbols={"characteristic_compressive": "f_k", "characteristic_cohesion": "f_vk0"},
    not_covered=[
        "Wind from the site, and the wind on a whole building",
        "Concentrated loads, for which EN 1996-1-1 may be used",
        "Spandrels in plane, and the rules for simple buildings",
        "Local mechanisms with thrusts, ties or cross walls, and their check by displacement",
        "The limit states SLO and SLD",
        "Levelling courses, through-bonding, render and repointing, of Tab. C8.5.II",
        "Hollow units that are bedded on their shells alone",
        "The least length of a pier between openings, of Tab. 7.8.I",
    ],
)


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [NTC2018]


@hookimpl
def wallcheck_reference_cases() -> list[Path]:
    return sorted(Path(__file__).with_name("reference").glob("*.toml"))
