"""The web page's answer for a solid wall, against the check inside it."""

import statistics
import time
from collections.abc import Callable

import compliance
from reports.web import typed
from reports.web.app import create_app

RUNS = 40


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1e3 * (time.perf_counter() - start)


def main() -> None:
    client = create_app().test_client()
    values = client.get("/example/infill").json["values"]
    wall = typed.to_wall(values)
    works = (
        lambda: client.post("/check", json={"values": values}).json["html"],
        lambda: compliance.check(wall),
    )
    runs = [[milliseconds(work) for work in works] for _ in range(RUNS)]
    answer, check = map(statistics.median, zip(*runs, strict=True))
    print(f"answer: {answer:.0f} ms (target: under 100 ms); check alone: {check:.0f} ms")
    print(f"ratio: {answer / check:.1f}")


if __name__ == "__main__":
    main()
