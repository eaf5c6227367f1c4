"""One wall's trace, carried on through its building to the roof and the site."""

from attrs import evolve

from compliance.buildings.loading import Loading
from compliance.checking.result import Result
from compliance.engine.defining.clauses import Origin, Source
from compliance.engine.explaining.results import Value
from compliance.engine.explaining.steps import Step


def traced_to_building(result: Result, loading: Loading) -> Result:
    """Return a wall's result, in which each load from the building leads on to its source."""
    behind: dict[str, list[str]] = {}
    unchanged = loading.walls[result.name] == result.wall
    for key, id in loading.sources(result.name).items():
        source = loading.value(id)
        for value in (each for each in result.values.values() if each.origin is Origin.GIVEN):
            # The clauses read a list whole, so its entries hang on its count.
            is_listed = value.id == key.partition(".")[0] and unchanged
            if is_listed or (
                source and value.definition.key == key and value.value == source.value
            ):
                behind.setdefault(value.id, []).append(id)
    joined = {id: _worked_out(result.values[id], ids) for id, ids in behind.items()}
    of_the_building = loading.behind([id for ids in behind.values() for id in ids])
    return evolve(result, values={**of_the_building, **result.values, **joined})


def _worked_out(value: Value, sources: list[str]) -> Value:
    step = Step(value=value.value, uses=dict.fromkeys(sources, True))
    step.formula = value.step.formula
    definition = evolve(value.definition, reference="The building", source=Source.DERIVED)
    return evolve(
        value, origin=Origin.COMPUTED, depends_on=tuple(sources), step=step, definition=definition
    )
