"""A building's pack: its cover, its plans, its loading pages, a summary and each wall's sheet."""

from collections.abc import Iterator

from attrs import evolve, frozen

from compliance import BuildingResult, Status
from compliance.authoring import ReportSettings
from compliance.display.text import printable
from reports import wording
from reports.content.model import MemberRow, MemberTable
from reports.content.pack import answers
from reports.content.pack.loading_pages import LoadingPages
from reports.content.sheet.model import Job, job_of, sheet_of
from reports.content.sheet.parts import Part, Section
from reports.content.sheet.tables import Table
from reports.drawings.charts import storey_chart
from reports.drawings.plan import plan

_CURVES = (
    "Each is the sum of the curves of a storey's walls, at one drift and under their gravity "
    "loads. The storey lies between the two, and neither enters a verdict."
)


@frozen(kw_only=True)
class Pack:
    """All that a pack prints. A template sees it as `pack`, and its sheets as `job`."""

    job: Job
    name: str
    status: Status
    verdict: str
    outcome: str
    answers: MemberTable
    """A row for each standard."""
    provisos_lead: str
    provisos: tuple[str, ...]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    reliance: str
    sections: tuple[Section, ...]
    """The plans, the loading pages and the summary."""

    @property
    def running_title(self) -> str:
        return evolve(self.job.sheets[0].report, name=self.name).running_title


def pack_of(result: BuildingResult, settings: ReportSettings) -> Pack:
    system, pages = settings.units, LoadingPages(result, settings.units)
    sheets = [sheet_of(each, settings) for each in result.walls.values()]
    sections = [
        Section("Plans", tuple(_plans(result, system))),
        *pages.sections(),
        Section("Summary", tuple(_summary(result, pages, system))),
    ]
    provisos, passes = result.provisos_in(system), result.status is Status.PASS
    verdict = wording.STATUS_WORDS[result.status].upper()
    notes = result.building.values.get("notes", "").splitlines()
    is_unverified = any(not each.checked for each in pages.to_check()) or any(
        each.reliance for each in sheets
    )
    return Pack(
        job=job_of(result.name, sheets, ()),
        name=printable(result.name),
        status=result.status,
        verdict=f"{verdict}, with provisos" if passes and provisos else verdict,
        outcome=answers.outcome(result),
        answers=_answers(result, system),
        provisos_lead="Provided that" if passes else "Also not checked: that",
        provisos=tuple(map(printable, provisos)),
        warnings=tuple(answers.warnings_of(result, system)),
        notes=tuple(printable(each) for each in notes if each.strip()),
        reliance=(
            "The verdicts rest on clauses that have not been verified against the standard. The "
            "summary and each sheet list them; see those before signing."
        )
        * is_unverified,
        sections=tuple(_numbered(sections)),
    )


def _numbered(sections: list[Section]) -> Iterator[Section]:
    number = 0
    for section in sections:
        parts = [evolve(each, number=at) for at, each in enumerate(section.parts, number + 1)]
        number += len(parts)
        yield Section(section.title, tuple(parts))


def _answers(result: BuildingResult, system: str) -> MemberTable:
    rows = (
        MemberRow(
            cells=(each.short_title,),
            status=each.status,
            verdict=wording.STATUS_WORDS[each.status],
            remark=" ".join(
                filter(
                    None, (_sentence(answers.what_governs(each)), answers.earthquake(each, system))
                )
            ),
        )
        for each in result.standards.values()
    )
    return MemberTable(headings=("Standard", "Verdict, and what governs"), rows=tuple(rows))


def _sentence(words: str) -> str:
    return words and f"{words[0].upper()}{words[1:]}."


def _plans(result: BuildingResult, system: str) -> Iterator[Part]:
    loaded = [each for each in result.standards.values() if each.status is not Status.NO_LOAD]
    for standard in loaded or list(result.standards.values())[:1]:
        marks = {name: answers.mark(wall, standard.id) for name, wall in result.walls.items()}
        scenes = (
            plan(
                result.building,
                each.name,
                marks,
                f"{printable(each.name)}, and the floor over it.",
                system,
            )
            for each in result.building.storeys
        )
        lead = "Each wall shows its greatest utilisation. An arrow shows how a floor spans."
        yield Part(
            title=f"Utilisation under {standard.short_title}", lead=lead, pictures=tuple(scenes)
        )


def _summary(result: BuildingResult, pages: LoadingPages, system: str) -> Iterator[Part]:
    titles = [each.short_title for each in result.standards.values()]
    rows = (
        MemberRow(
            cells=(
                str(number),
                printable(name),
                *(answers.cell(wall, id) for id in result.standards),
            ),
            status=wall.status,
            verdict=wording.STATUS_WORDS[wall.status],
            remark="with provisos" * bool(wall.provisos and wall.status is Status.PASS),
        )
        for number, (name, wall) in enumerate(result.walls.items(), start=1)
    )
    walls = MemberTable(headings=("Sheet", "Wall", *titles, "Verdict"), rows=tuple(rows))
    yield Part(title="Every wall", members=walls)
    for standard in (each for each in result.standards.values() if each.storey_curves):
        scenes = tuple(storey_chart(each, system) for each in standard.storey_curves)
        yield Part(
            title=f"Storey curves under {standard.short_title}", lead=_CURVES, pictures=scenes
        )
    if clauses := pages.to_check():
        listed = tuple(
            (f"{each.title} ({each.id})", each.reference, each.checked or "Unverified")
            for each in clauses
        )
        table = Table(("Clause", "Reference", "Checked"), listed)
        yield Part(title="Unverified clauses behind the building's loads", tables=(table,))
