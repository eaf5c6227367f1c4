"""One document for a whole building."""

from compliance import BuildingResult
from compliance.authoring import ReportSettings
from reports.extras import needing


def render(result: BuildingResult, settings: ReportSettings, format: str) -> str | bytes:
    """Write a building as `text`, `html`, `md`, `pdf` or `docx`."""
    if format == "text":
        from reports.formats import building_terminal

        return building_terminal.render(result, settings)
    from reports.content.pack.model import pack_of
    from reports.formats import html, markdown

    if format == "pdf":
        with needing("pdf"):
            from reports.formats import pdf
        pack = pack_of(result, settings)
        return pdf.of_job(pack.job, settings, pack)
    if format == "docx":
        with needing("docx"):
            from reports.formats.word import full
        pack = pack_of(result, settings)
        return full.of_job(pack.job, settings, pack)
    pack = pack_of(result, settings)
    return (
        markdown.of_pack(pack, settings)
        if format == "md"
        else html.of_job(pack.job, settings, pack)
    )
