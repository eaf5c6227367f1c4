"""All that a standard's plugin imports. The built-in standards use nothing else."""

from typing import Any

from compliance.engine.defining.cases import Case
from compliance.engine.defining.clauses import (
    Check,
    Curve,
    Oscillator,
    Point,
    Route,
    Rules,
    Source,
    with_parameters,
)
from compliance.engine.defining.expressions import Expr
from compliance.engine.defining.functions import (
    When,
    answered,
    choose,
    exp,
    given,
    greatest,
    known,
    least,
    ln,
    sqrt,
    unit_symbol,
    when,
)
from compliance.engine.defining.members import ITSELF, Members, Rows
from compliance.engine.defining.scopes import Scope, ScopedRules, amount, total
from compliance.engine.gaps import Array, Solved
from compliance.inputs.tabulated_values import Tables
from compliance.model.kinds import Flag, Number, OneOf
from compliance.model.wall import Opening, Post
from compliance.plugins.foundation import foundation
from compliance.plugins.hooks import ReportFormat, ReportSettings, hookimpl
from compliance.plugins.method import Method
from compliance.plugins.option import Option
from compliance.plugins.standard import Standard
from compliance.plugins.topics import Topic

CROSS_CHECKED = Source.CROSS_CHECKED
PAPER = Source.PAPER
DERIVED = Source.DERIVED
UNVERIFIED = Source.UNVERIFIED

MPa = unit_symbol("MPa")
kPa = unit_symbol("kPa")
mm = unit_symbol("mm")
g = unit_symbol("g")
percent = unit_symbol("%")

__all__ = [
    "CROSS_CHECKED",
    "DERIVED",
    "ITSELF",
    "PAPER",
    "UNVERIFIED",
    "Array",
    "Case",
    "Check",
    "Curve",
    "Expr",
    "Flag",
    "MPa",
    "Members",
    "Method",
    "Number",
    "OneOf",
    "Opening",
    "Option",
    "Oscillator",
    "Point",
    "Post",
    "ReportFormat",
    "ReportSettings",
    "Route",
    "Rows",
    "Rules",
    "Scope",
    "ScopedRules",
    "Solved",
    "Source",
    "Standard",
    "Tables",
    "Topic",
    "When",
    "amount",
    "answered",
    "choose",
    "exp",
    "g",
    "given",
    "greatest",
    "hookimpl",
    "kPa",
    "known",
    "least",
    "ln",
    "mm",
    "percent",
    "sqrt",
    "total",
    "unit_symbol",
    "when",
    "with_parameters",
]


# These now live in `standards`, and can still be imported from here.
_FORMER_NAMES = [
    "BAYS",
    "CRUSHING",
    "Combination",
    "Factor",
    "OUTER_LEAF",
    "PIERS",
    "PIERS_IN_PLANE",
    "SOLID_WALL",
    "SPANDRELS",
    "TIES_ARE_DESCRIBED",
    "TIE_CAPACITY",
    "bearings_spreading_at",
    "by_en1998",
    "design_combinations",
    "gravity_combinations",
    "on_masonry",
]
__all__ += _FORMER_NAMES


def __getattr__(name: str) -> Any:
    if name not in _FORMER_NAMES:
        raise AttributeError(f"module 'compliance.authoring' has no attribute {name!r}")
    return foundation().former_names[name]
