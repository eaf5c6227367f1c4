"""What the results of a wall and of a building have in common: they can be written up."""

import os
from html import escape
from pathlib import Path

from compliance.display.quantities import SYSTEMS
from compliance.plugins.discovery import report_formats
from compliance.plugins.hooks import DETAILS, ReportFormat, ReportSettings


class Reportable:
    """A base for a result that has a report, which is also how a notebook shows it."""

    __slots__ = ()

    @property
    def logo(self) -> str | None:
        raise NotImplementedError

    def rendered(self, format: ReportFormat, settings: ReportSettings) -> str | bytes:
        raise NotImplementedError

    def write(
        self,
        file: str | os.PathLike[str],
        *,
        detail: str = "brief",
        units: str = "si",
        paper: str = "a4",
    ) -> None:
        """Write a report. A relative `project.logo` is looked for in the working directory.

        Args:
            file: Where to write it. Its suffix names the format, such as `.pdf` or `.html`.
            detail: `brief`, or `full` for every step.
            units: `si` or `us`.
            paper: `a4` or `letter`.
        """
        path, formats = Path(file), report_formats().values()
        by_suffix = {suffix: each for each in formats for suffix in each.suffixes}
        for name, given, choices in (
            ("the file's suffix", path.suffix.lower(), by_suffix),
            ("detail", detail, DETAILS),
            ("units", units, SYSTEMS),
            ("paper", paper, ("a4", "letter")),
        ):
            if given not in choices:
                raise ValueError(f"{name} must be one of {', '.join(choices)}, not {given!r}")
        logo = Path(self.logo or "")
        picture = logo.read_bytes() if logo.is_file() else None
        settings = ReportSettings(units=units, paper=paper, detail=detail, logo=picture)
        document = self.rendered(by_suffix[path.suffix.lower()], settings)
        path.write_bytes(document.encode() if isinstance(document, str) else document)

    def _repr_html_(self) -> str:
        # In a frame of its own, so that the report's styles and the notebook's stay apart.
        page = str(self.rendered(report_formats()["html"], ReportSettings()))
        style = "width:100%;height:40em;border:0"
        return f'<iframe title="Report" style="{style}" srcdoc="{escape(page)}"></iframe>'
