"""ASCE/SEI 41-17, as Anghaie and Pantazopoulou give it."""

from pathlib import Path

from compliance.authoring import PAPER, Flag, Number, OneOf, Option, Standard, hookimpl
from standards.actions.seismic_demand import NO_BEHAVIOUR_FACTOR
from standards.asce41 import building, combinations, ductility, methods, strength
from standards.mechanics.forces.shear_actions import SEISMIC_SHEAR
from standards.mechanics.out_of_plane import vertical_cracking

_PAPER = "ASCE 41-17, per Anghaie and Pantazopoulou"
_DRIFT = Number("%", above=0, at_most=20)

ASCE41 = Standard(
    id="asce41",
    api_version=2,
    title="ASCE/SEI 41-17",
    short_title="ASCE 41",
    position=40,
    options=[
        Option("level", "Performance level", OneOf(("IO", "LS", "CP")), default="LS"),
        Option(
            "kappa",
            "Knowledge factor",
            Number(at_least=0.75, at_most=1),
            symbol="κ_0",
            default=0.75,
            reference=f"{_PAPER}, Eq. 6",
            source=PAPER,
        ),
        Option(
            "m",
            "Ductility factor",
            Number(at_least=1),
            symbol="m",
            usual_up_to=3,
            default=1,
            reference=f"{_PAPER}, Eq. 6",
            source=PAPER,
        ),
        Option(
            "beta",
            "Aspect factor in diagonal tension",
            Number(at_least=0.67, at_most=1),
            symbol="β",
            default=strength.aspect_factor,
            reference=f"{_PAPER}, Eq. 5",
            source=PAPER,
        ),
        Option(
            "drift_procedure",
            "Procedure for the rocking drift limits",
            OneOf(("simplified", "comprehensive")),
            default="simplified",
        ),
        Option(
            "toe_crushing_drift",
            "Drift at which a rocking toe crushes",
            _DRIFT,
            symbol="θ_cu",
            usual_up_to=6,
        ),
        Option(
            "yield_drift",
            "Drift at notional yield",
            _DRIFT,
            symbol="θ_y",
            usual_up_to=1,
            default=0.15,
            reference="Anghaie and Pantazopoulou",
            source=PAPER,
        ),
        Option("diaphragm", "Diaphragm", OneOf(("flexible", "stiff")), default="flexible"),
        Option(
            "storey",
            "Storey",
            OneOf(("single", "first", "top", "other")),
            default="top",
        ),
        *combinations.OPTIONS,
        Option("secondary_component", "Is a secondary component", Flag(), default=False),
        ductility.OPTION,
        *SEISMIC_SHEAR,
    ],
    combinations=dict.fromkeys(("out_of_plane", "in_plane", "drift"), combinations.GRAVITY),
    topics=["out_of_plane", "in_plane", "drift"],
    methods=[methods.OUT_OF_PLANE, methods.IN_PLANE, NO_BEHAVIOUR_FACTOR],
    building=building.RULES,
    citations={vertical_cracking.rules: "ASCE 41-17, out of plane at IO"},
)


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [ASCE41]


@hookimpl
def wallcheck_reference_cases() -> list[Path]:
    return sorted(Path(__file__).with_name("reference").glob("*.toml"))
