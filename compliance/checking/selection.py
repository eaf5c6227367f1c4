"""Which standards to run, and the graph they make together."""

from collections.abc import Iterable
from functools import cache

from attrs import evolve

from compliance.engine.defining.graph import Graph, combine
from compliance.inputs.catalogue import selection_fault
from compliance.inputs.impossibility import impossibilities
from compliance.inputs.problems import InputError, Problem, unknown
from compliance.plugins.binding import BASES
from compliance.plugins.discovery import installed_standards
from compliance.plugins.standard import Standard


def select(ids: Iterable[str] | None) -> tuple[Standard, ...]:
    """Return the standards with these ids, or all that are installed.

    The id of a check, such as `ec8_3.in_plane`, selects its standard with that check alone.
    """
    installed = installed_standards()
    named = [ids] if isinstance(ids, str) else list(installed if ids is None else ids)
    wanted = dict.fromkeys(id.lower() for id in named)
    problems = [Problem("standards", fault) for fault in map(selection_fault, wanted) if fault]
    if not wanted:
        problems.append(Problem("standards", "none is selected; name at least one"))
    if problems:
        raise InputError(problems)
    owners = dict.fromkeys(id.partition(".")[0] for id in wanted)
    return tuple(
        installed[id] if id in wanted else _limited(installed[id], frozenset(wanted))
        for id in owners
        if id in installed
    )


@cache
def _limited(standard: Standard, wanted: frozenset[str]) -> Standard:
    kept = tuple(id for id in standard.graph.checks if id in wanted)
    return evolve(standard, part_of=(standard, kept))


def known_basis(basis: str) -> str:
    """Return the basis, or raise an `InputError` if there is none of that name."""
    if basis not in BASES:
        raise InputError([Problem("basis", unknown(basis, BASES, "basis"))])
    return basis


@cache
def graph_of(standards: tuple[Standard, ...]) -> Graph:
    """Return the one graph that these standards make together. Only they are linked."""
    graph = combine(standard.graph for standard in standards)
    return evolve(graph, safeguards=evolve(graph.safeguards, impossibilities=impossibilities))
