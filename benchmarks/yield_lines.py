"""The yield-line solver's speed, and its error against a much finer grid."""

import statistics
import time
from collections.abc import Callable

import numpy as np

from standards.mechanics.yield_lines import programme, refinement
from standards.mechanics.yield_lines.layout import grid_lines, lay_out
from standards.mechanics.yield_lines.panel import Hole, Panel

DOOR_AND_WINDOW = (Hole(0.8, 0, 1.7, 2.1, 1), Hole(2.8, 0.9, 4.3, 2.1, 1))
WALL = Panel(5, 2.7, 0.35, 0.5, 0.5, 0, 0, DOOR_AND_WINDOW)
FINE_CELLS = 900
WALLS = 16


def on_fine_grid(panel: Panel) -> float:
    return programme.solve_on(panel, lay_out(panel, *grid_lines(panel, FINE_CELLS))).pressure


def seconds(work: Callable[[], object]) -> float:
    refinement._refined.cache_clear()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def random_wall(random: np.random.Generator) -> Panel:
    length, height = random.uniform(3, 7), random.uniform(2.4, 3.5)
    holes = []
    for start in (0, length / 2):
        left, bottom = start + random.uniform(0.05, 0.2) * length, random.choice([0, 0.9])
        holes.append(Hole(left, bottom, left + random.uniform(0.1, 0.25) * length, 2.1, 1))
    left, right, bottom = random.choice([0, 0.5, 1], 3).tolist()
    top = None if random.random() < 0.3 else 0
    count = random.integers(1, 3)
    return Panel(
        length, height, random.uniform(0.2, 0.8), left, right, top, bottom, tuple(holes[:count])
    )


def main() -> None:
    refined = statistics.median(seconds(lambda: refinement.collapse(WALL)) for _ in range(5))
    fine = seconds(lambda: on_fine_grid(WALL))
    print(f"5 m by 2.7 m with a door and a window: {refined:.2f} s (target: about 2 s or less)")
    print(f"the same on one grid of {FINE_CELLS} cells: {fine:.2f} s, ratio {refined / fine:.2f}")

    random = np.random.default_rng(0)
    walls = [random_wall(random) for _ in range(WALLS)]
    excess = [100 * (refinement.collapse(wall).pressure / on_fine_grid(wall) - 1) for wall in walls]
    print(
        f"above the fine grid, {WALLS} walls: mean {np.mean(excess):.1f}%, most {max(excess):.1f}%"
    )


if __name__ == "__main__":
    main()
