"""Reads a graph from standard input with networkx, and prints what it found as JSON."""

import json
import sys
from typing import Any

import networkx as nx


def read(kind: str) -> Any:
    """The graph on standard input, read as a networkx user would read it."""
    if kind in ("json", "contest"):
        data = json.load(sys.stdin.buffer)
        data["links"] = data["edges"]  # The default key before networkx 3.6.
        return nx.node_link_graph(data)
    return getattr(nx, f"read_{kind}")(sys.stdin.buffer)


def describe(name: Any, attributes: dict[str, Any]) -> dict[str, Any]:
    """A node's name, the text to show for it, and its position."""
    shown = attributes.get("LabelGraphics", {}).get("text", attributes.get("label", name))
    place = attributes.get("graphics", attributes)
    # GML has its coordinates as reals.
    point = [int(c) if isinstance(c, float) and c.is_integer() else c for c in map(place.get, "xy")]
    return {"shown": str(shown), "point": point}


def main() -> None:
    """Prints the nodes in order, and the edges as pairs of places in that order."""
    graph = read(sys.argv[1])
    index = {name: place for place, name in enumerate(graph)}
    nodes = [describe(name, attributes) for name, attributes in graph.nodes(data=True)]
    edges = [[index[a], index[b]] for a, b in graph.edges()]
    json.dump({"nodes": nodes, "edges": edges}, sys.stdout)


if __name__ == "__main__":
    main()
