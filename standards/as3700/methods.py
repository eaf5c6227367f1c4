"""The parts of AS 3700, with what each takes from the others and gives to them."""

from compliance.authoring import Method
from standards.actions.as1170 import AS1170
from standards.actions.as1170_2 import AS1170_2
from standards.actions.seismic_demand import DEMAND_UNDER_SLAB, UNCRACKED_DEMAND
from standards.as3700 import (
    bearings,
    bending,
    combinations,
    compression,
    interaction,
    line_load,
    materials,
    shear,
    tables,
)
from standards.mechanics.forces.reactions import REACTIONS
from standards.mechanics.in_plane.pier_shear import PIER_SHEAR
from standards.mechanics.members.perforated import FREE_PIERS
from standards.mechanics.members.posts import POSTS_AS_SUPPORTS
from standards.mechanics.out_of_plane.bed_joint import NET_GRAVITY_MOMENT
from standards.mechanics.out_of_plane.gables import GABLES
from standards.mechanics.out_of_plane.lateral_loads import LINE_LOAD_AND_TIES
from standards.mechanics.out_of_plane.pier_bending import PIER_BENDING
from standards.mechanics.out_of_plane.slab_uplift import SLAB_MAY_LIFT
from standards.mechanics.out_of_plane.sway import SWAY
from standards.mechanics.out_of_plane.virtual_work import VIRTUAL_WORK
from standards.mechanics.vertical import vertical_load
from standards.mechanics.vertical.columns import COLUMNS
from standards.mechanics.vertical.crushing import LIMITING_STRENGTH
from standards.mechanics.vertical.lateral_moment import LATERAL_MOMENT
from standards.mechanics.wall.derived_strengths import with_derived
from standards.mechanics.wall.face_shells import FACE_SHELLS

TABLES = Method(
    "tables",
    rules=[tables.TABLES.rules, tables.rules],
    **with_derived("compressive", "bond", "unit_flexural"),
)

MATERIALS = Method(
    "materials",
    rules=[materials.rules, combinations.rules],
    uses=[TABLES, AS1170_2],
    requires=[
        "characteristic_bond",
        "mean_bond",
        "characteristic_unit_flexural",
        "mean_unit_flexural",
    ],
    provides=[
        "phi",
        "dead_load_factor",
        "design_stress",
        "bond",
        "unit_flexural",
        "design_bond",
        "helping_stress",
        "favourable_factor",
    ],
)

COMPRESSION = Method(
    "compression",
    rules=[
        compression.rules,
        compression.refined,
        compression.HELD_SIDES.rules,
        interaction.rules,
        bearings.rules,
        vertical_load.with_bearings(bearings.BEARINGS, bearings.rules.document),
    ],
    uses=[TABLES, FACE_SHELLS, LATERAL_MOMENT, COLUMNS],
    requires=["characteristic_compressive", "mean_compressive", "plan_area"],
    provides=["compressive", "compression_phi", "solid_load_limit", "leaf_compression"],
    handles=["openings", "hollow_units", "sloping_top"],
)

SHEAR = Method(
    "shear",
    rules=[shear.rules],
    uses=[MATERIALS, FACE_SHELLS, COMPRESSION, LIMITING_STRENGTH, PIER_SHEAR],
    requires=["plan_area"],
    provides=["shear_capacity", "joint_adhesion", "joint_friction_factor", "seismic_joint_gain"],
    handles=["openings", "hollow_units", "sheet"],
)

BENDING = Method(
    "bending",
    rules=[bending.rules, line_load.rules],
    uses=[
        MATERIALS,
        FACE_SHELLS,
        VIRTUAL_WORK,
        PIER_BENDING,
        POSTS_AS_SUPPORTS,
        SLAB_MAY_LIFT,
        SWAY,
        GABLES,
        LINE_LOAD_AND_TIES,
        REACTIONS,
        DEMAND_UNDER_SLAB,
        UNCRACKED_DEMAND,
        AS1170,
        FREE_PIERS,
        NET_GRAVITY_MOMENT,
    ],
    requires=["section_modulus", "gravity_moment"],
    overrides=["mechanism_moment"],
    provides=[
        "vertical_capacity",
        "horizontal_moment",
        "horizontal_capacity",
        "diagonal_moment",
        "leaf_capacity",
        "wind_capacity",
        "edge_horizontal_moment",
        "edge_vertical_moment",
        "leaf_acceleration",
        "checked_wind",
        "natural_slope",
        "line_moment",
        "line_base_moment",
        "line_horizontal_moment",
        "counted_restraint",
        "leaf_line_capacity",
        "line_slope",
        "seismic_capacity",
        "continuity_moment",
        "stiffener_bond",
        "bed_joint_moment",
    ],
    handles=["openings", "posts", "cavity", "hollow_units", "sloping_top", "loaded_length"],
)
