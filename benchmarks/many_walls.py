"""`check_many` against NumPy written by hand, and against `check` in a loop."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np

import compliance

WALLS, LOOPED, RUNS = 1_000_000, 100, 3
STANDARDS = ["as3700", "ec6", "npr9998", "asce41", "ec8_3"]
BASE = {
    "supports": {"bottom": "simple"},
    "masonry": {
        "unit_length": "230 mm",
        "unit_height": "76 mm",
        "joint": "10 mm",
        "characteristic": {
            "flexural_horizontal": "0.9 MPa",
            "unit_flexural": "0.8 MPa",
            "compressive": "5 MPa",
            "unit_compressive": "15 MPa",
            "cohesion": "0.25 MPa",
            "diagonal_tension": "0.3 MPa",
        },
        "mean": {"bond": "0.35 MPa", "unit_flexural": "2 MPa"},
    },
    "loads": {"shear": "20 kN", "drift": "0.2%", "compression": "100 kN"},
    "site": {"sx1": "0.1 g"},
}


def varied_columns(count: int) -> dict[str, Any]:
    random = np.random.default_rng(0)
    ranges = {
        "geometry.length": (2, 8, "m"),
        "geometry.height": (2, 4, "m"),
        "geometry.thickness": (90, 300, "mm"),
        "masonry.density": (1500, 2100, "kg/m3"),
        "masonry.characteristic.bond": (0.1, 0.3, "MPa"),
        "loads.overburden": (0, 30, "kN/m"),
        "loads.wind": (0.5, 2, "kPa"),
        "loads.acceleration": (0.05, 0.5, "g"),
    }
    columns: dict[str, Any] = {
        key: (random.uniform(low, high, count), unit) for key, (low, high, unit) in ranges.items()
    }
    # Three edges or more are held, so that no wall goes to the yield-line solver.
    columns["supports.left"] = random.choice(["simple", "partial", "fixed"], count)
    columns["supports.right"] = random.choice(["simple", "fixed", "free"], count)
    top = random.choice(["simple", "free"], count)
    columns["supports.top"] = np.where(columns["supports.right"] == "free", "simple", top)
    return columns


def by_hand(columns: dict[str, Any]) -> np.ndarray:
    length, height, thickness, density, bond, overburden = (
        each[0] for each in list(columns.values())[:6]
    )
    left, right, top = (columns[f"supports.{edge}"] for edge in ("left", "right", "top"))
    t, bond = thickness / 1e3, np.minimum(bond, 0.2)
    stress = 0.9 * (overburden * 1e3 / t + density * 9.80665 * height / 2) / 1e6
    left_fixity = (left == "fixed") + 0.5 * (left == "partial")
    right_fixity = (right == "fixed") + 0.5 * (right == "partial")
    both = (left != "free") & (right != "free")
    slope = 2 * 0.086 / 0.24
    design_length = np.where(both, length / 2, length)
    alpha = slope * design_length / np.where(top != "free", height / 2, height)
    aspect = np.where(alpha <= 1, 1 / (1 - alpha / 3), alpha / (1 - 1 / (3 * alpha)))
    k1 = np.where(
        both,
        (left_fixity + right_fixity) / 2 + np.maximum(1 - alpha, 0),
        left_fixity + right_fixity,
    )
    k2 = np.minimum(alpha, 1) * (1 + 1 / slope**2)
    root, kp = np.sqrt(bond), np.minimum(0.11 / t, 1)
    least = np.minimum(
        np.minimum(2 * kp * root * (1 + stress / bond), 4 * kp * root), 0.44 * 0.8 + 0.56 * bond
    )
    horizontal = 0.6e6 * t**2 / 6 * least
    b = 0.086 / np.hypot(1, slope)
    torsional = (
        2
        * b**2
        * t**2
        / (3 * np.maximum(b, t) + 1.8 * np.minimum(b, t))
        / (0.24 * np.hypot(1, slope))
    )
    diagonal = 0.6e6 * (2.25 * root + 0.15 * stress) * torsional
    return 2 * aspect * (k1 * horizontal + k2 * diagonal) / design_length**2


def in_a_loop(columns: dict[str, Any]) -> None:
    for row in range(LOOPED):
        cells = {
            key: f"{each[0][row]} {each[1]}" if isinstance(each, tuple) else each[row]
            for key, each in columns.items()
        }
        compliance.check(compliance.read_wall(BASE, overrides=cells), standards=STANDARDS)


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The best of a few runs, and the answer."""
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer


def main() -> None:
    columns = varied_columns(WALLS)
    hand, expected = timed(lambda: by_hand(columns))
    engine, found = timed(
        lambda: compliance.check_many(BASE, columns, standards=["as3700"]).value(
            "as3700.two_way_capacity"
        )
    )
    np.testing.assert_allclose(found, expected, rtol=1e-9)
    print(f"two-way capacity: {engine:.2f} s against {hand:.2f} s by hand")
    print(f"ratio: {engine / hand:.1f} (target: 3 or less)")

    together, _ = timed(lambda: compliance.check_many(BASE, columns, standards=STANDARDS).status())
    looped, _ = timed(lambda: in_a_loop(columns))
    print(
        f"five standards: {WALLS / together:,.0f} walls/s against {LOOPED / looped:.0f} in a loop"
    )
    print(f"ratio: {WALLS / together / (LOOPED / looped):,.0f} (target: 100 or more)")


if __name__ == "__main__":
    main()
