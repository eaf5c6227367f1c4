"""The built-in report formats. Each is imported only when it is asked for."""

import json
from functools import partial
from typing import Any

from compliance import Result
from compliance.authoring import ReportFormat, ReportSettings, hookimpl
from reports.extras import needing


@hookimpl
def wallcheck_report_formats() -> list[ReportFormat]:
    return [
        ReportFormat(
            name="text", suffixes=(".txt",), render=_text, render_building=partial(_pack, "text")
        ),
        ReportFormat(name="json", suffixes=(".json",), render=_json, render_building=_json),
        ReportFormat(
            name="html",
            suffixes=(".html", ".htm"),
            render=_html,
            render_building=partial(_pack, "html"),
        ),
        ReportFormat(
            name="md", suffixes=(".md",), render=_markdown, render_building=partial(_pack, "md")
        ),
        ReportFormat(
            name="pdf", suffixes=(".pdf",), render=_pdf, render_building=partial(_pack, "pdf")
        ),
        ReportFormat(
            name="docx", suffixes=(".docx",), render=_word, render_building=partial(_pack, "docx")
        ),
    ]


def _text(result: Result, settings: ReportSettings) -> str:
    from reports.formats import terminal

    return terminal.render(result, settings)


def _json(result: Any, _: ReportSettings) -> str:
    return json.dumps(result.to_dict(), indent=2, allow_nan=False) + "\n"


def _html(result: Result, settings: ReportSettings) -> str:
    from reports.formats import html

    return html.render(result, settings)


def _markdown(result: Result, settings: ReportSettings) -> str:
    from reports.formats import markdown

    return markdown.render(result, settings)


def _pdf(result: Result, settings: ReportSettings) -> bytes:
    with needing("pdf"):
        from reports.formats import pdf
    return pdf.render(result, settings)


def _word(result: Result, settings: ReportSettings) -> bytes:
    with needing("docx"):
        from reports.formats.word import full
    return full.render(result, settings)


def _pack(format: str, result: Any, settings: ReportSettings) -> str | bytes:
    from reports.formats import packs

    return packs.render(result, settings, format)
