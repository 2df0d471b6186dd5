"""Other libraries' graphs as nodes, edges and attributes. None of them is imported."""

import json
import numbers
import sys
from collections.abc import Iterable
from typing import Any, NamedTuple

from ._errors import Unreadable


class Details(NamedTuple):
    """What a graph has beside its nodes and edges."""

    directed: bool
    of_nodes: list[dict[Any, Any]]
    of_graph: dict[Any, Any]


class Parts(NamedTuple):
    """Edges are pairs, or triples with their attributes. They may add further nodes."""

    nodes: Iterable[Any]
    edges: Iterable[Any]
    details: Details | None


def parts(graph: Any, full: bool) -> Parts:
    """Takes a graph apart. Only a `full` one has directions and attributes."""
    if _is(graph, "networkx", "Graph"):
        return _networkx(graph, full)
    if _is(graph, "rustworkx", "PyGraph") or _is(graph, "rustworkx", "PyDiGraph"):
        return _rustworkx(graph, full)
    if _is(graph, "igraph", "Graph"):
        return _igraph(graph, full)
    # A dict's keys may be nodes or edges, and only the caller knows which.
    if isinstance(graph, dict | bytes) or not isinstance(graph, Iterable):
        raise Unreadable(
            f"an object of type {type(graph).__name__} is no graph; "
            "give a networkx, rustworkx or igraph graph, a list of pairs, or a path"
        )
    return Parts((), graph, Details(False, [], {}) if full else None)


def _is(graph: object, module: str, name: str) -> bool:
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def _networkx(graph: Any, full: bool) -> Parts:
    if not full:
        return Parts(graph, graph.edges(), None)
    of_nodes = [dict(attributes) for _, attributes in graph.nodes(data=True)]
    details = Details(graph.is_directed(), of_nodes, dict(graph.graph))
    return Parts(graph, graph.edges(data=True), details)


def _rustworkx(graph: Any, full: bool) -> Parts:
    if not full:
        return Parts(graph.node_indices(), graph.edge_list(), None)

    def attributes(payload: Any, name: str) -> dict[Any, Any]:
        return payload if isinstance(payload, dict) else {name: payload}

    def of_edge(payload: Any) -> dict[Any, Any]:
        return attributes(payload, "weight" if isinstance(payload, numbers.Real) else "label")

    edges = ((u, v, of_edge(payload)) for u, v, payload in graph.weighted_edge_list())
    of_nodes = [attributes(payload, "label") for payload in graph.nodes()]
    directed = _is(graph, "rustworkx", "PyDiGraph")
    return Parts(
        graph.node_indices(), edges, Details(directed, of_nodes, attributes(graph.attrs, "attrs"))
    )


def _igraph(graph: Any, full: bool) -> Parts:
    nodes = graph.vs["name"] if "name" in graph.vs.attributes() else []
    if None in nodes or len(set(nodes)) < graph.vcount():
        nodes = range(graph.vcount())
    if not full:
        return Parts(nodes, ((nodes[u], nodes[v]) for u, v in graph.get_edgelist()), None)
    edges = ((nodes[edge.source], nodes[edge.target], edge.attributes()) for edge in graph.es)
    of_nodes = [vertex.attributes() for vertex in graph.vs]
    of_graph = {name: graph[name] for name in graph.attributes()}
    return Parts(nodes, edges, Details(graph.is_directed(), of_nodes, of_graph))


def plain(value: Any) -> Any:
    """A value of another type, such as numpy's, as a number, a truth, a list or text."""
    if hasattr(value, "tolist") and isinstance(item := value.tolist(), int | float | str | list):
        return item
    return str(value)


def json_text(value: Any) -> str:
    """A list or a dict as JSON, or as its text if JSON cannot hold it."""
    try:
        return json.dumps(value, ensure_ascii=True, allow_nan=False, default=plain)
    except (TypeError, ValueError):
        return ascii(value)
