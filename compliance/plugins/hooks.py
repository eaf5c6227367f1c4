"""What a plugin can add, as pluggy hooks."""

import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import pluggy
from attrs import frozen

from compliance.plugins.installation import GROUP
from compliance.plugins.standard import Standard

DETAILS = ("brief", "full")
hookimpl = pluggy.HookimplMarker(GROUP)
_hookspec = pluggy.HookspecMarker(GROUP)


class MissingFont(UserWarning):
    """A document was written, but shows a box for some character."""

    @classmethod
    def warn(cls, character: str, document: str, fix: str) -> None:
        named = f"{character} (U+{ord(character):04X})"
        message = f"The {document} shows a box for {named}, and any other that has no font; {fix}."
        warnings.warn(message, cls, stacklevel=2)


@frozen(kw_only=True)
class ReportSettings:
    """How the user wants a report to look."""

    units: str = "si"
    """The units to show values in: `si` or `us`."""
    paper: str = "a4"
    """The size of the page: `a4` or `letter`."""
    templates: Path | None = None
    """A folder whose templates take the place of the built-in ones."""
    logo: bytes | None = None
    """The contents of the file that `project.logo` names. A format never opens that path."""
    colour: bool = False
    width: int = 100
    """The width in characters, for formats that wrap their own lines."""
    detail: str = "brief"
    """How much working to show: `brief`, or `full` for every step."""


@frozen(kw_only=True)
class ReportFormat:
    """A way to write one wall's result, which `--format` or a file's suffix selects.

    >>> import compliance
    >>> from compliance.authoring import ReportFormat, ReportSettings
    >>> verdict = ReportFormat(name="verdict", suffixes=(), render=lambda result, _: result.status)
    >>> print(verdict.render(compliance.check("examples/infill.toml"), ReportSettings()))
    pass
    """

    name: str
    suffixes: tuple[str, ...]
    """The endings of an output file that select this format, with their dots."""
    render: Callable[[Any, ReportSettings], str | bytes]
    """It is called with a `compliance.Result` and the settings, and returns the document."""
    render_building: Callable[[Any, ReportSettings], str | bytes] | None = None
    """The same for a `compliance.BuildingResult`, if the format can write one."""


class Hooks:
    @_hookspec
    def wallcheck_standards(self) -> Iterable[Standard]:
        """Return the standards that this plugin adds."""
        return ()

    @_hookspec
    def wallcheck_reference_cases(self) -> Iterable[Path]:
        """Return TOML files of cases for `wallcheck validate` to run."""
        return ()

    @_hookspec
    def wallcheck_report_formats(self) -> Iterable[ReportFormat]:
        """Return the report formats that this plugin adds."""
        return ()
