"""Whatever is typed, the answer is a result or a clean error; and no slip may buy a pass."""

import contextlib
import copy
import json
import os
import signal
import subprocess
import sys
import tomllib
import zipfile

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, PANEL, ROOT, run
from walls import spelled, walls

import compliance
from compliance.engine.procedures import Runner
from compliance.inputs import limits
from compliance.inputs.catalogue import all_keys
from compliance.inputs.schema import json_schema
from compliance.schedules.judging import Judge
from compliance.schedules.reading import Schedule
from compliance.selection import select

ODD_TEXT = [
    "",
    " ",
    "0",
    "-1",
    "1e308 m",
    "1e-320 m",
    "2 m",
    "0 MPa",
    "free",
    "true",
    "0,5",
    "5 g",
    "é\0",
]
CELLS = st.sampled_from(ODD_TEXT) | st.text(max_size=5)
ANYTHING = st.recursive(
    CELLS | st.floats() | st.integers() | st.booleans() | st.none() | st.dates(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(CELLS, inner, max_size=2),
    max_leaves=3,
)
TABLES = ["geometry", "openings", "openings.1", "openings.1.x", "ec6", "format", "outer_leaf"]
KEYS = st.sampled_from([*all_keys(), *TABLES]) | st.text(max_size=4)


@settings(max_examples=250)
@given(st.dictionaries(KEYS, ANYTHING, min_size=1, max_size=2))
def test_any_value_under_any_key(changes):
    with contextlib.suppress(compliance.InputError):
        assert json.dumps(run(PANEL, changes).to_dict(), allow_nan=False)


@settings(max_examples=100)
@given(st.integers(0, 600), st.integers(0, 4), st.binary(max_size=4))
def test_any_damage_to_a_wall_file(tmp_path_factory, place, lost, noise):
    data, path = PANEL.read_bytes(), tmp_path_factory.getbasetemp() / "damaged.toml"
    path.write_bytes(data[:place] + noise + data[place + lost :])
    with contextlib.suppress(compliance.InputError):
        assert compliance.read_wall(path).geometry.length > 0


@settings(max_examples=100)
@given(st.integers(0, 600), st.integers(0, 4), st.binary(max_size=3) | CELLS.map(str.encode))
def test_any_damage_to_a_schedule(tmp_path_factory, place, lost, noise):
    data = (ROOT / "examples" / "schedule.csv").read_bytes()
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(data[:place] + noise + data[place + lost :])
    with contextlib.suppress(compliance.InputError):
        schedule = Schedule(path, {})
        judge = Judge(select(["as3700"]), False, schedule.headings, "design", Runner())
        for outcomes in map(judge.outcomes, schedule.chunks()):
            assert [status == "error" for status in outcomes.status] == list(
                map(bool, outcomes.errors)
            )


def statuses(wall):
    return {id: check.status for id, check in compliance.check(spelled(wall)).checks.items()}


def assert_no_fail_becomes_a_pass(before, after):
    old, new = statuses(before), statuses(after)
    assert [id for id in old if old[id] == "fail" and new[id] == "pass"] == []


LOADS = [("loads", name) for name in ("wind", "acceleration", "shear", "drift")]


@settings(max_examples=30)
@given(
    walls(with_openings=False),
    st.sets(st.sampled_from([*LOADS, ("site", "pga"), ("site", "sx1")]), min_size=1),
    st.floats(1, 5),
)
def test_more_load_never_turns_a_fail_into_a_pass(wall, raised, factor):
    heavier = copy.deepcopy(wall)
    for table, name in raised:
        if name in wall[table]:
            heavier[table][name] = (wall[table][name][0] * factor, wall[table][name][1])
    assert_no_fail_becomes_a_pass(wall, heavier)


# Loads are left in, and so are the inputs with a documented default or stand-in: elastic_modulus,
# face_shell, unit_flexural, and compressive, without which stress is not limited.
REMOVABLE = [
    *(("supports", edge) for edge in ("left", "right", "top", "bottom")),
    *(("masonry", name) for name in ("unit", "unit_length", "unit_height", "joint", "density")),
    *(("site", name) for name in ("wall_level", "building_height", "building_period")),
    *(("strength", name) for name in ("bond", "flexural_horizontal", "cohesion", "friction")),
    *(("strength", name) for name in ("unit_compressive", "diagonal_tension", "torsion")),
]


@settings(max_examples=30)
@given(walls(with_openings=False), st.sets(st.sampled_from(REMOVABLE), min_size=1, max_size=3))
def test_removing_an_input_never_turns_a_fail_into_a_pass(wall, removed):
    poorer = copy.deepcopy(wall)
    for table, name in removed:
        del (poorer["masonry"]["characteristic"] if table == "strength" else poorer[table])[name]
    assert_no_fail_becomes_a_pass(wall, poorer)


@settings(max_examples=30)
@given(
    walls(with_openings=False),
    st.sets(
        st.sampled_from(["as3700", "ec6", "npr9998", "asce41", "ec8_3"]), min_size=1, max_size=2
    ),
)
def test_every_load_is_checked_or_reported_as_unchecked(wall, standards):
    result = compliance.check(spelled(wall), standards=standards)
    loaded = {check.topic: [] for check in result.checks.values()}
    for check in result.checks.values():
        loaded[check.topic] += [check] * (check.status != "no_load")
    topics = {"wind": "wind", "shear": "in_plane", "drift": "drift", "compression": "compression"}
    for name, topic in (topics | {"acceleration": "out_of_plane"}).items():
        if name in wall["loads"] and not any(
            f"loads.{name} is given" in each for each in result.warnings
        ):
            assert any(
                id.startswith(f"loads.{name}")
                for check in loaded.get(topic, [])
                for id in check.steps
            ) or any(check.status != "pass" for check in loaded.get(topic, [])), name


@pytest.mark.parametrize(
    ("change", "slip"),
    [
        ("geometry.thickness=110 m", "millimetres written as metres"),
        ("masonry.characteristic.bond=0.2 Pa", "MPa written as Pa"),
        ("masonry.characteristic.bond=0.4 MPa", "swapped"),
        ("masonry.density=19 kg/m3", "kN/m3 or t/m3 written as kg/m3"),
        ("loads.wind=-1 Pa", "kPa written as Pa"),
    ],
)
def test_a_likely_slip_is_named_in_every_format(wallcheck, change, slip):
    for name in ("text", "json", "html"):
        page = wallcheck("check", PANEL, "--standard", "ec6", "--set", change, "--format", name).out
        assert slip in " ".join(page.split())


def test_a_likely_slip_is_named_for_many_walls(wallcheck, tmp_path):
    (tmp_path / "in.csv").write_text("name,thickness [m]\nA,0.11\nB,110\n")
    done = wallcheck("batch", tmp_path / "in.csv", "--defaults", PANEL, "-o", tmp_path / "out.csv")
    assert "written as metres? (first in row 3)" in done.err
    assert ["warning" in line for line in (tmp_path / "out.csv").read_text().splitlines()] == [
        False,
        False,
        True,
    ]
    (walls,) = compliance.check_many(
        PANEL, {"geometry.thickness": ([0.11, 110], "m")}
    ).warnings.values()
    assert walls.tolist() == [False, True]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_meet_the_schema_and_raise_no_warning(example):
    jsonschema.validate(tomllib.loads(example.read_text(encoding="utf-8")), json_schema())
    assert compliance.check(example).warnings == ()


@pytest.mark.parametrize("table", [{"lenght": "4 m"}, {"length": 4}])
def test_the_schema_catches_slips(table):
    geometry = {"length": "4 m", "height": "3 m", "thickness": "1 m"} | table
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"geometry": geometry}, json_schema())


@pytest.mark.parametrize(("name", "page"), [("json", "wall.schema.json"), ("md", "inputs.md")])
def test_the_generated_docs_are_current(wallcheck, name, page):
    assert wallcheck("schema", "--format", name).out == (ROOT / "docs" / page).read_text(
        encoding="utf-8"
    )


def test_a_workbook_that_unpacks_too_far_and_a_sweep_too_fine(wallcheck, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", 10**6)
    with zipfile.ZipFile(tmp_path / "in.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("sheet.xml", " " * 2_000_000)
    assert (
        "unpacks to over 1 MB"
        in wallcheck("batch", tmp_path / "in.xlsx", "-o", tmp_path / "o.csv").err
    )
    assert wallcheck("sweep", PANEL, "length", "1 m", "2 m", "--steps", 10_001).code == 2


def test_stdin_and_a_closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "compliance", "check", "-", "--format", "json"]
    done = subprocess.run(
        command, input=PANEL.read_bytes(), stdout=writing, stderr=subprocess.PIPE, check=False
    )
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")


def test_ctrl_c_while_starting_gives_no_traceback():
    command = [sys.executable, "-X", "importtime", "-m", "compliance", "check", "-"]
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        # The import log shows when the command's own code has started.
        next(line for line in process.stderr if b"compliance.engine" in line)
        process.send_signal(signal.SIGINT)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == 130


@pytest.mark.parametrize(
    ("redirection", "code", "complaint"),
    [
        ("<wall.toml >&-", 1, ""),
        ("<wall.toml >/dev/full", 2, "stdout: cannot be written"),
        ("<&-", 2, "geometry.length: is required"),
        ("<&- 2>&-", 2, ""),
        ("<wall.toml --format json -o wall.toml", 2, "also an input"),
    ],
)
def test_streams_that_are_closed_full_or_also_the_output(tmp_path, redirection, code, complaint):
    if "/dev/full" in redirection and sys.platform != "linux":
        pytest.skip("only Linux has a device that is always full")
    (tmp_path / "wall.toml").write_bytes(PANEL.read_bytes())
    command = f'"{sys.executable}" -m compliance check - {redirection}'
    done = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (code, False)
    assert complaint in done.stderr
