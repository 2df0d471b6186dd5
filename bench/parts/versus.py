"""Whole outer-rac processes beside the peers' calls on graphs in memory."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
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


def row(family: str, size: int, ours: Run, theirs: Run | None) -> list[str]:
    if theirs is None:
        return [family, f"{size:,}", *cost(ours), "too slow", "", "", ""]
    ratios = [theirs.seconds / ours.seconds, theirs.peak_bytes / ours.peak_bytes]
    return [family, f"{size:,}", *cost(ours), *cost(theirs), *map(times, ratios)]


def counts(answer: dict[str, Any]) -> list[int]:
    return [answer[key] for key in ("blocks", "s", "p", "r")]


@dataclass(frozen=True)
class Match:
    """One job, done by outer-rac and by a peer on the same inputs."""

    title: str
    peer: str
    ours: Callable[[str, int], Run]
    theirs: Callable[[str, int], Command]
    # From the two runs, two values that must be equal.
    results: Callable[[Run, Run], tuple[object, object]]
    speed: Goal
    memory: Goal | None = None

    def play(self, session: Session, over: Iterable[str], judged: list[int]) -> None:
        header = [
            "family",
            "edges",
            "outer-rac",
            "memory",
            self.peer,
            "memory",
            "faster",
            "smaller",
        ]
        chosen = session.among(over)
        table(self.title, header, (r for f in chosen for r in self.rows(session, f, judged)))

    def rows(self, session: Session, family: str, judged: list[int]) -> Iterator[list[str]]:
        peer_pace = 0.0
        for size in sorted({*session.sizes, *judged}):
            ours, case = self.ours(family, size), f"{family}, {size:,}"
            # Where even linear growth would pass the limit, the peer is not started.
            in_reach = peer_pace * size <= session.peer_limit
            name = f"{self.peer} {family} {size}"
            theirs = session.peer(name, self.theirs(family, size)) if in_reach else None
            peer_pace = theirs.seconds / size if theirs else math.inf
            if theirs:
                require_equal(case, *self.results(ours, theirs))
            if theirs and size in judged:
                session.goals.record(self.speed, theirs.seconds / ours.seconds, case)
                if self.memory:
                    session.goals.record(self.memory, theirs.peak_bytes / ours.peak_bytes, case)
            yield row(family, size, ours, theirs)


def spqr(session: Session) -> None:
    Match(
        title="SPQR-tree",
        peer="OGDF",
        ours=session.spqr,
        theirs=lambda family, size: [workshop.ogdf(), "spqr", workshop.edge_list(family, size)],
        results=lambda ours, theirs: (counts(ours.json()), counts(theirs.json())),
        speed=SPQR_SPEED,
        memory=SPQR_MEMORY,
    ).play(session, families.BICONNECTED, [session.largest * 2 // 5, session.largest])
    for family in session.among(families.BICONNECTED):
        peak = session.spqr(family, session.largest).peak_bytes
        session.goals.record(SPQR_PEAK, peak / 1e6, family)


def verify(session: Session) -> None:
    geos = workshop.HERE / "peers" / "geos.py"
    Match(
        title="Exact verification, beside finding the crossings only",
        peer="GEOS",
        ours=session.verify,
        theirs=lambda family, size: [sys.executable, geos, session.draw(family, size).output],
        results=lambda ours, theirs: (ours.json()["crossings"], theirs.json()["crossings"]),
        speed=VERIFY_SPEED,
    ).play(session, families.OUTER_1_PLANAR, [session.largest])


def grid(session: Session) -> None:
    def sizes(ours: Run, theirs: Run) -> tuple[object, object]:
        drawn, expected = ours.output.read_bytes(), theirs.json()
        placed = [drawn.count(b'"x":'), drawn.count(b'"source":')]
        return placed, [expected["nodes"], expected["edges"]]

    Match(
        title="Grid engine with verification, beside a planar layout",
        peer="Schnyder",
        ours=session.draw,
        theirs=lambda family, size: [workshop.ogdf(), "schnyder", workshop.edge_list(family, size)],
        results=sizes,
        speed=GRID_SPEED,
    ).play(session, families.OUTER_1_PLANAR, [session.largest])
