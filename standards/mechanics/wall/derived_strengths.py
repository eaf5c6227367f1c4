"""Lets a standard's tables give a strength that a wall leaves out. A given one always wins."""

from collections.abc import Callable
from typing import Any

from compliance.authoring import DERIVED, Expr, Rules, known, with_parameters
from standards.mechanics.wall.limits import ruled_out


def derive(rules: Rules, strength: str, by: str, title: str, symbol: str) -> None:
    """Add clauses to `rules` by which the clause named `by` stands in for a missing strength."""
    mean, characteristic = f"mean_{strength}", f"characteristic_{strength}"

    def of_characteristic(given: Expr, derived: Expr, measured: Expr) -> Expr:
        reason = f"the tables' {symbol.replace('_', '')} is above the mean strength that is given"
        return given.or_derived(ruled_out(derived, known(measured) & (measured < derived), reason))

    def of_mean(given: Expr, derived: Expr) -> Expr:
        note = (
            f"The tables' {symbol.replace('_', '')} stands in for a mean strength, which is "
            "cautious. Give the mean from tests."
        )
        return given.or_derived(derived.with_note(note))

    def declare(formula: Callable[..., Expr], names: list[str], kind: str, mark: str) -> None:
        clause = with_parameters(formula, names)
        clause.__name__, clause.__doc__ = names[0], f"{title}, {kind}"
        rules.clause(symbol=symbol + mark, unit="MPa", source=DERIVED)(clause)

    declare(of_characteristic, [characteristic, by, mean], "characteristic", "")
    declare(of_mean, [mean, by], "mean", ",m")


def with_derived(*strengths: str) -> dict[str, Any]:
    """Return the arguments `overrides` and `original_for`, for a `Method` that calls `derive`."""
    return {
        "overrides": [
            f"{kind}_{each}" for each in strengths for kind in ("characteristic", "mean")
        ],
        "original_for": {f"characteristic_{each}": [f"mean_{each}"] for each in strengths},
    }
