"""`wallcheck batch`, CSV to CSV, against the csv module's own reading and writing."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

from many_walls import BASE, STANDARDS, varied_columns

SIZES = (100_000, 1_000_000)


def write_schedule(path: Path, count: int) -> None:
    columns = varied_columns(count)
    headers = [
        f"{key} [{each[1]}]" if isinstance(each, tuple) else key for key, each in columns.items()
    ]
    cells = [each[0].round(3) if isinstance(each, tuple) else each for each in columns.values()]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["name", *headers])
        writer.writerows(zip((f"W{row}" for row in range(count)), *cells, strict=True))


def batch(folder: Path) -> tuple[float, float]:
    """Seconds, from a cold start, and peak memory in MB."""
    command = [str(Path(sys.executable).with_name("wallcheck")), "batch", "in.csv", "-o", "out.csv"]
    start = time.perf_counter()
    process = subprocess.Popen(
        [*command, "--defaults", "base.json"], cwd=folder, stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1, 3)
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def csv_module(folder: Path) -> float:
    """Reads the input, and writes the output's cells, which are already text."""
    start = time.perf_counter()
    with (folder / "in.csv").open(newline="") as file:
        for _ in csv.reader(file):
            pass
    seconds = time.perf_counter() - start
    with (
        (folder / "out.csv").open(newline="") as result,
        (folder / "copy.csv").open("w", newline="") as copy,
    ):
        reader = csv.reader(result)
        while rows := list(islice(reader, 10_000)):
            start = time.perf_counter()
            csv.writer(copy).writerows(rows)
            seconds += time.perf_counter() - start
    return seconds


def main() -> None:
    if len(sys.argv) > 1:
        write_schedule(Path(sys.argv[1]), int(sys.argv[2]))
        return
    for count in SIZES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "base.json").write_text(json.dumps(BASE | {"standards": STANDARDS}))
            # Apart, as a child's peak memory starts from its parent's.
            subprocess.run([sys.executable, __file__, folder / "in.csv", str(count)], check=True)
            seconds, memory = batch(folder)
            baseline = csv_module(folder)
        print(f"{count:,} rows: {seconds:.1f} s and {memory:.0f} MB, against {baseline:.1f} s")
        print(f"ratio: {seconds / baseline:.1f} (target: 4 or less)")


if __name__ == "__main__":
    main()
