"""The package's own graph, and the way from any graph to one."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, Literal

from . import _native
from ._errors import warn
from ._output import Path, Saved
from ._sources import parts

#: A networkx, rustworkx or igraph graph, a `Graph`, an iterable of pairs, or a path.
GraphLike = Any
Edge = tuple[Any, Any]


class Graph(Saved):
    """A graph from `read` or `families`. Iterating gives its edges, so `nx.Graph(list(g))` works.

    >>> import outer_rac
    >>> outer_rac.families.cycle(3).nodes
    [0, 1, 2]
    """

    def __init__(self, native: _native.Graph, nodes: Sequence[Any] | None = None) -> None:
        super().__init__(native)
        self._native, self._given = native, nodes

    @cached_property
    def _nodes(self) -> Sequence[Any]:
        return self._native.ids() if self._given is None else self._given

    @property
    def nodes(self) -> list[Any]:
        """All nodes, isolated ones included. Those of a file are its ids, as text."""
        return list(self._nodes)

    @property
    def edges(self) -> list[Edge]:
        """The edges of the simple undirected graph."""
        return named(self._nodes, self._native.edges())

    def __iter__(self) -> Iterator[Edge]:
        return iter(self.edges)

    def __repr__(self) -> str:
        return "<Graph: {} nodes, {} edges>".format(*self._native.size())


def named(nodes: Sequence[Any], edges: Iterable[tuple[int, int]]) -> list[Edge]:
    return [(nodes[u], nodes[v]) for u, v in edges]


def as_graph(graph: GraphLike, full: bool = False, **reading: Any) -> Graph:
    """Directions and attributes, which no verdict needs, are copied only for a `full` graph."""
    if isinstance(graph, Graph):
        return graph
    if isinstance(graph, str | os.PathLike):
        native = _native.Graph.read(graph, reading)
        warn(native.notes())
        return Graph(native)
    return Graph(*_native.Graph.build(*parts(graph, full)))


def read(
    path: Path,
    format: str | None = None,
    *,
    encoding: str | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    columns: str | tuple[str | int, str | int] | None = None,
    skip_lines: int = 0,
    lone_vertices: bool = False,
    no_comments: bool = False,
    link_ends: Literal["id", "index"] | None = None,
    two_sided: bool = False,
    sheet: str | int | None = None,
) -> Graph:
    """Reads a file that a bare path leaves ambiguous. The keywords are the program's flags.

    Raises `Unreadable`, and warns with a `Note` of what was assumed.

    >>> import outer_rac, pathlib
    >>> _ = pathlib.Path("trips.csv").write_text("day,start,goal\\nMon,Ulm,Bonn\\n")
    >>> outer_rac.read("trips.csv", columns=("start", "goal")).edges
    [('Ulm', 'Bonn')]
    """
    return as_graph(
        os.fspath(path),
        format=format,
        encoding=encoding,
        header=header,
        delimiter=delimiter,
        columns=columns if isinstance(columns, str | None) else ",".join(map(str, columns)),
        skip_lines=skip_lines,
        lone_vertices=lone_vertices,
        no_comments=no_comments,
        link_ends=link_ends,
        two_sided=two_sided,
        sheet=sheet,
    )
