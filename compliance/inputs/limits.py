"""Limits on input, far above real use, so that a wrong or hostile file is refused quickly."""

WALL_FILE_BYTES = 1_000_000
NESTING = 20
TEXT_CHARACTERS = 2_000
QUANTITY_CHARACTERS = 100
OPENINGS = 100
SWEEP_STEPS = 10_000
UNPACKED_WORKBOOK_BYTES = 500_000_000
SHEET_CELLS = 30_000_000
