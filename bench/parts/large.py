"""The largest inputs, held against fixed budgets of time and memory."""

import re

from .. import families
from ..measure import Run, require_equal
from ..report import Goal, cost, table
from ..session import Session

# The verdict or reason of each family, by its construction. K2,5 and the density bound can both
# hold in a triangulation, and either may be given.
OUTCOMES = {
    "ladder": {"yes"},
    "glued-deep": {"yes"},
    "square-grid": {"yes"},
    "triangulation": {"density", "k25"},
    "crossed-grid": {"nonplanar"},
    "moebius-ladder": {"nonplanar"},
    "random-cubic": {"nonplanar"},
}
HUB_OUTCOMES = {"fan": {"yes"}, "wheel": {"directions"}, "two-hubs": {"k25"}}


def budget(session: Session, job: str, family: str, run: Run) -> None:
    session.goals.record(Goal(f"{job}: time", " s", at_least=False, must=10), run.seconds, family)
    peak = Goal(f"{job}: peak memory", " MB", at_least=False, must=1000)
    session.goals.record(peak, run.peak_bytes / 1e6, family)


def drawings(session: Session) -> None:
    rows = []
    for family in session.among(families.OUTER_1_PLANAR):
        run = session.draw(family, session.largest)
        report = session.verify(family, session.largest).json()
        require_equal(f"the drawing of {family} is outer-RAC", report["outer_rac"], True)
        budget(session, "drawn and verified", family, run)
        text = run.output.read_bytes()
        xs, ys = ([*map(int, re.findall(rb'"%c":"?(-?\d+)' % axis, text))] for axis in b"xy")
        sides = [max(values) - min(values) for values in (xs, ys)]
        figures = [len(xs), report["crossings"], *sides]
        analysed = session.structure(family, session.largest)
        is_planar = b'"satisfies_euler":true' in analysed.output.read_bytes()
        require_equal(f"the embedding of {family} is planar", is_planar, True)
        rows.append([family, *(f"{figure:,}" for figure in figures), *cost(run), *cost(analysed)])
    header = ["family", "vertices", "crossings", "width", "height", "`draw`", "memory"]
    header += ["`verify` with structure", "memory"]
    table(f"Drawn and verified: {session.largest:,} edges on a 2 MB stack", header, rows)


def classify(session: Session) -> None:
    hub_edges = session.largest // 5
    rows = []
    for outcomes, size in [(OUTCOMES, session.largest), (HUB_OUTCOMES, hub_edges)]:
        for family in session.among(outcomes):
            run = session.classify(family, size)
            answer = run.json()
            outcome = answer["reason" if answer["verdict"] == "no" else "verdict"]
            require_equal(f"{family}: {outcome} is right", outcome in outcomes[family], True)
            budget(session, "classified", family, run)
            proof = answer.get("certificate")
            proof_size = f"{len(proof['edges']):,}" if proof else ""
            rows.append([family, f"{answer['m']:,}", outcome, proof_size, *cost(run)])
    header = ["family", "edges", "outcome", "certificate edges", "time", "memory"]
    table("Classified, with the certificate checked", header, rows)
