"""The words and figures of provisos, for one wall or for many."""

from collections.abc import Iterable, Iterator, Mapping
from functools import reduce

import numpy as np
from attrs import frozen

from compliance.display.quantities import shown_unit
from compliance.display.text import figure, unit_text
from compliance.engine import units
from compliance.engine.evaluating.verdicts import OVERALL, Status
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Mask, compact, either

_DIGITS = 3
_NOISE = 1e-12
"""The share by which arithmetic may overshoot a round figure, which then stays as it is."""


@frozen
class Claim:
    """A proviso apart from its figure."""

    words: str
    """What follows "provided that". The figure takes the place of any `{}`."""
    unit: str = ""

    def text(self, value: float, system: str = "si") -> str:
        """Return the words with a figure, which is given in coherent SI."""
        return self.texts(np.array([value]), system)[0][0]

    def texts(self, figures: Array, system: str = "si") -> tuple[list[str], Array]:
        """Return each distinct text, and the index of every wall's, or -1 if it has none."""
        has_it = ~np.isnan(figures)
        if "{}" not in self.words:
            return [self.words], has_it.astype(np.intp) - 1
        unit = shown_unit(self.unit, system)
        rounded = _rounded_up(figures[has_it] / units.unit(unit).size)
        positions = np.full(figures.size, -1, np.intp)
        distinct, positions[has_it] = np.unique(rounded, return_inverse=True)
        amounts = (f"{figure(each, _DIGITS)} {unit_text(unit)}" for each in distinct.tolist())
        return [self.words.replace("{}", each.strip()) for each in amounts], positions


UNREAD = Claim("nothing that its warnings leave unread or unchecked weakens the wall")
Provisos = Mapping[Claim, Array]
"""Each wall's figure in coherent SI: 0 if the words take none, and NaN if it lacks the proviso."""


def _rounded_up(numbers: Array) -> Array:
    """Round up, as a part that is designed for the printed figure must be strong enough."""
    magnitude = np.floor(np.log10(np.where(numbers == 0, 1, abs(numbers))))
    scale = 10 ** (_DIGITS - 1 - magnitude)
    rounded: Array = np.ceil((numbers - abs(numbers) * _NOISE) * scale) / scale
    return rounded


def without_figure(walls: Mask) -> Array:
    """Return the entry in `Provisos` of words that these walls have, and that take no figure."""
    return np.where(compact(walls), 0.0, np.nan)


def united(items: Iterable[tuple[Claim, Array]]) -> dict[Claim, Array]:
    """Return each claim that some wall has, once and with every wall's greatest figure."""
    found: dict[Claim, Array] = {}
    for claim, figures in items:
        if not np.isnan(figures).all():
            found[claim] = np.fmax(found.get(claim, NOT_GIVEN), figures)
    return found


def has_any(provisos: Provisos) -> Mask:
    """Return the walls that have a proviso."""
    return reduce(either, (~np.isnan(each) for each in provisos.values()), NO_WALL)


def held_back(overall: Array, has_provisos: Mask) -> Array:
    """Make each pass with provisos incomplete. The statuses are indices into `OVERALL`."""
    passes = overall == OVERALL.index(Status.PASS)
    return np.where(passes & has_provisos, OVERALL.index(Status.INCOMPLETE), overall)


class WallsByText(Mapping[str, Mask]):
    """Each proviso's text, with the walls that have it.

    A mask is made only when it is read, as a million walls can have thousands of figures.
    """

    def __init__(self, provisos: Provisos) -> None:
        self._places: dict[str, tuple[Array, int]] = {}
        for claim, figures in provisos.items():
            texts, positions = claim.texts(figures)
            self._places |= {text: (positions, index) for index, text in enumerate(texts)}

    def __getitem__(self, text: str) -> Mask:
        positions, index = self._places[text]
        return np.asarray(positions == index)

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def __repr__(self) -> str:
        return f"<the walls of each of {list(self)}>"


def at_greatest(sets: Iterable[Mapping[Claim, float]]) -> dict[Claim, float]:
    """Return each claim of any of these sets once, with its greatest figure."""
    found: dict[Claim, float] = {}
    for claim, size in (item for each in sets for item in each.items()):
        found[claim] = max(size, found.get(claim, size))
    return found


def texts_of(claims: Mapping[Claim, float], system: str = "si") -> tuple[str, ...]:
    """Return the words of each claim, with its figure in `si` or `us` units."""
    return tuple(claim.text(size, system) for claim, size in claims.items())
