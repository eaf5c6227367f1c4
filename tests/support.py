"""Walls and shortcuts that the tests share."""

import csv
import html
import io
import math
import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import docx
import pytest
from pypdf import PdfReader

import compliance

DATA = Path(__file__).parent / "data"
ROOT = Path(__file__).parent.parent
PANEL = DATA / "panel.toml"
PIER = DATA / "pier.toml"
BUILDINGS = [
    ROOT / "examples" / f"{each}.toml" for each in ("groningen_terrace", "uk_house", "us_shop")
]
EXAMPLES = sorted(set((ROOT / "examples").glob("*.toml")) - set(BUILDINGS))
G = 9.80665
PANEL_WEIGHT = 1900 * G * 0.11 * 3
"""Per metre."""
EDGES = ("left", "right", "top", "bottom")


def run(wall, *changes, basis="design", standards=None):
    """Check a wall with some keys changed. A key set to None is removed."""
    overrides = {key: value for change in changes for key, value in change.items()}
    wall = compliance.read_wall(wall, overrides=overrides)
    return compliance.check(wall, basis=basis, standards=standards)


@cache
def checked_once(wall):
    """The result of a wall file as it stands, for tests that only read it."""
    return compliance.check(wall)


def mostly_slow(cases, quick=1):
    """Parameters, of which `make test` takes the first few and `make test-all` takes all."""
    return [
        pytest.param(each, marks=[pytest.mark.slow] * (index >= quick))
        for index, each in enumerate(cases)
    ]


def standard_of(id):
    """The selection that a check or a value needs."""
    return [id.partition(".")[0]]


def case(name):
    return DATA / "cases" / f"{name}.toml"


def notes(result, check):
    return " ".join(result.checks[check].notes)


def capacity(result, check):
    return result.checks[check].capacity.value


def seismic(result, standard):
    """The capacity out of plane, in g."""
    return capacity(result, f"{standard}.out_of_plane") / G


def value(result, id):
    return result.values[id].value


def panel_moment(length, height, ratio):
    """The vertical moment for a unit pressure on four simple edges, by Johansen's formula.

    `ratio` is the vertical strength over the horizontal.
    """
    short, long = sorted((height, length * math.sqrt(ratio)))
    return short**2 / 24 * (math.sqrt(3 + (short / long) ** 2) - short / long) ** 2


def supports(code):
    """Left, right, top and bottom, each Simple, Partial, Clamped or Free."""
    words = {"S": "simple", "P": "partial", "C": "fixed", "F": "free"}
    return {f"supports.{edge}": words[letter] for edge, letter in zip(EDGES, code, strict=True)}


def openings(*rectangles, covered=True):
    keys = ("x", "y", "width", "height")
    return {
        "openings": [
            {**{key: f"{size} m" for key, size in zip(keys, each, strict=True)}, "covered": covered}
            for each in rectangles
        ]
    }


PANEL_MASONRY = {
    "unit": "clay",
    "unit_length": "230 mm",
    "unit_height": "76 mm",
    "joint": "10 mm",
    "density": "1900 kg/m3",
    "elastic_modulus": "6000 MPa",
    "characteristic": {
        "bond": "0.2 MPa",
        "flexural_horizontal": "0.9 MPa",
        "unit_flexural": "0.8 MPa",
    },
    "mean": {"bond": "0.35 MPa", "flexural_horizontal": "1.3 MPa", "unit_flexural": "2 MPa"},
}
OUTER_LEAF = {
    "thickness": "100 mm",
    "masonry": {
        "density": "1900 kg/m3",
        "characteristic": {"bond": "0.2 MPa", "compressive": "3.5 MPa"},
    },
}


def in_a_new_process(*arguments, **environment):
    command = [sys.executable, "-m", "compliance", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


ROWS = [
    ["name", "length [m]", "thickness (mm)", "top", "mean.bond [MPa]", "density [kg/m3]"],
    ["Façade", "4", "110", "simple", "0.35", "1900"],
    ["B", "6.125", "140.5", "free", "", "1850"],
]


def as_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def of_every_wall(checks):
    """Without the checks of things that only some walls have."""
    of_some = ("bearing", "line_load", "ties", "posts", "edges", "displacement")
    return [id for id in checks if id.partition(".")[2] not in of_some]


def plain(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())


def words_of(file):
    """What a reader sees, without markup or line breaks."""
    if file.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(file).pages)
    elif file.suffix == ".docx":
        text = plain(docx.Document(file).element.xml)
    else:
        text = file.read_text(encoding="utf-8")
    if file.suffix == ".md":
        text = re.sub(r"\\(.)", r"\1", text.replace("**", ""))
    return plain(text) if file.suffix == ".html" else " ".join(text.split())
