"""Verdicts, drawings, reports and trees."""

import inspect
import json
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import outer_rac
import pytest
from matplotlib.figure import Figure
from outer_rac import families

CROSS = [("a", "c"), ("b", "d")]


def test_a_layout_is_one_for_networkx():
    graph = nx.complete_graph(4)
    positions = outer_rac.layout(graph, scale=2, center=(10, 0))
    axes = Figure().subplots()
    nx.draw(graph, positions, ax=axes)
    points = axes.collections[0].get_offsets()
    assert np.abs(points - (10, 0)).max() == pytest.approx(2)


def test_impossible_has_a_certificate_and_a_way_on():
    graph = nx.relabel_nodes(nx.petersen_graph(), lambda v: ("v", v))
    with pytest.raises(outer_rac.Impossible, match=r"draw\(graph, bends=True\)") as caught:
        outer_rac.layout(graph)
    certificate = caught.value.certificate
    assert all(graph.has_edge(*edge) for edge in certificate.edges)
    assert not nx.is_planar(nx.Graph(certificate.edges))
    assert certificate._repr_svg_().startswith("<")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_undecided_is_not_impossible():
    cube = nx.hypercube_graph(3)
    with pytest.raises(outer_rac.Undecided) as caught:
        outer_rac.draw(cube, effort=0)
    assert not isinstance(caught.value, outer_rac.Impossible)
    assert set(caught.value.block) == set(cube)
    assert outer_rac.classify(cube, effort=0)._repr_svg_() is None
    assert outer_rac.classify(cube).verdict == "yes"
    with pytest.raises(outer_rac.NotCovered):
        outer_rac.draw(nx.complete_graph(4), engine="paper")


def test_a_verdict_is_no_truth_value():
    with pytest.raises(TypeError):
        bool(outer_rac.classify(CROSS))


def test_a_saved_certificate_proves_nothing_about_another_graph():
    wheel = nx.wheel_graph(5)
    answer = outer_rac.classify(wheel)
    assert answer.reason == json.loads(answer.to_json())["reason"] == "directions"
    answer.certificate.save("proof.json")
    assert outer_rac.verify_certificate(wheel, "proof.json") == answer.explanation
    wheel.remove_edge(0, 1)
    with pytest.raises(ValueError, match="invalid"):
        outer_rac.verify_certificate(wheel, "proof.json")


def test_bends_verify_in_either_direction_and_from_a_file():
    graph = nx.petersen_graph()
    drawing = outer_rac.draw(graph, bends=True)
    backwards = {(v, u): points[::-1] for (u, v), points in drawing.bends.items()}
    drawing.save("p.json")
    for report in [
        outer_rac.verify(drawing),
        outer_rac.verify(graph, drawing.positions, backwards),
        outer_rac.verify("p.json"),
    ]:
        assert report.valid and not report.outer_rac
        assert report.bends == sum(map(len, drawing.bends.values())) > 0
        assert report.crossings == drawing.crossings
    assert not outer_rac.verify(graph, drawing.positions)


@pytest.mark.parametrize(
    ("extension", "start"),
    [
        ("svg", b"<"),
        ("png", b"\x89PNG"),
        ("pdf", b"%PDF"),
        ("tex", b""),
        ("ipe", b"<?xml"),
        ("html", b"<!"),
        ("json", b"{"),
    ],
)
def test_drawings_and_certificates_save(extension, start):
    for result in [outer_rac.draw(CROSS), outer_rac.classify(nx.complete_graph(5)).certificate]:
        result.save(path := Path(f"out.{extension}"))
        assert path.read_bytes() == result.export(extension) != b""
        assert path.read_bytes().startswith(start)


def test_a_failed_save_leaves_the_file_as_it_was():
    drawing = outer_rac.draw(CROSS)
    Path("out.svg").write_text("old")
    with pytest.raises(ValueError, match="label"):
        drawing.save("out.svg", label_size=1000)
    with pytest.raises(ValueError, match="format"):
        drawing.save("out.xyz")
    with pytest.raises(FileNotFoundError):
        drawing.save("no/such/folder.svg")
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("out.svg", "old")]


@pytest.mark.parametrize(
    ("keywords", "error"),
    [
        ({"engine": "dot"}, ValueError),
        ({"effort": -1}, ValueError),
        ({"theme": 3}, TypeError),
        ({"colour": "red"}, TypeError),
    ],
)
def test_a_bad_keyword_is_named(keywords, error):
    with pytest.raises(error, match=next(iter(keywords))):
        outer_rac.draw(CROSS, **keywords)


@pytest.mark.parametrize(
    "unit",
    [1, Fraction(1, 3), Decimal("0.1"), 0.5, np.int8(3), -(10**5000)],
    ids=lambda unit: type(unit).__name__,
)
def test_coordinates_are_exact(unit):
    square = {"a": (0, 0), "b": (unit, 0), "c": (unit, unit), "d": (0, unit)}
    assert outer_rac.verify(CROSS, square).outer_rac
    square["d"] = (Fraction(1, 10**40), unit)
    assert [fault.kind for fault in outer_rac.verify(CROSS, square).faults] == ["angle"]


@pytest.mark.parametrize("point", [None, (0,), (0, float("nan")), (float("inf"), 0), ("1", "2")])
def test_a_bad_position_names_its_node(point):
    with pytest.raises(ValueError, match="node 'b'"):
        outer_rac.verify([("a", "b")], {"a": (0, 0)} | ({"b": point} if point else {}))


def test_coordinates_past_64_bits_come_out_whole():
    graph = families.series_parallel(1000, 3, deep=True)
    drawing = outer_rac.draw(graph, engine="paper")
    written = [(int(node["x"]), int(node["y"])) for node in json.loads(drawing.to_json())["nodes"]]
    assert list(drawing.positions.values()) == written
    assert max(abs(value) for point in written for value in point) > 2**64


@pytest.mark.parametrize("seed", range(20))
def test_spqr_agrees_with_networkx(seed):
    graph = nx.relabel_nodes(nx.gnm_random_graph(30, 38, seed), lambda v: f"v{v}")
    parts = outer_rac.spqr(graph)
    assert set(parts.cut_vertices) == set(nx.articulation_points(graph))
    blocks = {frozenset(block) for block in nx.biconnected_components(graph)}
    assert blocks == {*map(frozenset, parts.bridges), *(frozenset(t.vertices) for t in parts.trees)}
    nodes = [node for tree in parts.trees for node in tree.nodes]
    real = [edge.ends for node in nodes for edge in node.edges if edge.twin_in is None]
    assert sorted(map(sorted, real + parts.bridges)) == sorted(map(sorted, graph.edges))
    assert [sum(node.kind == kind for node in nodes) for kind in "SPR"] == [
        parts.s,
        parts.p,
        parts.r,
    ]


def test_every_family_of_the_program_has_a_function():
    with pytest.raises(ValueError, match="choose from") as caught:
        outer_rac._native.generate("?", [], 0, False)
    for name in str(caught.value).split("choose from ")[1].split(", "):
        make = getattr(families, name.replace("-", "_"))
        needed = [p for p in inspect.signature(make).parameters.values() if p.default is p.empty]
        member = make(*[5] * len(needed))
        assert member.edges if isinstance(member, outer_rac.Graph) else outer_rac.verify(member)
    with pytest.raises(ValueError, match="negative"):
        families.cycle(-1)
