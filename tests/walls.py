"""Hypothesis strategies for valid walls, held as SI numbers until they are spelled."""

from hypothesis import strategies as st
from support import EDGES

POUND, INCH, FOOT = 4.4482216152605, 0.0254, 0.3048
UNITS = {
    "si": {"m": ("m", 1), "Pa": ("kPa", 1e3), "N": ("kN", 1e3), "kg/m3": ("t/m3", 1e3)},
    "us": {
        "m": ("ft", FOOT),
        "Pa": ("psi", POUND / INCH**2),
        "N": ("kip", 1e3 * POUND),
        "kg/m3": ("pcf", 0.45359237 / FOOT**3),
    },
}


def amount(low, high, unit, zero=False):
    numbers = st.floats(low, high).map(lambda number: float(f"{number:.3g}"))
    return (numbers | numbers | numbers | st.just(0.0) if zero else numbers).map(
        lambda n: (n, unit)
    )


def spelled(item, system="si"):
    if isinstance(item, dict):
        return {key: spelled(each, system) for key, each in item.items()}
    if isinstance(item, list):
        return [spelled(each, system) for each in item]
    if isinstance(item, tuple):
        unit, size = UNITS[system].get(item[1], (item[1], 1))
        return f"{item[0] / size!r} {unit}"
    return item


def flattened(item, path=""):
    if isinstance(item, list):
        item = dict(enumerate(item, start=1))
    if not isinstance(item, dict):
        return {path[1:]: item}
    return {
        key: each for name in item for key, each in flattened(item[name], f"{path}.{name}").items()
    }


def some_of(**strategies):
    return st.fixed_dictionaries({}, optional=strategies)


STRENGTHS = st.fixed_dictionaries(
    {
        "bond": amount(2e4, 8e5, "Pa", zero=True),
        "flexural_horizontal": amount(1e5, 2e6, "Pa", zero=True),
        "unit_flexural": amount(3e5, 5e6, "Pa"),
        "compressive": amount(1e6, 2e7, "Pa"),
        "unit_compressive": amount(3e6, 4e7, "Pa"),
        "cohesion": amount(5e4, 8e5, "Pa", zero=True),
        "friction": amount(0.3, 0.9, ""),
        "diagonal_tension": amount(3e4, 8e5, "Pa", zero=True),
        "torsion": amount(2e5, 2e6, "Pa"),
    }
)
MASONRY = st.fixed_dictionaries(
    {
        "unit": st.sampled_from(["clay", "calcium_silicate", "stone"]),
        "unit_length": amount(0.19, 0.6, "m"),
        "unit_height": amount(0.05, 0.25, "m"),
        "joint": amount(0.002, 0.015, "m"),
        "density": amount(500, 2400, "kg/m3"),
        "elastic_modulus": amount(1e9, 1e10, "Pa"),
        "characteristic": STRENGTHS,
    }
)
SUPPORTS = st.fixed_dictionaries(
    dict.fromkeys(EDGES, st.sampled_from(["simple", "fixed", "free", "partial", 0.3]))
).filter(lambda edges: set(edges.values()) != {"free"})


@st.composite
def walls(draw, with_openings=True):
    length, height = draw(amount(0.5, 12, "m")), draw(amount(0.5, 6, "m"))
    wall = {
        "geometry": {"length": length, "height": height, "thickness": draw(amount(0.07, 0.5, "m"))},
        "supports": draw(SUPPORTS),
        "masonry": draw(MASONRY),
        "loads": {
            "wind": draw(amount(100, 5000, "Pa")),
            "shear": draw(amount(1e3, 3e5, "N")),
            "drift": draw(amount(0.05, 1.5, "%")),
            "compression": draw(amount(1e3, 1e6, "N")),
        }
        | draw(
            some_of(
                acceleration=amount(0.02, 1.5, "g"),
                overburden=amount(1e3, 3e6, "Pa", zero=True),
                eccentricity=amount(0.001, 0.1, "m"),
                top_displacement=amount(0.001, 0.3, "m"),
                count_self_weight=st.booleans(),
            )
        ),
        "site": {
            "pga": draw(amount(0.02, 0.5, "g")),
            "sx1": draw(amount(0.02, 0.8, "g")),
            "wall_level": (3.0, "m"),
            "building_height": (9.0, "m"),
            "building_period": draw(amount(0.02, 1, "s")),
        },
        "asce41": {"level": draw(st.sampled_from(["LS", "IO", "CP"]))},
    }
    feature = draw(st.sampled_from(["", "", "cavity", "hollow", "opening" * with_openings]))
    if feature == "cavity":
        wall["outer_leaf"] = {
            "thickness": (0.1, "m"),
            "masonry": draw(MASONRY),
            "tied": draw(st.booleans()),
        }
    elif feature == "hollow":
        wall["masonry"]["face_shell"] = (0.025, "m")
    elif feature == "opening":
        x, y = draw(st.sampled_from([0, 0.25, 0.375])), draw(st.sampled_from([0, 0.25]))
        sizes = {
            "x": x * length[0],
            "y": y * height[0],
            "width": length[0] / 2,
            "height": height[0] * 0.625,
        }
        wall["openings"] = [{key: (size, "m") for key, size in sizes.items()}]
    return wall
