"""EN 1998-3, 2022 draft, as Anghaie and Pantazopoulou give it."""

from collections.abc import Callable
from pathlib import Path

from compliance.authoring import PAPER, Expr, Flag, Number, OneOf, Option, Standard, hookimpl
from standards.ec8_3 import building, methods, strength
from standards.mechanics.forces import load_factors
from standards.mechanics.forces.shear_actions import SEISMIC_SHEAR

_PAPER = "EN 1998-3 draft, per Anghaie and Pantazopoulou"


def _factor(
    name: str, title: str, symbol: str, default: float | Callable[..., Expr], equation: str
) -> Option:
    return Option(
        name,
        title,
        Number(at_least=1),
        symbol=symbol,
        usual_up_to=5,
        default=default,
        reference=f"{_PAPER}, {equation}",
        source=PAPER,
    )


EC8_3 = Standard(
    id="ec8_3",
    api_version=2,
    title="EN 1998-3, 2022 draft (Eurocode 8 Part 3)",
    short_title="EC8-3",
    position=50,
    options=[
        Option("limit_state", "Limit state", OneOf(("DL", "SD", "NC")), default="SD"),
        _factor("gamma_sd", "Partial factor on demands", "γ_Sd,0", 1.15, "Eq. 10"),
        _factor("gamma_rd", "Partial factor on strengths", "γ_Rd,0", 2.15, "Eq. 10"),
        _factor("gamma_rd_drift", "Partial factor on drifts", "γ_Rd,θ,0", 1.85, "Eq. 16"),
        Option(
            "q",
            "Behaviour factor for toppling",
            Number(at_least=1),
            symbol="q",
            usual_up_to=5,
            default=1,
        ),
        Option(
            "b",
            "Shear distribution factor",
            Number(at_least=1, at_most=1.5),
            symbol="b",
            default=strength.distribution_factor,
            reference=f"{_PAPER}, Eq. 14",
            source=PAPER,
        ),
        Option(
            "friction",
            "Friction coefficient of a bed joint",
            Number(at_least=0, at_most=1),
            symbol="μ",
            default=0.5,
            reference=f"{_PAPER}, Eq. 13",
            source=PAPER,
        ),
        Option(
            "compressed_length",
            "Compressed length",
            Number("m", above=0),
            symbol="d′",
            usual_up_to=30,
        ),
        Option("masonry_age", "Age of the masonry", OneOf(("modern", "older")), default="modern"),
        Option(
            "masonry_pattern",
            "Pattern of the masonry",
            OneOf(("regular", "irregular")),
            default="irregular",
        ),
        Option(
            "yield_drift",
            "Drift at notional yield",
            Number("%", above=0, at_most=20),
            symbol="θ_y",
            usual_up_to=1,
            default=0.15,
            reference=f"{_PAPER}, Table 6",
            source=PAPER,
        ),
        load_factors.SEISMIC_SHARE,
        _factor("rho_sd", "Amplification of the drift at SD", "ρ_SD", 1, "Eq. 16"),
        _factor(
            "rho_nc", "Amplification of the drift at NC", "ρ_NC", lambda rho_sd: rho_sd, "Eq. 16"
        ),
        Option(
            "count_weight",
            "The wall's weight helps in plane",
            Flag(),
            default=False,
            has_cautious_default=True,
        ),
        *SEISMIC_SHEAR,
    ],
    combinations=dict.fromkeys(("out_of_plane", "in_plane", "drift"), load_factors.WITH_OWN_SHEAR),
    topics=["out_of_plane", "in_plane", "drift"],
    methods=[methods.IN_PLANE, methods.TOPPLING],
    building=building.RULES,
)


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [EC8_3]


@hookimpl
def wallcheck_reference_cases() -> list[Path]:
    return sorted(Path(__file__).with_name("reference").glob("*.toml"))
