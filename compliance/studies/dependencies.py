"""The dependency graph as something to look at."""

from collections.abc import Iterable
from itertools import pairwise

import networkx as nx
from attrs import frozen

from compliance.checking.result import Result
from compliance.display.quantities import value_text, verdict_text
from compliance.display.text import printable
from compliance.engine.defining.graph import Graph
from compliance.engine.explaining.results import CheckResult
from compliance.plugins.discovery import topic_named


@frozen
class Vertex:
    """What is written in the box of one value or check."""

    title: str
    symbol: str = ""
    text: str = ""
    """Its value, for a wall."""
    is_input: bool = False
    governing: bool = False


def edges(graph: "nx.DiGraph[str]") -> list[tuple[str, str, bool]]:
    """Return each edge and whether it governs. Those that do come last, to be drawn on top."""
    marked = [(start, end, graph.edges[start, end]["governing"]) for start, end in graph.edges]
    return sorted(marked, key=lambda edge: edge[2])


def of_rules(graph: Graph) -> "nx.DiGraph[str]":
    """Return everything that the checks and shown values can depend on, for any wall."""
    drawn: nx.DiGraph[str] = nx.DiGraph()
    for id in graph.needed_for([*graph.checks, *graph.shown]):
        definition = graph.nodes[id].definition
        drawn.add_node(
            id, vertex=Vertex(definition.title, definition.symbol, "", bool(definition.key))
        )
    for id in graph.checks:
        drawn.add_node(id, vertex=Vertex(id))
    kept = [(used, user) for used, user in graph.digraph.edges(list(drawn)) if user in drawn]
    drawn.add_edges_from(kept, governing=False)
    return drawn


def of_wall(result: Result, checks: Iterable[CheckResult], system: str) -> "nx.DiGraph[str]":
    """Return what these checks used for this wall, with each governing path marked."""
    drawn: nx.DiGraph[str] = nx.DiGraph()
    checks = [check for check in checks if check.steps]
    governing = {id for check in checks for id in check.trail}
    for id in dict.fromkeys(id for check in checks for id in check.steps):
        value = result.values[id]
        text = value_text(value.value, value.definition, system)
        vertex = Vertex(
            value.title, value.symbol, text, bool(value.definition.key), id in governing
        )
        drawn.add_node(id, vertex=vertex)
        drawn.add_edges_from(result.graph.in_edges(id), governing=False)
    for check in checks:
        vertex = Vertex(
            topic_named(check.topic).title.lower(), text=verdict_text(check), governing=True
        )
        drawn.add_node(check.id, vertex=vertex)
        drawn.add_edges_from(result.graph.in_edges(check.id), governing=False)
        trail = pairwise([check.id, *check.trail])
        drawn.add_edges_from(((used, user) for user, used in trail), governing=True)
    return drawn


def of_load_path(load_path: "nx.DiGraph[str]") -> "nx.DiGraph[str]":
    """Return what bears on what in a building, with its floors marked as inputs."""
    drawn: nx.DiGraph[str] = nx.DiGraph()
    for name in nx.topological_sort(load_path):
        is_a_source = not load_path.in_degree(name)
        drawn.add_node(printable(name), vertex=Vertex(printable(name), is_input=is_a_source))
    drawn.add_edges_from((tuple(map(printable, each)) for each in load_path.edges), governing=False)  # type: ignore[misc]
    return drawn


def around_governing_path(result: Result, check: CheckResult, system: str) -> "nx.DiGraph[str]":
    """Return the part that fits a page: the governing path, and numbers within two steps of it."""
    whole = of_wall(result, [check], system)
    near = {check.id, *check.trail}
    near |= {used for id in near for used in whole.predecessors(id)}
    if check.trail:
        near |= set(nx.single_target_shortest_path(whole, check.trail[-1], cutoff=2))
    numbers = {id for id in near if id == check.id or isinstance(result.values[id].value, float)}
    whole.remove_nodes_from([id for id in whole if id not in numbers])
    connected = {check.id, *nx.ancestors(whole, check.id)}
    whole.remove_nodes_from([id for id in whole if id not in connected])
    return whole
