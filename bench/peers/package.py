"""Times one call of the Python package: JOB EDGE_LIST int|str. Prints the time and a result."""

import importlib
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path


def main(job: str, path: str, nodes: str) -> None:
    outer_rac = importlib.import_module("outer_rac")
    names = Path(path).read_text().split()
    ends = names if nodes == "str" else [int(name[1:]) for name in names]
    pairs = list(zip(ends[::2], ends[1::2], strict=True))
    calls: dict[str, Callable[[], int]] = {
        "spqr": lambda: outer_rac.spqr(pairs).s,
        "classify": lambda: outer_rac.classify(pairs).crossings,
        "draw": lambda: len(outer_rac.draw(pairs, engine="grid").positions),
    }
    runs = []
    for _ in range(3):
        start = time.perf_counter()
        result = calls[job]()
        runs.append((time.perf_counter() - start, result))
    print(json.dumps(min(runs)))


if __name__ == "__main__":
    main(*sys.argv[1:])
