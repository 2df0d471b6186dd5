"""Blocks and SPQR-trees."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Literal, NamedTuple

from . import _native
from ._graph import Edge, Graph, GraphLike, as_graph, named


class SkeletonEdge(NamedTuple):
    """An edge of a skeleton."""

    ends: Edge
    #: The id of the tree's node that holds its twin; None for an edge of the graph.
    twin_in: int | None


class SpqrNode(NamedTuple):
    """A node of an SPQR-tree, whose skeleton is a cycle (S), a bundle (P) or 3-connected (R)."""

    #: Its place among the nodes of all trees.
    id: int
    kind: Literal["S", "P", "R"]
    parent: int | None
    edges: list[SkeletonEdge]


class SpqrTree(NamedTuple):
    """The tree of one block. Each parent comes before its children."""

    vertices: list[Any]
    nodes: list[SpqrNode]


class Spqr:
    """A graph's decomposition. The lists are made when they are first used."""

    #: The number of blocks of three or more vertices, each of which has a tree.
    blocks: int
    #: The numbers of S-, P- and R-nodes in all trees.
    s: int
    p: int
    r: int

    def __init__(self, native: _native.Spqr, graph: Graph) -> None:
        self._native, self._graph = native, graph
        self.blocks, self.s, self.p, self.r = native.counts()

    @cached_property
    def cut_vertices(self) -> list[Any]:
        """The nodes whose removal splits their component."""
        return [self._graph._nodes[vertex] for vertex in self._native.cut_vertices()]

    @cached_property
    def bridges(self) -> list[Edge]:
        """The edges on no cycle."""
        return named(self._graph._nodes, self._native.bridges())

    @cached_property
    def trees(self) -> list[SpqrTree]:
        """One tree for each block of three or more vertices."""
        own = self._graph._nodes

        def skeleton(edges: list[tuple[int, int, int | None]]) -> list[SkeletonEdge]:
            return [SkeletonEdge((own[u], own[v]), twin_in) for u, v, twin_in in edges]

        return [
            SpqrTree(
                [own[vertex] for vertex in vertices],
                [SpqrNode(id, kind, parent, skeleton(edges)) for id, kind, parent, edges in nodes],
            )
            for vertices, nodes in self._native.trees()
        ]

    def to_json(self) -> str:
        """The counts and the trees, as the program prints them."""
        return self._native.to_json()

    def __repr__(self) -> str:
        return f"<Spqr {self._native.summary()}>"


def spqr(graph: GraphLike) -> Spqr:
    """Finds the blocks of the simple undirected graph, and their SPQR-trees, in linear time.

    >>> import outer_rac
    >>> parts = outer_rac.spqr([(1, 2), (2, 3), (3, 4), (4, 1), (1, 3), (4, 5)])
    >>> sorted(node.kind for node in parts.trees[0].nodes), parts.cut_vertices, parts.bridges
    (['P', 'S', 'S'], [4], [(4, 5)])
    """
    own = as_graph(graph)
    return Spqr(own._native.spqr(), own)
