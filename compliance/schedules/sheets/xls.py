"""Surveys an XLS file."""

import io
from pathlib import Path

import xlrd

from compliance.schedules.sheets.rows import Merge
from compliance.schedules.sheets.survey import Survey, percent_cell, shows_percentage


def survey_xls(path: Path) -> dict[str, Survey]:
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(),
        formatting_info=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    percentages = {
        number
        for number, style in enumerate(book.xf_list)
        if shows_percentage(book.format_map[style.format_key].format_str or "")
    }
    surveys = {}
    for sheet in book.sheets():
        survey = surveys[sheet.name] = Survey(height=sheet.nrows, width=sheet.ncols)
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    survey.put(row, column, xlrd.error_text_from_code.get(cell.value, "#ERROR"))
                elif cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in percentages:
                    survey.put(row, column, percent_cell(cell.value))
        survey.merges += (
            Merge(range(top, bottom), range(left, right))
            for top, bottom, left, right in sheet.merged_cells
        )
    return surveys
