"""Every kind of graph gets in, and results come back under its own nodes."""

import json
import pickle
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import outer_rac
import pytest
import rustworkx


class Station:
    def __str__(self):
        return "station"


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx_graphs_with_any_nodes(kind):
    odd = [1, "1", "1 #2", (0, 1), frozenset({2}), Station(), Station(), 2.5, 10**30, "\udc80", ""]
    graph = kind()
    nx.add_cycle(graph, odd)
    graph.add_edges_from([(1, 1), ("1", 1), (1, "1")])
    graph.add_node("alone")
    drawing = outer_rac.draw(graph)
    assert list(drawing.positions) == list(graph)
    assert len(set(drawing.positions.values())) == len(graph)
    assert all(type(value) is int for point in drawing.positions.values() for value in point)
    assert outer_rac.verify(graph, drawing.positions).outer_rac
    assert len({node["id"] for node in json.loads(drawing.to_json())["nodes"]}) == len(graph)


def test_attributes_reach_pictures_and_files():
    graph = nx.DiGraph()
    graph.add_node("idle", color="#123456", load=np.float32(0.5), tags=["a", 1], count=np.int64(3))
    graph.add_edge("idle", "busy", label="<start>", weight=2)
    graph.add_edge("busy", "busy")
    drawing = outer_rac.draw(graph)
    picture = drawing.to_svg()
    assert all(part in picture for part in ["#123456", "&lt;start", "arrows", "loops"])
    assert "start" not in drawing.to_svg(plain=True)
    drawing.save("out.graphml")
    back = nx.read_graphml("out.graphml")
    assert set(back.edges()) == set(graph.edges())
    assert (back.nodes["idle"]["load"], back.nodes["idle"]["count"]) == (0.5, 3)
    assert back["idle"]["busy"]["weight"] == 2


def test_rustworkx_indices_may_have_holes():
    graph = rustworkx.PyDiGraph()
    gone, ulm, bonn = graph.add_nodes_from(["Rungholt", "Ulm", {"label": "Bonn"}])
    graph.add_edge(ulm, bonn, 2.5)
    graph.remove_node(gone)
    drawing = outer_rac.draw(graph)
    assert list(drawing.positions) == [ulm, bonn]
    assert ">Ulm<" in drawing.to_svg() and ">Bonn<" in drawing.to_svg()
    assert outer_rac.spqr(graph).bridges == [(ulm, bonn)]


def test_igraph_vertices_go_by_their_names_if_these_differ():
    graph = igraph.Graph.Ring(3)
    assert list(outer_rac.layout(graph)) == [0, 1, 2]
    graph.vs["name"] = list("abc")
    assert list(outer_rac.draw(graph).positions) == list("abc")
    graph.vs["name"] = list("aab")
    assert list(outer_rac.layout(graph)) == [0, 1, 2]


@pytest.mark.parametrize(
    "pairs",
    [
        [[0, 1], [1, 2]],
        [(0, 1, {"weight": 1}), (1, 2, {})],
        np.array([[0, 1], [1, 2]]),
        nx.path_graph(3).edges,
        {(0, 1), (1, 2)},
    ],
)
def test_pairs(pairs):
    assert outer_rac.spqr(pairs).cut_vertices == [1]
    assert outer_rac.spqr(iter(pairs)).cut_vertices == [1]


@pytest.mark.parametrize(
    "no_graph",
    [
        None,
        5,
        b"ab",
        ["ab", "bc"],
        [1, 2],
        [(1,)],
        [([1], 2)],
        [{"a": 1, "b": 2}],
        {(0, 1): [(1, 1)]},
        np.ones((3, 3)),
    ],
)
def test_nothing_else_is_taken_for_a_graph(no_graph):
    with pytest.raises(outer_rac.Unreadable):
        outer_rac.classify(no_graph)


@pytest.mark.parametrize("plain", [list(range(-50, 50)), [str(v) for v in range(100)]])
@pytest.mark.parametrize("late", [7, "7", 7.0, True, 10**30, "07", (7,)])
def test_nodes_are_equal_as_in_python(plain, late):
    pairs = [*zip(plain, plain[1:], strict=False), (late, plain[-1]), (plain[0], plain[5])]
    graph = outer_rac.draw(pairs, engine="grid").graph
    assert graph.nodes == list(nx.Graph(pairs))
    assert graph.edges == pairs


def test_the_empty_graph():
    assert outer_rac.layout([]) == {}
    assert outer_rac.classify(nx.Graph()).verdict == "yes"


def test_files():
    Path("g.dot").write_text("graph { a -- b -- c }")
    assert list(outer_rac.layout("g.dot")) == list(outer_rac.layout(Path("g.dot"))) == list("abc")


def test_a_bad_file_names_its_place():
    Path("g.dot").write_text("graph {\n a -- }")
    with pytest.raises(outer_rac.Unreadable, match=r"g\.dot:2:") as caught:
        outer_rac.classify("g.dot")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.path, error.line) == ("g.dot", 2)
    with pytest.raises(outer_rac.Unreadable, match=r"missing\.csv"):
        outer_rac.classify("missing.csv")


def test_an_ambiguous_file_names_keywords_and_no_flags():
    Path("g.txt").write_text("a b c\nb c d\nd e a\n")
    with pytest.raises(outer_rac.Unreadable, match="columns=") as caught:
        outer_rac.classify("g.txt")
    assert "--" not in str(caught.value)
    assert outer_rac.read("g.txt", columns=(1, 3)).edges == [("a", "c"), ("b", "d"), ("d", "a")]


def test_a_readers_note_is_a_warning_at_the_callers_line():
    Path("g.csv").write_text("source,target\nA\u00a0B,c\nA B,c\n", encoding="utf-8")
    with pytest.warns(outer_rac.Note) as notes:
        outer_rac.classify("g.csv")
    assert notes[0].filename == __file__
