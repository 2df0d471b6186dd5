"""Drawings with bends, beside those of Graphviz's circo."""

import itertools
import json
import math
import random
import statistics
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import workshop
from ..measure import Command, Failure, Run, require_equal
from ..report import Goal, cost, duration, table
from ..session import Session
from .real import load

CROSSINGS = Goal("bends: crossings, of circo's", "%", at_least=False, must=70)
BENDS = Goal("bends: bends to 100 crossings", "", at_least=False, must=75)
CLEARANCE = Goal("bends: median clearance, of an edge", "%", at_least=True, must=30)
MEDIAN_TIME = Goal("bends: median time", " ms", at_least=False, must=300)
SPARSE_TIME = Goal("bends: 1,000 sparse edges", " s", at_least=False, must=20)

Edge = tuple[int, int]
Piece = tuple[complex, complex]


@dataclass(frozen=True)
class Picture:
    """Points by vertex, and each edge's two ends with its polyline. Floats suffice to measure."""

    points: dict[str, complex]
    edges: list[tuple[set[str], list[complex]]]

    @staticmethod
    def ours(drawing: Any) -> "Picture":
        points = {str(node["id"]): place(node) for node in drawing["nodes"]}
        edges = []
        for edge in drawing["edges"]:
            a, b = str(edge["source"]), str(edge["target"])
            edges.append(({a, b}, [points[a], *map(place, edge.get("bends", [])), points[b]]))
        return Picture(points, edges)

    def by_circo(self) -> "Picture":
        pairs = [sorted(ends) for ends, _ in self.edges]
        graph = "graph {" + "".join(f"{a}--{b};" for a, b in pairs) + "}"
        done = subprocess.run(
            ["circo", "-Tjson0"], input=graph, text=True, capture_output=True, check=True
        )
        points = {
            node["name"]: complex(*map(float, node["pos"].split(",")))
            for node in json.loads(done.stdout)["objects"]
        }
        return Picture(points, [({a, b}, [points[a], points[b]]) for a, b in pairs])

    def bends(self) -> int:
        return sum(len(line) - 2 for _, line in self.edges)

    def crossings(self) -> int:
        pieces = [piece for _, line in self.edges for piece in itertools.pairwise(line)]
        pairs = itertools.combinations(pieces, 2)
        return sum(parts(a, b) and parts(b, a) for a, b in pairs)

    def clearance(self) -> float:
        """The least distance from a vertex to another's edge, in median lengths along the bends."""
        gap = min(
            distance(point, piece)
            for vertex, point in self.points.items()
            for ends, line in self.edges
            if vertex not in ends
            for piece in itertools.pairwise(line)
        )
        lengths = (sum(abs(b - a) for a, b in itertools.pairwise(line)) for _, line in self.edges)
        return gap / statistics.median(lengths)


def place(point: Any) -> complex:
    return complex(float(point["x"]), float(point["y"]))


def parts(line: Piece, other: Piece) -> bool:
    """Whether the ends of `other` lie on different sides of `line`."""
    a, b = line
    p, q = (((end - a) * (b - a).conjugate()).imag for end in other)
    return p * q < 0 and not {a, b} & set(other)


def distance(point: complex, piece: Piece) -> float:
    a, b = piece
    along = min(max(((point - a) / (b - a)).real, 0.0), 1.0)
    return abs(point - a - along * (b - a))


def draw(session: Session, name: str, graph: Path) -> tuple[Run, Any]:
    """The run that draws `graph`, and the verifier's report on the file that it wrote."""
    run = session.ours(f"bends {name}", "draw", graph, "--bends", "--to", "json")
    command: Command = [session.binary, "verify", run.output, "--json"]
    checked = subprocess.run(command, capture_output=True, check=False)
    require_equal(f"{name}: exit code of verify", checked.returncode, 0)
    return run, json.loads(checked.stdout)


def beside_circo(session: Session) -> None:
    chosen = [
        (row["name"], line)
        for line, row in load()
        if row["class"] in {"nonplanar", "k25"} and int(row["m"]) <= 100
    ][:: 100 if session.quick else 10]
    graph = workshop.WORK / "bends.s6"
    ours, theirs, seconds = [], [], []
    for number, (name, line) in enumerate(chosen):
        graph.write_text(line)
        run, report = draw(session, str(number), graph)
        ours.append(Picture.ours(run.json()))
        require_equal(f"{name}: crossings", report["crossings"], ours[-1].crossings())
        seconds.append(run.seconds)
        try:
            theirs.append(ours[-1].by_circo())
        except FileNotFoundError as error:
            raise Failure("circo is missing; install Graphviz") from error

    crossings = [sum(map(Picture.crossings, side)) for side in (ours, theirs)]
    clearance = [statistics.median(map(Picture.clearance, side)) for side in (ours, theirs)]
    bends, median = sum(map(Picture.bends, ours)), statistics.median(seconds)
    rows = [
        ["crossings", *(f"{count:,}" for count in crossings)],
        ["bends", f"{bends:,}", "0"],
        ["median clearance", *(f"{value:.2f}" for value in clearance)],
        ["median time", duration(median), ""],
        ["longest time", duration(max(seconds)), ""],
    ]
    table(f"Bends, on {len(chosen)} real graphs", ["figure", "outer-rac", "circo"], rows)
    session.goals.record(CROSSINGS, 100 * crossings[0] / crossings[1], "real")
    session.goals.record(BENDS, 100 * bends / crossings[0], "real")
    session.goals.record(CLEARANCE, 100 * clearance[0], "real")
    session.goals.record(MEDIAN_TIME, 1000 * median, "real")


def sparse(size: int, reach: float) -> list[Edge]:
    """A random tree and a quarter more edges, each between vertices at most `reach` apart."""
    dice, vertices = random.Random(size), size * 4 // 5
    edges: set[Edge] = set()
    while len(edges) < size:
        v = len(edges) + 1 if len(edges) + 1 < vertices else 1 + int(dice.random() * (vertices - 1))
        edges.add((v - 1 - int(dice.random() * min(v, reach)), v))
    return sorted(edges)


def large(session: Session) -> Iterator[list[str]]:
    graphs = {"K30": list(itertools.combinations(range(30), 2))}
    for size in [1000] if session.quick else [1000, 5000]:
        graphs[f"local {size}"] = sparse(size, 20)
        graphs[f"random {size}"] = sparse(size, math.inf)
    for name, edges in graphs.items():
        graph = workshop.WORK / "bends.txt"
        graph.write_text("".join(f"{a} {b}\n" for a, b in edges))
        run, report = draw(session, name, graph)
        if len(edges) == 1000:
            session.goals.record(SPARSE_TIME, run.seconds, name)
        counts = (len(edges), report["crossings"], report["bends"])
        yield [name, *(f"{count:,}" for count in counts), *cost(run)]


def bends(session: Session) -> None:
    beside_circo(session)
    header = ["graph", "edges", "crossings", "bends", "time", "memory"]
    table("Bends, on large graphs", header, large(session))
