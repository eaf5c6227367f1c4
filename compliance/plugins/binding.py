"""Connects the keys of a wall file to the inputs of the graph."""

from collections.abc import Callable, Iterator

from attrs import evolve

from compliance.engine.defining.clauses import Definition, Origin, with_parameters
from compliance.engine.defining.expressions import Constant, Literal, Operand
from compliance.model.fields import Key, keys
from compliance.model.kinds import (
    SUPPORT_WORDS,
    Edge,
    Flag,
    Number,
    OneOf,
    Spectral,
    Vertical,
)
from compliance.model.wall import LISTS, OF_A_BUILDING, WIND_DETAILS, WIND_SOURCES, Opening, Wall

BASES = ("design", "mean")
ALL_OPENINGS = "openings.all"
_FORM_SYMBOLS = {
    "force": "{}",
    "per_length": "q_{}",
    "stress": "σ_{}",
    "total": "{}",
    "each_metre": "{},1",
}


def wall_inputs() -> Iterator[Definition]:
    """Yield an input for each key of the model that a clause could use."""
    yield from definitions("basis", "basis", Key(OneOf(BASES), "Basis", default="design"))
    for name in LISTS:
        count = Key(Number(), f"Number of {name}", f"n_{name[0]}", 0)
        yield from definitions(name, f"{name[:-1]}_count", count)
        yield Definition(
            name=name,
            id=f"{name}.all",
            key=name,
            title=name.capitalize(),
            formula=None,
            is_record=True,
        )
    # A lintel reaches the clauses as two bearings.
    of_a_lintel = ("lintel_bearing", "permanent", "imposed")
    first = (
        each
        for each in keys(Opening, "openings.1.", "opening_")
        if not each[0].endswith(of_a_lintel)
    )
    for path, name, key in [*keys(Wall), *first]:
        # Plugins that work out a wind of their own already use these keys' plain names.
        prefix = "site_" if path in (*WIND_SOURCES, *WIND_DETAILS, *OF_A_BUILDING) else ""
        for definition in definitions(path, prefix + name, key):
            yield _placed(_as_strength(definition))


def outer_leaf_ids() -> dict[str, str]:
    """Return, for the id of each input of the inner leaf, that of the outer leaf's."""
    ids = {definition.name: definition.id or "" for definition in wall_inputs()}
    return {id: ids[f"outer_{name}"] for name, id in ids.items() if f"outer_{name}" in ids}


def definitions(path: str, name: str, key: Key) -> Iterator[Definition]:
    """Yield the inputs that one key feeds: none for text, several for an edge or a load on top."""
    plain = Definition(
        name=name,
        id=path,
        key=path,
        title=key.title,
        symbol=key.symbol,
        formula=_default(key),
        origin=Origin.DEFAULT,
    )
    match key.kind:
        case Number(unit=unit, above=above):
            yield evolve(plain, unit=unit, is_size=above == 0 and unit in ("m", "mm"))
        case Flag():
            yield evolve(plain, is_condition=True)
        case OneOf(words=words):
            yield evolve(plain, words=words)
        case Edge():
            yield evolve(plain, words=SUPPORT_WORDS, symbol="")
            title = f"{key.title}, restraint"
            yield evolve(plain, name=f"{name}_restraint", id=f"{path}.restraint", title=title)
        case Spectral():
            yield evolve(plain, title=f"{key.title}, number of points")
            yield evolve(plain, name=f"{name}_points", id=f"{path}.points", is_record=True)
        case Vertical():
            for form, unit in key.kind.forms.items():
                yield evolve(
                    plain,
                    name=f"{name}_as_{form}",
                    id=f"{path}.{form}",
                    symbol=_FORM_SYMBOLS[form].format(key.symbol),
                    unit=unit,
                    formula=plain.formula if form == "force" else None,
                )


def _default(key: Key) -> Callable[..., Operand] | None:
    if key.default is None or callable(key.default):
        formula: Callable[..., Operand] | None = key.default
        return formula
    if isinstance(key.default, bool | str):
        return lambda: Literal((), key.default)
    return lambda: Constant((), float(key.default), getattr(key.kind, "unit", ""))


def _as_strength(definition: Definition) -> Definition:
    """Tell the two sets of strengths apart, and let a characteristic one stand in for a mean."""
    path = definition.id or ""
    if ".characteristic." in path:
        title = f"{definition.title}, characteristic"
        return evolve(definition, title=title, symbol=f"{definition.symbol},k")
    if ".mean." not in path:
        return definition
    other = path.replace(".mean.", ".characteristic.")

    note = f"{other} stands in for {path}, which is not given."
    characteristic = definition.name.replace("mean_", "characteristic_")
    return evolve(
        definition,
        title=f"{definition.title}, mean",
        symbol=f"{definition.symbol},m",
        formula=with_parameters(lambda strength: strength.with_note(note), [characteristic]),
        origin=Origin.STAND_IN,
    )


def _placed(definition: Definition) -> Definition:
    if definition.name.startswith("outer_"):
        return definition.marked("outer leaf", "out")
    if definition.name.startswith("opening_"):
        return evolve(definition, title=f"{definition.title}, opening 1")
    return definition
