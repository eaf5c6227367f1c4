"""The gravity load that acts with an earthquake: where it helps, and where it does not."""

from compliance.authoring import UNVERIFIED
from standards.mechanics.forces.combinations import Combination, Factor, gravity_combinations
from standards.mechanics.forces.load_factors import partial, share
from standards.mechanics.forces.shear_actions import OWN_SHEARS

_ASCE = "ASCE 41-17, gravity load"
OPTIONS = [
    partial("gamma_g_least", "permanent load that helps", "γ_G,inf", 0.9, _ASCE, UNVERIFIED),
    partial("gamma_g", "gravity load that does not", "γ_G,sup", 1.1, _ASCE, UNVERIFIED),
    share("psi_seismic", "the imposed load in an earthquake", "ψ_L", 0.25, _ASCE, UNVERIFIED),
]
GRAVITY = gravity_combinations(
    _ASCE,
    Combination(Factor("gamma_g_least")),
    Combination(Factor("gamma_g"), imposed=Factor("gamma_g", "psi_seismic")),
    own_actions=OWN_SHEARS,
)
