"""Yes, no or unknown, with the evidence."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, Literal

from . import _native
from ._errors import Unreadable
from ._graph import Edge, Graph, GraphLike, as_graph, named
from ._output import Path, Shown

#: The most graphs that `classify_many` holds at a time.
BATCH = 8192


class Certificate(Shown):
    """A subgraph that rules out a drawing, checked by code that shares nothing with the search.

    It saves as a picture, or as JSON for `verify_certificate`.
    """

    def __init__(self, native: _native.Classification, nodes: Sequence[Any]) -> None:
        super().__init__(native)
        #: The theorem behind it, such as "nonplanar".
        self.reason: str = native.reason or ""
        #: The subgraph.
        self.edges: list[Edge] = named(nodes, native.obstruction())
        #: The proof in a sentence.
        self.explanation: str = native.explain()

    def __repr__(self) -> str:
        return f"<Certificate {self.reason}: {self.explanation}>"


class Classification(Shown):
    """Whether a graph has an outer-RAC drawing with straight edges. A "no" is also a picture."""

    def __init__(self, native: _native.Classification, graph: Graph | None) -> None:
        # A sweep makes millions of these, so nothing is worked out or copied yet.
        self._native = self._result = native
        self._graph, self._look = graph, {}

    @property
    def _nodes(self) -> Sequence[Any]:
        return range(self._native.vertex_count()) if self._graph is None else self._graph._nodes

    @property
    def verdict(self) -> Literal["yes", "no", "unknown"]:
        """The answer. "unknown" proves nothing."""
        return self._native.verdict

    @property
    def reason(self) -> str | None:
        """The theorem behind a "no"."""
        return self._native.reason

    @property
    def certificate(self) -> Certificate | None:
        """The proof of a "no"."""
        return Certificate(self._native, self._nodes) if self.verdict == "no" else None

    @property
    def crossings(self) -> int | None:
        """The crossings in the drawing behind a "yes"."""
        return self._native.crossings

    @property
    def block(self) -> tuple[Any, ...]:
        """The nodes of the block that left the verdict "unknown"."""
        nodes = self._nodes
        return tuple(nodes[vertex] for vertex in self._native.block())

    @property
    def explanation(self) -> str:
        """The evidence in a sentence."""
        return self._native.explain()

    def __bool__(self) -> bool:
        raise TypeError('a verdict has three values; compare its .verdict with "yes" or "no"')

    def __repr__(self) -> str:
        return f"<Classification {self._native.summary()}>"

    def _repr_svg_(self) -> str | None:
        return self.to_svg() if self.verdict == "no" else None


def classify(
    graph: GraphLike, *, axis_parallel: bool = False, effort: int | None = None
) -> Classification:
    """Says whether the simple undirected graph has an outer-RAC drawing with straight edges.

    With `axis_parallel`, all crossed edges must have one of two perpendicular slopes. `effort` is
    the budget of the search, in steps; 0 is no search.

    >>> import outer_rac
    >>> answer = outer_rac.classify([(pole, stop) for pole in "st" for stop in range(5)])
    >>> answer.verdict, answer.reason, len(answer.certificate.edges)
    ('no', 'k25', 10)
    """
    own = as_graph(graph)
    return Classification(
        own._native.classify({"axis_parallel": axis_parallel, "effort": effort}), own
    )


def classify_many(
    graphs: Iterable[GraphLike],
    *,
    axis_parallel: bool = False,
    effort: int | None = None,
    jobs: int | None = None,
) -> Iterator[Classification]:
    """Classifies graphs on `jobs` cores, by default all, and yields the verdicts in their order.

    Here `str` and `bytes` are lines of graph6 or sparse6, whose nodes are 0, 1, …; an open file of
    them will do. Give a path as a `pathlib.Path`. `graphs` is read as the verdicts are asked for.

    >>> import outer_rac
    >>> [answer.verdict for answer in outer_rac.classify_many(["C~", "D~{"])]
    ['yes', 'no']
    """
    if isinstance(graphs, str | bytes | os.PathLike):
        raise TypeError("graphs must be an iterable of graphs or lines, such as an open file")
    if jobs is not None and jobs < 1:
        raise ValueError(f"jobs is {jobs}; give 1 or more, or None for all cores")
    return _in_batches(iter(graphs), jobs or 0, {"axis_parallel": axis_parallel, "effort": effort})


def _in_batches(
    graphs: Iterator[Any], jobs: int, options: dict[str, Any]
) -> Iterator[Classification]:
    first = 1
    while True:
        owners: list[Graph | None] = []
        items: list[str | _native.Graph] = []
        failure: BaseException | None = None
        try:
            for graph in islice(graphs, BATCH):
                if isinstance(graph, str | bytes):
                    owners.append(None)
                    items.append(graph if isinstance(graph, str) else graph.decode("latin-1"))
                else:
                    owners.append(own := as_graph(graph))
                    items.append(own._native)
        except Unreadable as error:
            error.args = (f"graph {first + len(items)}: {error}",)
            failure = error
        verdicts, earlier = _native.classify_many(items, first, jobs, options)
        yield from map(Classification, verdicts, owners)
        if failure := earlier or failure:
            raise failure
        if len(items) < BATCH:
            return
        first += BATCH


def verify_certificate(graph: GraphLike, path: Path) -> str:
    """Checks a certificate that was saved as JSON, with no search, and returns what it proves.

    Raises `ValueError` if it proves nothing about this graph.

    >>> import outer_rac
    >>> k5 = [(a, b) for a in range(5) for b in range(a)]
    >>> outer_rac.classify(k5).certificate.save("proof.json")
    >>> "K5" in outer_rac.verify_certificate(k5, "proof.json")
    True
    """
    valid, message = as_graph(graph)._native.check(path)
    if not valid:
        raise ValueError(f"the certificate is invalid: {message}")
    return message
