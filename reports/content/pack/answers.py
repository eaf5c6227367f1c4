"""A building's verdicts in words, for the terminal and for the front of its pack."""

from collections.abc import Iterator

from compliance import BuildingResult, Result, Status
from compliance.buildings.result import BuildingStandard
from compliance.display.quantities import needs_text, quantity_text
from compliance.display.text import printable, utilisation_text
from compliance.engine.explaining.results import CheckResult
from reports import wording
from reports.content.sheet.notes import in_system
from reports.drawings.plan import Mark

_OUTCOMES = {Status.FAIL: "Fails", Status.INCOMPLETE: "Incomplete", Status.PASS: "Passes"}


def governing_check(wall: Result, standard: str) -> CheckResult | None:
    """Return the check behind one wall's status under a standard."""
    return wall.checks.get(wall.standards[standard].governing or "")


def mark(wall: Result, standard: str) -> Mark:
    """Return what a plan says of a wall under a standard."""
    check, status = governing_check(wall, standard), wall.standards[standard].status
    usage = check.utilisation if check else None
    text = wording.STATUS_WORDS[status] if usage is None else utilisation_text(usage)
    return Mark(status, usage, text)


def cell(wall: Result, standard: str) -> str:
    """Return a wall's verdict under a standard, such as `pass 0.47, wind`."""
    check = governing_check(wall, standard)
    if check is None:
        return wording.STATUS_WORDS[Status.NO_LOAD]
    return f"{wording.verdict(check)}, {wording.topic_title(check.topic).lower()}"


def what_governs(standard: BuildingStandard) -> str:
    """Return the wall and the check that govern, or what keeps a building from a verdict."""
    said = [standard.reason, standard.needs and f"its loads need {', '.join(standard.needs)}"]
    if standard.worst and standard.governing_wall:
        name, check = standard.worst
        topic = wording.topic_title(check.topic).lower()
        if check.needs or check.reason:
            said.append(f"{topic} in {name}: {check.reason or f'needs {needs_text(check)}'}")
        else:
            usage = (
                "no capacity" if check.utilisation is None else utilisation_text(check.utilisation)
            )
            said.append(f"{topic} governs in {name}, at {usage}")
    return printable("; ".join(each for each in said if each))


def earthquake(standard: BuildingStandard, system: str) -> str:
    """Return a sentence on the base shear and the limiting pga, or "" without an earthquake."""
    limit, said = standard.limit, []
    if standard.base_shear is not None:
        said.append(f"The base shear is {quantity_text(standard.base_shear, 'kN', system, 3)}.")
    if limit.share == 0:
        said.append(f"{limit.wall or 'It'} fails however slight the earthquake.")
    elif limit.share is not None:
        share = f"{int(100 * limit.share)}% of the site's"
        pga = limit.pga and f"a pga of {quantity_text(limit.pga, 'g', system, 3)}, which is {share}"
        said.append(f"The first wall to fail is {limit.wall}, at {pga or f'{share} earthquake'}.")
    elif limit.reason:
        said.append(f"There is no limiting pga, as {limit.reason}.")
    return printable(" ".join(said))


def outcome(result: BuildingResult) -> str:
    """Return the sentences that follow the building's verdict."""
    said = [
        f"{words} under {each.short_title}: {what_governs(each) or 'it has provisos'}."
        for status, words in _OUTCOMES.items()
        for each in result.standards.values()
        if each.status is status
    ]
    failing = sum(each.status is Status.FAIL for each in result.walls.values())
    if failing:
        said.append(f"{failing} of {len(result.walls)} walls {'fail' if failing > 1 else 'fails'}.")
    if result.strict and result.status is Status.INCOMPLETE:
        said.append("A strict check allows no provisos.")
    if result.plugin_errors:
        said.append("A plugin is broken.")
    return " ".join(said) or "No load was checked."


def warnings_of(result: BuildingResult, system: str) -> Iterator[str]:
    """Yield the building's warnings, and once each what tests say against its walls' passes."""
    cautions = dict.fromkeys(
        each for wall in result.walls.values() for each in wording.cautions(wall)
    )
    for warning in (*result.plugin_errors, *result.warnings, *cautions):
        yield printable(in_system(warning, system))
