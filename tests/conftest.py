import csv
import gc
import os
import shutil
from functools import lru_cache
from itertools import islice
from types import SimpleNamespace

# Set before NumPy loads. Its idle threads spin, and take the cores from the other workers.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, Phase, settings
from support import PANEL, as_text

from compliance.cli import main
from compliance.inputs.wall_file import read_values
from compliance.plugins.discovery import registry
from compliance.schedules.reading import Schedule
from standards.mechanics.yield_lines import refinement

# The graphs live for the whole run, and rescanning them only slows it.
gc.set_threshold(200_000)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    # Shrinking a wall takes minutes.
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def wallcheck(capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.setenv("COLUMNS", "100")

    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code, out=out, err=err)

    yield command
    if registry().files:
        registry.cache_clear()


@pytest.fixture
def coarse_solver(monkeypatch):
    """One small grid, for tests that send many walls to the solver and are not of its accuracy."""
    monkeypatch.setattr(refinement, "FIRST_CELLS", 16)
    monkeypatch.setattr(refinement, "MOST_NODES", 0)
    monkeypatch.setattr(refinement, "_refined", lru_cache(refinement._refined.__wrapped__))


@pytest.fixture(scope="session")
def playwright():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "install Chromium to run the browser tests"
    return playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def batch(wallcheck, tmp_path):
    def command(content, *arguments, name="walls.csv", out="out.csv", defaults=PANEL):
        if content is not None:
            content = as_text(content) if isinstance(content, list) else content
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        options = ("--defaults", defaults) if defaults else ()
        done = wallcheck(
            "batch", tmp_path / name, "-o", tmp_path / out, "--jobs", 1, *options, *arguments
        )
        done.path = tmp_path / out
        if out.endswith(".csv") and done.path.is_file():
            with done.path.open(encoding="utf-8", newline="") as file:
                done.rows = list(csv.DictReader(file))
        return done

    return command


@pytest.fixture
def walls_in(tmp_path):
    """Reads a schedule on top of the panel. A row that is no wall gives its error."""

    def read(content, most=None, name="walls.csv", **options):
        if content is not None:
            content = as_text(content) if isinstance(content, list) else content
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        schedule = Schedule(tmp_path / name, read_values(PANEL, {}, whole=False)[0], **options)
        rows = ((chunk, row) for chunk in schedule.chunks() for row in range(chunk.numbers.size))
        found = [chunk.errors.get(row) or chunk.wall(row) for chunk, row in islice(rows, most)]
        read.warnings = schedule.warnings
        return found

    return read
