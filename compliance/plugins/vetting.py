"""Looks for slips that leave a plugin's standard whole, but not as its author meant it."""

from difflib import get_close_matches

from compliance.engine.defining.clauses import Definition
from compliance.engine.errors import DefinitionError
from compliance.plugins.foundation import foundation
from compliance.plugins.method import Amendment, with_dependencies
from compliance.plugins.standard import Standard
from compliance.plugins.topics import BUILT_IN

_MISSPELT = 0.8
"""How like a value of the wall a name must be, to be taken for a misspelling of it."""


def vet(standard: Standard) -> None:
    """Link a standard, and raise a `DefinitionError` for a cycle or a part that does nothing."""
    graph = standard.graph
    _ = graph.order
    _vet_ways_to_fail(standard)
    if standard.api_version == 1:
        return
    keys = {node.definition.key for node in graph.nodes.values()}
    loads = [key for topic in standard.declared_topics.values() for key in topic.loaded_by]
    for key in loads:
        if key not in keys:
            raise DefinitionError(f"{standard.id}: `loaded_by` names {key!r}, which is no key")

    methods = with_dependencies(standard.methods)

    def is_idle(name: str) -> bool:
        """A parameter that its formula never uses makes no edge, and so does not count."""
        id = graph.names.get(name)
        return id is not None and not graph.digraph.out_degree(id)

    of_a_building = {
        name
        for rules in standard.building
        for each in rules.definitions
        for name in each.parameters
    }
    for option in (each for each in standard.options if each.name not in of_a_building):
        if all(map(is_idle, option.names)) and f"{standard.id}.{option.name}" not in loads:
            fix = "correct its name, or add the method that reads it"
            raise DefinitionError(
                f"{standard.id}.{option.name}: no clause reads this option; {fix}"
            )
    read = {name for method in methods for name in method.readers}
    wall_values = foundation().graph.names
    for method in methods:
        is_amendment = isinstance(method, Amendment)
        declared = {*read, *method.provides, *method.overrides}
        for name, clause in method.definitions.items():
            has_a_use = clause.shown or clause.proviso or clause.member_rules or name in declared
            if has_a_use or not is_idle(name) or _is_shared(clause):
                continue
            # A shared method may bring a clause for a case that this standard never runs.
            if is_amendment or get_close_matches(name, wall_values, cutoff=_MISSPELT):
                place = "replacing" if is_amendment else "overrides"
                fix = f"if it is meant to replace a value, correct its name and put it in `{place}`"
                raise DefinitionError(f"{standard.id}.{name}: nothing reads it; {fix}")


def _is_shared(clause: Definition) -> bool:
    """Say whether a clause is of the shared methods, which a plugin's author cannot correct."""
    module = getattr(clause.formula, "__module__", "")
    return module.startswith(("standards.mechanics.", "standards.actions."))


def _vet_ways_to_fail(standard: Standard) -> None:
    """Refuse a misspelt way to fail or topic, which would be passed over in silence."""
    graph, ways = standard.graph, [way.id for way in foundation().ways_to_fail]
    checked = [id.partition(".")[2] for id in graph.checks]
    topics = list(dict.fromkeys([*BUILT_IN, *checked]))

    def require(owner: str, field: str, name: str, kind: str, choices: list[str]) -> None:
        if name not in choices:
            problem = f"`{field}` names {name!r}, which is no {kind} ({', '.join(choices)})"
            raise DefinitionError(f"{owner}: {problem}")

    for id, node in graph.nodes.items():
        if proviso := node.definition.proviso:
            require(id, "way", proviso.way, "way to fail", ways)
            require(id, "topic", proviso.topic, "topic", topics)
    for topic, covered in standard.covers.items():
        require(standard.id, "covers", topic, "topic that it checks", checked)
        for way in covered:
            require(standard.id, "covers", way, "way to fail", ways)
    for id, declared in standard.declared_topics.items():
        for earlier in declared.may_follow:
            require(f"{standard.id}.{id}", "may_follow", earlier, "topic", topics)
