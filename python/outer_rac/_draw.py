"""Verified drawings, and positions for plotting."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from . import _native
from ._classify import Classification
from ._errors import Impossible, Undecided
from ._graph import Edge, Graph, GraphLike, as_graph
from ._output import Look, Shown

if TYPE_CHECKING:
    from typing_extensions import Unpack

Engine = Literal["auto", "tidy", "grid", "paper"]


class Drawing(Shown):
    """A drawing that has passed the exact verifier. y points up.

    It shows itself in a notebook, and saves as svg, png, pdf, tikz, ipe, html, json, dot, graphml,
    gml, contest or csv.
    """

    def __init__(
        self, native: _native.Drawing, graph: Graph, look: Mapping[str, Any] | None = None
    ) -> None:
        super().__init__(native, look)
        self._native = native
        #: The graph that is drawn.
        self.graph: Graph = graph
        #: The number of crossings.
        self.crossings: int = native.crossings
        #: Whether all crossed edges have one of two perpendicular slopes.
        self.axis_parallel: bool = native.axis_parallel
        #: What really made it, as JSON names it: "tidy", "grid", "tidy+construction", …
        self.engine: str = native.engine

    @cached_property
    def positions(self) -> dict[Any, tuple[int, int]]:
        """Each node's exact point."""
        return dict(zip(self.graph._nodes, self._native.points(), strict=True))

    @cached_property
    def bends(self) -> dict[Edge, list[tuple[int, int]]]:
        """For each edge (u, v) that bends, the exact points on its way from u to v."""
        nodes = self.graph._nodes
        return {(nodes[u], nodes[v]): points for (u, v), points in self._native.bends()}

    def __repr__(self) -> str:
        nodes, edges = self.graph._native.size()
        counts = f"{self.crossings} crossings, {self._native.bend_count} bends"
        return f"<Drawing: {nodes} nodes, {edges} edges, {counts}>"


def _drawn(
    graph: Graph, options: dict[str, Any], look: dict[str, Any], way_on: str
) -> _native.Drawing:
    result = graph._native.draw(options, look)
    if isinstance(result, _native.Drawing):
        return result
    error = result.error
    if isinstance(error, Impossible | Undecided) and not options.get("bends"):
        error.args = (f"{error}. {way_on}",)
    if result.classification is not None:
        answer = Classification(result.classification, graph)
        if isinstance(error, Impossible):
            error.certificate = answer.certificate
        elif isinstance(error, Undecided):
            error.block = answer.block
    raise error


def draw(
    graph: GraphLike,
    *,
    bends: bool = False,
    axis_parallel: bool = False,
    engine: Engine = "auto",
    effort: int | None = None,
    **look: Unpack[Look],
) -> Drawing:
    """Draws a graph with right-angle crossings and every node on the outer cell.

    With `bends`, edges bend where straight ones will not do, and any graph is drawn. Without it,
    raises `Impossible` with a proof, or `Undecided`. `axis_parallel` and `effort` are as for
    `classify`. The other keywords set the look of the pictures.

    >>> import outer_rac
    >>> k5 = [(a, b) for a in range(5) for b in range(a)]
    >>> drawing = outer_rac.draw(k5, bends=True, theme="dark")
    >>> drawing.crossings, sorted(drawing.positions)
    (5, [0, 1, 2, 3, 4])
    >>> drawing.save("k5.pdf")
    """
    own = as_graph(graph, full=True)
    options = {"bends": bends, "axis_parallel": axis_parallel, "engine": engine, "effort": effort}
    way_on = "With bends=True, edges may bend and any graph is drawn"
    return Drawing(_drawn(own, options, dict(look), way_on), own, look)


def layout(
    graph: GraphLike,
    *,
    scale: float = 1.0,
    center: tuple[float, float] = (0.0, 0.0),
    axis_parallel: bool = False,
    engine: Engine = "auto",
    effort: int | None = None,
) -> dict[Any, tuple[float, float]]:
    """Positions for `nx.draw`, within `scale` of `center`. Raises as `draw` does without bends.

    The angles look right only if both axes have one scale, as after `plt.axis("equal")`. Floats
    are rounded, so give `verify` the exact positions of `draw`.

    >>> import outer_rac
    >>> positions = outer_rac.layout([("a", "b")], scale=5)
    >>> max(abs(value) for point in positions.values() for value in point)
    5.0
    """
    own, (left, low) = as_graph(graph), center
    options = {"axis_parallel": axis_parallel, "engine": engine, "effort": effort}
    way_on = (
        "A layout has only the nodes' positions, so its edges are straight; "
        "outer_rac.draw(graph, bends=True) draws any graph, with bends"
    )
    points = _drawn(own, options, {}, way_on).float_points()
    placed = zip(own._nodes, points, strict=True)
    return {node: (left + scale * x, low + scale * y) for node, (x, y) in placed}
