"""`compliance.check`, which takes a wall or a building."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, overload

from compliance.checking import one_wall
from compliance.inputs.wall_file import WallFile, opened
from compliance.model.building import Building
from compliance.model.wall import Wall
from compliance.plugins.discovery import registry
from compliance.plugins.standard import Standard

if TYPE_CHECKING:
    from compliance.buildings.result import BuildingResult
    from compliance.checking.result import Result


@overload
def check(
    wall: Wall,
    *,
    standards: Iterable[str | Standard] | Standard | None = None,
    basis: str = "design",
    strict: bool = False,
) -> Result: ...
@overload
def check(
    wall: Building,
    *,
    standards: Iterable[str | Standard] | Standard | None = None,
    basis: str = "design",
    strict: bool = False,
) -> BuildingResult: ...
@overload
def check(
    wall: WallFile,
    *,
    standards: Iterable[str | Standard] | Standard | None = None,
    basis: str = "design",
    strict: bool = False,
) -> Any: ...
def check(
    wall: WallFile | Wall | Building,
    *,
    standards: Iterable[str | Standard] | Standard | None = None,
    basis: str = "design",
    strict: bool = False,
) -> Result | BuildingResult:
    """Check a wall or a building, and return its verdicts. Their working is traced when first read.

    Args:
        wall: The path of a file, a mapping with the same keys, a `Wall` or a `Building`. A file
            with `storeys` is a building, and gives a `BuildingResult`.
        standards: The ids of the standards to use. The default is those that the file names, or
            else all that are installed. A `Standard` that is not installed may be given itself,
            and then stays available as if it were.
        basis: `design`, or `mean` for mean strengths and no partial factors.
        strict: Whether a pass with provisos is incomplete. The checks keep their statuses.

    Raises:
        InputError: The file cannot be read, or names a standard that is not installed.

    >>> import compliance
    >>> result = compliance.check(
    ...     {
    ...         "geometry": {"length": "4 m", "height": "2.5 m", "thickness": "110 mm"},
    ...         "supports": {"left": "free", "right": "free", "top": "simple", "bottom": "simple"},
    ...         "masonry": {"density": "1900 kg/m3", "characteristic": {"bond": "0.2 MPa"}},
    ...         "loads": {"wind": "0.5 kPa"},
    ...     },
    ...     standards=["as3700"],
    ... )
    >>> result.status.value, result.checks["as3700.wind"].mode
    ('fail', 'vertical bending, held top and bottom, bond and compression')
    """
    ids = _ids_of(standards)  # first, as the file may have a table for one of them
    source = wall if isinstance(wall, Wall | Building) else opened(wall)
    if isinstance(source, Wall) or not (isinstance(source, Building) or source.is_a_building):
        return one_wall.check(source, standards=ids, basis=basis, strict=strict)
    # Imported here, as one wall should not wait for them.
    from compliance.buildings.checking import check_building
    from compliance.inputs.building_file import read_building

    building = source if isinstance(source, Building) else read_building(source)
    return check_building(building, standards=ids, basis=basis, strict=strict)


def _ids_of(standards: Iterable[str | Standard] | Standard | None) -> list[str] | None:
    if standards is None:
        return None
    listed = [standards] if isinstance(standards, str | Standard) else list(standards)
    for each in listed:
        if isinstance(each, Standard):
            registry().add_standard(each)
    return [each.id if isinstance(each, Standard) else each for each in listed]
