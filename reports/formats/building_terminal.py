"""A building's result as text: walls by standards, then each standard's answer."""

from collections.abc import Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from compliance import BuildingResult, Status
from compliance.authoring import ReportSettings
from compliance.display.quantities import quantity_text
from compliance.display.text import printable
from compliance.engine.evaluating.verdicts import overall
from reports import wording
from reports.content.pack import answers
from reports.formats.terminal import as_text, line_on, styled

_MORE = "For one wall's checks, add --wall NAME. For the whole pack, add -o pack.pdf."


def render(result: BuildingResult, settings: ReportSettings) -> str:
    verdict, provisos = wording.STATUS_WORDS[result.status].upper(), result.provisos
    if provisos and result.status is Status.PASS:
        verdict += ", with the provisos above."
    headline = Text.assemble(styled(verdict, result.status), "  ", answers.outcome(result))
    return as_text(_parts(result, settings.units), headline, settings)


def _parts(result: BuildingResult, system: str) -> Iterator[RenderableType]:
    yield Text.assemble((printable(result.name), "bold"), f", {wording.BASIS_WORDS[result.basis]}")
    yield _matrix(result, system)
    for name, wall in result.walls.items():
        for check in wall.checks.values():
            if overall([check.status]) in (Status.FAIL, Status.INCOMPLETE):
                yield Text.assemble(f"{printable(name)}: ", line_on(wall, check, system))
    weight = quantity_text(result.foundation_load, "kN", system)
    yield Text(f"The foundations take {weight} of permanent load.")
    for standard in result.standards.values():
        if words := answers.earthquake(standard, system):
            yield Text.assemble((f"{standard.short_title}: ", "bold"), words)
    yield Text(f"{_MORE}\n", "dim")
    for warning in answers.warnings_of(result, system):
        yield Text.assemble(("Warning: ", "bold yellow"), warning)
    lead = "Provided " if result.status is Status.PASS else "Also not checked: "
    for proviso in result.provisos_in(system):
        yield Text.assemble((lead, "bold"), f"that {printable(proviso)}.")


def _matrix(result: BuildingResult, system: str) -> Table:
    table = Table(box=box.HORIZONTALS, padding=(0, 1, 0, 0), pad_edge=False)
    table.add_column("Wall", overflow="fold")
    table.add_column("G, Q on top", overflow="fold")
    for standard in result.standards.values():
        table.add_column(Text(standard.short_title), overflow="fold")
    for name, wall in result.walls.items():
        loads = result.loads_on(name)
        on_top = ", ".join(
            quantity_text(loads[each], "kN", system, 3) for each in ("permanent", "imposed")
        )
        cells = (
            styled(answers.cell(wall, id), wall.standards[id].status) for id in result.standards
        )
        table.add_row(Text(printable(name)), Text(on_top), *cells)
    verdicts = (
        styled(wording.STATUS_WORDS[each.status], each.status) for each in result.standards.values()
    )
    table.add_row(Text("Overall", "bold"), "", *verdicts)
    return table
