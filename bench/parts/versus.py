"""Whole outer-rac processes beside the peers' calls on graphs in memory."""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from .. import families, workshop
from ..measure import Command, Run, require_equal
from ..report import Goal, cost, table, times
from ..session import Session

SPQR_SPEED = Goal("SPQR-tree: times faster than OGDF", "×", at_least=True, must=8, aim=15)
SPQR_MEMORY = Goal("SPQR-tree: times less memory than OGDF", "×", at_least=True, aim=8)
SPQR_PEAK = Goal("SPQR-tree: peak memory", " MB", at_least=False, must=500)
VERIFY_SPEED = Goal("verification: times faster than GEOS", "×", at_least=True, must=10, aim=20)
GRID_SPEED = Goal("grid engine: times faster than Schnyder", "×", at_least=True, must=5, aim=10)


def header(peer: str) -> list[str]:
    return ["family", "edges", "outer-rac", "memory", peer, "memory", "faster", "smaller"]


def row(family: str, size: int, ours: Run, theirs: Run | None) -> list[str]:
    if theirs is None:
        return [family, f"{size:,}", *cost(ours), "too slow", "", "", ""]
    ratios = [theirs.seconds / ours.seconds, theirs.peak_bytes / ours.peak_bytes]
    return [family, f"{size:,}", *cost(ours), *cost(theirs), *map(times, ratios)]


def counts(answer: dict[str, Any]) -> list[int]:
    return [answer[key] for key in ("blocks", "s", "p", "r")]


def climb(
    session: Session, name: str, sizes: list[int], command: Callable[[int], Command]
) -> Iterator[tuple[int, Run | None]]:
    """Runs a peer on growing inputs, but not on those where even linear growth passes the limit."""
    seconds_per_edge = 0.0
    for size in sizes:
        hopeless = seconds_per_edge * size > session.peer_limit
        run = None if hopeless else session.peer(f"{name} {size}", command(size))
        seconds_per_edge = run.seconds / size if run else float("inf")
        yield size, run


def spqr(session: Session) -> None:
    judged = [session.largest * 2 // 5, session.largest]

    def rows(family: str) -> Iterator[list[str]]:
        def command(size: int) -> Command:
            return [workshop.ogdf(), "spqr", workshop.edge_list(family, size)]

        sizes = sorted({*session.sizes, *judged})
        for size, theirs in climb(session, f"OGDF spqr {family}", sizes, command):
            ours, case = session.spqr(family, size), f"{family}, {size:,}"
            if theirs:
                require_equal(case, counts(ours.json()), counts(theirs.json()))
            if theirs and size in judged:
                session.goals.record(SPQR_SPEED, theirs.seconds / ours.seconds, case)
                session.goals.record(SPQR_MEMORY, theirs.peak_bytes / ours.peak_bytes, case)
            if size == session.largest:
                session.goals.record(SPQR_PEAK, ours.peak_bytes / 1e6, family)
            yield row(family, size, ours, theirs)

    chosen = session.among(families.BICONNECTED)
    table("SPQR-tree", header("OGDF"), (line for family in chosen for line in rows(family)))


def verify(session: Session) -> None:
    def rows(family: str) -> Iterator[list[str]]:
        def command(size: int) -> Command:
            drawing = session.draw(family, size).output
            return [sys.executable, workshop.HERE / "peers" / "geos.py", drawing]

        for size, theirs in climb(session, f"GEOS {family}", session.sizes, command):
            ours = session.verify(family, size)
            if theirs:
                crossings = [run.json()["crossings"] for run in (ours, theirs)]
                require_equal(f"crossings of {family}, {size:,}", *crossings)
            if theirs and size == session.largest:
                session.goals.record(VERIFY_SPEED, theirs.seconds / ours.seconds, family)
            yield row(family, size, ours, theirs)

    chosen = session.among(families.OUTER_1_PLANAR)
    lines = (line for family in chosen for line in rows(family))
    table("Exact verification, beside finding the crossings only", header("GEOS"), lines)


def grid(session: Session) -> None:
    def rows(family: str) -> Iterator[list[str]]:
        def command(size: int) -> Command:
            return [workshop.ogdf(), "schnyder", workshop.edge_list(family, size)]

        for size, theirs in climb(session, f"OGDF Schnyder {family}", session.sizes, command):
            ours = session.draw(family, size)
            if theirs:
                drawn = ours.output.read_bytes()
                placed = [drawn.count(b'"x":'), drawn.count(b'"source":')]
                expected = [theirs.json()[key] for key in ("nodes", "edges")]
                require_equal(f"vertices and edges of {family}, {size:,}", placed, expected)
            if theirs and size == session.largest:
                session.goals.record(GRID_SPEED, theirs.seconds / ours.seconds, family)
            yield row(family, size, ours, theirs)

    chosen = session.among(families.OUTER_1_PLANAR)
    lines = (line for family in chosen for line in rows(family))
    table("Grid engine with verification, beside a planar layout", header("Schnyder"), lines)
