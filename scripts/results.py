#!/usr/bin/env python3
"""Prints the tables of docs/results.md, and writes its list and gallery of minimal graphs.

Usage: scripts/results.py OUTER_RAC [counts|minimal|conjectures]...

It needs nauty. Every answer is checked by the program itself: a yes by a theorem or a verified
drawing, a no by its certificate.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

DOCS = Path(__file__).resolve().parents[1] / "docs"
LARGEST_COUNTED, LARGEST_MINIMAL, LARGEST_SHOWN = 10, 9, 8
CELL, COLUMNS = 130, 7


def run(command: Sequence[str], text: str = "") -> str:
    """The output of a command; outer-rac's exit codes 1 and 3 are verdicts."""
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1, 3):
        sys.exit(f"{' '.join(command)} failed: {done.stderr}")
    return done.stdout


def nauty(tool: str, *flags: str, text: str = "") -> str:
    program = shutil.which(f"nauty-{tool}") or shutil.which(tool)
    if program is None:
        sys.exit(f"{tool} is missing; install nauty")
    return run([program, "-q", *flags], text)


def outer_rac(command: str, graphs: str, *flags: str) -> str:
    return run([sys.argv[1], command, "-", "--quiet", *flags], graphs) if graphs else ""


def results(command: str, graphs: str, *flags: str) -> Iterator[Any]:
    return map(json.loads, outer_rac(command, graphs, *flags).splitlines())


def table(header: Sequence[str], rows: Iterable[Sequence[str | int]]) -> None:
    for row in chain([header, ["---:"] * len(header)], rows):
        print("|", " | ".join(c if isinstance(c, str) else f"{c:,}" for c in row), "|", flush=True)
    print()


def planar_among(graphs: str) -> str:
    """Far faster than nauty's planarg: every other reason is given only to a planar graph."""
    others = "yes,unknown,density,k25,octahedron"
    return outer_rac("classify", graphs, "--effort", "0", "--only", others)


def count_drawn(graphs: str, *flags: str) -> int:
    """How many get a drawing that `verify` accepts when it is read back."""
    drawings = outer_rac("draw", graphs, "--to", "json", *flags)
    return sum(bool(r.get("outer_rac")) for r in results("verify", drawings, "--json", *flags))


def counts() -> None:
    def row(n: int) -> list[int]:
        connected = nauty("geng", "-c", str(n))
        planar = planar_among(connected)
        simple = outer_rac("classify", planar, "--effort", "0", "--only", "yes")
        alive = outer_rac("classify", planar, "--only", "yes,unknown")
        (any_slopes,) = results("classify", alive, "--count", "--json")
        (axes,) = results("classify", alive, "--count", "--json", "--axis-parallel")
        sizes = [text.count("\n") for text in (connected, planar, simple)]
        return [n, *sizes, any_slopes["yes"], axes["yes"], any_slopes["unknown"] + axes["unknown"]]

    header = ["n", "connected", "planar", "outer-1-planar", "outer-RAC", "outer-apRAC", "unknown"]
    table(header, map(row, range(3, LARGEST_COUNTED + 1)))


def minimal_graphs(n: int) -> list[Any]:
    """The graphs with a no that get a yes without any one edge, the sparsest first."""
    # One edge above the bound 2.5n - 4 is as dense as a minimal graph can be.
    graphs = nauty("geng", "-c", "-d2", str(n), f"0:{(5 * n - 6) // 2}")
    refuted = results("classify", graphs, "--only", "no", "--json", "--echo")
    whole = [r for r in refuted if len(r["certificate"]["edges"]) == r["m"]]
    smaller = nauty("deledgeg", text="".join(r["graph"] + "\n" for r in whole))
    verdicts = (r["verdict"] for r in results("classify", smaller, "--json"))
    found = [(r, {next(verdicts) for _ in range(r["m"])}) for r in whole]
    if any("unknown" in seen for _, seen in found):
        sys.exit(f"a graph on {n} vertices is unknown")
    return sorted((r for r, seen in found if seen == {"yes"}), key=lambda r: r["m"])


def thumbnail(picture: Path) -> list[str]:
    """The edges and vertices of an obstruction's picture, shrunk into one cell."""
    root = ElementTree.parse(picture).getroot()
    dots = [(float(c.attrib["cx"]), float(c.attrib["cy"])) for c in root.iterfind(".//{*}circle")]
    spans = [(min(axis), max(axis)) for axis in zip(*dots, strict=True)]
    scale = (CELL - 36) / max(high - low for low, high in spans)

    def place(*point: float) -> str:
        moved = (v - (low + high) / 2 for v, (low, high) in zip(point, spans, strict=True))
        return " ".join(f"{CELL / 2 + v * scale:.0f}" for v in moved)

    keys = ["x1", "y1", "x2", "y2"]
    lines = [[float(line.attrib[k]) for k in keys] for line in root.iterfind(".//{*}line")]
    edges = "".join(f"M{place(*line[:2])}L{place(*line[2:])}" for line in lines)
    vertices = "".join(f"M{place(*dot)}h0" for dot in dots)
    return [
        f'<path d="{edges}" stroke="#6a737d" stroke-width="1.3"/>',
        f'<path d="{vertices}" stroke="#0072b2" stroke-width="7"/>',
    ]


def gallery(graphs: list[Any]) -> str:
    cells = []
    with tempfile.TemporaryDirectory() as folder:
        lines = "".join(r["graph"] + "\n" for r in graphs)
        outer_rac("classify", lines, "--labels", "none", "-o", f"{folder}/%d.svg")
        for index, graph in enumerate(graphs):
            row, column = divmod(index, COLUMNS)
            cells += [
                f'<g transform="translate({column * CELL} {row * (CELL + 10)})">',
                *thumbnail(Path(folder) / f"{index + 1}.svg"),
                f'<text x="{CELL // 2}" y="{CELL + 2}">{graph["graph"]}</text></g>',
            ]
    size = f'width="{COLUMNS * CELL}" height="{-(-len(graphs) // COLUMNS) * (CELL + 10)}"'
    style = 'stroke-linecap="round" font-family="monospace" font-size="11" text-anchor="middle"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>\n<rect {size} fill="#fff"/>'
    return "\n".join([head, *cells, "</svg>\n"])


def minimal() -> None:
    by_size = {n: minimal_graphs(n) for n in range(5, LARGEST_MINIMAL + 1)}
    graphs = [graph for found in by_size.values() for graph in found]
    (DOCS / "minimal.g6").write_text("".join(r["graph"] + "\n" for r in graphs))
    shown = [r for r in graphs if r["n"] <= LARGEST_SHOWN and r["reason"] != "nonplanar"]
    (DOCS / "figures" / "minimal.svg").write_text(gallery(shown))
    reasons = list(Counter(r["reason"] for r in graphs))
    tallies = {n: Counter(r["reason"] for r in found) for n, found in by_size.items()}
    rows = ([n, tally.total(), *(tally[r] for r in reasons)] for n, tally in tallies.items())
    table(["n", "minimal", *(f"`{reason}`" for reason in reasons)], rows)


def conjectures() -> None:
    def listed(sizes: Iterable[int], *flags: str) -> str:
        return planar_among("".join(nauty("geng", *flags, str(n)) for n in sizes))

    def series_parallel(graphs: str) -> str:
        trees = results("spqr", graphs, "--json", "--echo")
        return "".join(r["graph"] + "\n" for r in trees if r["r"] == 0)

    def generated(n: int, seed: int) -> str:
        flags = [str(n), "4", "--seed", str(seed), "--to", "graph6"]
        return run([sys.argv[1], "generate", "series-parallel", *flags])

    sparse = "".join(nauty("geng", "-C", "-D4", str(n), f"0:{2 * n - 3}") for n in range(3, 12))
    classes = {
        "subcubic planar, connected, up to 12 vertices": listed(range(1, 13), "-c", "-D3"),
        "cubic planar, connected, up to 18 vertices": listed(range(4, 19, 2), "-c", "-d3", "-D3"),
        "series-parallel of degree at most 4, biconnected, up to 11 vertices": series_parallel(
            sparse
        ),
        "the same, random, 100 each of 20, 30, 40, 50 and 60 vertices": "".join(
            generated(n, seed) for n in range(20, 61, 10) for seed in range(100)
        ),
    }
    rows = []
    for name, graphs in classes.items():
        (tally,) = results("classify", graphs, "--count", "--json", "--axis-parallel")
        drawn = count_drawn(graphs, "--axis-parallel")
        rows.append([name, tally["graphs"], drawn, tally["no"]])
    table(["class", "graphs", "drawn and verified", "refuted"], rows)


def main() -> None:
    parts = {"counts": counts, "minimal": minimal, "conjectures": conjectures}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= parts.keys():
        sys.exit(__doc__)
    for name in sys.argv[2:] or parts:
        parts[name]()


if __name__ == "__main__":
    main()
