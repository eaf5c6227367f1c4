"""Buildings that the tests share, as mappings that a test may change."""

import random
import tomllib
from copy import deepcopy

from support import DATA

import compliance
from compliance.buildings.checking import loading_of

HOUSE = DATA / "house.toml"
MASONRY = {
    "unit": "clay",
    "density": "20 kN/m3",
    "characteristic": {
        **{"compressive": "6 MPa", "unit_compressive": "20 MPa", "cohesion": "0.2 MPa"},
        **{"bond": "0.3 MPa", "flexural_horizontal": "0.9 MPa", "diagonal_tension": "0.2 MPa"},
        "unit_flexural": "0.8 MPa",
    },
    **{"unit_length": "230 mm", "unit_height": "76 mm", "joint": "10 mm"},
}
SOLID = {"geometry": {"thickness": "200 mm"}, "masonry": MASONRY}
"""It weighs 4 kPa, which is 12 kN/m in a storey of 3 m."""
CAVITY = SOLID | {"outer_leaf": {"thickness": "100 mm", "masonry": MASONRY}}
GABLE = {"geometry": {"eaves_left": "0 m", "eaves_right": "0 m"}, "supports": {"top": "simple"}}


def house():
    return tomllib.loads(HOUSE.read_text(encoding="utf-8"))


def ends(x0, y0, x1, y1):
    return {"start": [f"{x0} m", f"{y0} m"], "end": [f"{x1} m", f"{y1} m"]}


def wall(name, *line, **more):
    return {"name": name, "type": "solid", **ends(*line), **more}


def floor(storey, *corners, spans="y", permanent=2, **more):
    loads = {"permanent": f"{permanent} kPa"}
    return {"storey": storey, **ends(*corners), "spans": spans, **loads, **more}


def beam(name, storey, *line, **more):
    return {"name": name, "storey": storey, **ends(*line), "bearing": "200 mm", **more}


def box(storeys=1, length=8, width=6, diaphragm="flexible", **more):
    """Four walls, with a floor of 2 kPa over each storey of 3 m that spans from south to north."""
    names = [f"S{number}" for number in range(1, storeys + 1)]
    lines = {
        "South": (0, 0, length, 0),
        "North": (0, width, length, width),
        "West": (0, 0, 0, width),
        "East": (length, 0, length, width),
    }
    return {
        "standards": ["ec6"],
        "storeys": [{"name": each, "height": "3 m"} for each in names],
        "types": {"solid": deepcopy(SOLID), "cavity": deepcopy(CAVITY)},
        "walls": [wall(name, *line, storeys=names) for name, line in lines.items()],
        "floors": [floor(each, 0, 0, length, width, diaphragm=diaphragm) for each in names],
        **more,
    }


def loaded(plan, standards=None, basis="design"):
    """The loads of a building, without checking its walls."""
    return loading_of(compliance.read_building(plan), standards, basis)


def of_wall(loading, name, value, owner="building"):
    return loading.number(loading.layout.walls[name].parts[0], value, owner) or 0


def seeded(seed):
    """A building with uneven spans, a beam, windows, cavity walls, gables and perhaps a setback."""
    chance = random.Random(seed)

    def size(low, high):
        return round(chance.uniform(low, high), 2)

    length, width, count = size(7, 11), size(6, 9), chance.randint(1, 3)
    spine, stop, cross = size(2.5, width - 2.5), size(3.5, length - 2), size(1.5, 3)
    plan = box(count, length, width, site={"pga": "0.06 g", "peak_pressure": "0.5 kPa"})
    names = [each["name"] for each in plan["storeys"]]
    for each in plan["walls"]:
        each["type"] = chance.choice(["solid", "cavity"])
        each["geometry"] = {"thickness": f"{chance.choice([140, 200, 280])} mm"}
    window = {
        "x": f"{size(3.3, 4.5)} m",
        "y": "0.9 m",
        "width": f"{size(1, 2)} m",
        "height": "1.2 m",
    }
    plan["walls"][0]["openings"] = [window]
    plan["walls"] += [
        wall("Spine", 0, spine, stop, spine, storeys=names),
        wall("Cross", cross, spine, cross, width, storeys=names[: chance.randint(1, count)]),
    ]
    plan["beams"] = [
        beam("B", each, stop, spine, length, spine, permanent="0.4 kN/m") for each in names
    ]
    for each in plan["floors"]:
        each |= {"permanent": f"{size(1, 5)} kPa", "imposed": f"{size(0.5, 2)} kPa"}
        each["diaphragm"] = chance.choice(["flexible", "rigid"])
    if chance.random() < 0.5:
        plan["floors"][-1]["end"][1] = f"{width + 0.5} m"
    if chance.random() < 0.5:
        plan["storeys"].append({"name": "Attic", "height": "2 m"})
        plan["walls"].append(wall("Gable", 0, 0, 0, width, storeys=["Attic"], **GABLE))
    return plan


def moved(plan, move):
    """The same building, with each point of its plan moved, as by turning it or by a mirror."""
    plan = deepcopy(plan)
    swaps = move(1, 0)[0] == move(0, 0)[0]
    for each in (*plan["walls"], *plan["floors"], *plan.get("beams", ())):
        for end in ("start", "end"):
            point = move(*(float(text.split()[0]) for text in each[end]))
            each[end] = [f"{round(size, 6)} m" for size in point]
        if swaps and "spans" in each:
            each["spans"] = {"x": "y", "y": "x"}[each["spans"]]
    return plan
