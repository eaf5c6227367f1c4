"""One evaluation of the graph. `check`, `check_many` and `batch` all read their answers from it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from compliance.checking.claims import Claim, Provisos, united
from compliance.checking.consequences import causes_of
from compliance.checking.coverage import WaysCovered, left_by_all
from compliance.checking.idle_options import idle_options
from compliance.checking.loads import (
    checked_inputs,
    load_provisos,
    unchecked_loads,
    unchecked_warning,
)
from compliance.checking.selection import graph_of
from compliance.checking.site_wind import unchecked_site_wind, unused_site_keys
from compliance.checking.tabulated import overruled_tables
from compliance.checking.track_record import Record, kinds_of_masonry, records_of
from compliance.checking.unread import options_left_behind, unread_inputs, unread_warning
from compliance.engine.defining.graph import Graph
from compliance.engine.evaluating.evaluation import Evaluation, Inputs
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.evaluating.verdicts import (
    OVERALL,
    PASSES,
    Status,
    Verdicts,
    judge,
    overall_ranks,
)
from compliance.engine.explaining.reach import Reach
from compliance.engine.explaining.working import Working
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Mask, both, compact, either, pick
from compliance.inputs.columns import completed
from compliance.inputs.doubts import doubts
from compliance.plugins.standard import Standard
from compliance.plugins.topics import WIND


class Run:
    """The verdicts, warnings and trace of any number of walls. Each is made when first asked for.

    Args:
        standards: The standards to check the walls under.
        given: What the walls give, as arrays by the id of each input.
        basis: `design` or `mean`.
        runner: What calls the solvers, and remembers their answers between runs.
        graph: A graph that holds these standards, if there is one to hand.
        of_annexes: The options among `given` that an annex supplies, with the annex's values.
    """

    def __init__(
        self,
        standards: Sequence[Standard],
        given: Inputs,
        basis: str,
        *,
        runner: Runner | None = None,
        graph: Graph | None = None,
        of_annexes: Inputs | None = None,
    ) -> None:
        self.standards, self.given, self.basis = tuple(standards), given, basis
        self.graph = graph or graph_of(self.standards)
        self.evaluation = Evaluation(self.graph, completed(given, basis), runner)
        self._of_annexes = of_annexes or {}
        self._verdicts: dict[str, Verdicts] = {}
        self._reaches: dict[str, Reach] = {}
        self._unread: dict[str, dict[str, Mask]] = {}
        self._causes: dict[str, dict[str, Mask]] = {}
        self._provisos: dict[str, Provisos] = {}

    def verdicts(self, check: str) -> Verdicts:
        """Return every wall's status, demand and capacity in the check with this id."""
        if check not in self._verdicts:
            self._verdicts[check] = judge(self.evaluation, check)
        return self._verdicts[check]

    def verdicts_of(self, standard: Standard) -> dict[str, Verdicts]:
        """Return the verdicts of each of a standard's checks, by id."""
        return {id: self.verdicts(id) for id in standard.graph.checks}

    def causes(self, check: str) -> dict[str, Mask]:
        """Return each check that a failure in this one follows from, with the walls."""

        def judged_on(given: Inputs) -> Verdicts:
            evaluation = Evaluation(
                self.graph, completed(given, self.basis), self.evaluation.runner
            )
            verdicts = judge(evaluation, check)
            evaluation.release()
            return verdicts

        if check not in self._causes:
            standard = next(each for each in self.standards if check in each.graph.checks)
            verdicts = self.verdicts_of(standard)
            self._causes[check] = causes_of(check, verdicts, self.given, judged_on)
        return self._causes[check]

    def records(self, check: str) -> Iterator[tuple[Record, Mask]]:
        """Yield how a check did in tests, with the walls of the masonry that was tested."""
        return records_of(check, self._kinds_of_masonry)

    def cautions(self, check: str) -> dict[str, Mask]:
        """Return what tests say against a design pass, with the walls that have such a pass."""
        passes = self.verdicts(check).rank == PASSES if self.basis == "design" else NO_WALL
        unsafe = ((each, both(passes, walls)) for each, walls in self.records(check) if each.unsafe)
        return {each.sentence(self.basis): walls for each, walls in unsafe if walls.any()}

    def provisos_of(self, standard: Standard) -> Provisos:
        """Return what a standard's verdicts take on trust."""
        if standard.id not in self._provisos:
            own, every = self.ways_covered[standard.id], list(self.ways_covered.values())
            shared = [*left_by_all(own, every), *self._load_provisos]
            ranks = overall_ranks(each.rank for each in self.verdicts_of(standard).values())
            unloaded = compact(ranks == OVERALL.index(Status.NO_LOAD))
            of_loaded = ((claim, pick(unloaded, NOT_GIVEN, each)) for claim, each in shared)
            self._provisos[standard.id] = united([*own.provisos.items(), *of_loaded])
        return self._provisos[standard.id]

    def reach(self, standard: Standard) -> Reach:
        """Return the values and notes that a standard's verdicts rest on."""
        if standard.id not in self._reaches:
            options = {f"{standard.id}.{option.name}" for option in standard.options}
            given = options & self.given.keys()
            self._reaches[standard.id] = Reach(
                self.evaluation, self.verdicts_of(standard), watched=given
            )
        return self._reaches[standard.id]

    def unread(self, standard: Standard) -> dict[str, Mask]:
        """Return the keys that could lower a capacity, and that a standard's checks left out."""
        if standard.id not in self._unread:
            self._unread[standard.id] = unread_inputs(self.evaluation, self.verdicts_of(standard))
        return self._unread[standard.id]

    def working(self, row: int = 0) -> Working:
        """Start the trace of one wall."""
        return Working(self.evaluation, row)

    @cached_property
    def ways_covered(self) -> dict[str, WaysCovered]:
        """Each standard's account of the ways to fail, by its id."""
        return {
            each.id: WaysCovered(self.evaluation, each, self.verdicts_of(each))
            for each in self.standards
        }

    @cached_property
    def provisos(self) -> Provisos:
        """The provisos of all the standards, each with every wall's greatest figure."""
        return united(item for each in self.standards for item in self.provisos_of(each).items())

    @cached_property
    def all_cautions(self) -> dict[str, Mask]:
        """Each caution after the id of its check, with the walls that it concerns."""
        checks = (id for each in self.standards for id in each.graph.checks)
        return {
            f"{id}: {text}": walls for id in checks for text, walls in self.cautions(id).items()
        }

    @cached_property
    def warnings(self) -> dict[str, Mask]:
        """Each warning, with the walls that it concerns."""
        return {text: walls for text, walls in _united(self._warnings()).items() if walls.any()}

    @cached_property
    def _kinds_of_masonry(self) -> dict[str, Mask]:
        return kinds_of_masonry(self.evaluation.inputs)

    @cached_property
    def _read(self) -> dict[str, Mask]:
        return _united(
            item
            for each in self.standards
            for item in checked_inputs(self.graph, each.graph.checks, self.reach(each).read).items()
            if item[0] in self.evaluation.inputs
        )

    @cached_property
    def _wind_verdicts(self) -> list[Verdicts]:
        checks = (id for each in self.standards for id in each.graph.checks)
        return [self.verdicts(id) for id in checks if id.partition(".")[2] == WIND.id]

    @cached_property
    def _unchecked_loads(self) -> dict[str, Mask]:
        inputs = self.evaluation.inputs
        return unchecked_loads(inputs, self._read) | unchecked_site_wind(
            inputs, self._wind_verdicts
        )

    @cached_property
    def _load_provisos(self) -> list[tuple[Claim, Array]]:
        verdicts = {id: self.verdicts(id) for each in self.standards for id in each.graph.checks}
        return list(load_provisos(self._unchecked_loads, verdicts))

    def _warnings(self) -> Iterator[tuple[str, Mask]]:
        yield from doubts(self.given).items()
        for load, walls in self._unchecked_loads.items():
            yield unchecked_warning(load), walls
        yield from unused_site_keys(self.evaluation.inputs, self._read, self._wind_verdicts)
        for standard in self.standards:
            yield from options_left_behind(standard, self.given)
            yield from self.reach(standard).cautions.items()
        for standard in self.standards:
            for key, walls in self.unread(standard).items():
                yield unread_warning(standard.short_title, key), walls
        for standard in self.standards if self.basis == "design" else ():
            verdicts, feeding = self.verdicts_of(standard), self.reach(standard).feeding
            yield from idle_options(self.evaluation, standard, verdicts, feeding, self._of_annexes)
            read = self.reach(standard).read
            yield from overruled_tables(self.evaluation, standard, self.given, read)


def _united(items: Iterable[tuple[str, Mask]]) -> dict[str, Mask]:
    """Return each text once, with the walls of all its entries."""
    found: dict[str, Mask] = {}
    for text, walls in items:
        found[text] = either(found.get(text, NO_WALL), walls)
    return found
