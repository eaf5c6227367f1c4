"""The options that a standard's combinations are made of, and those that several share."""

from attrs import evolve

from compliance.authoring import UNVERIFIED, Number, Option, Source
from standards.mechanics.forces.combinations import Combination, Factor, gravity_combinations
from standards.mechanics.forces.shear_actions import OWN_SHEARS


def partial(
    name: str, on: str, symbol: str, default: float, reference: str, source: Source
) -> Option:
    return Option(
        name,
        f"Factor on {on}",
        Number(above=0),
        symbol=symbol,
        default=default,
        usual_up_to=2.5,
        reference=reference,
        source=source,
    )


def share(
    name: str, of: str, symbol: str, default: float, reference: str, source: Source
) -> Option:
    return Option(
        name,
        f"Share of {of}",
        Number(at_least=0, at_most=1),
        symbol=symbol,
        default=default,
        reference=reference,
        source=source,
    )


SEISMIC_SHARE = share(
    "psi_seismic",
    "the imposed load in an earthquake",
    "ψ_2",
    0.3,
    "Usual for dwellings",
    UNVERIFIED,
)
_WITH_AN_EARTHQUAKE = "Gravity load in an earthquake"
_LIGHT = Combination(Factor(), weight_helps=True)
_HEAVY = Combination(Factor(), imposed=Factor(share=SEISMIC_SHARE.name))
IN_AN_EARTHQUAKE = gravity_combinations(_WITH_AN_EARTHQUAKE, _LIGHT, _HEAVY)
WITH_OWN_SHEAR = gravity_combinations(_WITH_AN_EARTHQUAKE, _LIGHT, _HEAVY, own_actions=OWN_SHEARS)
"""The same, for a standard that has the options `SEISMIC_SHEAR`."""
SHAKEN_IN_PLANE = tuple(evolve(each, seismic=Factor()) for each in (_LIGHT, _HEAVY))
"""What a design standard adds to its combinations for `actions.seismic_shear`."""
