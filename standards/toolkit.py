"""The shared engineering that a plugin may import. Later releases keep every name here.

`compliance.authoring` has the language of clauses, and this has the masonry that is written in it.
"""

from standards.actions.seismic_demand import NO_BEHAVIOUR_FACTOR, UNCRACKED_DEMAND
from standards.mechanics import (
    FACE_SHELLS,
    MORTARED_SECTION,
    OUTER_LEAF,
    PIERS,
    PIERS_IN_PLANE,
    VIRTUAL_WORK,
    Combination,
    Factor,
    acceleration_on_both,
    design_combinations,
    gravity_combinations,
    in_compression,
    in_shear,
    pressure_on_both,
    spanning_vertically,
)
from standards.mechanics.building.scopes import BUILDING, DIRECTION, EARTHQUAKE, STOREY
from standards.mechanics.building.sharing import SEISMIC_SHARING, WIND_SHARING
from standards.mechanics.charts import interpolated
from standards.mechanics.forces.given_spectrum import SPECTRUM, read_off
from standards.mechanics.forces.load_factors import (
    IN_AN_EARTHQUAKE,
    SEISMIC_SHARE,
    SHAKEN_IN_PLANE,
)
from standards.mechanics.forces.shear_actions import OWN_SHEARS, SHEAR_OPTIONS
from standards.mechanics.in_plane.overturning import on_stress_block, weight_in_shear_span
from standards.mechanics.in_plane.sliding import lesser_friction, on_compressed_length
from standards.mechanics.members.leaves import swaying_acceleration
from standards.mechanics.members.perforated import ROCKING_PIERS, by_piers, drift_of_piers
from standards.mechanics.out_of_plane.slab_uplift import SLAB_MAY_LIFT
from standards.mechanics.out_of_plane.spandrel_stability import SPANDREL_STABILITY
from standards.mechanics.vertical.vertical_load import COMPRESSION_CHECK
from standards.mechanics.wall.derived_strengths import derive, with_derived
from standards.mechanics.wall.limits import held_within, ruled_out, unless_crushed
from standards.mechanics.wall.outline import as_rectangle

__all__ = [
    "BUILDING",
    "COMPRESSION_CHECK",
    "DIRECTION",
    "EARTHQUAKE",
    "FACE_SHELLS",
    "IN_AN_EARTHQUAKE",
    "MORTARED_SECTION",
    "NO_BEHAVIOUR_FACTOR",
    "OUTER_LEAF",
    "OWN_SHEARS",
    "PIERS",
    "PIERS_IN_PLANE",
    "ROCKING_PIERS",
    "SEISMIC_SHARE",
    "SEISMIC_SHARING",
    "SHAKEN_IN_PLANE",
    "SHEAR_OPTIONS",
    "SLAB_MAY_LIFT",
    "SPANDREL_STABILITY",
    "SPECTRUM",
    "STOREY",
    "UNCRACKED_DEMAND",
    "VIRTUAL_WORK",
    "WIND_SHARING",
    "Combination",
    "Factor",
    "acceleration_on_both",
    "as_rectangle",
    "by_piers",
    "derive",
    "design_combinations",
    "drift_of_piers",
    "gravity_combinations",
    "held_within",
    "in_compression",
    "in_shear",
    "interpolated",
    "lesser_friction",
    "on_compressed_length",
    "on_stress_block",
    "pressure_on_both",
    "read_off",
    "ruled_out",
    "spanning_vertically",
    "swaying_acceleration",
    "unless_crushed",
    "weight_in_shear_span",
    "with_derived",
]
