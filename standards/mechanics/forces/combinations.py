"""The loads of a wall under one combination of its characteristic actions."""

from collections.abc import Callable, Collection, Sequence
from functools import reduce
from operator import mul, or_

import numpy as np
from attrs import evolve, field, frozen

from compliance.authoring import (
    Array,
    Expr,
    Rows,
    Rules,
    Source,
    choose,
    known,
    when,
    with_parameters,
)
from compliance.engine.defining.clauses import depend_on
from compliance.engine.defining.combinations import PREFERRED, Combinations
from compliance.engine.defining.expressions import as_expr
from compliance.engine.errors import DefinitionError
from standards.mechanics.blocks import LOADS
from standards.mechanics.forces.shear_actions import own_action
from standards.mechanics.members.replacements import (
    Replacement,
    with_replacements,
)


def _is_a_term(_factor: object, _attribute: object, term: object) -> None:
    if isinstance(term, bool) or not isinstance(term, str | int | float):
        raise DefinitionError(
            f"a Factor takes a number, or the name of an option or a clause, not {term!r}"
        )


@frozen
class Factor:
    """The product of up to two numbers, or options or clauses by name. Without either it is 1."""

    partial: str | float = field(default="", validator=_is_a_term)
    """Left out on the mean basis."""
    share: str | float = field(default="", validator=_is_a_term)


@frozen
class Combination:
    """The factor on each action in one combination. An action without a factor is not in it."""

    permanent: Factor
    imposed: Factor | None = None
    wind: Factor | None = None
    weight_helps: bool = False
    only_if: str = field(default="", kw_only=True)
    """The name of a condition, which must need no input that a wall may lack. Walls that do not
    meet it skip the combination."""
    seismic: Factor | None = field(default=None, kw_only=True)
    """The factor on `actions.seismic_shear`. Only a wall with that forms the combination."""


def design_combinations(
    reference: str,
    *each: Combination,
    also_if: str = "",
    site_wind: str = "unknown_site_wind",
    own_actions: Collection[str] = (),
) -> Combinations:
    """Return combinations that give a wall its design wind, shear and vertical load.

    The wall's overburden stays as it is, less any uplift where its weight helps.

    Args:
        reference: The clause of the standard that prescribes them.
        each: One `Combination` for each, in the order in which they are numbered.
        also_if: The name of a condition under which a wall without actions gets them too.
        site_wind: The name of the clause for the net pressure on a wall that gives only its site.
        own_actions: The names of the standard's options that stand for keys of `[actions]`.

    >>> from standards.mechanics import Combination, Factor, design_combinations
    >>> in_wind = Combination(permanent=Factor("gamma_g"), wind=Factor("gamma_q"))
    >>> list(design_combinations("My code 2.4", in_wind).terms)
    ['G', 'Q', 'W']
    """
    helps = np.array([one.weight_helps for one in each])
    tests = [one.only_if or ("has_seismic_shear" if one.seismic else "") for one in each]
    names = list(dict.fromkeys(filter(None, ["has_actions", also_if, *tests])))

    def layout(*conditions: Array) -> Rows:
        holds = dict(zip(names, conditions, strict=True))
        applies = holds["has_actions"] | holds.get(also_if, False)
        is_formed = np.column_stack([applies & holds.get(test, True) for test in tests])
        # Where the factors make no difference, the permanent load was only taken to help.
        return _rows("combination", is_formed, **{"weight_helps": helps, PREFERRED: helps})

    depend_on(layout, names)
    members = _combinations("combination", layout, reference, each)
    members.laid_out("weight_helps", "Is for vertical load that helps", is_condition=True)
    wind_shear = _action("wind_shear", own_actions)
    winds = ("action_wind", *wind_shear, "action_uplift")
    members = _with_factor(
        members, "W", "wind", [one.wind for one in each], *winds, or_if=["has_site_wind"]
    )
    on_permanent, on_imposed, on_wind = (members.terms[letter] for letter in "GQW")
    factors = {"wall.permanent_load_factor": on_permanent, "wall.imposed_load_factor": on_imposed}
    factors |= {
        "wall.bearing_permanent_factor": on_permanent,
        "wall.bearing_imposed_factor": on_imposed,
    }
    factors["wall.uplift_factor"] = _clause(
        members,
        "uplift_factor",
        "Factor on the uplift",
        _on_uplift,
        [on_wind, "weight_helps"],
        "k_U",
    )
    shear = Replacement("loads.shear", _wind_shear, [on_wind, *wind_shear])
    if any(one.seismic for one in each):
        seismic = _action("seismic_shear", own_actions)
        span = _action("seismic_shear_span", own_actions)
        on_each = [one.seismic for one in each]
        members = _with_factor(members, "E", "seismic", on_each, *seismic, *span)
        factors["wall.earthquake_factor"] = on_seismic = members.terms["E"]
        needs = [on_seismic, "action_wind_shear_span", "height", *span]
        factors["wall.span_of_actions"] = _span_clause(members, _span, needs)
        shear = Replacement("loads.shear", _shear, [on_seismic, *seismic, *shear.needs])
    vertical = ["has_vertical_actions", "overburden", "imposed_load", "action_further_permanent"]
    vertical += ["length", "enclosing_weight", "least_weight"]
    return with_replacements(
        evolve(members, replacing=factors),
        [
            Replacement("loads.wind", _wind, ["action_wind", on_wind, "has_site_wind", site_wind]),
            shear,
            Replacement(
                "loads.compression.force",
                _vertical,
                [on_permanent, on_imposed, *vertical, "weight_helps", "has_bearings_alone"],
            ),
        ],
    )


def gravity_combinations(
    reference: str, *each: Combination, own_actions: Collection[str] = ()
) -> Combinations:
    """Return combinations that give a wall its overburden, as in an earthquake.

    The wall's own weight, which is also its mass, stays as it is. The arguments are those of
    `design_combinations`.
    """

    def layout(has_vertical_actions: Array) -> Rows:
        is_formed = np.column_stack([has_vertical_actions] * len(each))
        is_heavy = np.array([one.imposed is not None for one in each])
        return _rows("gravity combination", is_formed, load_harms=is_heavy)

    members = _combinations("gravity combination", layout, reference, each)
    members.laid_out("load_harms", "Is for vertical load that harms", is_condition=True)
    span = _span_clause(
        members, _seismic_span, ["height", *_action("seismic_shear_span", own_actions)]
    )
    members = evolve(members, replacing={"wall.span_of_actions": span})
    on_permanent, on_imposed = (members.terms[letter] for letter in "GQ")
    replacements = []
    for form, over in (("force", ()), ("per_length", ("length",)), ("stress", ("loaded_area",))):
        needs = [on_permanent, on_imposed, "imposed_load", "load_harms"]
        needs += ["action_further_permanent", "length", *over]
        replacements += [
            Replacement(f"loads.overburden.{form}", _on_top, needs),
            Replacement(f"outer_leaf.overburden.{form}", mul, [on_permanent]),
        ]
    return with_replacements(members, replacements)


def _action(name: str, own_actions: Collection[str]) -> tuple[str, str]:
    """Return the names of an action and of the standard's own value for it, which may be alike."""
    return f"action_{name}", name if name in own_actions else f"action_{name}"


def _clause(
    members: Combinations,
    name: str,
    title: str,
    formula: Callable[..., Expr],
    needs: Sequence[str],
    symbol: str,
    unit: str = "",
) -> str:
    """Add a clause to the combinations' own, and return its name."""
    clause = with_parameters(formula, needs)
    clause.__name__, clause.__doc__ = _own(members, name), title
    members.rules.clause(symbol=symbol, unit=unit, source=Source.DERIVED)(clause)
    return clause.__name__


def _span_clause(members: Combinations, formula: Callable[..., Expr], needs: Sequence[str]) -> str:
    return _clause(members, "span", "Shear span of its shear", formula, needs, "h_0,A", "m")


def _on_uplift(on_wind: Expr, weight_helps: Expr) -> Expr:
    return on_wind.unless(~weight_helps, 0)


def _seismic_span(height: Expr, span: Expr, own: Expr) -> Expr:
    return own_action(span, own).or_else(height)


def _span(on_seismic: Expr, in_wind: Expr, height: Expr, span: Expr, own: Expr) -> Expr:
    return in_wind.or_else(height).unless(on_seismic > 0, _seismic_span(height, span, own))


def _wind_shear(design: Expr, factor: Expr, action: Expr, own: Expr) -> Expr:
    return _lateral(design, own_action(action, own), factor)


def _shear(design: Expr, on_seismic: Expr, seismic: Expr, own: Expr, *of_wind: Expr) -> Expr:
    in_wind = _wind_shear(design, *of_wind)
    return in_wind.unless(on_seismic > 0, on_seismic * own_action(seismic, own))


def _lateral(design: Expr, action: Expr, factor: Expr) -> Expr:
    return design.unless(known(action) & (factor > 0), factor * action)


def _wind(design: Expr, action: Expr, factor: Expr, has_site_wind: Expr, of_site: Expr) -> Expr:
    from_the_site = factor * of_site.owed()
    return _lateral(design, action, factor).unless(has_site_wind & (factor > 0), from_the_site)


def _vertical(
    design: Expr,
    on_permanent: Expr,
    on_imposed: Expr,
    is_given: Expr,
    permanent: Expr,
    imposed: Expr,
    further: Expr,
    length: Expr,
    weight: Expr,
    least_weight: Expr,
    weight_helps: Expr,
    has_bearings_alone: Expr,
) -> Expr:
    on_top = permanent.unless(known(further) & ~weight_helps, permanent + further * length)
    dead = on_permanent * (on_top + weight.unless(weight_helps, least_weight))
    beside_bearings = (on_permanent * (permanent + weight.or_else(0))).with_note(
        "No loads.compression is given, so only permanent load acts with the bearings. That "
        "is too light if the wall carries imposed load too: give loads.compression, or the "
        "actions."
    )
    design = design.unless(has_bearings_alone, beside_bearings)
    return design.unless(is_given, dead.unless(known(imposed), dead + on_imposed * imposed))


def _on_top(
    own: Expr,
    on_permanent: Expr,
    on_imposed: Expr,
    imposed: Expr,
    load_harms: Expr,
    further: Expr,
    length: Expr,
    *over: Expr,
) -> Expr:
    spread, more = (each / over[0] if over else each for each in (imposed, further * length))
    own = own.unless(known(further) & load_harms, own + more)
    return (on_permanent * own).unless(known(imposed), on_permanent * own + on_imposed * spread)


def _rows(name: str, is_formed: Array, **of_each: Array) -> Rows:
    """Return a row for each combination that is formed, from a table of walls by combinations."""
    owners, place = np.nonzero(is_formed)
    numbers = dict.fromkeys(("combination_number", "gravity_combination_number"), place + 1.0)
    names = np.array([f"{name} {number}" for number in range(1, is_formed.shape[1] + 1)])
    values = numbers | {key: each[place] for key, each in of_each.items()}
    # Rows are numbered within each wall, which serves unless a wall skips a combination.
    return Rows(
        owners, values, names[place] if (is_formed[:, 1:] > is_formed[:, :-1]).any() else None
    )


def _combinations(
    name: str, layout: Callable[..., Rows], reference: str, each: Sequence[Combination]
) -> Combinations:
    members = Combinations(name, layout, rules=Rules(reference, of_members=True, block=LOADS))
    members.laid_out(_own(members, "number"), "Number", symbol="i")
    members = _with_factor(members, "G", "permanent", [one.permanent for one in each])
    return _with_factor(
        members,
        "Q",
        "imposed",
        [one.imposed for one in each],
        "imposed_load",
        or_if=["has_imposed_bearings"],
    )


def _with_factor(
    members: Combinations,
    letter: str,
    action: str,
    factors: Sequence[Factor | None],
    *given: str,
    or_if: Sequence[str] = (),
) -> Combinations:
    """Add the clause for an action's factor: 0, unless one of `given` is known or `or_if` holds."""
    terms = (term for each in factors if each for term in (each.partial, each.share))
    options = [term for term in terms if isinstance(term, str) and term]
    names = [_own(members, "number"), "basis", *given, *or_if, *options]

    def formula(*symbols: Expr) -> Expr:
        number, named = symbols[0], dict(zip(names, symbols, strict=True))
        *leading, last = (_product(each, named) for each in factors)
        branches = {f"number_{at}": when(number <= at, own) for at, own in enumerate(leading, 1)}
        factor = choose(**branches, **{f"number_{len(factors)}": last}) if leading else last
        is_given = [known(named[name]) for name in given] + [named[name] for name in or_if]
        return factor.unless(~reduce(or_, is_given), 0) if given else factor

    title = f"Factor on the {action} load"
    name = _clause(members, f"{action}_factor", title, formula, names, f"k_{letter}")
    return evolve(members, terms=members.terms | {letter: name})


def _product(factor: Factor | None, named: dict[str, Expr]) -> Expr:
    if factor is None:
        return as_expr(0)

    def value(term: str | float) -> Expr:
        return named[term] if isinstance(term, str) else as_expr(term)

    share = as_expr(1) if factor.share == "" else value(factor.share)
    if factor.partial == "":
        return share
    design = value(factor.partial) if factor.share == "" else value(factor.partial) * share
    return design.unless(named["basis"].is_("mean"), share)


def _own(members: Combinations, name: str) -> str:
    return f"{members.name}_{name}".replace(" ", "_")
