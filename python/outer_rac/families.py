"""Named and random graphs, whose nodes are 0, 1, …, and the paper's special drawings.

A seed gives the same graph on every machine.

>>> from outer_rac import families
>>> families.k4_chain(3)
<Graph: 8 nodes, 16 edges>
>>> families.lk_aprac(3).axis_parallel
True
"""

from . import _native
from ._draw import Drawing
from ._graph import Graph


def _graph(name: str, *numbers: int, seed: int = 0, deep: bool = False) -> Graph:
    native, _ = _native.generate(name, numbers, seed, deep)
    return Graph(native, range(native.size()[0]))


def _figure(name: str, *numbers: int) -> Drawing:
    graph, drawing = _native.generate(name, numbers, 0, False)
    assert drawing is not None
    return Drawing(drawing, Graph(graph))


def k4_chain(k: int) -> Graph:
    """k copies of K4 in a row, with 2.5n − 4 edges."""
    return _graph("k4-chain", k)


def lk(k: int) -> Graph:
    """The paper's L_k: a ring of k linked copies of K2,3."""
    return _graph("lk", k)


def k2k(k: int) -> Graph:
    """K2,k, which is outer-RAC up to k = 4."""
    return _graph("k2k", k)


def octahedron() -> Graph:
    """Planar and of degree 4, but not outer-RAC."""
    return _graph("octahedron")


def ladder(rungs: int) -> Graph:
    """Two paths joined by rungs."""
    return _graph("ladder", rungs)


def cycle(n: int) -> Graph:
    """A cycle of n nodes."""
    return _graph("cycle", n)


def grid(rows: int, columns: int) -> Graph:
    """A square grid."""
    return _graph("grid", rows, columns)


def series_parallel(n: int, degree: int = 4, *, seed: int = 0, deep: bool = False) -> Graph:
    """Random and biconnected, of this highest degree. `deep` nests it as deeply as it can be."""
    return _graph("series-parallel", n, degree, seed=seed, deep=deep)


def outer_1_planar(n: int, percent: int = 0, *, seed: int = 0, deep: bool = False) -> Graph:
    """Random glued K4s and triangles, less this share of the edges."""
    return _graph("outer-1-planar", n, percent, seed=seed, deep=deep)


def k4_chain_aprac(k: int) -> Drawing:
    """The chain of k copies of K4, axis-parallel."""
    return _figure("k4-chain-aprac", k)


def lk_rac(k: int) -> Drawing:
    """The paper's outer-RAC drawing of L_k."""
    return _figure("lk-rac", k)


def lk_aprac(k: int) -> Drawing:
    """The paper's axis-parallel drawing of L_k."""
    return _figure("lk-aprac", k)


def two_paths(which: int = 2) -> Drawing:
    """Arrangement 1, 2 or 3 of two parallel 2-paths."""
    return _figure("two-paths", which)


def three_paths(which: int = 1) -> Drawing:
    """Arrangement 1 or 2 of three parallel 2-paths."""
    return _figure("three-paths", which)


def degree_6() -> Drawing:
    """Series-parallel and axis-parallel, with a node of degree 6."""
    return _figure("degree-6")
