"""Batches, threads and Ctrl-C."""

import itertools
import signal
import threading
from collections import Counter

import networkx as nx
import outer_rac
import pytest


def test_a_batch_gives_the_single_verdicts_in_order():
    graphs = [g for g in nx.graph_atlas_g()[1:] if len(g) == 6 and nx.is_connected(g)]
    verdicts = [outer_rac.classify(graph).verdict for graph in graphs]
    assert Counter(verdicts) == {"yes": 81, "no": 31}
    lines = [nx.to_graph6_bytes(graph) for graph in graphs]
    sparse = [nx.to_sparse6_bytes(graph, header=False).decode() for graph in graphs]
    for items, jobs in [(graphs, None), (lines, 1), (sparse, 3)]:
        assert [answer.verdict for answer in outer_rac.classify_many(items, jobs=jobs)] == verdicts


def test_a_batch_is_read_as_needed():
    answers = outer_rac.classify_many(itertools.cycle(["C~", "D~{"]))
    *_, last = itertools.islice(answers, 20_000)
    assert {node for edge in last.certificate.edges for node in edge} == set(range(5))


@pytest.mark.parametrize(("bad", "place"), [("C~~~", "line 9001"), (None, "graph 9001")])
def test_a_bad_item_is_raised_in_its_turn(bad, place):
    seen = []
    with pytest.raises(outer_rac.Unreadable, match=place):
        seen.extend(outer_rac.classify_many(["C~"] * 9000 + [bad, "C~"]))
    assert len(seen) == 9000


@pytest.mark.parametrize("call", [outer_rac.layout, lambda g: outer_rac.draw(g, engine="tidy")])
def test_other_threads_run_and_ctrl_c_stops_a_call(call):
    graph = outer_rac.families.outer_1_planar(50_000)
    # A shell starts its background jobs with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer's thread can send the signal only if the call has released the GIL.
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt) as caught:
        call(graph)
    assert caught.traceback[-1].name == "_drawn"
    assert outer_rac.classify([(0, 1)]).verdict == "yes"
