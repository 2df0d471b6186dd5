"""The exact check of anyone's drawing."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from . import _native
from ._draw import Drawing
from ._graph import Edge, Graph, GraphLike, as_graph, named
from ._output import Shown

Exact = tuple[tuple[int, int], tuple[int, int]]


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with a drawing."""

    #: "degenerate", "angle", "inner" or "slope".
    kind: str
    vertices: list[Any]
    edges: list[Edge]
    message: str


class Report(Shown):
    """The verdict on a drawing, true if it has no fault. Its picture marks the faults."""

    #: Edges are straight, crossings are right angles, and every node is on the outer cell.
    outer_rac: bool
    #: There is no fault; edges may bend.
    valid: bool
    #: All crossed edges have one of two perpendicular slopes.
    axis_parallel: bool
    #: There are more faults than are listed, and `crossings` is a lower bound.
    stopped_early: bool
    crossings: int
    bends: int
    faults: list[Fault]

    def __init__(self, native: _native.Verification, graph: Graph) -> None:
        super().__init__(native)
        self._summary, nodes = native.summary(), graph._nodes
        self.outer_rac, self.valid, self.axis_parallel, self.stopped_early = native.flags()
        self.crossings, self.bends = native.counts()
        self.faults = [
            Fault(kind, [nodes[v] for v in vertices], named(nodes, edges), message)
            for kind, vertices, edges, message in native.faults()
        ]

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Report {self._summary}>"


def verify(
    graph: GraphLike | Drawing,
    positions: Mapping[Any, Any] | None = None,
    bends: Mapping[Edge, Iterable[Any]] | bool = False,
    *,
    axis_parallel: bool = False,
    max_faults: int = 100,
) -> Report:
    """Checks a drawing with no tolerance.

    Coordinates are ints, Fractions, Decimals or floats. A float counts with its very value, so 0.1
    is not a tenth. `bends` is as in a `Drawing`. Without `positions`, `graph` is a `Drawing` or the
    path of one, and `bends=True` also takes the bends in DOT, GraphML, GML and contest files.

    >>> import outer_rac
    >>> points = {"a": (0, 0), "b": (2, 0), "c": (2, 1), "d": (0, 1)}
    >>> report = outer_rac.verify([("a", "c"), ("b", "d")], points)
    >>> report.outer_rac, report.faults[0].kind, report.faults[0].edges
    (False, 'angle', [('a', 'c'), ('b', 'd')])
    """
    if max_faults < 1:
        raise ValueError(f"max_faults is {max_faults}; give 1 or more")
    if isinstance(graph, Drawing):
        if positions is None:
            positions, bends = graph.positions, graph.bends
        graph = graph.graph
    if positions is None:
        if not isinstance(graph, str | os.PathLike) or not isinstance(bends, bool):
            raise TypeError("positions are missing; only a Drawing or a file has its own")
        own = as_graph(graph, positions=True, bends=bends)
        return Report(own._native.verify(None, [], axis_parallel, max_faults), own)
    if bends is True:
        raise TypeError("bends=True is for a file; with positions, give {(u, v): [points]}")
    own = as_graph(graph)
    points = [_exact(_position(positions, node), "node", node) for node in own._nodes]
    routes = _routes(own, bends) if bends else []
    return Report(own._native.verify(points, routes, axis_parallel, max_faults), own)


def _position(positions: Mapping[Any, Any], node: Any) -> Any:
    try:
        return positions[node]
    except LookupError:
        raise ValueError(f"node {node!r} has no position; give one for each node") from None


def _routes(graph: Graph, bends: Mapping[Edge, Iterable[Any]]) -> list[tuple[int, list[Exact]]]:
    index = {edge: i for i, edge in enumerate(graph.edges)}
    routes: dict[int, list[Exact]] = {}
    for (u, v), given in bends.items():
        points = [_exact(point, "a bend of edge", (u, v)) for point in given]
        edge = index.get((u, v), index.get((v, u)))
        if edge is None or edge in routes:
            raise ValueError(f"{(u, v)!r} is no edge, or has bends twice; list each edge once")
        routes[edge] = points if (u, v) in index else points[::-1]
    return sorted(routes.items())


def _exact(point: Any, what: str, owner: Any) -> Exact:
    def ratio(value: Any) -> tuple[int, int]:
        if hasattr(value, "as_integer_ratio"):
            above, below = value.as_integer_ratio()
            return int(above), int(below)
        return operator.index(value), 1

    try:
        x, y = point
        return ratio(x), ratio(y)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{what} {owner!r} is at {point!r}; give two finite numbers") from None
