"""The report as one HTML file that needs nothing else."""

import base64
import re
from collections.abc import Callable
from typing import TYPE_CHECKING

from compliance import Result
from compliance.authoring import ReportSettings
from reports.content.building import build
from reports.content.logo import Logo
from reports.content.sheet.model import Job, sheet_of
from reports.drawings.svg import svg
from reports.formats.templating import fill
from reports.typeset.mathml import mathml

if TYPE_CHECKING:
    from reports.content.pack.model import Pack


def render(result: Result, settings: ReportSettings) -> str:
    sheet = None if settings.detail == "full" else sheet_of(result, settings)
    filters: dict[str, Callable[..., object]] = {"math": mathml, "svg": svg, "data_uri": _data_uri}
    return fill(
        "report.html", {"report": build(result, settings), "sheet": sheet}, settings, filters
    )


def of_job(job: Job, settings: ReportSettings, pack: "Pack | None" = None) -> str:
    """Write the sheets of a schedule, or those of a building after the rest of its `pack`."""
    filters: dict[str, Callable[..., object]] = {"math": mathml, "svg": svg, "data_uri": _data_uri}
    page = fill("pack.html" if pack else "job.html", {"job": job, "pack": pack}, settings, filters)
    # A symbol's link leads into the full working, which this page does not have.
    return re.sub(r'<a href="#(?!wall-)[^"]*">', "<a>", page)


def _data_uri(logo: Logo) -> str:
    return f"data:image/{logo.kind};base64,{base64.b64encode(logo.data).decode()}"
