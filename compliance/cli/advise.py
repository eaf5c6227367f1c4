"""wallcheck advise"""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from textwrap import indent
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console

from compliance import Status, check
from compliance.cli import options, output
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.display.quantities import carried_text
from compliance.display.text import printable, utilisation_text
from compliance.engine.evaluating.verdicts import overall
from compliance.studies.advice.search import SECONDS, Recommendation, advise

if TYPE_CHECKING:
    from compliance import BuildingResult

_LOADS_ARE_HELD = (
    "Each remedy holds the wall's loads as they are. Put it in the wall's entry, and check the "
    "building again, as a heavier or stiffer wall changes the loads on others."
)


@with_schedule_options()
def run(
    wall: options.WallFile,
    standards: options.Standards = None,
    basis: options.Basis = "design",
    settings: options.Settings = None,
    units: options.Units = "si",
    format_name: Annotated[str, typer.Option("--format", metavar="text|json")] = "text",
    seconds: Annotated[
        float, typer.Option(min=0, help="Start no trial on a wall after this long.")
    ] = SECONDS,
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Find the changes that make a failing wall, or each in a building, pass every standard."""
    as_json = options.one_of(format_name, ("text", "json"), "--format") == "json"
    system = options.system(units)
    given = options.loaded(wall, source)
    if options.is_a_building(given) and source.name is None:
        from compliance.cli import buildings

        building = buildings.read(given, options.overrides(settings))
        (whole,) = buildings.checked([building], standards, basis)
        raise typer.Exit(output.EXIT_CODES[_advise_on_building(whole, system, seconds, as_json)])
    with _announcing() as trying:
        worst, *others = options.read_rows(given, settings, source, standards, basis)
        result = check(worst, standards=standards, basis=basis.lower())
        advice = advise(result, system, seconds, trying, others)
    if as_json:
        output.emit(json.dumps(advice.to_dict(), indent=2) + "\n")
    else:
        output.show(_text(advice, set(result.warnings), system))
    output.warn(result.warnings)
    raise typer.Exit(output.EXIT_CODES[_status_after(advice)])


@contextmanager
def _announcing(subject: str = "the wall") -> Iterator[Callable[[str], None]]:
    """Yield what says which change is being tried."""
    console = Console(stderr=True, markup=False, highlight=False)
    with console.status(f"Checking {subject}") as status:
        announce = status.update if console.is_terminal else output.complain
        yield lambda words: announce(f"Trying {words}")


def _status_after(advice: Recommendation) -> Status:
    return Status.PASS if advice.remedies else advice.status


def _advise_on_building(
    whole: "BuildingResult", system: str, seconds: float, as_json: bool
) -> Status:
    """Print the remedies for each failing wall, and return the status that they would leave."""
    found = {}
    for name, result in whole.walls.items():
        if result.status is Status.FAIL:
            with _announcing(printable(name)) as trying:
                found[name] = advice = advise(result, system, seconds, trying)
            if not as_json:
                remedies = _text(advice, set(result.warnings), system)
                output.show(f"{printable(name)}\n{indent(remedies, '  ')}")
    reasons = dict.fromkeys(filter(None, (each.reason for each in whole.standards.values())))
    remarks = [f"No change to one wall mends this: {each}." for each in reasons]
    remarks.append(
        _LOADS_ARE_HELD if found else f"No wall fails. The building's status is {whole.status}."
    )
    if as_json:
        walls = {name: each.to_dict() for name, each in found.items()}
        answer = {"status": whole.status.value, "walls": walls, "remark": " ".join(remarks)}
        output.emit(json.dumps(answer, indent=2) + "\n")
    else:
        output.show("".join(f"{printable(each)}\n" for each in remarks))
    output.warn(whole.warnings)
    if reasons or not found:
        return whole.status
    others = (each.status for name, each in whole.walls.items() if name not in found)
    return overall([*others, *map(_status_after, found.values())])


def _text(advice: Recommendation, known: set[str], system: str) -> str:
    lines = []
    for number, remedy in enumerate(advice.remedies, start=1):
        lines += [
            f"{number}. {remedy.words}: passes at {utilisation_text(remedy.utilisation)}",
            f"   {remedy.arguments}",
        ]
        checks = remedy.result.checks.values()
        lines += (f"   {each.id}, {line}" for each in checks for line in carried_text(each, system))
        lines += (f"   Warning: {each}" for each in remedy.result.warnings if each not in known)
    return "".join(f"{line}\n" for line in [*lines, advice.remark] if line)
