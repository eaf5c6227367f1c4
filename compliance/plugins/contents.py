"""What a standard covers, clause by clause and with its evidence, and what it leaves out."""

from collections import defaultdict
from collections.abc import Iterator

from compliance.engine.defining.clauses import Definition
from compliance.plugins.standard import Standard
from compliance.plugins.topics import BUILT_IN

_OF_NO_DOCUMENT = ("", "Mechanics")


def clauses_of(standard: Standard) -> dict[str, Definition]:
    """Return the clauses that a standard uses, by id, without the copies that cases make."""
    graph = standard.graph
    needed = graph.needed_for([*graph.checks, *graph.shown])
    used = {id.rpartition(".")[2] for id in needed if id.startswith(f"{standard.id}.")}
    written = (each for rules in standard.rules for each in rules.definitions)
    return {f"{standard.id}.{each.name}": each for each in written if each.name in used}


def covered(standard: Standard) -> Iterator[tuple[str, str, str]]:
    """Yield each reference that a standard cites, its evidence, and what is taken from it."""
    of_buildings = (each for rules in standard.building for each in rules.definitions)
    titles: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for each in (*clauses_of(standard).values(), *of_buildings):
        if each.source and not each.tabulated and each.reference.strip() not in _OF_NO_DOCUMENT:
            titles[each.reference.strip(), each.source.value][each.title] = None
    for (reference, evidence), own in sorted(titles.items()):
        yield reference, evidence, "; ".join(own)


def left_out(standard: Standard) -> Iterator[str]:
    """Yield a phrase for each thing that a standard does not check."""
    checks = {id.partition(".")[2]: id for id in standard.graph.checks}
    if absent := [topic.title.lower() for id, topic in BUILT_IN.items() if id not in checks]:
        yield f"These topics: {', '.join(absent)}"
    for topic, id in checks.items():
        first, *others = (
            standard.graph.blind_spots[each] for each in standard.graph.checks[id].routes
        )
        if features := [each.words for each in first if all(each in own for own in others)]:
            yield f"In the check of {topic.replace('_', ' ')}: {', '.join(features)}"
    yield from standard.not_covered


def as_markdown(standard: Standard) -> str:
    """Return both as a page of the docs."""
    rows = (f"| {' | '.join(row)} |" for row in covered(standard))
    return "\n".join(
        [
            f"# What is covered: {standard.title}\n",
            f"This page is the output of `wallcheck standards {standard.id} --format md`. "
            "It leaves out the steps that follow from mechanics alone. The rows of a table carry "
            "their own evidence.\n",
            "| Reference | Evidence | What is taken from it |\n|---|---|---|",
            *rows,
            "\n## Not covered\n",
            *(f"- {each}." for each in left_out(standard)),
            "",
        ]
    )
