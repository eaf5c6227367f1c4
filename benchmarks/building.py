"""A whole building against one wall, and ten times the walls against that."""

import json
import statistics
import tempfile
from pathlib import Path

from revisions import ROOT, python

RUNS = 3
MASONRY = {"unit": "clay", "group": 1, "fb": "20 MPa", "mortar": "M4", "density": "18 kN/m3"}


def terrace(houses: int) -> dict[str, object]:
    """Two storeys of houses whose widths all differ, so that no two share a solve."""

    def line(x0: float, y0: float, x1: float, y1: float) -> dict[str, object]:
        return {"start": [f"{x0:.2f} m", f"{y0} m"], "end": [f"{x1:.2f} m", f"{y1} m"]}

    places = [5 * at + 0.01 * at**2 for at in range(houses + 1)]
    window = [{"x": "1.5 m", "y": "0.9 m", "width": "1.5 m", "height": "1.2 m"}]
    walls = [{"name": f"Party {at}", **line(x, 0, x, 7)} for at, x in enumerate(places)]
    for at in range(houses):
        left, right = places[at : at + 2]
        walls += [
            {"name": f"Front {at}", **line(left, 0, right, 0), "openings": window},
            {"name": f"Back {at}", **line(left, 7, right, 7)},
        ]
    floor = {**line(0, 0, places[-1], 7), "spans": "x", "permanent": "3 kPa", "imposed": "1.5 kPa"}
    masonry = MASONRY | {"water_absorption": "10%"}
    return {
        "standards": ["ec6"],
        "ec6": {"annex": "uk"},
        "site": {"peak_pressure": "0.6 kPa"},
        "storeys": [{"name": name, "height": "2.7 m"} for name in ("Ground", "Upper")],
        "types": {"brick": {"geometry": {"thickness": "215 mm"}, "masonry": masonry}},
        "walls": [each | {"type": "brick"} for each in walls],
        "floors": [floor | {"storey": name} for name in ("Ground", "Upper")],
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for houses in (2, 23):
            (folder / f"{houses}.json").write_text(json.dumps(terrace(houses)))
        house = ROOT / "examples" / "uk_house.toml"
        jobs = {
            "one wall": [ROOT / "examples" / "infill.toml"],
            "the house": [house],
            "its pack": [house, "-o", folder / "pack.pdf"],
            "14 walls": [folder / "2.json"],
            "140 walls": [folder / "23.json"],
        }
        # Alternated, so that a change in the machine's load falls on all alike.
        runs = [
            {job: python(ROOT, "-m", "compliance", "check", *own) for job, own in jobs.items()}
            for _ in range(RUNS)
        ]
    seconds = {job: statistics.median(each[job].seconds for each in runs) for job in jobs}
    memory = {job: max(each[job].megabytes for each in runs) for job in jobs}
    for job in jobs:
        longest = max(each[job].seconds for each in runs)
        print(f"{job}: {seconds[job]:.1f} s (longest {longest:.1f} s), {memory[job]:.0f} MB")
    for job in ("the house", "its pack"):
        print(f"{job}: {seconds[job] / seconds['one wall']:.1f} cold checks (target: 15 or less)")
    for what, sizes in (("time", seconds), ("memory", memory)):
        ratio = sizes["140 walls"] / sizes["14 walls"]
        print(f"ten times the walls: {ratio:.1f} times the {what} (target: 12 or less)")


if __name__ == "__main__":
    main()
