"""Times GEOS finding the crossings of a drawing JSON, and prints JSON."""

import json
import sys
import time
from pathlib import Path

import numpy as np
import shapely  # type: ignore[import-untyped]


def main(path: Path) -> None:
    drawing = json.loads(path.read_bytes())
    points = {node["id"]: (int(node["x"]), int(node["y"])) for node in drawing["nodes"]}
    ends = [(points[edge["source"]], points[edge["target"]]) for edge in drawing["edges"]]
    del drawing, points
    segments = shapely.linestrings(np.array(ends, dtype=float))

    start = time.perf_counter()
    pairs = shapely.STRtree(segments).query(segments, predicate="crosses")
    seconds = time.perf_counter() - start
    print(json.dumps({"crossings": pairs.shape[1] // 2, "seconds": seconds}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
