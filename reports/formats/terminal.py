"""The result as text: topics by standards, then a line on each failure and proviso."""

import io
from collections.abc import Iterable, Iterator

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from compliance import Result, Status
from compliance.authoring import ReportSettings
from compliance.checking.result import StandardResult
from compliance.display.quantities import carried_text, needs_text
from compliance.display.text import printable
from compliance.engine.explaining.results import CheckResult
from reports import wording
from reports.content.sheet.notes import in_system, notes_of
from reports.headline import headline_of, ways_to_fail

_STYLES = {
    Status.PASS: "bold green",
    Status.FAIL: "bold red",
    Status.MISSING_INPUT: "bold yellow",
    Status.OUT_OF_SCOPE: "bold yellow",
    Status.INCOMPLETE: "bold yellow",
}
_NARROWEST_COLUMN = 13


def render(result: Result, settings: ReportSettings) -> str:
    return as_text(_parts(result, settings), _headline(result, settings.units), settings)


def as_text(parts: Iterable[RenderableType], headline: Text, settings: ReportSettings) -> str:
    """Lay some parts out to the terminal's width, with the verdict on the last line."""
    page = io.StringIO()
    console = Console(
        file=page,
        width=settings.width,
        force_terminal=settings.colour,
        color_system="standard" if settings.colour else None,
        legacy_windows=False,
    )
    for part in parts:
        console.print(part)
    # The terminal wraps this itself, so that a script finds the whole verdict on the last line.
    console.print(headline, soft_wrap=True)
    return "".join(f"{line.rstrip()}\n" for line in page.getvalue().splitlines())


def _parts(result: Result, settings: ReportSettings) -> Iterator[RenderableType]:
    yield Text.assemble((printable(result.name), "bold"), f", {wording.BASIS_WORDS[result.basis]}")
    standards = list(result.standards.values())
    fitting = max(settings.width // _NARROWEST_COLUMN - 1, 1)
    is_full = settings.detail == "full"
    loaded = [check for check in result.checks.values() if check.status is not Status.NO_LOAD]
    for start in range(0, len(standards), fitting):
        yield _matrix(result, standards[start : start + fitting], settings.units, is_full)
    for check in loaded:
        if is_full:
            yield from _details(result, check, settings.units)
        elif check.status is not Status.PASS:
            yield line_on(result, check, settings.units)
    if not is_full:
        yield Text(_more(result, loaded, settings.units), "dim")
    figures = [
        each for each in result.figures.values() if each.value and (is_full or not standards)
    ]
    if figures:
        yield Text("\nBeside the standards, in no verdict", "bold")
    for figure in figures:
        yield _indented(f"{figure.title}: {wording.amount(figure.value, settings.units)}")
    if result.simulation:
        from reports.content import simulated  # kept from slowing a check without one

        yield Text("\n".join(["", *simulated.lines(result.simulation, settings.units)]))
    yield Text()
    yield from (Text(printable(sentence)) for sentence in wording.annex_sentences(result))
    if is_full:
        yield from (Text(printable(f"{who}. {text}")) for who, text in ways_to_fail(result))
    for warning in (*result.warnings, *wording.cautions(result)):
        yield Text.assemble(("Warning: ", "bold yellow"), printable(warning))
    # Those of a pass are part of its verdict, which no script should find without them.
    for proviso in () if result.status is Status.PASS else result.provisos_in(settings.units):
        yield Text.assemble(("Also not checked: ", "bold"), f"that {printable(proviso)}.")


def _headline(result: Result, units: str) -> Text:
    headline = headline_of(result, units)
    gap = " " if headline.verdict.endswith(",") else "  "
    text = headline.text
    if result.status is not Status.PASS:
        text = text.removesuffix(headline.provisos).rstrip()
    return Text.assemble(styled(headline.verdict, result.status), gap, text)


def line_on(result: Result, check: CheckResult, units: str) -> Text:
    """Return one line on a check that does not pass: by how much and why, or what it needs."""
    clause = wording.governing_clause(result, check)
    said = (
        wording.comparison(check, units),
        clause and f"governs: {check.mode} ({clause.id}; {clause.reference})",
        check.needs and f"needs: {needs_text(check)}",
        check.reason and f"reason: {check.reason}",
    )
    verdict = styled(wording.verdict(check), check.status)
    words = printable("; ".join(str(each) for each in said if each))
    return Text.assemble((check.id, "bold"), "  ", verdict, "  ", words)


def _more(result: Result, loaded: list[CheckResult], units: str) -> str:
    """Return the line that counts what `--detail full` adds."""
    members = [each.name for check in loaded for each in check.members]
    counts = {
        "note": len(set(notes_of(result, units)) - set(wording.annex_sentences(result))),
        "unverified clause": len(
            {id.rpartition(".")[2] for each in loaded for id in each.unverified}
        ),
        "reaction": sum(len(wording.loaded_supports(each)) for each in loaded),
        "combination": len(set(filter(wording.is_combination, members))),
    }
    counted = [f"{count} {noun}{'s' * (count > 1)}" for noun, count in counts.items() if count]
    listed = f"{', '.join(counted)} and " if counted else ""
    return f"For {listed}every capacity, add --detail full."


def _matrix(result: Result, standards: list[StandardResult], units: str, is_full: bool) -> Table:
    table = Table(box=box.HORIZONTALS, show_lines=is_full, padding=(0, 0, 0, 0), pad_edge=False)
    table.add_column(no_wrap=True)
    for standard in standards:
        table.add_column(Text(standard.short_title), overflow="fold", ratio=1)
    table.expand = len(standards) > 3
    for topic in wording.topics(result):
        checks = [result.checks.get(f"{standard.id}.{topic}") for standard in standards]
        if is_full or any(each and each.status is not Status.NO_LOAD for each in checks):
            cells = (_cell(each, units, is_full) for each in checks)
            table.add_row(Text(wording.topic_title(topic) + " "), *cells)
    verdicts = (styled(wording.STATUS_WORDS[each.status], each.status) for each in standards)
    table.add_row(Text("Overall", "bold"), *verdicts)
    return table


def _cell(check: CheckResult | None, units: str, is_full: bool) -> Text:
    if check is None:
        return Text("-", "dim")
    cell = styled(wording.verdict(check), check.status)
    if check.status is Status.NO_LOAD and not is_full:
        return cell
    member = None if check.needs else wording.deciding_member(check)
    lines = (wording.detail(check, units).partition(",")[0], member)
    return Text.assemble(cell, *(f"\n{line}" for line in lines if line))


def _details(result: Result, check: CheckResult, units: str) -> Iterator[RenderableType]:
    verdict = styled(wording.verdict(check), check.status)
    yield Text.assemble((check.id, "bold"), "  ", verdict, "  ", wording.comparison(check, units))
    if clause := wording.governing_clause(result, check):
        yield _indented(f"governs: {check.mode} ({clause.id}; {clause.reference})")
    if check.utilisation is not None and check.members:
        yield _indented(
            "; ".join(f"{each.name}: {wording.verdict(each, check)}" for each in check.members)
        )
    yield from map(_indented, _carried(check, units))
    if check.needs:
        yield _indented(f"needs: {needs_text(check)}")
    if check.reason:
        yield _indented(f"reason: {check.reason}")
    yield from (_indented(in_system(note, units)) for note in check.notes)


def _carried(check: CheckResult, units: str) -> Iterator[str]:
    yield from carried_text(check, units)
    if check.reactions:
        yield f"reactions: {wording.reactions(check, units)}"
    for value in check.shown:
        if value.definition.name == "tie_force":
            yield f"the ties must carry {wording.amount(value, units)}"


def styled(words: str, status: Status) -> Text:
    return Text(words, _STYLES.get(status, "dim"))


def _indented(line: str) -> Padding:
    return Padding(Text(printable(line)), (0, 0, 0, 2), expand=False)
